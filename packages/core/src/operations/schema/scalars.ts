import { INTEGER } from '@objmap/internal/decimal-text';
import { FAIL } from '../../kernel/step/fault.js';
import { Run } from '../../kernel/step/run.js';
import type { EnumType } from '../../kernel/types/constants.js';
import { NON_FINITE_KEYS } from '../../kernel/types/map.js';
import { booleansOfForms } from '../../kernel/types/readings.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';
import type { KindSchema, KindSchemas, SchemaBuilder } from './builder.js';
import { type DatePatterns, days, instants } from './dates.js';
import { among, either, type JsonSchema, listsValues } from './keywords.js';

// Patterns stand where `format` might. Its `date-time` and `uri` refuse some of what is written, such as a year
// past 9999, and strict validators refuse a `format` for which they have no plug-in.
const NUMBER_TEXT = String.raw`^[+-]?(\d+(\.\d*)?|\.\d+)([Ee][+-]?\d+)?$`;

const text = (pattern: string): JsonSchema => ({ type: 'string', pattern });

/** What a schema's scalars look like as text, as they stand in keys and are coerced from. */
function asText(schema: JsonSchema): JsonSchema {
  if (schema.anyOf) return either((schema.anyOf as JsonSchema[]).map(asText));
  if (listsValues(schema)) return among(((schema.enum ?? [schema.const]) as unknown[]).map(String));
  switch ([schema.type].flat()[0]) {
    case 'integer':
      return text(INTEGER.source);
    case 'number':
      return text(NUMBER_TEXT);
    case 'boolean':
      return among(['true', 'false']);
    case 'string':
      return { ...schema, type: 'string' };
    default:
      return { type: 'string' };
  }
}

/** What a schema's scalars look like as a map's keys, where a number need not be finite. */
export function asKey(schema: JsonSchema): JsonSchema {
  if (schema.anyOf) return either((schema.anyOf as JsonSchema[]).map(asKey));
  const isAnyNumber = [schema.type].flat()[0] === 'number' && !listsValues(schema);
  return isAnyNumber ? either([asText(schema), among(NON_FINITE_KEYS)]) : asText(schema);
}

function numeric(schema: JsonSchema, builder: SchemaBuilder): JsonSchema {
  return builder.coerces ? either([schema, asText(schema)]) : schema;
}

function string(_: ResolvedType, builder: SchemaBuilder): JsonSchema {
  const types = builder.coerces ? ['string', 'number', 'boolean'] : ['string'];
  return either(types.map((type) => ({ type })));
}

/** A server that prints the result of `marshal`, as most frameworks do, sends a bigint as text. */
function bigint(_: ResolvedType, builder: SchemaBuilder): JsonSchema {
  const integer = { type: 'integer' };
  if (builder.describesMarshal) return builder.describesReading ? either([asText(integer), integer]) : asText(integer);
  return builder.document.isOpenApi ? either([integer, asText(integer)]) : numeric(integer, builder);
}

function decimal(_: ResolvedType, builder: SchemaBuilder): JsonSchema {
  const isOnlyText = builder.describesMarshal && !builder.describesReading;
  return isOnlyText ? text(NUMBER_TEXT) : either([text(NUMBER_TEXT), { type: 'number' }]);
}

/** OpenAPI's tools know a date only by its `format`. */
function dateSchema(format: string, { usual, wider }: DatePatterns): KindSchema {
  return (_, builder) => {
    if (builder.document.isOpenApi) return { type: 'string', format };
    return text(builder.takesWiderReadings ? wider : usual);
  };
}

function bytes(_: ResolvedType, builder: SchemaBuilder): JsonSchema {
  const pattern = builder.takesWiderReadings
    ? String.raw`^[A-Za-z0-9+/_\r\n-]*(=[\r\n]*){0,2}$`
    : '^[A-Za-z0-9+/_-]*={0,2}$';
  return { ...text(pattern), contentEncoding: 'base64' };
}

/** The words that a form has for a boolean, in any case. A schema's pattern takes no flags. */
function wordsFor(value: unknown): JsonSchema[] {
  const words = [...booleansOfForms].flatMap(([word, meaning]) => (meaning === value ? word : []));
  const inAnyCase = (word: string): string => word.replace(/./g, (letter) => `[${letter.toUpperCase()}${letter}]`);
  return words.length > 0 ? [text(`^(${words.map(inAnyCase).join('|')})$`)] : [];
}

/** Some constants and, under coercion, those of their other spellings that the type's reader takes. */
function constants(values: readonly unknown[], type: ResolvedType, builder: SchemaBuilder): JsonSchema {
  if (!builder.coerces) return among(values);
  const read = type.reader(builder.scope);
  const isRead = (data: unknown): boolean =>
    read(data, new Run(builder.document.settings), 0, undefined, undefined) !== FAIL;
  const others = values
    .flatMap((value) => [String(value), Number(value), String(Number(value)), true, false])
    .filter((other) => typeof other !== 'number' || Number.isFinite(other));
  const words = builder.takesWiderReadings ? values.flatMap(wordsFor) : [];
  return either([among([...values, ...others.filter(isRead)]), ...words]);
}

function enumeration(type: EnumType, builder: SchemaBuilder): JsonSchema {
  const written = [...type.spellings(builder.scope.enumsAsValue).values()];
  // With a fallback, any value of a member's form is read.
  const isOpen = type.fallback !== undefined && builder.describesReading;
  const open = isOpen ? written.map((value) => ({ type: typeof value })) : [];
  return either([constants(written, type, builder), ...open]);
}

/** The schemas of the kinds that hold no other type. */
export const scalars = {
  string,
  number: (_, builder) => numeric({ type: 'number' }, builder),
  float: (_, builder) => numeric({ type: 'number' }, builder),
  int: (_, builder) =>
    numeric({ type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }, builder),
  bigint,
  decimal,
  boolean: (type, builder) => (builder.coerces ? constants([true, false], type, builder) : { type: 'boolean' }),
  date: dateSchema('date-time', instants),
  dateOnly: dateSchema('date', days),
  bytes,
  url: () => text('^[A-Za-z][A-Za-z0-9+.-]*:'),
  literal: (type, builder) => constants(type.values, type, builder),
  enum: enumeration,
  unknown: () => ({}),
  exactData: () => ({}),
  plain: () => ({}),
  // A validator sees the value without its tag, and that may be anything.
  tagged: () => ({}),
} satisfies Partial<KindSchemas>;
