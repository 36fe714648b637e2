import { DeclarationError } from '../errors/errors.js';
import type { FieldDescription } from './description.js';
import { type MemberKey, type Misfit, memberDecorator, type TargetIf, typeAndOptions } from './member.js';
import { type Direction, declare, type Method } from './registry.js';
import type { Class, Infer, Type, TypeLike } from './type.js';

/**
 * Hooks that models share: a class with hooks, which is instantiated once; an instance of one; or the result of `hook`.
 */
export type Mixin = Class | object;

/** A hook's second argument. `Context` is the type of the caller's option `context`. */
export interface HookContext<Context = unknown> {
  /** The format's name, or `'plain'` outside a codec. */
  readonly format: string;
  /** The field in which the value stands. Undefined outside any class. */
  readonly field: FieldDescription | undefined;
  readonly context: Context;
  /** Return this to pass the value to the next hook, and in the end to the built-in mapping. */
  decline(): never;
  /** Writes a value as it would be written here without the running hook. */
  marshal(value: unknown, type?: TypeLike): unknown;
  /** Reads data as it would be read here without the running hook. */
  unmarshal<L extends TypeLike>(type: L, data: unknown): Infer<L>;
}

/** The conditions under which a hook applies. `Input` is the type of its first argument. */
export interface HookOptions<Input = unknown> {
  /** The hook applies only in this format, or in these. */
  readonly format?: string | readonly string[];
  /** The hook applies only when this returns true. */
  when?(input: Input, ctx: HookContext): boolean;
}

/** The conditions under which a hook that reads applies. */
export interface ReadingOptions<From extends TypeLike> extends HookOptions<Infer<From>> {
  /** The hook applies only to data that reads as this type, and gets the converted value. */
  readonly from?: From;
}

/** The decorated method: the first argument of a standard decorator, or a property of it under legacy decorators. */
type MethodOf<Target, Key> = Key extends DecoratorContext ? Target : Key extends keyof Target ? Target[Key] : never;

/**
 * Unknown where the method `M` takes `Input` and returns `Output`, and else what is wrong. `0 extends 1 & Returned` holds
 * only for `any`, which must not count as a promise.
 */
type FitsHook<Input, Output, M> = [M] extends [never]
  ? unknown
  : M extends (input: infer Taken, ctx: never) => infer Returned
    ? [Input] extends [Taken]
      ? [Returned] extends [Output]
        ? [Extract<0 extends 1 & Returned ? never : Returned, PromiseLike<unknown>>] extends [never]
          ? unknown
          : Misfit<'hooks are synchronous', Output, Returned>
        : Misfit<'the hook must return its type', Output, Returned>
      : Misfit<'the first parameter of the hook does not take what it will be given', Input, Taken>
    : Misfit<'a hook is a method (value, ctx) => result', Input, M>;

/** A decorator, of either dialect, for a method from `Input` to `Output`. */
export type HookDecorator<Input, Output> = <Target, Key extends MemberKey>(
  target: TargetIf<FitsHook<Input, Output, MethodOf<Target, Key>>, Target>,
  key: Key,
  descriptor?: unknown,
) => void;

/** Without `from`, a hook may state what data it expects. */
type DataOf<From> = unknown extends Infer<From> ? never : Infer<From>;

function hookDecorator(direction: Direction, args: unknown[]): HookDecorator<never, unknown> {
  return memberDecorator(`${direction}For`, args, (declaration, member) =>
    declaration[direction].push({ ...member, ...typeAndOptions(args) }),
  );
}

/**
 * Marks a method as the custom serializer of a type. With reflect-metadata, the type can come from the method's
 * parameter.
 */
export function marshalFor<L extends TypeLike>(
  type: L,
  options?: HookOptions<Infer<L>>,
): HookDecorator<NonNullable<Infer<L>>, unknown>;
export function marshalFor(options?: HookOptions): HookDecorator<never, unknown>;
export function marshalFor(...args: unknown[]): unknown {
  return hookDecorator('marshal', args);
}

/**
 * Marks a method as the custom deserializer of a type. With reflect-metadata, the type can come from the method's
 * return type.
 */
export function unmarshalFor<L extends TypeLike, From extends TypeLike = Type>(
  type: L,
  options?: ReadingOptions<From>,
): HookDecorator<DataOf<From>, Infer<L>>;
export function unmarshalFor<From extends TypeLike = Type>(
  options?: ReadingOptions<From>,
): HookDecorator<DataOf<From>, unknown>;
export function unmarshalFor(...args: unknown[]): unknown {
  return hookDecorator('unmarshal', args);
}

/**
 * Makes a mixin without decorators. `when` gets the value on writing and the data on reading. Reuse the result, because
 * readers and writers are cached by its identity.
 */
export function hook<L extends TypeLike, From extends TypeLike = Type>(
  type: L,
  definition: HookOptions & {
    readonly from?: From;
    marshal?(value: NonNullable<Infer<L>>, ctx: HookContext): unknown;
    unmarshal?(data: Infer<From>, ctx: HookContext): Infer<L>;
  },
): Mixin {
  const { marshal, unmarshal, ...readOptions } = definition;
  if (!marshal && !unmarshal) {
    throw new DeclarationError([
      `hook() needs marshal, unmarshal or both; it has ${Object.keys(readOptions).join(', ') || 'nothing'}`,
    ]);
  }
  const { from: _, ...writeOptions } = readOptions;
  const mixin = Object.defineProperty(class {}, 'name', { value: 'hook()' });
  const add = (name: Direction, method: unknown, options: object): void => {
    if (method === undefined) return;
    declare(mixin)[name].push({ name, kind: 'method', static: true, method: method as Method, args: [type], options });
  };
  add('marshal', marshal, writeOptions);
  add('unmarshal', unmarshal, readOptions);
  return mixin;
}
