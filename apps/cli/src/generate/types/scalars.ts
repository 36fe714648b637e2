// The types of strings, numbers and constants, and the bounds of every kind.
import { safeUnmarshal, t } from '@objmap/core';
import { INTEGER, kindOf, NUMBER } from '../schema/kinds.js';
import type { Bounds, Schema } from '../schema/schema.js';
import { type Constraints, type Literal, type ModelType, NEVER, noting, type Unstated } from './model-type.js';

const FORMAT_TYPES = new Map<unknown, 'date' | 'day' | 'bytes'>([
  ['date-time', 'date'],
  ['date', 'day'],
  ['byte', 'bytes'],
]);
const CHECKED_FORMATS: readonly unknown[] = ['email', 'uuid', 'uri', 'hostname', 'ipv4', 'ipv6'];
/** OpenAPI's hints to a tool, which restrict nothing. */
const HINTS: readonly unknown[] = ['password', 'binary'];

/** The strictest of each of these bounds, without those that say nothing. */
export function boundsOf(parts: readonly Schema[], names: readonly (keyof Bounds)[]): Record<string, number | bigint> {
  const bounds: Record<string, number | bigint> = {};
  for (const name of names) {
    const given = parts.flatMap((part) => part.bounds[name] ?? []);
    if (given.length === 0) continue;
    const isLower = /^min|Min$/.test(name);
    const bound = given.reduce((a, b) => (a > b === isLower ? a : b));
    const isSize = /Length|Items|Properties/.test(name);
    if (!isSize || (Number.isSafeInteger(bound) && !(isLower && bound === 0))) bounds[name] = bound;
  }
  return bounds;
}

/** True if bounds leave no value between them. */
export function isEmptyRange(constraints: Constraints): boolean {
  const { min, max, exclusiveMin, exclusiveMax, minLength, maxLength, minItems, maxItems } = constraints as Record<
    string,
    number
  >;
  // A comparison with undefined is false.
  const isAbove = (low?: number, high?: number): boolean => (low as number) > (high as number);
  const isAtOrAbove = (low?: number, high?: number): boolean => (low as number) >= (high as number);
  return (
    [isAbove(min, max), isAbove(minLength, maxLength), isAbove(minItems, maxItems)].includes(true) ||
    [isAtOrAbove(exclusiveMin, max), isAtOrAbove(min, exclusiveMax), isAtOrAbove(exclusiveMin, exclusiveMax)].includes(
      true,
    )
  );
}

/** A constraint takes one argument. This gives the last part's, and notes each other one that differs. */
function lastOf<Name extends 'pattern' | 'format' | 'multipleOf'>(
  parts: readonly Schema[],
  name: Name,
  unstated: Unstated[],
): Schema | undefined {
  const holders = parts.filter((part) => part[name] !== undefined);
  const last = holders.at(-1);
  for (const schema of holders)
    if (String(schema[name]) !== String(last?.[name])) unstated.push({ schema, rule: name });
  return last;
}

export function stringType(parts: readonly Schema[]): ModelType {
  const unstated: Unstated[] = [];
  const pattern = lastOf(parts, 'pattern', unstated)?.pattern;
  const holder = lastOf(parts, 'format', unstated);
  const format = holder?.format;
  const onText = { ...boundsOf(parts, ['minLength', 'maxLength']), ...(pattern && { pattern }) };
  // A Date has no text left for a pattern or a length to check.
  const kind = Object.keys(onText).length === 0 && FORMAT_TYPES.get(format);
  if (kind) return noting({ kind }, unstated);
  const isChecked = CHECKED_FORMATS.includes(format);
  if (holder && !isChecked && !HINTS.includes(format)) unstated.push({ schema: holder, rule: `format ${format}` });
  return noting(
    { kind: 'string', constraints: isChecked ? { format: format as string, ...onText } : onText },
    unstated,
  );
}

export function numberType(parts: readonly Schema[], kinds: number): ModelType {
  const unstated: Unstated[] = [];
  const bounds = boundsOf(parts, ['min', 'exclusiveMin', 'max', 'exclusiveMax']);
  const multipleOf = lastOf(parts, 'multipleOf', unstated)?.multipleOf;
  const kind = (kinds & NUMBER) === INTEGER ? integerKind(parts, bounds) : 'number';
  if (kind === 'int') {
    // `t.int` has these bounds itself.
    if (bounds.min === Number.MIN_SAFE_INTEGER) delete bounds.min;
    if (bounds.max === Number.MAX_SAFE_INTEGER) delete bounds.max;
  }
  return noting({ kind, constraints: { ...bounds, ...(multipleOf && { multipleOf }) } }, unstated);
}

/** An integer may lie beyond 2^53 where the schema shows that it expects such, as by a bound, a constant or a default. */
function integerKind(parts: readonly Schema[], bounds: Record<string, number | bigint>): 'int' | 'int64' {
  const shown = [
    ...Object.values(bounds),
    ...parts.flatMap(({ values = [], annotations }) => [...values, annotations.default]),
  ];
  if (shown.some((value) => kindOf(value) === INTEGER && Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER))
    return 'int64';
  const isFenced =
    (bounds.min ?? bounds.exclusiveMin) !== undefined && (bounds.max ?? bounds.exclusiveMax) !== undefined;
  return !isFenced && parts.some(({ mayBeLarge }) => mayBeLarge) ? 'int64' : 'int';
}

/** Tells whether a string, a number or a list meets constraints. The core is asked, since it will judge the model. */
export function meets(value: unknown, constraints: Constraints = {}): boolean {
  if (Object.keys(constraints).length === 0) return true;
  if (isEmptyRange(constraints)) return false;
  const types = { string: t.string, number: t.number, bigint: t.bigint };
  const container = Array.isArray(value) ? t.array(t.unknown) : t.record(t.unknown);
  const type = types[typeof value as keyof typeof types] ?? container;
  return safeUnmarshal(t.refine(type, constraints as object), value, { jit: false }).ok;
}

/** The values that every `enum` and `const` of the parts has, or undefined if there is neither. Lists and objects stay. */
export function valuesOf(parts: readonly Schema[], kinds: number): unknown[] | undefined {
  const [first, ...others] = parts.flatMap(({ values }) => (values ? [new Set(values)] : []));
  const isCommon = (value: unknown): boolean => typeof value === 'object' || others.every((set) => set.has(value));
  return first && [...first].filter((value) => kindOf(value) & kinds && isCommon(value));
}

export function isLiteral(value: unknown): value is Literal {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** Those of the values that meet the other rules of the parts. */
export function literalType(parts: readonly Schema[], given: readonly Literal[]): ModelType {
  const { format: _, ...onText } = stringType(parts).constraints ?? {};
  const onNumbers = numberType(parts, NUMBER).constraints;
  const values = given.filter(
    (value) => typeof value === 'boolean' || meets(value, typeof value === 'string' ? onText : onNumbers),
  );
  return values.length ? { kind: 'literal', values } : NEVER;
}
