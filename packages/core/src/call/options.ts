import { isRecord } from '../data/plain-object.js';
import type { Mixin } from '../declare/hooks.js';
import { type StyleOptions, styleRules } from '../declare/model-options.js';
import type { Class, TypeLike } from '../declare/type.js';
import type { Issue } from '../errors/issue.js';
import type { Limits } from '../errors/limits.js';
import {
  aBoolean,
  aFunction,
  anything,
  aString,
  isStringList,
  type Rule,
  rule,
  rules,
} from '../errors/option-rules.js';

/** The options of a call, a mapper or a codec. A field's setting beats its class's, which beats these. */
export interface MapOptions extends StyleOptions {
  /** The name that hooks and converters select by. Default: the codec's, or `'plain'`. */
  readonly format?: string;
  /** Gives the hooks for a class that has none, for classes that cannot be listed beforehand. Make it once. */
  readonly mixinFor?: (model: Class) => Mixin | undefined;
  /** Reaches hooks as `ctx.context`. */
  readonly context?: unknown;
  /** Writes numeric enums by number, not by name. */
  readonly enumsAsValue?: boolean;
  /** Gets each warning. Default: the console. */
  readonly onWarning?: (warning: Issue) => void;
  /** Reads numbers and booleans from text, and text from them. */
  readonly coerce?: boolean;
  /** Also maps the fields that have one of these `groups`. */
  readonly groups?: readonly string[];
  /** Writes any object that has a class's fields as that class. */
  readonly structural?: boolean;
  /** Freezes what is read, deeply. */
  readonly immutable?: boolean;
  /** False keeps to closures where code could be generated. */
  readonly jit?: boolean;
  readonly limits?: Limits;
}

/** The options of a call that writes. */
export interface MarshalOptions extends MapOptions {
  /** The type of the value. Default: its run-time type. */
  readonly type?: TypeLike;
}

/** What each of the `MapOptions` must be. */
export const mapRules = {
  ...styleRules,
  format: aString,
  mixinFor: aFunction,
  context: anything,
  enumsAsValue: aBoolean,
  onWarning: aFunction,
  coerce: aBoolean,
  groups: rule('a list of strings', isStringList),
  structural: aBoolean,
  immutable: aBoolean,
  jit: aBoolean,
  limits: rule('an object', isRecord),
} satisfies Record<keyof MapOptions, Rule>;

export const readRules = rules(mapRules);
export const writeRules = rules({ ...mapRules, type: anything });

const aLimit = rule(
  'a positive integer or Infinity',
  (value) => (Number.isInteger(value) || value === Infinity) && (value as number) > 0,
);
export const limitRules = rules({ depth: aLimit, bytes: aLimit, digits: aLimit, aliasNodes: aLimit, issues: aLimit });

/** The rule of a codec's option `heapSize`. */
export const aHeapSize = rule('a positive number of bytes', (value) => Number.isFinite(value) && (value as number) > 0);
