// Converters for the places where objmap's own reading would take what the old conversion and rules refused, or the
// other way round.
import type { Facts } from './facts.js';
import type { Member } from './member.js';
import { mayBeLeftOut } from './presence.js';
import { meets } from './swagger.js';
import type { ValueType } from './value-type.js';

export interface Converter {
  readonly code: string;
  /** What it must give, for the message. */
  readonly expected: string;
}

/** A function that converts the values of these types, and leaves any other for the field's type to refuse. */
function converting(types: readonly string[], result: string, { scope }: Member): string {
  const test = types.map((type) => `typeof value === ${scope.literal(type)}`).join(' || ');
  return `(value: any) => (${test} ? ${result} : value)`;
}

/** Under `t.coerce`, an empty string is a missing key. Before, it was 0, which the rules may have refused. */
export function exactNumberConverter({ member, conversion, presence }: Facts, value: ValueType): Converter | undefined {
  if (conversion?.kind !== 'number' || value.kind === 'list' || !mayBeLeftOut(member, presence)) return undefined;
  const takesZero = value.constraints.every((each) => meets(0, each)) && (value.choice?.values?.includes(0) ?? true);
  if (takesZero && !value.laterChecks.includes('other')) return undefined;
  const expected = value.choice ? 'one of the allowed values' : value.isInteger ? 'an integer' : 'a number';
  return { code: converting(['string'], 'Number(value)', member), expected };
}

/** objmap reads some layouts that `new Date` does not, and takes a time without an offset for UTC. */
export function dateConverter({ member, conversion, rules }: Facts, value: ValueType): Converter | undefined {
  if (conversion?.kind !== 'date' || !rules.some((rule) => rule.kind === 'date')) return undefined;
  const code = converting(['string', 'number'], 'new Date(value)', member);
  if (value.kind !== 'list') return { code, expected: 'a date' };
  return { code: `(list: any) => (Array.isArray(list) ? list.map(${code}) : list)`, expected: 'a list of dates' };
}

/** `normalize` runs only on a value that has the field's type, which `asc` has not where the choice is `ASC`. */
export function tidyingConverter({ member, transform }: Facts, value: ValueType): Converter | undefined {
  if (!transform?.tidying || !value.choice) return undefined;
  return { code: converting(['string'], `value${transform.tidying}`, member), expected: 'one of the allowed values' };
}
