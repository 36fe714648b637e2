import { isRecord, type PlainObject } from '@objmap/internal/plain-object';
import { assembler } from '../../features/assembler.js';
import type { Draft } from '../../kernel/data/draft.js';
import type { NativeTypes } from '../../kernel/data/native.js';
import type { Mixin } from '../../kernel/declare/hooks.js';
import { wrongCall } from '../../kernel/errors/errors.js';
import { defaultLimits, type Limits } from '../../kernel/errors/limits.js';
import { checkOptions, optionProblem, type Rules } from '../../kernel/errors/option-rules.js';
import { show } from '../../kernel/errors/show.js';
import { Plan, type PlanOptions } from '../../kernel/plan/plan.js';
import type { RunSettings } from '../../kernel/step/run.js';
import { aHeapSize, limitRules, readRules } from './options.js';
import { byteLimitOf, heapBudgetOf, type Sizes } from './sizes.js';

/** Options, checked and merged with their defaults. */
export interface Settings extends RunSettings {
  readonly plan: Plan;
  /** The option `type` of a call that writes. */
  readonly type: unknown;
  readonly sizes: Sizes;
  /** True in a call that returns its error, whose stack trace would only show where that call stands. */
  readonly isSafe: boolean;
}

/** The settings of a format when no option is given. */
export function baseSettings(
  format: string,
  native: NativeTypes = {},
  formatDefaults: PlainObject = {},
  maxBytes = defaultLimits.bytes,
  safeBytes = maxBytes,
): Settings {
  const sizes = { maxBytes, safeBytes };
  const limits = { ...defaultLimits, bytes: maxBytes };
  return {
    plan: new Plan(assembler, { format }, native),
    mixins: [],
    limits,
    context: undefined,
    onWarning: undefined,
    messages: undefined,
    quoteValues: true,
    immutable: false,
    type: undefined,
    sizes,
    formatOptions: { ...formatDefaults, limits, ...budgetSetting(sizes) },
    observer: undefined,
    isSafe: false,
  };
}

export const plainSettings: Settings = baseSettings('plain');

/** Lays options over settings. `table` has the options that this call takes. */
export function withOptions(base: Settings, options: unknown, table: Rules): Settings {
  if (options === undefined) return base;
  if (!isRecord(options)) return wrongCall(`options must be an object, got ${show(options)}`);
  // A literal is quicker than a spread.
  const settings: Draft<Settings> = {
    plan: base.plan,
    mixins: base.mixins,
    limits: base.limits,
    context: base.context,
    onWarning: base.onWarning,
    messages: base.messages,
    quoteValues: base.quoteValues,
    immutable: base.immutable,
    type: base.type,
    sizes: base.sizes,
    formatOptions: base.formatOptions,
    observer: base.observer,
    isSafe: base.isSafe,
  };
  for (const name in options) {
    const value = options[name];
    const problem = optionProblem(table, name, value);
    if (problem) wrongCall(problem);
    if (value !== undefined) applyOption(settings, name, value, table);
  }
  return settings;
}

/** The same settings for the calls that return their errors. */
export function safeSettingsOf(base: Settings): Settings {
  return Object.assign(withOptions(base, {}, readRules), { isSafe: true });
}

function applyOption(settings: Draft<Settings>, name: string, value: unknown, table: Rules): void {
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
      applyByRule(settings, name, value, table);
  }
}

/** A format's own option goes before a shared one of the same name, so the rule tells which is meant. */
function applyByRule(settings: Draft<Settings>, name: string, value: unknown, table: Rules): void {
  const rule = table.get(name);
  if (rule === aHeapSize) setLimits(settings, {}, { ...settings.sizes, heapSize: value as number });
  else if (rule !== readRules.get(name)) settings.formatOptions = { ...settings.formatOptions, [name]: value };
  else if (name === 'messages' || name === 'quoteValues') settings[name] = value as never;
  else if (name === 'groups') settings.plan = settings.plan.withGroups(value as string[]);
  else settings.plan = settings.plan.with(name as keyof PlanOptions, value);
}

function applyMixins(settings: Draft<Settings>, mixins: readonly Mixin[]): void {
  for (let index = 0; index < mixins.length; index++) {
    settings.plan = settings.plan.withMixin(mixins[index] as Mixin, index === 0);
  }
  settings.mixins = settings.mixins.length === 0 ? mixins.slice() : settings.mixins.concat(mixins);
}

function applyLimits(settings: Draft<Settings>, given: unknown): void {
  const limits = checkOptions<Limits>(limitRules, given, (problem) => wrongCall(`limits: ${problem}`));
  const { sizes } = settings;
  setLimits(settings, limits, limits.bytes === undefined ? sizes : { ...sizes, givenBytes: limits.bytes });
}

function setLimits(settings: Draft<Settings>, limits: Limits, sizes: Sizes): void {
  settings.sizes = sizes;
  settings.limits = { ...settings.limits, ...limits, bytes: byteLimitOf(sizes) };
  settings.formatOptions = { ...settings.formatOptions, limits: settings.limits, ...budgetSetting(sizes) };
}

/** Only a format that takes documents above its safe size is told of the heap. */
function budgetSetting(sizes: Sizes): PlainObject | undefined {
  return sizes.safeBytes < sizes.maxBytes
    ? { heapBudget: heapBudgetOf(sizes), givenHeapSize: sizes.heapSize }
    : undefined;
}
