import type { Infer, TypeLike } from '../../kernel/declare/type.js';
import { canonical } from '../../kernel/describe/canonical.js';
import type { Scope } from '../../kernel/plan/scope.js';
import type { Reader } from '../../kernel/step/step.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';
import { type MapOptions, readRules } from '../call/options.js';
import { performRead } from '../call/perform.js';
import { plainSettings, type Settings, withOptions } from '../call/settings.js';
import { lazily } from './lazy.js';
import { ViewPosition } from './position.js';

/** A value that is read-only at every depth. */
export type View<T> = T extends Date | URL | Uint8Array | ((...args: never) => unknown)
  ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<K, View<V>>
    : T extends ReadonlySet<infer Item>
      ? ReadonlySet<View<Item>>
      : T extends object
        ? { readonly [K in keyof T]: View<T[K]> }
        : T;

export function viewReader(type: ResolvedType, scope: Scope): Reader {
  const whole = scope.reader(type);
  return (data, run, depth, parent, key) =>
    lazily(type, scope, data, new ViewPosition(run.settings as Settings, run.document)) ??
    whole(data, run, depth, parent, key);
}

/** Reads data lazily. Each value is validated and converted when it is first used, and an invalid one throws then. */
export function view<L extends TypeLike>(type: L, data: unknown, options?: MapOptions): View<Infer<L>> {
  const settings = withOptions(plainSettings, options, readRules);
  return performRead(viewReader(canonical(type), settings.plan.root), data, settings) as never;
}
