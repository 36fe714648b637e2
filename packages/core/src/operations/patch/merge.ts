// Decides, by a value's type, whether a patch merges into it or replaces it.

import { isObject, type PlainObject } from '@objmap/internal/plain-object';
import { isMap } from '../../kernel/data/built-ins.js';
import { FAIL } from '../../kernel/step/fault.js';
import type { Run } from '../../kernel/step/run.js';
import type { Reader } from '../../kernel/step/step.js';
import { overlap, RECORD } from '../../kernel/types/forms.js';
import { MapType } from '../../kernel/types/map.js';
import { CoerceType, WrapperType } from '../../kernel/types/modifiers.js';
import { isFielded } from '../../kernel/types/objects.js';
import { RecordType, toRecord } from '../../kernel/types/record.js';
import { RefineType } from '../../kernel/types/refine.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';
import { UnionType } from '../../kernel/types/union.js';
import { dataJudge, hasWrongLiteral } from '../../kernel/types/union-fit.js';
import { PlainType, UnknownType } from '../../kernel/types/unknown.js';
import type { Held, MergerFinder } from './held.js';
import { mapMerger, recordMerger, untypedMerger } from './merge-entries.js';
import { fieldsMerger } from './merge-fields.js';
import { nodeMerger } from './source-nodes.js';

/** The member of a union that a patch goes to, unless it is to be read as a new value of the union. */
function memberToMerge(
  { type, scope, current }: Held<UnionType>,
  record: PlainObject,
  run: Run,
): ResolvedType | undefined {
  const members = type.members().filter((member) => overlap(scope.formsOf(member), RECORD));
  if (members.length === 1) return members[0];
  const judged = members.map((member) => ({ member, fit: dataJudge(member, scope)?.(record, run) }));
  const possible = judged.filter(({ fit }) => !fit || !hasWrongLiteral(fit));
  // A patch with keys that only another member knows is meant for that member.
  const fewestUnknownKeys = Math.min(...possible.map(({ fit }) => fit?.unknownKeyCount ?? Infinity));
  return possible.find(
    ({ member, fit }) => member.holds(current) && (!fit || fit.unknownKeyCount === fewestUnknownKeys),
  )?.member;
}

/** A refinement checks the merged value. */
function wrapperMerger(held: Held<WrapperType>, data: unknown, run: Run): Reader | undefined {
  const { type, scope } = held;
  const innerScope = type instanceof CoerceType ? scope.coercing : scope;
  const merge = findMerger({ ...held, type: type.inner(), scope: innerScope }, data, run);
  return merge && type instanceof RefineType ? type.checkingResultOf(merge) : merge;
}

export const findMerger: MergerFinder = (held, data, run) => {
  const { type, scope } = held;
  if (!isObject(data) || Array.isArray(data) || scope.hasReadHooks(type)) return undefined;
  if (type instanceof WrapperType) return wrapperMerger({ ...held, type }, data, run);
  const ofNode = nodeMerger(held, data, run, findMerger);
  if (ofNode) return ofNode;
  if (type instanceof UnknownType || type instanceof PlainType) return untypedMerger(held);
  if (type instanceof MapType && isMap(data)) return mapMerger({ ...held, type }, findMerger);

  const record = toRecord(data, run);
  if (record === FAIL) return undefined;
  if (type instanceof MapType) return mapMerger({ ...held, type }, findMerger);
  if (type instanceof RecordType) return recordMerger({ ...held, type }, findMerger);
  if (isFielded(type)) return fieldsMerger({ ...held, type }, record, run, findMerger);
  const member = type instanceof UnionType ? memberToMerge({ ...held, type }, record, run) : undefined;
  return member && findMerger({ ...held, type: member }, data, run);
};
