import { isClass } from '@objmap/internal/classes';
import { model } from '../../kernel/declare/model.js';
import type { Class, Infer } from '../../kernel/declare/type.js';
import { wrongCall } from '../../kernel/errors/errors.js';
import { show } from '../../kernel/errors/show.js';
import { performWrite } from '../call/perform.js';
import type { Settings } from '../call/settings.js';
import type { Codec, CodecOptions, InputOf, OutputOf } from '../codec/codec.js';
import type { Wire } from '../codec/format.js';
import { type KeyOrder, sortKeys } from '../codec/sort-keys.js';
import { codecDefaults } from './patching-codec.js';

type Constructor = abstract new (...args: never) => object;

type Statics<Name extends string, W, Own> = {
  readonly [Method in `from${Name}`]: <C extends Class>(
    this: C,
    input: InputOf<W>,
    options?: CodecOptions<Own>,
  ) => Infer<C>;
};

type Methods<Name extends string, W, Own, Plain extends string> = {
  readonly [Method in `to${Name}`]: (options?: CodecOptions<Own>) => OutputOf<W>;
} & { readonly [Method in Plain]: () => unknown };

/** Gives a class, or a new one, a static `from<Name>` and a `to<Name>`. The options are the codec's defaults. */
export type ClassMixin<Name extends string, W extends Wire, Own, Plain extends string = never> = <
  Base extends Constructor = new () => object,
>(
  Base?: Base,
  options?: CodecOptions<Own>,
) => Omit<Base, 'prototype'> &
  Statics<Name, W, Own> &
  (new (
    ...args: ConstructorParameters<Base>
  ) => InstanceType<Base> & Methods<Name, W, Own, Plain>);

/** Settings that write a format's data for a writer that has none of its native types. */
function withoutNatives(settings: Settings): Settings {
  const carrier = settings.plan.native.number;
  const number = (value: number, own: never): unknown => {
    if (Number.isFinite(value) || !carrier) return value;
    if (carrier(value, own) === null) return null;
    throw new Error(`${value} can be written only by the codec itself`);
  };
  return { ...settings, plan: settings.plan.withNative({ number }) };
}

/**
 * Makes a codec's class mixin. `plain` names a further method, which returns the data without the format's native types,
 * for a writer of the platform that asks objects for their data.
 */
export function defineClassMixin<W extends Wire, Own, Name extends string, Plain extends string = never>(
  codec: Codec<W, Own>,
  name: Name,
  plain?: Plain,
): ClassMixin<Name, W, Own, Plain> {
  return (Base, options) => {
    if (Base !== undefined && !isClass(Base))
      wrongCall(`${name}Class takes a class or undefined first, got ${show(Base)}`);
    const { optIn, ...defaults } = options ?? {};
    const configured = codec.with(defaults as CodecOptions<Own>);
    const Mixed = Base ? class extends (Base as unknown as new () => object) {} : class {};
    const add = (target: object, key: string, value: unknown): unknown =>
      Object.defineProperty(target, key, { value, writable: true, configurable: true });
    add(Mixed, 'name', `${name}Class`);
    add(Mixed, `from${name}`, function (this: Class, input: InputOf<W>, given?: CodecOptions<Own>) {
      return configured.decode(this, input, given);
    });
    add(Mixed.prototype, `to${name}`, function (this: object, given?: CodecOptions<Own>) {
      return configured.encode(this, given);
    });
    if (plain) {
      const settings = withoutNatives(codecDefaults.get(configured) as Settings);
      add(Mixed.prototype, plain, function (this: object) {
        return sortKeys(performWrite(this, settings), settings.formatOptions.sortedKeys as KeyOrder);
      });
    }
    model({ optIn })(Mixed);
    return Mixed as never;
  };
}
