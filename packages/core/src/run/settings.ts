import { Plan, type PlanOptions } from '../build/plan.js';
import type { NativeTypes } from '../data/native.js';
import { type Fields, isRecord } from '../data/record.js';
import type { Mixin } from '../declare/hooks.js';
import type { StyleOptions } from '../declare/model.js';
import {
  aBoolean,
  aFunction,
  anything,
  aString,
  checkOptions,
  optionProblem,
  type Rules,
  rule,
  rules,
  styleRules,
} from '../declare/option-rules.js';
import type { TypeLike } from '../declare/type.js';
import { ObjmapError } from '../errors/errors.js';
import type { Issue } from '../errors/issue.js';
import { defaultLimits, type Limits } from '../errors/limits.js';
import { show } from '../errors/show.js';

/** The options of a call, a mapper or a codec. A field's setting beats its class's, which beats these. */
export interface MapOptions extends StyleOptions {
  /** The name that hooks and converters select by. Default: the codec's, or `'plain'`. */
  readonly format?: string;
  /** Reaches hooks as `ctx.context`. */
  readonly context?: unknown;
  /** Writes numeric enums by number, not by name. */
  readonly enumsAsValue?: boolean;
  /** Gets each warning. Default: the console. */
  readonly onWarning?: (warning: Issue) => void;
  /** Reads numbers and booleans from text, and text from them. */
  readonly coerce?: boolean;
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

/** Options, checked and merged with their defaults. */
export interface Settings {
  plan: Plan;
  /** Every listed mixin, from the first mapper's to the call's. */
  mixins: readonly Mixin[];
  limits: Required<Limits>;
  context: unknown;
  onWarning: MapOptions['onWarning'];
  immutable: boolean;
  type: unknown;
  /** A codec's options, with the limits. */
  own: Fields;
}

export const mapRules = {
  ...styleRules,
  format: aString,
  context: anything,
  enumsAsValue: aBoolean,
  onWarning: aFunction,
  coerce: aBoolean,
  immutable: aBoolean,
  jit: aBoolean,
  limits: rule('an object', isRecord),
};

const aLimit = rule(
  'a positive integer or Infinity',
  (value) => (Number.isInteger(value) || value === Infinity) && (value as number) > 0,
);
const limitRules = rules({ depth: aLimit, bytes: aLimit, digits: aLimit, aliasNodes: aLimit, issues: aLimit });

export function wrongCall(problem: string): never {
  throw new ObjmapError(problem);
}

export function baseSettings(
  format: string,
  native: NativeTypes = {},
  own: Fields = {},
  bytes = defaultLimits.bytes,
): Settings {
  const limits = { ...defaultLimits, bytes };
  const plan = new Plan({ format }, native);
  return {
    plan,
    mixins: [],
    limits,
    context: undefined,
    onWarning: undefined,
    immutable: false,
    type: undefined,
    own: { ...own, limits },
  };
}

/** Lays options over settings. */
export function extend(base: Settings, options: unknown, table: Rules): Settings {
  if (options === undefined) return base;
  if (!isRecord(options)) return wrongCall(`options must be an object, got ${show(options)}`);
  const settings = { ...base };
  for (const name in options) {
    const value = options[name];
    const problem = optionProblem(table, name, value);
    if (problem) wrongCall(problem);
    if (value !== undefined) apply(settings, name, value);
  }
  return settings;
}

function apply(settings: Settings, name: string, value: unknown): void {
  switch (name) {
    case 'context':
    case 'onWarning':
    case 'immutable':
    case 'type':
      settings[name] = value as never;
      break;
    case 'mixins':
      for (const [at, mixin] of (value as Mixin[]).entries()) settings.plan = settings.plan.withMixin(mixin, at === 0);
      settings.mixins = settings.mixins.concat(value as Mixin[]);
      break;
    case 'limits':
      settings.limits = {
        ...settings.limits,
        ...checkOptions<Limits>(limitRules, value, (why) => wrongCall(`limits: ${why}`)),
      };
      settings.own = { ...settings.own, limits: settings.limits };
      break;
    default:
      if (name in mapRules) settings.plan = settings.plan.with(name as keyof PlanOptions, value);
      else settings.own = { ...settings.own, [name]: value };
  }
}
