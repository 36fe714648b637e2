// What all shapers are made of.

import type { PlainObject } from '@objmap/internal/plain-object';
import { NO_REPORT } from '@objmap/internal/source-nodes';
import { IMPLIED_TEXT } from '../../../kernel/data/implied.js';
import { SourceScalar } from '../../../kernel/data/source-scalar.js';
import type { Key } from '../../../kernel/data/walk.js';
import { t } from '../../../kernel/declare/t.js';
import type { PlacedHook } from '../../../kernel/describe/placed-hooks.js';
import type { Scope } from '../../../kernel/plan/scope.js';
import { FAIL, fail } from '../../../kernel/step/fault.js';
import type { Run } from '../../../kernel/step/run.js';
import { dropWarningsSince } from '../../../kernel/step/warnings.js';
import { mayWiden } from '../../../kernel/step/wider-readings.js';
import { NUMBER, STRING } from '../../../kernel/types/forms.js';
import { resolve } from '../../../kernel/types/resolve.js';
import type { ResolvedType } from '../../../kernel/types/resolved-type.js';
import { Remarks, unreadable } from './report.js';
import type { NodeReport, SourceNode } from './source-node.js';
import { hasEmptyValue, isListType, readingTypesOf } from './traits.js';

/** Returns data, the node itself to leave it for later, or `FAIL`. The node stands under `key` of the new `parent`. */
export type Shaper = (node: SourceNode, run: Run, parent?: object, key?: Key) => unknown;

/** The number or the boolean that a node's text spells in the usual way. `007` and `1.10` are text before they are numbers. */
export function spelledValueOf(node: SourceNode): number | bigint | boolean | undefined {
  const scalar = node.asScalar(NO_REPORT);
  if (!(scalar instanceof SourceScalar)) return undefined;
  const text = node.asText(NO_REPORT);
  return [scalar.readings.number, scalar.readings.boolean].find(
    (value) => value !== undefined && String(value) === text,
  );
}

/** True where one hook reads a type from text, and it is also read from a number that a hook or the type itself writes. */
function readsTextAndNumbers(type: ResolvedType, scope: Scope, converters: readonly PlacedHook[]): boolean {
  const hooks = [...converters, ...scope.hooksFor(type, 'unmarshal')];
  const hasHookFrom = (form: number): boolean => hooks.some(({ from }) => from?.forms(scope.native) === form);
  const writesOwnNumbers =
    type.forms(scope.native) === NUMBER && converters.length === 0 && scope.hooksFor(type, 'marshal').length === 0;
  return hasHookFrom(STRING) && (hasHookFrom(NUMBER) || writesOwnNumbers);
}

/** Leaves a node to a union, or to the hooks and converters of a type. */
export function deferring(type: ResolvedType, scope: Scope, converters: readonly PlacedHook[] = []): Shaper {
  const nullMayBeItem = !type.nullable && !type.optional && readingTypesOf(type, scope, converters).some(isListType);
  const prefersNumbers = readsTextAndNumbers(type, scope, converters);
  return (node) => {
    if (node.kind === 'null' && !nullMayBeItem) return null;
    // Hooks are asked by a scalar's own meaning first, so `120` goes to the one that reads numbers.
    const number = prefersNumbers && node.kind === 'scalar' ? spelledValueOf(node) : undefined;
    return typeof number === 'number' ? new SourceScalar(number, { string: String(number) }) : node;
  };
}

/** Gives `data` for an empty node, if none of the types that would read it has an empty form. That is a wider reading. */
export function emptyAs(data: null | undefined, readingTypes: readonly ResolvedType[], shape: Shaper): Shaper {
  if (readingTypes.some(hasEmptyValue)) return shape;
  return (node, run, parent, key) => (node.kind === 'empty' && mayWiden(run, 2) ? data : shape(node, run, parent, key));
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

/** Shapes a node only to look at the result, and drops the warnings. */
export function lookAhead(shape: Shaper, node: SourceNode, run: Run): unknown {
  const { warningCount } = run;
  const data = shape(node, run);
  dropWarningsSince(warningCount, run);
  return data;
}

/** Replaces the node under a key with its data, unless it is wrong. */
export function shapePart(shape: Shaper, parent: PlainObject | unknown[], key: Key, run: Run): void {
  const { warningCount } = run;
  const node = (parent as PlainObject)[key] as SourceNode;
  const data = node.isImplied ? IMPLIED_TEXT : shape(node, run, parent, key);
  if (data !== FAIL) (parent as PlainObject)[key] = data;
  // Its reader will come to the same warnings.
  else dropWarningsSince(warningCount, run);
}

export function untypedShaper(scope: Scope): Shaper {
  return asking(resolve(t.unknown), scope, (node, report) => node.asUntyped(report));
}

/** Fails for an unmarked field whose value would come back as text. */
export function needsDeclaredType({ field, plan }: Scope, run: Run): typeof FAIL {
  const reason = `in ${plan.options.format}, only a declared type tells a list, an object or a number from text`;
  return fail(run, { code: 'unsupported', message: `${reason}; give ${field?.property} a type with @field` });
}
