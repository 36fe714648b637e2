// Finds a value that a format has written in a way that reads as something else. A list of one may look like its item,
// and a number like a string, and only the format's own reading can tell.
//
// The written data is read as it is, and then the format's node for it is read. Both readings note their decisions, and
// those must agree. Whole values are not compared, since a default need not be the same twice. The notes travel
// as warnings, which already have paths and are dropped when a union gives up on a member.

import { isObject } from '@objmap/internal/plain-object';
import { isDate } from '../../../kernel/data/built-ins.js';
import { once } from '../../../kernel/data/caches.js';
import type { Path } from '../../../kernel/data/walk.js';
import { MappingError } from '../../../kernel/errors/errors.js';
import { unlessMisdeclared } from '../../../kernel/errors/problems.js';
import type { Scope } from '../../../kernel/plan/scope.js';
import type { TypeDirection } from '../../../kernel/plan/type-direction.js';
import { FAIL, type Fault, faultsIn } from '../../../kernel/step/fault.js';
import { type Observer, Run } from '../../../kernel/step/run.js';
import type { Reader } from '../../../kernel/step/step.js';
import { addWarning, rebaseWarnings } from '../../../kernel/step/warnings.js';
import type { ResolvedType } from '../../../kernel/types/resolved-type.js';
import { UnionType } from '../../../kernel/types/union.js';
import type { Settings } from '../../call/settings.js';
import { nodeMapping } from './mapping.js';
import { nodeReader, shapingFirst } from './read.js';
import { nodeUnionReader } from './read-union.js';
import { builtInShaperOf } from './shape.js';
import type { SourceNode } from './source-node.js';
import { isListType } from './traits.js';
import { isHookValue, isListOfNull } from './write.js';

/** Something that a reading has decided. */
class Decision implements Fault {
  readonly code = 'unsupported';

  constructor(
    /** A union; a list, where there might have been null; or undefined for a hook. */
    readonly subject: ResolvedType | undefined,
    /** The member, the list again, or the fingerprint of the hook's result. */
    readonly outcome: unknown,
  ) {}
}

/** What a hook's result must have in common with another reading of the same data. An instance may have a new id. */
function fingerprintOf(value: unknown): unknown {
  if (isDate(value)) return value.getTime();
  if (!isObject(value)) return value;
  return Object.values(value)
    .map((part) => typeof part)
    .join();
}

function noting(decision: Decision, read: Reader): Reader {
  return (data, run, depth, parent, key) => {
    if (isObject(data) || key === undefined) addWarning(run, data, [], decision);
    else addWarning(run, parent, [key], decision);
    return read(data, run, depth, parent, key);
  };
}

function notingReader(type: ResolvedType, scope: Scope, builtIn: Reader): Reader {
  if (type instanceof UnionType) {
    const readerOf = (member: ResolvedType): Reader => noting(new Decision(type, member), scope.reader(member));
    const readData = type.reader(Object.create(scope, { reader: { value: readerOf } }));
    return shapingFirst(builtInShaperOf(type, scope), readData, nodeUnionReader(type, scope, readerOf));
  }
  if (!isListType(type) || type.unwrapped !== type) return nodeReader(type, scope, builtIn);
  const readNoted = noting(new Decision(type, type), builtIn);
  return nodeReader(type, scope, (data, run, depth, parent, key) =>
    (isListOfNull(data) ? readNoted : builtIn)(data, run, depth, parent, key),
  );
}

const notingDirection = /* @__PURE__ */ once((): TypeDirection => ({ ...nodeMapping, reader: notingReader }));

interface Note {
  readonly decision: Decision;
  readonly path: Path;
}

interface Reading {
  readonly notes: readonly Note[];
  /** The path of the first fault. Reading goes on after faults, which a field that is never written may cause. */
  readonly faultPath: Path | undefined;
}

/** Undefined for a model that can only be written. */
function readingOf(input: unknown, type: ResolvedType, settings: Settings): Reading | undefined {
  const plan = settings.plan.with('jit', false).with('typeDirection', notingDirection());
  const observer: Observer = {
    converted(data, value, objectPlan) {
      if (!objectPlan && isHookValue(value)) addWarning(run, data, [], new Decision(undefined, fingerprintOf(value)));
    },
  };
  const run: Run = new Run({ ...settings, observer, limits: { ...settings.limits, issues: Infinity } }, undefined, 0);
  return unlessMisdeclared(() => {
    const value = plan.root.reader(type)(input, run, 0, undefined, undefined);
    const [firstFault] = value === FAIL ? faultsIn(run.failure) : [];
    const warnings = run.state.warnings.filter(({ fault }) => fault instanceof Decision);
    const notes = rebaseWarnings(warnings, input, input).map(({ fault, path }) => ({
      decision: fault as Decision,
      path,
    }));
    return { notes, faultPath: firstFault?.[1] };
  });
}

function reasonFor({ subject, outcome }: Decision, found: Decision | undefined): string {
  if (!subject) return 'its hook would get text, and give another value; give the hook a `from` type';
  if (subject === outcome) return 'a list of one null looks like null';
  const other = found?.subject === subject ? (found.outcome as ResolvedType).expected : 'another value';
  return `it is ${(outcome as ResolvedType).expected}, but the union would read it as ${other}`;
}

/** Throws a `MappingError` for the first place where `node`, the decoded output, would not be read as `written`. */
export function checkReadsBack(written: unknown, node: SourceNode, type: ResolvedType, settings: Settings): void {
  const meant = readingOf(written, type, settings);
  const found = meant?.notes.length ? readingOf(node, type, settings) : undefined;
  if (!meant || !found) return;
  for (const [index, { decision, path }] of meant.notes.entries()) {
    const other = found.notes[index];
    const isSameSubject = other !== undefined && other.decision.subject === decision.subject;
    if (isSameSubject && Object.is(other.decision.outcome, decision.outcome)) continue;
    // A hook's note has no path where its data is a scalar, but it has one where that is a node.
    const place = decision.subject ? path : (found.faultPath ?? other?.path ?? path);
    const message = `would not read back as itself: ${reasonFor(decision, other?.decision)}`;
    throw new MappingError([{ code: 'unsupported', path: place, message }]);
  }
}
