// Finds a value that a format has written in a way that reads as something else. A list of one may look like its item,
// and a number like a string, and only the format's own reading can tell.
//
// The written data is read as it is, and then the format's node for it is read. Both readings note their decisions, and
// those must agree. Values are not compared, since a default or a hook need not give the same one twice. The notes travel
// as warnings, which already have paths and are dropped when a union gives up on a member.

import type { Scope } from '../../assemble/scope.js';
import type { TypeDirection } from '../../assemble/type-direction.js';
import type { Settings } from '../../call/settings.js';
import { isObject } from '../../data/plain-object.js';
import type { Path } from '../../data/walk.js';
import { unlessMisdeclared } from '../../errors/problems.js';
import { type Fault, faultAt } from '../../step/fault.js';
import { errorOf } from '../../step/report.js';
import { Run } from '../../step/run.js';
import type { Reader } from '../../step/step.js';
import { addWarning, rebaseWarnings } from '../../step/warnings.js';
import type { ResolvedType } from '../../types/resolved-type.js';
import { UnionType } from '../../types/union.js';
import { nodeMapping } from './mapping.js';
import { nodeReader, shapingFirst } from './read.js';
import { nodeUnionReader } from './read-union.js';
import { builtInShaperOf } from './shape.js';
import type { SourceNode } from './source-node.js';
import { isListType } from './traits.js';
import { isListOfNull } from './write.js';

/** A choice that a reading has made: a member of a union, or a list where there might have been null. */
class Decision implements Fault {
  readonly code = 'unsupported';

  constructor(
    readonly type: ResolvedType,
    readonly chosen: ResolvedType,
  ) {}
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

const notingDirection: TypeDirection = { ...nodeMapping, reader: notingReader };

interface Note {
  readonly decision: Decision;
  readonly path: Path;
}

/** Undefined for a model that can only be written. Faults in the data do not matter, since reading goes on after them. */
function decisionsIn(input: unknown, type: ResolvedType, settings: Settings): Note[] | undefined {
  const plan = settings.plan.with('jit', false).with('typeDirection', notingDirection);
  const run = new Run({ ...settings, limits: { ...settings.limits, issues: Infinity } }, undefined, 0);
  return unlessMisdeclared(() => {
    plan.root.reader(type)(input, run, 0, undefined, undefined);
    const notes = run.state.warnings.filter(({ fault }) => fault instanceof Decision);
    return rebaseWarnings(notes, input, input).map(({ fault, path }) => ({ decision: fault as Decision, path }));
  });
}

function reasonFor({ type, chosen }: Decision, found: Decision | undefined): string {
  if (type === chosen) return 'a list of one null looks like null';
  return `it is ${chosen.expected}, but the union would read it as ${found?.type === type ? found.chosen.expected : 'another value'}`;
}

/** Throws a `MappingError` for the first place where `node`, the decoded output, would not be read as `written`. */
export function checkReadsBack(written: unknown, node: SourceNode, type: ResolvedType, settings: Settings): void {
  const meant = decisionsIn(written, type, settings) ?? [];
  const found = meant.length > 0 ? decisionsIn(node, type, settings) : undefined;
  if (!found) return;
  for (const [index, { decision, path }] of meant.entries()) {
    const other = found[index]?.decision;
    if (other?.type === decision.type && other.chosen === decision.chosen) continue;
    const message = `would not read back as itself: ${reasonFor(decision, other)}`;
    throw errorOf(faultAt(path, { code: 'unsupported', message }), settings);
  }
}
