// What all shapers are made of.

import type { Scope } from '../../assemble/scope.js';
import type { PlainObject } from '../../data/plain-object.js';
import type { Key } from '../../data/walk.js';
import { t } from '../../declare/t.js';
import type { PlacedHook } from '../../describe/placed-hooks.js';
import { FAIL, fail } from '../../step/fault.js';
import type { Run } from '../../step/run.js';
import { resolve } from '../../types/resolve.js';
import type { ResolvedType } from '../../types/resolved-type.js';
import { Remarks, unreadable } from './report.js';
import type { NodeReport, SourceNode } from './source-node.js';
import { isListType, readingTypesOf } from './traits.js';

/** Returns data, the node itself to leave it for later, or `FAIL`. The node stands under `key` of the new `parent`. */
export type Shaper = (node: SourceNode, run: Run, parent?: object, key?: Key) => unknown;

/** Leaves a node to a union, or to the hooks and converters of a type. */
export function deferring(type: ResolvedType, scope: Scope, converters?: readonly PlacedHook[]): Shaper {
  const nullMayBeItem = !type.nullable && !type.optional && readingTypesOf(type, scope, converters).some(isListType);
  return (node) => (node.kind === 'null' && !nullMayBeItem ? null : node);
}

/** Makes a shaper that asks a node for one reading, and lets `finish` shape the parts of that. */
export function asking<Reading>(
  type: ResolvedType,
  scope: Scope,
  ask: (node: SourceNode, report: NodeReport) => Reading | undefined,
  finish?: (reading: Reading, run: Run) => unknown,
): Shaper {
  return (node, run, parent, key) => {
    const remarks = new Remarks(scope, run, parent, key);
    const reading = ask(node, remarks);
    if (remarks.faults) return fail(run, remarks.faults);
    if (reading === undefined) return unreadable(node, type, run);
    return finish ? finish(reading, run) : reading;
  };
}

/** Replaces the node under a key with its data, unless it is wrong. */
export function shapePart(shape: Shaper, parent: PlainObject | unknown[], key: Key, run: Run): void {
  const { warnings } = run.state;
  const warningCount = warnings.length;
  const data = shape((parent as PlainObject)[key] as SourceNode, run, parent, key);
  if (data !== FAIL) (parent as PlainObject)[key] = data;
  // Its reader will come to the same warnings.
  else warnings.length = warningCount;
}

export function untypedShaper(scope: Scope): Shaper {
  return asking(resolve(t.unknown), scope, (node, report) => node.asUntyped(report));
}

/** Fails for an unmarked field whose value would come back as text. */
export function needsDeclaredType({ field, plan }: Scope, run: Run): typeof FAIL {
  const reason = `in ${plan.options.format}, only a declared type tells a list, an object or a number from text`;
  return fail(run, { code: 'unsupported', message: `${reason}; give ${field?.property} a type with @field` });
}
