import type { Scope } from '../build/scope.js';
import { type Fields, isRecord } from '../data/record.js';
import { settle } from '../data/source-scalar.js';
import { isText } from '../declare/option-rules.js';
import { anyOf, show } from '../errors/show.js';
import { suggest } from '../errors/suggest.js';
import { type FAIL, mismatch, refuse } from '../run/fault.js';
import type { Run, Step } from '../run/run.js';
import { formOf, type Kind, NUMBER, type Resolved, STRING } from './kind.js';
import { pick, widen } from './scalar.js';

/** From each thing that is accepted to what it stands for. */
type Choices = ReadonlyMap<unknown, unknown>;

const listed = (values: Iterable<unknown>): string => anyOf([...values].map(show));
const isConstant = (value: unknown): boolean =>
  value === null || isText(value) || Number.isFinite(value) || value === !!value;
const formsOf = (values: Iterable<unknown>): number => [...values].reduce<number>((all, v) => all | formOf(v), 0);

/** Fails for something that is none of `choices`. */
export function notAmong(run: Run, choices: Choices, given: unknown, expected = listed(choices.keys())): typeof FAIL {
  const value = settle(given);
  if (!(formOf(value) & formsOf(choices.keys()))) return mismatch(run, expected, given);
  return refuse(run, expected, given, () => (isText(value) ? suggest(value, [...choices.keys()].filter(isText)) : ''));
}

function choiceReader(choices: Choices, expected: string, scope: Scope, fallback?: unknown): Step {
  return (data, run) => {
    const plainly = choices.get(data);
    if (plainly !== undefined) return plainly;
    const given = widen(data, run, scope);
    const value = pick(choices, given);
    if (value !== undefined) return value;
    const sameForm = formOf(settle(given)) & formsOf(choices.keys());
    return fallback !== undefined && sameForm ? fallback : notAmong(run, choices, given, expected);
  };
}

function choiceWriter(choices: Choices): Step {
  const expected = listed(choices.keys());
  return (value, run) => (choices.has(value) ? choices.get(value) : notAmong(run, choices, value, expected));
}

const asChoices = (values: readonly unknown[]): Choices => new Map(values.map((value) => [value, value]));

export const literal: Kind = {
  expected: (type) => listed(type.args),
  forms: (type) => formsOf(type.args),
  problem: ({ args }) =>
    !(args.length && args.every(isConstant)) && 't.literal takes strings, numbers, booleans or null',
  holds: (value, type) => type.args.includes(value),
  reader: (type, scope) => choiceReader(asChoices(type.args), type.expected, scope),
  writer: (type) => choiceWriter(asChoices(type.args)),
};

/** An enum's names and values, without the entries from number back to name that TypeScript adds. */
function membersOf(type: Resolved): [string, unknown][] {
  const members = type.args[0] as Fields;
  return Object.entries(members).filter(([name, value]) => {
    const back = members[value as string];
    return !(typeof back === 'number' && String(back) === name);
  });
}

/** From each member to what is written for it. */
export function enumSpellings(type: Resolved, asValue: boolean | undefined): Choices {
  const members = membersOf(type);
  const values = new Set(members.map(([, value]) => value));
  const spellings = new Map<unknown, unknown>();
  for (const [name, value] of members) {
    // A name that is also a string member's value would read back as that member.
    if (!spellings.has(value)) spellings.set(value, asValue || isText(value) || values.has(name) ? value : name);
  }
  return spellings;
}

/** From all that is read as a member to that member. */
function enumReadings(type: Resolved): Choices {
  const members = membersOf(type);
  return new Map([...members.filter(([, value]) => !isText(value)), ...asChoices(members.map(([, value]) => value))]);
}

/** Its arguments are the members and, if there is one, the word `fallback` and its value. */
export const enumeration: Kind = {
  expected: (type) => listed(enumSpellings(type, false).values()),
  forms: (type) => formsOf(enumReadings(type).keys()),
  problem(type) {
    const [members, option = 'fallback', fallback, extra] = type.args;
    if (!isRecord(members) || !Object.values(members).every((value) => formOf(value) & (STRING | NUMBER))) {
      return 't.enum takes an enum, or an object of strings and numbers; t.literal takes loose values';
    }
    if (option !== 'fallback' || extra) return 'the only option of t.enum is fallback';
    return fallback !== undefined && !type.holds(fallback) && `the fallback ${show(fallback)} is not in the enum`;
  },
  holds: (value, type) => membersOf(type).some((member) => member[1] === value),
  reader: (type, scope) => choiceReader(enumReadings(type), type.expected, scope, type.args[2]),
  writer: (type, scope) => choiceWriter(enumSpellings(type, scope.plan.options.enumsAsValue)),
};
