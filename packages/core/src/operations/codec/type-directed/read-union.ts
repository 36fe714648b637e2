// A union reads a node as the first member that fits. Each member gives the node another shape.

import { isPlain } from '@objmap/internal/plain-object';
import type { Scope } from '../../../kernel/plan/scope.js';
import type { Run } from '../../../kernel/step/run.js';
import type { Reader } from '../../../kernel/step/step.js';
import { strictFirst } from '../../../kernel/step/wider-readings.js';
import {
  ANY_VALUE,
  BIGINT,
  BOOLEAN,
  BYTES,
  DATE,
  LIST,
  NUMBER,
  overlap,
  RECORD,
  STRING,
} from '../../../kernel/types/forms.js';
import type { ResolvedType } from '../../../kernel/types/resolved-type.js';
import type { UnionType } from '../../../kernel/types/union.js';
import { remembering } from '../../../kernel/types/union-attempts.js';
import { compareFits, dataJudge, type Fit, type Judge, NEUTRAL_FIT } from '../../../kernel/types/union-fit.js';
import { likenessOf } from './report.js';
import { shaperOf } from './shape.js';
import { lookAhead, type Shaper, spelledValueOf } from './shaper.js';
import type { SourceNode } from './source-node.js';
import { isUntyped } from './traits.js';

// How well a member suits a node, from best to worst. Members of one rank keep their declared order.
const SUITED = 0;
const OTHER_SCALAR = 1;
const OBJECT_OF_TEXT = 2;
const LIST_OF_ONE = 3;
const ANYTHING = 4;

/** The forms that the text of a node may well stand for. */
function formsSpelledBy(node: SourceNode): number {
  const value = spelledValueOf(node);
  const textual = STRING | DATE | BYTES;
  if (value === undefined) return textual;
  return textual | (typeof value === 'boolean' ? BOOLEAN : NUMBER | BIGINT);
}

/** Makes the function that ranks a member by the forms that it reads. */
function rankerFor(node: SourceNode): (forms: number) => number {
  const { kind } = node;
  const suited = kind === 'list' ? LIST : kind === 'object' ? RECORD : formsSpelledBy(node);
  return (forms) => {
    if (overlap(forms, suited)) return SUITED;
    if (overlap(forms, ANY_VALUE & ~(RECORD | LIST))) return OTHER_SCALAR;
    return overlap(forms, RECORD) ? OBJECT_OF_TEXT : LIST_OF_ONE;
  };
}

/** How well the node suits a member that has fields, judged by its keys in that member's shape. */
function fitOf(node: SourceNode, shape: Shaper, judge: Judge, run: Run): Fit {
  const record = lookAhead(shape, node, run);
  return isPlain(record) ? judge(record, run) : NEUTRAL_FIT;
}

/** Reads a `SourceNode` as a union. `readerOf` gives the reader of a member. */
export function nodeUnionReader(union: UnionType, scope: Scope, readerOf: (member: ResolvedType) => Reader): Reader {
  const members = union.members().map((type) => ({
    type,
    read: readerOf(type),
    forms: scope.formsOf(type),
    shape: shaperOf(type, scope),
    judge: dataJudge(type, scope),
  }));
  const hasRivalObjects = members.filter(({ forms }) => overlap(forms, RECORD)).length > 1;

  const choose = remembering((data, run, depth, parent, key) => {
    const node = data as SourceNode;
    const rankOf = rankerFor(node);
    const candidates = members.map(({ type, read, forms, shape, judge }) => ({
      type,
      judge,
      step: (_likeness: unknown, inner: Run): unknown => read(node, inner, depth, parent, key),
      rank: isUntyped(type) ? ANYTHING : rankOf(forms),
      fit: judge && hasRivalObjects ? fitOf(node, shape, judge, run) : NEUTRAL_FIT,
    }));
    candidates.sort((a, b) => a.rank - b.rank || compareFits(a.fit, b.fit));
    return union.tryInOrder(candidates, likenessOf(node), run, depth, parent, key);
  });
  return strictFirst(choose);
}
