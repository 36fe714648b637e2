import { isObject, isPlain } from '@objmap/internal/plain-object';
import {
  aBoolean,
  aFunction,
  aString,
  isFunction,
  isString,
  oneOf,
  orFunction,
  type Rule,
  rule,
  rules,
} from '../errors/option-rules.js';
import type { Mixin } from './hooks.js';

/** How a property's name becomes its key. */
export type Rename =
  ('snake_case' | 'kebab-case' | 'camelCase' | 'PascalCase' | 'SCREAMING_SNAKE_CASE') | ((property: string) => string);

/** The options that both a class and a call take. The class's override the call's. */
export interface StyleOptions {
  /** Maps only the fields that have `@field`. No class can undo a call's `true`. */
  readonly optIn?: boolean;
  /** Classes or objects whose hooks apply. */
  readonly mixins?: readonly Mixin[];
  readonly rename?: Rename;
  /** Omits the keys of null values and empty collections, unless that would change what reads back. */
  readonly skipNull?: boolean;
  /** Omits the keys of fields that hold their default. */
  readonly skipDefaults?: boolean;
  /** Treats null as a missing key in the fields that are not nullable. */
  readonly nullAsMissing?: boolean;
  /** What becomes of keys that no field has. Default: `'ignore'`. */
  readonly unknownKeys?: 'ignore' | 'warn' | 'error' | 'keep';
}

/** The options that formats take on a class, by the format's name. A format's package adds its own to this interface. */
// biome-ignore lint/suspicious/noEmptyInterface: it is filled by module augmentation
export interface FormatModelOptions {}

/** The options of a class that may differ by format. */
export type FormatSpecificOptions = Pick<ModelOptions, 'rename' | 'discriminator' | 'asArray'>;

type OwnOptionsOfAnyFormat = FormatModelOptions[keyof FormatModelOptions];

type OptionsByFormat = {
  readonly [Format in keyof FormatModelOptions]?: FormatSpecificOptions & FormatModelOptions[Format];
} & {
  readonly [format: string]: FormatSpecificOptions | OwnOptionsOfAnyFormat | undefined;
};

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
  /** Writes the class as the list of its fields, in order, and reads a list or an object. */
  readonly asArray?: boolean;
  /** Other options for some formats, and those formats' own, by the format's name. */
  readonly byFormat?: OptionsByFormat;
  /** A description, for `describeModel` and JSON Schema. */
  readonly doc?: string;
}

/** What each of the `StyleOptions` must be. */
export const styleRules = {
  optIn: aBoolean,
  mixins: rule(
    'a list of classes or objects',
    (value) => Array.isArray(value) && value.every((mixin) => isFunction(mixin) || isObject(mixin)),
  ),
  rename: orFunction(oneOf('snake_case', 'kebab-case', 'camelCase', 'PascalCase', 'SCREAMING_SNAKE_CASE')),
  skipNull: aBoolean,
  skipDefaults: aBoolean,
  nullAsMissing: aBoolean,
  unknownKeys: oneOf('ignore', 'warn', 'error', 'keep'),
} satisfies Record<keyof StyleOptions, Rule>;

export const aTag = rule('a string or a number', (value) => isString(value) || Number.isFinite(value));

export const optionsByFormat = rule(
  "an object that has options under each format's name",
  (value) => isPlain(value) && Object.values(value).every((options) => options === undefined || isPlain(options)),
);

const formatSpecificRules = { rename: styleRules.rename, discriminator: aString, asArray: aBoolean } satisfies Record<
  keyof FormatSpecificOptions,
  Rule
>;

/** What each of the core's options under a class's `byFormat` must be. */
export const modelFormatRules = rules(formatSpecificRules);

/** What each option of a class must be. */
export const modelRules = rules({
  ...styleRules,
  ...formatSpecificRules,
  construct: aFunction,
  byFormat: optionsByFormat,
  tag: aTag,
  fallback: aBoolean,
  doc: aString,
} satisfies Record<keyof ModelOptions, Rule>);
