// `t.literal` and `t.enum`: the types that are a fixed set of scalars.

import type { PlainObject } from '@objmap/internal/plain-object';
import { untypedValue } from '../data/source-scalar.js';
import type { TypeNode } from '../declare/type.js';
import { isString } from '../errors/option-rules.js';
import { anyOf, show } from '../errors/show.js';
import { suggest } from '../errors/suggest.js';
import { type Fault, fail } from '../step/fault.js';
import type { Reader, Writer } from '../step/step.js';
import type { Builder } from './builder.js';
import { formOf, overlap } from './forms.js';
import { booleanOfForm, findConstant, withAllReadings } from './readings.js';
import { ResolvedType } from './resolved-type.js';

/** From each scalar that is accepted to what it stands for. */
export type Choices = ReadonlyMap<unknown, unknown>;

export const asChoices = (values: readonly unknown[]): Choices => new Map(values.map((value) => [value, value]));
const listOfChoices = (values: Iterable<unknown>): string => anyOf([...values].map(show));
const formsOfChoices = (choices: Choices): number =>
  [...choices.keys()].reduce<number>((forms, key) => forms | formOf(key), 0);
const hasFormOfAChoice = (data: unknown, choices: Choices): boolean =>
  overlap(formOf(untypedValue(data)), formsOfChoices(choices));

/** The choices that an issue names, as a list and in words. */
function listing(choices: Iterable<unknown>): { argument: readonly unknown[]; expected: string } {
  const argument = Object.freeze([...choices]);
  return { argument, expected: listOfChoices(argument) };
}

/** The fault of data that is none of `choices`. */
export function notAmong(choices: Choices, data: unknown, { expected, argument } = listing(choices.keys())): Fault {
  if (data === undefined) return { code: 'missing', expected, argument };
  if (!hasFormOfAChoice(data, choices)) return { code: 'type', expected, argument, value: data };
  const value = untypedValue(data);
  const hint = (): string => (isString(value) ? suggest(value, [...choices.keys()].filter(isString)) : '');
  return { code: 'value', expected, argument, value: data, hint };
}

function choiceReader(choices: Choices, named: Iterable<unknown>, builder: Builder, fallback?: unknown): Reader {
  const listed = listing(named);
  return (data, run, _depth, parent, key) => {
    const exactMatch = choices.get(data);
    if (exactMatch !== undefined) return exactMatch;
    const given = withAllReadings(data, builder, run, parent, key);
    const value = findConstant(choices, given);
    if (value !== undefined) return value;
    if (fallback !== undefined && hasFormOfAChoice(given, choices)) return fallback;
    const boolean = booleanOfForm(data, builder, run);
    return choices.has(boolean) ? choices.get(boolean) : fail(run, notAmong(choices, given, listed));
  };
}

function choiceWriter(choices: Choices): Writer {
  const listed = listing(choices.keys());
  return (value, run) => (choices.has(value) ? choices.get(value) : fail(run, notAmong(choices, value, listed)));
}

export class LiteralType extends ResolvedType {
  readonly kind = 'literal';
  readonly choices: Choices;

  constructor(
    node: TypeNode,
    readonly values: readonly unknown[],
  ) {
    super(node);
    this.choices = asChoices(values);
  }

  get expected(): string {
    return listOfChoices(this.values);
  }

  forms(): number {
    return formsOfChoices(this.choices);
  }

  holds(value: unknown): boolean {
    return this.choices.has(value);
  }

  reader(builder: Builder): Reader {
    return choiceReader(this.choices, this.choices.keys(), builder);
  }

  writer(): Writer {
    return choiceWriter(this.choices);
  }
}

/** An enum's names and values, without the entries from number back to name that TypeScript adds. */
function membersOf(enumObject: PlainObject): [name: string, value: unknown][] {
  return Object.entries(enumObject).filter(([name, value]) => {
    const back = enumObject[value as string];
    const isReverseEntry = typeof back === 'number' && String(back) === name;
    return !isReverseEntry;
  });
}

export class EnumType extends ResolvedType {
  readonly kind = 'enum';
  readonly values: readonly unknown[];
  private readonly members: readonly [name: string, value: unknown][];

  constructor(
    node: TypeNode,
    readonly enumObject: PlainObject,
    /** The member that is read in place of an unknown one. */
    readonly fallback: unknown,
  ) {
    super(node);
    this.members = membersOf(enumObject);
    this.values = this.members.map(([, value]) => value);
  }

  get expected(): string {
    return listOfChoices(this.spellings(false).values());
  }

  /** From each member to what is written for it. */
  spellings(asValue: boolean): Choices {
    const spellings = new Map<unknown, unknown>();
    const values = new Set(this.values);
    for (const [name, value] of this.members) {
      // A name that is also a string member's value would read back as that member.
      const byValue = asValue || isString(value) || values.has(name);
      if (!spellings.has(value)) spellings.set(value, byValue ? value : name);
    }
    return spellings;
  }

  /** From all that is read as a member to that member: its value, and the name of a numeric one. */
  private readings(): Choices {
    return new Map([...this.members.filter(([, value]) => !isString(value)), ...asChoices(this.values)]);
  }

  forms(): number {
    return formsOfChoices(this.readings());
  }

  holds(value: unknown): boolean {
    return this.values.includes(value);
  }

  /** An enum is a named type, however often `t.enum` is called for it. */
  override coversForHooks(other: ResolvedType): boolean {
    const isSameEnum = other instanceof EnumType && other.enumObject === this.enumObject;
    return other === this || (isSameEnum && this.fallback === undefined);
  }

  reader(builder: Builder): Reader {
    return choiceReader(this.readings(), this.spellings(false).values(), builder, this.fallback);
  }

  writer({ enumsAsValue }: Builder): Writer {
    return choiceWriter(this.spellings(enumsAsValue));
  }
}
