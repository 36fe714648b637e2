import type { Scope } from '../build/scope.js';
import { type Fields, getKey } from '../data/record.js';
import type { Resolved } from './kind.js';
import { pick } from './scalar.js';

/** How well a record suits one member of a union. */
export interface Fit {
  /** Lower is better. */
  readonly rank: number;
  /** How many of the record's keys the member does not know. */
  readonly unknown: number;
  /** A literal field or a tag says that the record is something else. */
  readonly otherLiteral: boolean;
  /** No literal is wrong and no required key is missing. */
  readonly viable: boolean;
}

export type Judge = (record: Fields) => Fit;

/** What a union looks at in one field. */
export interface Clue {
  /** The field's key and its aliases. */
  readonly keys: readonly string[];
  readonly required: boolean;
  readonly literals: ReadonlyMap<unknown, unknown> | undefined;
}

export const NEUTRAL: Fit = { rank: 2, unknown: 0, otherLiteral: false, viable: true };

export function literalsOf(type: Resolved): Clue['literals'] {
  return type.bare.kind === 'literal' ? new Map(type.bare.args.map((value) => [value, value])) : undefined;
}

function judge(clues: readonly Clue[], record: Fields): Fit {
  let unknown = Object.keys(record).length;
  let [sameLiteral, otherLiteral, missing] = [false, false, false];
  for (const { keys, required, literals } of clues) {
    const key = keys.find((spelling) => getKey(record, spelling) !== undefined);
    if (key === undefined) missing ||= required;
    else {
      unknown--;
      if (literals && pick(literals, record[key]) !== undefined) sameLiteral = true;
      else if (literals && record[key] !== null) otherLiteral = true;
    }
  }
  const rank = (otherLiteral ? 4 : sameLiteral ? 0 : 2) + Number(missing);
  return { rank, unknown, otherLiteral, viable: !otherLiteral && !missing };
}

/** Judges data by the keys of a class or a `t.object`, unless a hook decides what it looks like. */
export function keyJudge(type: Resolved, scope: Scope): Judge | undefined {
  const { bare } = type;
  if ((bare.kind !== 'object' && bare.kind !== 'class') || scope.hooksFor(bare, 'unmarshal').length) return undefined;
  let cluesFor: ((record: Fields) => readonly Clue[]) | undefined;
  return (record) => {
    cluesFor ??= scope.cluesOf(bare);
    return judge(cluesFor(record), record);
  };
}

/** Judges a value by the properties of a `t.object`. */
export function propertyJudge({ bare }: Resolved): Judge | undefined {
  if (bare.kind !== 'object') return undefined;
  const clues = bare.of.map((type, at) => ({
    keys: [bare.args[at] as string],
    required: !type.optional,
    literals: literalsOf(type),
  }));
  return (record) => judge(clues, record);
}
