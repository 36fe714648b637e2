// How well a record suits a member of a union that has fields, judged by its keys before anything is converted.

import { getKey, type PlainObject } from '@objmap/internal/plain-object';
import { once } from '../data/caches.js';
import { FAIL } from '../step/fault.js';
import type { Run } from '../step/run.js';
import { callUser } from '../step/user-code.js';
import type { Builder } from './builder.js';
import { LiteralType } from './constants.js';
import { ClassType, isFielded, ObjectType } from './objects.js';
import { findConstant } from './readings.js';
import type { ResolvedType } from './resolved-type.js';

/** What a union looks at in one field. */
export interface Clue {
  /** The field's key and its aliases. */
  readonly keys: readonly string[];
  readonly required: boolean;
  /** For a literal field or a tag: true when the data is one of its constants. */
  readonly matches: ((data: unknown, run: Run) => boolean) | undefined;
}

/** Gives the clues of a type. They depend on the record, whose tag may name a subclass. */
export type ClueFinder = (record: PlainObject, run: Run) => readonly Clue[];

export interface Fit {
  /** What the record's literal fields and its tag say: that it is this member, nothing, or that it is another. */
  readonly literals: typeof MATCH | typeof SILENT | typeof CONFLICT;
  readonly lacksRequiredKey: boolean;
  /** How many of the record's keys the member does not know. */
  readonly unknownKeyCount: number;
}

// From best to worst.
const MATCH = 0;
const SILENT = 1;
const CONFLICT = 2;

/** The fit of a member that has no fields to be judged by. */
export const NEUTRAL_FIT: Fit = { literals: SILENT, lacksRequiredKey: false, unknownKeyCount: 0 };

export const hasWrongLiteral = (fit: Fit): boolean => fit.literals === CONFLICT;
export const isViable = (fit: Fit): boolean => !hasWrongLiteral(fit) && !fit.lacksRequiredKey;

/** Sorts the better fit first. */
export function compareFits(a: Fit, b: Fit): number {
  return (
    a.literals - b.literals ||
    Number(a.lacksRequiredKey) - Number(b.lacksRequiredKey) ||
    a.unknownKeyCount - b.unknownKeyCount
  );
}

export type Judge = (record: PlainObject, run: Run) => Fit;

export function literalMatcher({ unwrapped }: ResolvedType): Clue['matches'] {
  return unwrapped instanceof LiteralType ? (data) => findConstant(unwrapped.choices, data) !== undefined : undefined;
}

function fitOf(clues: readonly Clue[], record: PlainObject, run: Run): Fit {
  let literals: Fit['literals'] = SILENT;
  let lacksRequiredKey = false;
  let unknownKeyCount = Object.keys(record).length;
  for (const { keys, required, matches } of clues) {
    const key = keys.find((spelling) => getKey(record, spelling) !== undefined);
    if (key === undefined) {
      lacksRequiredKey ||= required;
      continue;
    }
    unknownKeyCount--;
    if (!matches || literals === CONFLICT) continue;
    if (matches(record[key], run)) literals = MATCH;
    else if (record[key] !== null) literals = CONFLICT;
  }
  return { literals, lacksRequiredKey, unknownKeyCount };
}

/** Judges data by the keys of a class or a `t.object`, unless a hook decides what that data looks like. */
export function dataJudge(type: ResolvedType, builder: Builder): Judge | undefined {
  const { unwrapped } = type;
  if (!isFielded(unwrapped) || builder.hasReadHooks(unwrapped)) return undefined;
  const clueFinder = once(() => (type.isCoerced ? builder.coercing : builder).clueFinder(unwrapped));
  return (record, run) => fitOf(clueFinder()(record, run), record, run);
}

/** A value's getter may throw. The member that writes it then reports that, and knows whether it is a secret. */
function guardedJudge(findClues: ClueFinder): Judge {
  return (object, run) => {
    const fit = callUser(run, () => fitOf(findClues(object, run), object, run));
    return fit === FAIL ? NEUTRAL_FIT : (fit as Fit);
  };
}

/** Judges a program's value by the properties of a `t.object` or, under `structural`, of a class. */
export function valueJudge({ unwrapped }: ResolvedType, builder: Builder): Judge | undefined {
  if (unwrapped instanceof ClassType && builder.structural) {
    const findClues = builder.structuralClueFinder(unwrapped);
    return guardedJudge(findClues);
  }
  if (!(unwrapped instanceof ObjectType)) return undefined;
  const clues = [...unwrapped.properties()].map(([name, type]) => ({
    keys: [name],
    required: !type.optional,
    matches: literalMatcher(type),
  }));
  return guardedJudge(() => clues);
}
