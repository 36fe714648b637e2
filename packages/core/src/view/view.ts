import { canonical } from '../build/canonical.js';
import type { Scope } from '../build/scope.js';
import type { Infer, TypeLike } from '../declare/type.js';
import { read } from '../run/calls.js';
import { plainSettings, readRules } from '../run/mapper.js';
import { Run, type Step } from '../run/run.js';
import { extend, type MapOptions } from '../run/settings.js';
import type { Resolved } from '../types/kind.js';
import { lazily } from './lazy.js';
import { Spot } from './spot.js';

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

export function viewReader(type: Resolved, scope: Scope): Step {
  const whole = scope.reader(type);
  return (data, run, depth) => lazily(type, scope, data, new Spot(run)) ?? whole(data, run, depth);
}

/** Reads data lazily: each value is checked and converted when it is first used, and a fault is thrown then. */
export function view<L extends TypeLike>(type: L, data: unknown, options?: MapOptions): View<Infer<L>> {
  const settings = extend(plainSettings, options, readRules);
  return read(viewReader(canonical(type), settings.plan.root), data, new Run(settings)) as never;
}
