import { isPlain } from '../data/record.js';
import { DeclarationError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import type { FieldOptions } from './field.js';
import type { FitsField } from './field-fit.js';
import type { HookDecorator, Mixin } from './hooks.js';
import { forgotParentheses, type Misfit, memberDecorator } from './member.js';
import { declarationOf, declare, lineageOf } from './registry.js';
import { type Class, type Infer, isClass, isNode, type TypeLike } from './type.js';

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
export interface ModelOptions<Values = Record<string, unknown>, Instance = object> extends StyleOptions {
  /** Makes the instance, in place of `new C()`, from the converted values by property name. */
  construct?(values: Values): Instance;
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

/** A decorator cannot see its class's fields, so `construct`'s values fit any parameter unless it annotates them. */
type Unannotated = Record<string, never>;

type FitsClass<Made, Instance> = [Instance] extends [Made]
  ? unknown
  : [Made] extends [Instance]
    ? unknown
    : Misfit<'construct must return an instance of the class', Instance, Made>;

type TypeIn<Spec> = Spec extends { readonly type: infer L; readonly prototype?: undefined }
  ? Infer<L>
  : Spec extends TypeLike
    ? Infer<Spec>
    : unknown;

/** A decorator, of either dialect, for a class whose `construct` makes an `Instance`. */
export type ModelDecorator<Instance = object> = <C extends Class>(
  target: C & FitsClass<Instance, Infer<C>>,
  context?: { readonly metadata?: object | undefined },
) => void;

/** Sets a class's options. A class needs no `@model` otherwise. */
export function model<Values = Unannotated, Instance = object>(
  options: ModelOptions<Values, Instance> = {},
): ModelDecorator<Instance> {
  if (isClass(options)) forgotParentheses('model');
  return (target, context) => {
    // The class gets its metadata object only after its decorators have run.
    declare(context?.metadata ?? target).models.push(options);
    if (options?.tag === undefined && !options?.fallback) return;
    for (const link of lineageOf(target)) {
      declarationOf((link === target && context?.metadata) || link).tagged.push(target as Class as Class<object>);
    }
  };
}

/** Marks a method that runs on the filled object, for checks across fields. What it throws becomes an issue. */
export function afterUnmarshal(...args: []): HookDecorator<never, unknown> {
  return memberDecorator('afterUnmarshal', args, ({ after }, member) =>
    after.push({ ...member, args: [], options: undefined }),
  );
}

/** Declares a class without decorators, before its first use. Returns the class. */
export function defineModel<C extends Class, Specs extends Readonly<Record<string, unknown>>>(
  target: C,
  definition: ModelOptions<Infer<C>, Infer<C>> & {
    readonly fields?: { readonly [K in keyof Infer<C>]?: FieldSpec<Infer<C>[K]> } & {
      readonly [K in keyof Specs]: Specs[K] &
        (K extends keyof Infer<C> ? FitsField<TypeIn<Specs[K]>, [Infer<C>[K]]> : unknown);
    };
  } = {},
): C {
  if (!isClass(target)) throw new DeclarationError([`defineModel takes a class, got ${show(target)}`]);
  const { fields = {}, ...options } = definition;
  const stray = Object.entries(options).find(
    ([name, value]) => isNode(value) || (isClass(value) && !/^(construct|rename)$/.test(name)),
  );
  if (stray)
    throw new DeclarationError([
      `${target.name}.${stray[0]}: fields go under fields, as in { fields: { ${stray[0]}: ... } }`,
    ]);
  for (const [name, spec] of Object.entries<unknown>(fields)) {
    const full = isPlain(spec) && !isNode(spec) ? spec : { type: spec };
    const { type, ...rest } = full;
    declare(target).fields.push({ name, kind: 'field', args: 'type' in full ? [type] : [], options: rest });
  }
  model(options)(target as never);
  return target;
}
