import { FAIL } from '../run/fault.js';
import { Run } from '../run/run.js';
import { enumSpellings } from '../types/constants.js';
import type { Resolved } from '../types/kind.js';
import { INTEGER } from '../types/scalar.js';
import { among, either, type JsonSchema } from './keywords.js';
import type { KindSchema, Place } from './place.js';

// Patterns stand where `format` might. Its `date-time` and `uri` refuse some of what is written, such as a year
// past 9999, and strict validators refuse a `format` for which they have no plug-in.
const DAY = String.raw`(\d{4}|[+-]\d{6})-\d\d-\d\d`;
const TIME = String.raw`[Tt ]\d\d:\d\d:\d\d(\.\d+)?([Zz]|[+-]\d\d:\d\d)?`;
const NUMBER = String.raw`^[+-]?(\d+(\.\d*)?|\.\d+)([Ee][+-]?\d+)?$`;

const text = (pattern: string): JsonSchema => ({ type: 'string', pattern });

/** What a schema's scalars look like as text, as they stand in keys and are coerced from. */
export function asText(schema: JsonSchema): JsonSchema {
  if (schema.anyOf) return either((schema.anyOf as JsonSchema[]).map(asText));
  if (schema.enum || 'const' in schema) return among(((schema.enum ?? [schema.const]) as unknown[]).map(String));
  switch ([schema.type].flat()[0]) {
    case 'integer':
      return text(INTEGER.source);
    case 'number':
      return text(NUMBER);
    case 'boolean':
      return among(['true', 'false']);
    case 'string':
      return { ...schema, type: 'string' };
    default:
      return { type: 'string' };
  }
}

function numeric(schema: JsonSchema, { scope }: Place): JsonSchema {
  return scope.site.coerce ? either([schema, asText(schema)]) : schema;
}

/** Some constants and, under coercion, those of their other spellings that the type's reader takes. */
function constants(values: readonly unknown[], type: Resolved, { scope, document }: Place): JsonSchema {
  if (!scope.site.coerce) return among(values);
  const read = type.rules.reader(type, scope);
  const others = values
    .flatMap((value) => [String(value), Number(value), String(Number(value)), true, false])
    .filter((other) => typeof other !== 'number' || Number.isFinite(other));
  return among([...values, ...others.filter((other) => read(other, new Run(document.settings), 0) !== FAIL)]);
}

function enumeration(type: Resolved, place: Place): JsonSchema {
  const written = [...enumSpellings(type, place.scope.plan.options.enumsAsValue).values()];
  // With a fallback, any value of a member's form is read.
  const open = type.args[2] === undefined ? [] : written.map((value) => ({ type: typeof value }));
  return either([constants(written, type, place), ...open]);
}

/** The schemas of the kinds that hold no other type. */
export const scalars = {
  string: (_, { scope }) =>
    either((scope.site.coerce ? ['string', 'number', 'boolean'] : ['string']).map((type) => ({ type }))),
  number: (_, place) => numeric({ type: 'number' }, place),
  int: (_, place) =>
    numeric({ type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }, place),
  bigint: (_, place) => numeric({ type: 'integer' }, place),
  boolean: (type, place) => (place.scope.site.coerce ? constants([true, false], type, place) : { type: 'boolean' }),
  date: () => text(`^${DAY}(${TIME})?$`),
  dateOnly: () => text(`^${DAY}$`),
  bytes: () => ({ ...text('^[A-Za-z0-9+/_-]*={0,2}$'), contentEncoding: 'base64' }),
  url: () => text('^[A-Za-z][A-Za-z0-9+.-]*:'),
  literal: (type, place) => constants(type.args, type, place),
  enum: enumeration,
  unknown: () => ({}),
  plain: () => ({}),
} satisfies Record<string, KindSchema>;
