import { isPlain } from '@objmap/internal/plain-object';
import {
  aBoolean,
  aFunction,
  anything,
  aString,
  isFunction,
  isString,
  isStringList,
  oneOf,
  type Rule,
  rule,
  rules,
} from '../errors/option-rules.js';
import type { Constrained, ConstraintName, Constraints, SuitsMember, ValidationOptions } from './constraints.js';
import type { FitsField, MemberType } from './field-fit.js';
import type { HookContext } from './hooks.js';
import { type MemberKey, memberDecorator, type TargetIf, typeAndOptions } from './member.js';
import { optionsByFormat } from './model-options.js';
import type { MemberDeclaration } from './registry.js';
import type { Advice, Infer, TypeHint, TypeLike } from './type.js';

/** One converter for every format, or one for each format's name. */
type ByFormat<Converter> = Converter | { readonly [format: string]: Converter };

type MethodName<T> = unknown extends T ? string : keyof NonNullable<T> & string;

// Method signatures, so that a converter may state the data or context that it expects.
interface Converters<T> {
  marshal(value: T, ctx: HookContext): unknown;
  unmarshal(data: unknown, ctx: HookContext): T;
}

/** The options of a field that may differ by format. */
type FormatSpecificFieldOptions = Pick<FieldOptions, 'name' | 'aliases' | 'skip'>;

/** How one field is mapped. */
export interface FieldOptions<T = unknown> extends ValidationOptions<T> {
  /** The key in the data. */
  readonly name?: string;
  /** Other keys that are accepted on reading. */
  readonly aliases?: readonly string[];
  /** The value when the key is missing, or a function that makes it. */
  readonly default?: T | (() => T);
  /** The key must be present, even though the field has an initializer. */
  readonly required?: boolean;
  /** Excludes the field: `true` both ways, `'marshal'` on writing, `'unmarshal'` on reading. */
  readonly skip?: boolean | 'marshal' | 'unmarshal';
  /** Omits the key for null or an empty collection, unless that would change what reads back. */
  readonly skipNull?: boolean;
  /** Omits the key when the field holds its default. */
  readonly skipDefaults?: boolean;
  /** Omits the key on writing when this returns true. It is not called for undefined. */
  skipIf?(value: Exclude<T, undefined>, ctx: HookContext): boolean;
  /** Treats null as a missing key, unless the field is nullable. */
  readonly nullAsMissing?: boolean;
  /** Maps the field only in a call whose `groups` name one of these. */
  readonly groups?: readonly string[];
  /** Puts the keys of a class or a `t.object` into the parent. A `t.record` takes all keys that nothing else does. */
  readonly flatten?: boolean;
  /** Other options for some formats, by the format's name. */
  readonly byFormat?: { readonly [format: string]: FormatSpecificFieldOptions | undefined };
  /** Writes the whole field: a function, or the name of a method of the value. */
  readonly marshalledBy?: ByFormat<Converters<T>['marshal'] | MethodName<T>>;
  /** Reads the whole field: a function, the name of a static method of the field's class, or `'new'`. */
  readonly unmarshalledBy?: ByFormat<Converters<T>['unmarshal'] | string>;
  /** A description, for `describeModel` and JSON Schema. */
  readonly doc?: string;
  /** No issue or warning quotes the field's value, or anything inside it. */
  readonly secret?: boolean;
  /** A typical value, for `describeModel` and JSON Schema. */
  readonly example?: T;
  /** Marks the field as deprecated in `describeModel` and JSON Schema. */
  readonly deprecated?: boolean;
}

/** A decorator, of either dialect, for a field that holds `T`. The field must suit the constraints that `Checked` names. */
export type FieldDecorator<T, Checked = never> = <Target, Key extends MemberKey>(
  target: TargetIf<FitsField<T, MemberType<Target, Key>> & SuitsMember<Checked, MemberType<Target, Key>>, Target>,
  key: Key,
  descriptor?: unknown,
) => void;

/** The options of a field whose type is not given. The compiler infers `Given` as their names. */
type OptionsAlone<T, Given extends string> = FieldOptions<T> & Constraints & { readonly [Name in Given]?: unknown };

const isConverter = (value: unknown): boolean => isFunction(value) || isString(value);

const aConverter = rule(
  'a function, the name of a method, or an object with one of those for each format',
  (value) => isConverter(value) || (isPlain(value) && Object.values(value).every(isConverter)),
);

const formatSpecificRules = {
  name: aString,
  aliases: rule('a list of strings', isStringList),
  skip: oneOf(true, false, 'marshal', 'unmarshal'),
} satisfies Record<keyof FormatSpecificFieldOptions, Rule>;

/** What each option under a field's `byFormat` must be. */
export const fieldFormatRules = rules(formatSpecificRules);

/** What each option of a field must be. */
export const fieldRules = rules({
  ...formatSpecificRules,
  default: anything,
  required: aBoolean,
  skipNull: aBoolean,
  skipDefaults: aBoolean,
  skipIf: aFunction,
  nullAsMissing: aBoolean,
  groups: rule(
    'a list of one or more names',
    (value) => isStringList(value) && (value as string[]).length > 0 && !(value as string[]).includes(''),
  ),
  flatten: aBoolean,
  byFormat: optionsByFormat,
  marshalledBy: aConverter,
  unmarshalledBy: aConverter,
  doc: aString,
  secret: aBoolean,
  example: anything,
  deprecated: aBoolean,
  message: anything,
  normalize: aFunction,
} satisfies Record<keyof FieldOptions, Rule>);

/** Counts the calls of `field`, which happen in the order of the source. */
let fieldCount = 0;

/**
 * Gives a field, a getter or an accessor its type and options: `@field(t.int, { min: 1 }) quantity = 1`. If the type is
 * left out, it comes from reflect-metadata or from the initial value.
 */
export function field<L extends TypeLike>(
  type: L | Advice<TypeHint>,
  options?: FieldOptions<Infer<L>> & Constraints<Constrained<L>>,
): FieldDecorator<Infer<L>>;
export function field<T = unknown, Given extends keyof FieldOptions | ConstraintName = never>(
  options?: Advice<TypeHint> | OptionsAlone<T, Given>,
): FieldDecorator<unknown, Extract<Given, ConstraintName>>;
export function field(...args: unknown[]): FieldDecorator<unknown> {
  const order = fieldCount++;
  return memberDecorator('field', args, ({ fields }, member) => {
    // Standard decorators are applied to accessors before fields, so later accessors may be in the list already.
    const isLaterAccessor = (other?: MemberDeclaration): boolean =>
      other?.kind === 'accessor' && (other.order ?? 0) > order;
    let index = fields.length;
    while (isLaterAccessor(fields[index - 1])) index--;
    fields.splice(index, 0, { ...member, ...typeAndOptions(args), order });
  });
}
