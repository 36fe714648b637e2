import { isObject, isRecord } from '../data/record.js';
import { quote } from '../errors/issue.js';
import { anyOf, show } from '../errors/show.js';
import { suggest } from '../errors/suggest.js';

/** What an option's value must be. */
export interface Rule {
  /** Completes "the option must be ...". */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

export type Rules = ReadonlyMap<string, Rule>;

export const rule = (expected: string, accepts: Rule['accepts']): Rule => ({ expected, accepts });
export const rules = (table: Record<string, Rule>): Rules => new Map(Object.entries(table));

export const isText = (value: unknown): value is string => typeof value === 'string';
export const isFunction = (value: unknown): boolean => typeof value === 'function';
export const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

export const anything = rule('', () => true);
export const aString = rule('a string', isText);
export const aFunction = rule('a function', isFunction);
export const aBoolean = rule('true or false', (value) => typeof value === 'boolean');

export function oneOf(...values: unknown[]): Rule {
  return rule(anyOf(values.map(show)), (value) => values.includes(value));
}

export function orFunction({ expected, accepts }: Rule): Rule {
  return rule(`a function, ${expected}`, (value) => isFunction(value) || accepts(value));
}

/** The options that a class and a call share. */
export const styleRules = {
  optIn: aBoolean,
  mixins: rule(
    'a list of classes or objects',
    (value) => Array.isArray(value) && value.every((mixin) => isFunction(mixin) || isObject(mixin)),
  ),
  rename: orFunction(oneOf('snake_case', 'kebab-case', 'camelCase', 'PascalCase', 'SCREAMING_SNAKE_CASE')),
  skipNull: aBoolean,
  unknownKeys: oneOf('ignore', 'warn', 'error', 'keep'),
};

/** What is wrong with one option. Undefined is as good as leaving a known option out. */
export function optionProblem(table: Rules, name: string, value: unknown): string | undefined {
  const known = table.get(name);
  if (!known)
    return `unknown option ${quote(name)}${suggest(name, table.keys()) || `; the options are ${[...table.keys()].join(', ')}`}`;
  if (value === undefined || known.accepts(value)) return undefined;
  return `the option ${name} must be ${known.expected}, got ${show(value)}`;
}

/** The sound ones among `options`. The others are reported. */
export function checkOptions<T>(table: Rules, options: unknown, report: (problem: string) => void): T {
  if (options !== undefined && !isRecord(options)) report(`options must be an object, got ${show(options)}`);
  const sound = Object.entries(isRecord(options) ? options : {}).filter(([name, value]) => {
    const problem = optionProblem(table, name, value);
    if (problem) report(problem);
    return !problem && value !== undefined;
  });
  return Object.fromEntries(sound) as T;
}
