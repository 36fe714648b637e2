import { isPlain } from '../data/record.js';
import { DeclarationError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import type { FieldOptions } from './field.js';
import type { Mixin } from './hooks.js';
import { forgotParentheses, type MemberKey, memberDecorator } from './member.js';
import { declarationOf, declare, lineageOf } from './registry.js';
import { type Class, type Infer, isClass, isNode, type Type, type TypeLike } from './type.js';

/** How a property's name becomes its key. */
export type Rename =
  ('snake_case' | 'kebab-case' | 'camelCase' | 'PascalCase' | 'SCREAMING_SNAKE_CASE') | ((property: string) => string);

/** The options that a class and a call share. The class's beat the call's. */
export interface StyleOptions {
  /** Maps only marked fields. A call's `true` holds for every class. */
  readonly optIn?: boolean;
  /** Classes or objects whose hooks apply. */
  readonly mixins?: readonly Mixin[];
  readonly rename?: Rename;
  /** Leaves keys out for null or an empty collection, where that reads back the same. */
  readonly skipNull?: boolean;
  /** What becomes of keys that no field has. Default: `'ignore'`. */
  readonly unknownKeys?: 'ignore' | 'warn' | 'error' | 'keep';
}

/** How a class is mapped. Subclasses inherit these options. */
export interface ModelOptions<Values = Record<string, unknown>> extends StyleOptions {
  /** Makes the instance, in place of `new C()`, from the converted values by property name. */
  construct?(values: Values): object;
  /** The key whose value says which subclass to build. */
  readonly discriminator?: string;
  /** This class's value of the discriminator. */
  readonly tag?: string | number;
  /** Builds this class for unknown tags. It keeps the tag and the unknown keys. */
  readonly fallback?: boolean;
  /** A description, for reflection and JSON Schema. */
  readonly doc?: string;
}

/** A field without a decorator: its type, or its type and options. */
export type FieldSpec<T = unknown> = TypeLike | (FieldOptions<T> & { readonly type?: TypeLike });

/** Sets a class's options. A class needs no `@model` otherwise. */
export function model<Values = Record<string, unknown>>(
  options: ModelOptions<Values> = {},
): (target: Class, context?: ClassDecoratorContext) => void {
  if (isClass(options)) forgotParentheses('model');
  return (target, context) => {
    // The class gets its metadata object only after its decorators have run.
    declare(context?.metadata ?? target).models.push(options);
    if (options?.tag === undefined && !options?.fallback) return;
    for (const link of lineageOf(target)) {
      declarationOf((link === target && context?.metadata) || link).tagged.push(target as Class<object>);
    }
  };
}

/** Marks a method that runs on the filled object, for checks across fields. What it throws becomes an issue. */
export function afterUnmarshal(...args: []): (target: unknown, key: MemberKey, descriptor?: unknown) => void {
  return memberDecorator('afterUnmarshal', args, ({ after }, member) =>
    after.push({ ...member, args: [], options: undefined }),
  );
}

/** Declares a class without decorators, before its first use. Returns the class. */
export function defineModel<C extends Class>(
  target: C,
  definition: ModelOptions<Infer<C>> & {
    readonly fields?: { readonly [K in keyof Infer<C>]?: FieldSpec<Infer<C>[K]> } & {
      readonly [property: string]: Type | object | undefined;
    };
  } = {},
): C {
  if (!isClass(target)) throw new DeclarationError([`defineModel takes a class, got ${show(target)}`]);
  const { fields = {}, ...options } = definition;
  for (const [name, spec] of Object.entries<unknown>(fields)) {
    const full = isPlain(spec) && !isNode(spec) ? spec : { type: spec };
    const { type, ...rest } = full;
    declare(target).fields.push({ name, kind: 'field', args: 'type' in full ? [type] : [], options: rest });
  }
  model(options)(target);
  return target;
}
