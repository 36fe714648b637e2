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
/** Formats whose every value is a safe integer. */
const SMALL_INTEGER = /^u?int(8|16|32)$/;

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

/** With `safeIntegers`, an integer is a safe one whatever its rules allow. */
export function numberType(parts: readonly Schema[], kinds: number, safeIntegers = false): ModelType {
  const unstated: Unstated[] = [];
  const given = boundsOf(parts, ['min', 'exclusiveMin', 'max', 'exclusiveMax']);
  const multipleOf = lastOf(parts, 'multipleOf', unstated)?.multipleOf;
  const kind = (kinds & NUMBER) !== INTEGER ? 'number' : safeIntegers || staysSafe(parts, given) ? 'int' : 'integer';
  const bounds = kind === 'integer' ? given : boundsOfDouble(given);
  if (kind === 'int') {
    // `t.int` has these bounds itself.
    if (Number(bounds.min) <= Number.MIN_SAFE_INTEGER) delete bounds.min;
    if (Number(bounds.max) >= Number.MAX_SAFE_INTEGER) delete bounds.max;
  }
  return noting({ kind, constraints: { ...bounds, ...(multipleOf && { multipleOf }) } }, unstated);
}

/** True if bounds, a format or a list of values allow no integer beyond 2^53. */
function staysSafe(parts: readonly Schema[], { min, exclusiveMin, max, exclusiveMax }: Bounds): boolean {
  const hasFloor = Number(min) >= Number.MIN_SAFE_INTEGER || (exclusiveMin ?? -Infinity) >= -(2 ** 53);
  const hasCeiling = Number(max) <= Number.MAX_SAFE_INTEGER || (exclusiveMax ?? Infinity) <= 2 ** 53;
  const isSmall = ({ format = '', values }: Schema): boolean =>
    SMALL_INTEGER.test(format) || (values !== undefined && !values.some(isLargeInteger));
  return (hasFloor && hasCeiling) || parts.some(isSmall);
}

function isLargeInteger(value: unknown): boolean {
  return kindOf(value) === INTEGER && !Number.isSafeInteger(Number(value));
}

/** A number beyond 2^53 is rounded before it is checked, and may land on its bound. So that is rounded too, and included. */
function boundsOfDouble(given: Record<string, number | bigint>): Record<string, number | bigint> {
  const bounds: Record<string, number> = {};
  for (const [name, bound] of Object.entries(given)) {
    const double = Number(bound);
    if (!isLargeInteger(bound)) bounds[name] = double;
    else if (Number.isFinite(double)) bounds[/min/i.test(name) ? 'min' : 'max'] ??= double;
  }
  return bounds;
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

/** The values that every `enum` and `const` of the parts has, or undefined if there is neither. Those that are no literals stay. */
export function valuesOf(parts: readonly Schema[], kinds: number): unknown[] | undefined {
  const [first, ...others] = parts.flatMap(({ values }) => (values ? [new Set(values)] : []));
  const isCommon = (value: unknown): boolean => !isLiteral(value) || others.every((set) => set.has(value));
  return first && [...first].filter((value) => kindOf(value) & kinds && isCommon(value));
}

/** True for what `t.literal` can hold. A large integer is none, as its spelling decides whether it is read as a bigint. */
export function isLiteral(value: unknown): value is Literal {
  return typeof value === 'string' || typeof value === 'boolean' || (Number.isFinite(value) && !isLargeInteger(value));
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
