import { isRecord, type PlainObject } from '@objmap/internal/plain-object';
import { quote } from '@objmap/internal/wording';
import { anyOf, show } from './show.js';
import { suggest } from './suggest.js';

/** What an option's value must be. */
export interface Rule {
  /** Completes "the option must be ...". */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

/** The rule of each option, by the option's name. */
export type Rules = ReadonlyMap<string, Rule>;

export const rule = (expected: string, accepts: Rule['accepts']): Rule => ({ expected, accepts });
export const rules = (table: Record<string, Rule>): Rules => new Map(Object.entries(table));

export const isString = (value: unknown): value is string => typeof value === 'string';
export const isFunction = (value: unknown): boolean => typeof value === 'function';
export const isStringList = (value: unknown): boolean => Array.isArray(value) && value.every(isString);

export const anything = rule('', () => true);
export const aString = rule('a string', isString);
export const aFunction = rule('a function', isFunction);
export const aBoolean = rule('true or false', (value) => typeof value === 'boolean');

export function oneOf(...values: unknown[]): Rule {
  return rule(anyOf(values.map(show)), (value) => values.includes(value));
}

export function orFunction({ expected, accepts }: Rule): Rule {
  return rule(`a function, ${expected}`, (value) => isFunction(value) || accepts(value));
}

/** What is wrong with one option. A known option may always be undefined, which is the same as leaving it out. */
export function optionProblem(table: Rules, name: string, value: unknown): string | undefined {
  const known = table.get(name);
  if (!known) {
    const hint = suggest(name, table.keys()) || `; the options are ${[...table.keys()].join(', ')}`;
    return `unknown option ${quote(name)}${hint}`;
  }
  if (value === undefined || known.accepts(value)) return undefined;
  return `the option ${name} must be ${known.expected}, got ${show(value)}`;
}

/** Returns the valid options, and reports the others. */
export function checkOptions<T>(table: Rules, options: unknown, report: (problem: string) => void): T {
  const valid: PlainObject = {};
  if (!isRecord(options)) {
    if (options !== undefined) report(`options must be an object, got ${show(options)}`);
    return valid as T;
  }
  for (const [name, value] of Object.entries(options)) {
    const problem = optionProblem(table, name, value);
    if (problem) report(problem);
    else if (value !== undefined) valid[name] = value;
  }
  return valid as T;
}
