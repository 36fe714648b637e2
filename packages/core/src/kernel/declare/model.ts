import { isClass, lineageOf } from '@objmap/internal/classes';
import { isPlain } from '@objmap/internal/plain-object';
import { DeclarationError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import type { Constrained, Constraints } from './constraints.js';
import { isClassCall, isElement, misplaced, withElements } from './dialects.js';
import type { FieldOptions } from './field.js';
import type { FitsField } from './field-fit.js';
import type { HookContext, HookDecorator } from './hooks.js';
import { forgotParentheses, type Misfit, memberDecorator } from './member.js';
import type { ModelOptions } from './model-options.js';
import { declarationOf, declare, isSubclass } from './registry.js';
import { type Class, type FieldName, type Infer, isNode, type TypeLike } from './type.js';

/** A field without a decorator: its type, or its type and options. */
export type FieldSpec<T = unknown> = TypeLike | (FieldOptions<T> & Constraints & { readonly type?: TypeLike });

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

/** The constraints that suit the type in a field's options. */
type ConstraintsIn<Spec> = Spec extends { readonly type: infer L; readonly prototype?: undefined }
  ? Constraints<Constrained<L>> & object
  : unknown;

/** A decorator, of either dialect, for a class whose `construct` makes an `Instance`. */
export type ModelDecorator<Instance = object> = <C extends Class>(
  target: C & FitsClass<Instance, Infer<C>>,
  context?: { readonly metadata?: object | undefined },
) => void;

/** Sets the options of a class and its subclasses, such as `rename`. A class with no options needs no `@model`. */
export function model<Values = Unannotated, Instance = object>(
  options: ModelOptions<Values, Instance> = {},
): ModelDecorator<Instance> {
  if (isClass(options) || isElement(options)) forgotParentheses('model');
  return withElements((target, second) => {
    if (!isClassCall(target, second)) misplaced('model', 'a class');
    const context = second as Partial<ClassDecoratorContext> | undefined;
    // The class gets its metadata object only after its decorators have run.
    const owner = context?.metadata ?? target;
    declare(owner).models.push(options);
    const isTagged = options?.tag !== undefined || options?.fallback;
    if (!isTagged) return;
    joinFamily(target, owner);
    // Another decorator may return a subclass in the class's place. An initializer gets the class that the program sees.
    context?.addInitializer?.(function (this: Class) {
      if (isSubclass(this, target)) joinFamily(this, owner);
    });
  });
}

/** Makes a tagged class known to itself and to all its bases. `owner` holds its own declaration. */
function joinFamily(member: Class, owner: object): void {
  const [, ...bases] = lineageOf(member);
  for (const link of [owner, ...bases]) declarationOf(link).tagged.push(member as Class<object>);
}

/** What an `@afterUnmarshal` method is handed. `T` is its class, and `Context` the type of the caller's option `context`. */
export interface AfterUnmarshalContext<T = Record<string, unknown>, Context = unknown>
  extends Pick<HookContext<Context>, 'format' | 'context'> {
  /** Adds an issue at the key of a field. It needs no `this`. */
  report(property: (FieldName<T> & string) | `#${string}`, message: string): void;
}

/**
 * Marks a method that validates several fields together, once the object is filled. What it reports or throws becomes
 * an issue.
 */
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
        (K extends keyof Infer<C> ? FitsField<TypeIn<Specs[K]>, [Infer<C>[K]]> : unknown) &
        ConstraintsIn<Specs[K]>;
    };
  } = {},
): C {
  if (!isClass(target)) throw new DeclarationError([`defineModel takes a class, got ${show(target)}`]);
  const { fields = {}, ...options } = definition;
  for (const [name, value] of Object.entries(options)) {
    const takesFunction = name === 'construct' || name === 'rename';
    const isType = isNode(value) || (isClass(value) && !takesFunction);
    if (isType) {
      throw new DeclarationError([
        `${target.name}.${name}: fields go under fields, as in { fields: { ${name}: ... } }`,
      ]);
    }
  }
  for (const [name, spec] of Object.entries<unknown>(fields)) {
    const withOptions = isPlain(spec) && !isNode(spec) ? spec : { type: spec };
    const { type, ...fieldOptions } = withOptions;
    declare(target).fields.push({
      name,
      kind: 'field',
      args: 'type' in withOptions ? [type] : [],
      options: fieldOptions,
    });
  }
  model(options)(target as never);
  return target;
}
