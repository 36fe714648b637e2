// One whole patch, for mappers and codecs alike.

import { classOf } from '@objmap/internal/classes';
import { assignKey, isPlain, isRecord, type PlainObject } from '@objmap/internal/plain-object';
import { t } from '../../kernel/declare/t.js';
import type { Type } from '../../kernel/declare/type.js';
import { canonical } from '../../kernel/describe/canonical.js';
import { wrongCall } from '../../kernel/errors/errors.js';
import { show } from '../../kernel/errors/show.js';
import { copyKeptKeys } from '../../kernel/objects/unknown-keys.js';
import type { Scope } from '../../kernel/plan/scope.js';
import { tagTableOf } from '../../kernel/plan/tag-table.js';
import { FAIL, fail, faultAt } from '../../kernel/step/fault.js';
import type { Run } from '../../kernel/step/run.js';
import type { Reader } from '../../kernel/step/step.js';
import { ClassType, isFielded } from '../../kernel/types/objects.js';
import { toRecord } from '../../kernel/types/record.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';
import type { Settings } from '../call/settings.js';
import { undoStepsOf } from './journal.js';
import { findMerger } from './merge.js';
import { isReadOnly } from './read-only.js';

function typeOfTarget(target: unknown, { type: given }: Settings): ResolvedType {
  if (!isRecord(target))
    return wrongCall(`a patch needs an instance or a plain object as its target, got ${show(target)}`);
  if (isReadOnly(target)) return wrongCall('a patch cannot change a view or a frozen object');
  const type = canonical(given ?? (isPlain(target) ? t.record(t.unknown) : classOf(target)));
  const suits = isPlain(target) ? !(type.unwrapped instanceof ClassType) : type.holds(target);
  return suits ? type : wrongCall(`the target is not ${type.expectedValue}, as the option type says`);
}

/** Fails for a patch that the target cannot take in place. */
function refuse(type: ResolvedType, scope: Scope, data: unknown, run: Run): typeof FAIL {
  if (toRecord(data, run) === FAIL) return FAIL;
  const { unwrapped } = type;
  const key = isFielded(unwrapped) && !scope.hasReadHooks(unwrapped) ? tagTableOf(unwrapped, scope)?.key : undefined;
  if (key !== undefined)
    return fail(run, faultAt([key], { code: 'value', message: 'a patch cannot change the tag of its target' }));
  return fail(run, {
    code: 'unsupported',
    message: 'this patch would replace its target, which can only be changed in place',
  });
}

/** Makes a plain target equal to its merged copy. */
function overwrite(target: PlainObject, merged: PlainObject): void {
  const changes = Object.entries(merged);
  const removed = Object.keys(target).filter((key) => !Object.hasOwn(merged, key));
  const changesKeys = removed.length > 0 || changes.some(([key]) => !Object.hasOwn(target, key));
  if (changesKeys && !Object.isExtensible(target)) wrongCall('a patch cannot add or delete a key of a sealed object');
  for (const key of removed) delete target[key];
  for (const [key, value] of changes) assignKey(target, key, value);
  copyKeptKeys(merged, target);
}

/** Changes `target`, or throws and leaves it as it was. `call` runs the step on the patch's data. */
export function applyPatch<T>(
  target: T,
  given: Settings,
  call: (step: Reader, type: Type, settings: Settings) => unknown,
): T {
  // A frozen target could not take the next patch.
  const settings = { ...given, immutable: false };
  const { plan } = settings;
  const scope = plan.root;
  const type = typeOfTarget(target, settings);
  // A wrong declaration shows before anything is changed.
  plan.reader(type.node);

  let undoSteps: (() => void)[] = [];
  const undo = (): void => {
    for (const step of undoSteps.splice(0).reverse()) step();
  };
  const merge: Reader = (data, run, depth, parent, key) => {
    // A call that suspects a cycle runs its step a second time.
    undo();
    undoSteps = undoStepsOf(run);
    const merger = findMerger({ type, scope, current: target }, data, run);
    return merger ? merger(data, run, depth, parent, key) : refuse(type, scope, data, run);
  };
  const step = plan.options.typeDirection?.lazyReader(type, scope, merge) ?? merge;
  try {
    const merged = call(plan.asRootReader(step, type), type.node, settings);
    if (merged === target) return target;
    if (!isPlain(target) || !isPlain(merged)) wrongCall('the option type must describe the target as an object');
    overwrite(target, merged);
    return target;
  } catch (error) {
    undo();
    throw error;
  }
}
