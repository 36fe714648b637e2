import { Plan, type PlanOptions } from '../assemble/plan.js';
import type { NativeTypes } from '../data/native.js';
import { isRecord, type PlainObject } from '../data/plain-object.js';
import type { Mixin } from '../declare/hooks.js';
import { wrongCall } from '../errors/errors.js';
import { defaultLimits, type Limits } from '../errors/limits.js';
import { checkOptions, optionProblem, type Rules } from '../errors/option-rules.js';
import { show } from '../errors/show.js';
import type { RunSettings } from '../step/run.js';
import { limitRules, readRules } from './options.js';

/** Options, checked and merged with their defaults. */
export interface Settings extends RunSettings {
  readonly plan: Plan;
  /** The option `type` of a call that writes. */
  readonly type: unknown;
}

type Unfinished = { -readonly [Name in keyof Settings]: Settings[Name] };

/** The settings of a format when no option is given. */
export function baseSettings(
  format: string,
  native: NativeTypes = {},
  formatDefaults: PlainObject = {},
  bytes = defaultLimits.bytes,
): Settings {
  const limits = { ...defaultLimits, bytes };
  return {
    plan: new Plan({ format }, native),
    mixins: [],
    limits,
    context: undefined,
    onWarning: undefined,
    immutable: false,
    type: undefined,
    formatOptions: { ...formatDefaults, limits },
    observer: undefined,
  };
}

export const plainSettings: Settings = baseSettings('plain');

/** Lays options over settings. `table` has the options that this call takes. */
export function withOptions(base: Settings, options: unknown, table: Rules): Settings {
  if (options === undefined) return base;
  if (!isRecord(options)) return wrongCall(`options must be an object, got ${show(options)}`);
  const settings = { ...base };
  for (const name in options) {
    const value = options[name];
    const problem = optionProblem(table, name, value);
    if (problem) wrongCall(problem);
    if (value !== undefined) applyOption(settings, name, value, table);
  }
  return settings;
}

function applyOption(settings: Unfinished, name: string, value: unknown, table: Rules): void {
  switch (name) {
    case 'context':
    case 'onWarning':
    case 'immutable':
    case 'type':
      settings[name] = value as never;
      break;
    case 'mixins':
      applyMixins(settings, value as Mixin[]);
      break;
    case 'limits':
      applyLimits(settings, value);
      break;
    default:
      // A format's own option goes before a mapping option of the same name.
      if (table.get(name) !== readRules.get(name))
        settings.formatOptions = { ...settings.formatOptions, [name]: value };
      else if (name === 'groups') settings.plan = settings.plan.withGroups(value as string[]);
      else settings.plan = settings.plan.with(name as keyof PlanOptions, value);
  }
}

function applyMixins(settings: Unfinished, mixins: readonly Mixin[]): void {
  for (const [index, mixin] of mixins.entries()) settings.plan = settings.plan.withMixin(mixin, index === 0);
  settings.mixins = settings.mixins.concat(mixins);
}

function applyLimits(settings: Unfinished, given: unknown): void {
  const limits = checkOptions<Limits>(limitRules, given, (problem) => wrongCall(`limits: ${problem}`));
  settings.limits = { ...settings.limits, ...limits };
  settings.formatOptions = { ...settings.formatOptions, limits: settings.limits };
}
