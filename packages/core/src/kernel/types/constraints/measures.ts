import { isPlain } from '@objmap/internal/plain-object';
import { isDate } from '../../data/built-ins.js';
import { behavesAsMap, behavesAsSet } from '../../data/collections.js';
import type { KindName } from '../../declare/type.js';
import { EnumType, LiteralType } from '../constants.js';
import type { ResolvedType } from '../resolved-type.js';
import { UnionType } from '../union.js';

/** What the constraints of a value look at. `entries` stands for maps and records. */
export type Measure = 'number' | 'decimal' | 'date' | 'string' | 'list' | 'set' | 'entries';

export function measureOfValue(value: unknown): Measure | undefined {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (Array.isArray(value)) return 'list';
  if (isDate(value)) return 'date';
  if (behavesAsSet(value)) return 'set';
  return behavesAsMap(value) || isPlain(value) ? 'entries' : undefined;
}

const measuresByKind: Partial<Record<KindName, Measure>> = {
  number: 'number',
  int: 'number',
  float: 'number',
  bigint: 'number',
  decimal: 'decimal',
  date: 'date',
  dateOnly: 'date',
  string: 'string',
  array: 'list',
  set: 'set',
  map: 'entries',
  record: 'entries',
};

function measuresOf({ unwrapped }: ResolvedType): (Measure | undefined)[] {
  if (unwrapped instanceof UnionType) return unwrapped.members().flatMap(measuresOf);
  const isConstants = unwrapped instanceof LiteralType || unwrapped instanceof EnumType;
  if (isConstants) return unwrapped.values.filter((value) => value !== null).map(measureOfValue);
  return [measuresByKind[unwrapped.kind]];
}

/** The measure that all values of a type have, null and undefined aside. */
export function measureOfType(type: ResolvedType): Measure | undefined {
  const [first, ...others] = measuresOf(type);
  return others.every((other) => other === first) ? first : undefined;
}
