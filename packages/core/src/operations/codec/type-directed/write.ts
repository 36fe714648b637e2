// On writing, notes the outline of each object for the format, and refuses what would come back as something else.

import { classOf } from '@objmap/internal/classes';
import { isObject, isPlain, isRecord, type PlainObject } from '@objmap/internal/plain-object';
import { MAP_OUTLINE } from '@objmap/internal/source-nodes';
import { isMap, isSet } from '../../../kernel/data/built-ins.js';
import { childrenOf } from '../../../kernel/data/walk.js';
import { isString } from '../../../kernel/errors/option-rules.js';
import { unlessMisdeclared } from '../../../kernel/errors/problems.js';
import type { ObjectPlan } from '../../../kernel/plan/object-plan.js';
import type { Plan } from '../../../kernel/plan/plan.js';
import type { Scope } from '../../../kernel/plan/scope.js';
import { FAIL, fail } from '../../../kernel/step/fault.js';
import type { Observer, Run } from '../../../kernel/step/run.js';
import type { Writer } from '../../../kernel/step/step.js';
import type { ClassType } from '../../../kernel/types/objects.js';
import { RecordType } from '../../../kernel/types/record.js';
import { resolve } from '../../../kernel/types/resolve.js';
import type { ResolvedType } from '../../../kernel/types/resolved-type.js';
import { UnionType } from '../../../kernel/types/union.js';
import { PlainType } from '../../../kernel/types/unknown.js';
import { keptDetailsOf, noteKeptDetails } from './kept-form.js';
import { outlinesByData } from './outline-table.js';
import { outlineOfPlan, refuseAsArray } from './outlines.js';
import { needsDeclaredType } from './shaper.js';
import type { ObjectOutline } from './source-node.js';
import { constantsOf } from './traits.js';

export function outlineOf(data: object): ObjectOutline | undefined {
  return outlinesByData.get(data);
}

/** An edit tells its format of the data that was read, too. */
export function noteReadOutline(data: object, outline: ObjectOutline, run: Run): void {
  if (run.settings.observer?.shaped) outlinesByData.set(data, outline);
}

export function isListOfNull(data: unknown): boolean {
  return Array.isArray(data) && data.length === 1 && data[0] === null;
}

/** Among the values that an observer hears of without a plan, true for one that a hook or a custom type has converted. */
export function isHookValue(value: unknown): boolean {
  return !Array.isArray(value) && !isPlain(value) && !isMap(value) && !isSet(value);
}

/** Follows one call that writes. */
export class WriteObserver implements Observer {
  /** True once something is written that may read back as another value, depending on where it stands. */
  mayBeAmbiguous = false;

  constructor(private readonly plan: Plan) {}

  converted(value: unknown, data: unknown, objectPlan?: object): void {
    this.mayBeAmbiguous ||= isListOfNull(data) || (!objectPlan && isHookValue(value) && !isString(data));
    if (!isPlain(data) || outlinesByData.get(data)) return;
    const outline = objectPlan ? outlineOfPlan(objectPlan as ObjectPlan) : this.outlineOfSource(value);
    if (outline) outlinesByData.set(data, outline);
    if (!objectPlan && isPlain(value)) noteKeptDetails(data, keptDetailsOf(value));
  }

  /** A copy has the outline of its original. What a hook makes of an instance has that of the instance's class. */
  private outlineOfSource(value: unknown): ObjectOutline | undefined {
    if (isMap(value)) return MAP_OUTLINE;
    if (!isRecord(value)) return undefined;
    if (isPlain(value)) return outlinesByData.get(value);
    return unlessMisdeclared(() => outlineOfPlan(this.plan.root.objectPlan(resolve(classOf(value)) as ClassType)));
  }
}

/** Gives the objects of `copy` the outlines and the kept details of those of `original`, which has the same keys. */
export function copyOutlines(original: unknown, copy: unknown): void {
  if (original === copy || !isObject(original)) return;
  const outline = outlinesByData.get(original);
  if (outline) outlinesByData.set(copy as object, outline);
  noteKeptDetails(copy as PlainObject, keptDetailsOf(original));
  for (const [key, child] of childrenOf(original)) copyOutlines(child, (copy as PlainObject)[key]);
}

/** Runs `check` on what a writer has made. */
function checking(write: Writer, check: (data: unknown, run: Run) => unknown): Writer {
  return (value, run, depth) => {
    const data = write(value, run, depth);
    return data === FAIL || check(data, run) === FAIL ? FAIL : data;
  };
}

export function nodeWriter(type: ResolvedType, scope: Scope, builtIn: Writer): Writer {
  refuseAsArray(type, scope);
  if (type instanceof RecordType) return checking(builtIn, (data) => outlinesByData.set(data as object, MAP_OUTLINE));
  if (type instanceof UnionType) {
    return checking(builtIn, (_data, { settings: { observer } }) => {
      if (observer instanceof WriteObserver) observer.mayBeAmbiguous = true;
    });
  }
  if (type instanceof PlainType) {
    const takesText = !isObject(scope.initialValue);
    return checking(
      builtIn,
      (data, run) => data === null || (takesText && isString(data)) || needsDeclaredType(scope, run),
    );
  }
  const texts = constantsOf(type)?.filter(isString);
  if (!texts?.length) return builtIn;
  return checking(builtIn, (data, run) => {
    if (isString(data) || data === null || !texts.includes(String(data))) return undefined;
    return fail(run, {
      code: 'unsupported',
      message: 'would not read back as itself, but as the string that is spelled alike',
    });
  });
}
