import { isObject } from '../data/plain-object.js';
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

/** What each of the `StyleOptions` must be. */
export const styleRules = {
  optIn: aBoolean,
  mixins: rule(
    'a list of classes or objects',
    (value) => Array.isArray(value) && value.every((mixin) => isFunction(mixin) || isObject(mixin)),
  ),
  rename: orFunction(oneOf('snake_case', 'kebab-case', 'camelCase', 'PascalCase', 'SCREAMING_SNAKE_CASE')),
  skipNull: aBoolean,
  unknownKeys: oneOf('ignore', 'warn', 'error', 'keep'),
} satisfies Record<keyof StyleOptions, Rule>;

export const aTag = rule('a string or a number', (value) => isString(value) || Number.isFinite(value));

/** What each option of a class must be. */
export const modelRules = rules({
  ...styleRules,
  construct: aFunction,
  discriminator: aString,
  tag: aTag,
  fallback: aBoolean,
  doc: aString,
} satisfies Record<keyof ModelOptions, Rule>);
