import { isRecord } from '@objmap/internal/plain-object';
import type { Mixin } from '../../kernel/declare/hooks.js';
import { type StyleOptions, styleRules } from '../../kernel/declare/model-options.js';
import type { Class, TypeLike } from '../../kernel/declare/type.js';
import type { Issue } from '../../kernel/errors/issue.js';
import type { Limits } from '../../kernel/errors/limits.js';
import {
  aBoolean,
  aFunction,
  anything,
  aString,
  isStringList,
  type Rule,
  rule,
  rules,
} from '../../kernel/errors/option-rules.js';

/** The options of a call, a mapper or a codec. A class's options override these, and a field's override its class's. */
export interface MapOptions extends StyleOptions {
  /** The format whose hooks, converters and `byFormat` options apply. Default: the codec's name, or `'plain'`. */
  readonly format?: string;
  /**
   * Returns the hooks for a class that has none. It is for classes that cannot be listed beforehand. Reuse the
   * function, because readers and writers are cached by its identity.
   */
  readonly mixinFor?: (model: Class) => Mixin | undefined;
  /** Any value. Hooks get it as `ctx.context`. */
  readonly context?: unknown;
  /** Writes numeric enums by number, not by name. */
  readonly enumsAsValue?: boolean;
  /** Gets each warning. Default: the console. */
  readonly onWarning?: (warning: Issue) => void;
  /** Words an issue or a warning, for example in another language. It returns undefined to keep the message. */
  readonly messages?: (issue: Issue) => string | undefined;
  /** With false, no issue quotes a value of the input. Paths and the names of keys stay. */
  readonly quoteValues?: boolean;
  /** On writing, checks no constraint or refinement, and leaves out an undefined field. Types are still checked. */
  readonly lenientWrite?: boolean;
  /** Applies `t.coerce` to every type: for forms, query strings and environment variables. */
  readonly coerce?: boolean;
  /** Also maps the fields that have one of these `groups`. */
  readonly groups?: readonly string[];
  /** Writes any object that has a class's fields as that class. */
  readonly structural?: boolean;
  /** Deeply freezes the objects and arrays that are read. */
  readonly immutable?: boolean;
  /** False turns generated code off. The results are the same, but slower. */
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
  messages: aFunction,
  quoteValues: aBoolean,
  lenientWrite: aBoolean,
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
