import * as v from 'valibot';
import { Money } from '../workloads/money.js';
import type { Mapping } from '../workloads/workload.js';
import type { Outline } from './outline.js';
import { entriesOf, type SchemaParts, schemaOf, type Validator } from './schemas.js';

const parts: SchemaParts<v.GenericSchema> = {
  scalars: {
    string: v.string(),
    number: v.number(),
    int: v.pipe(v.number(), v.safeInteger()),
    boolean: v.boolean(),
    date: v.pipe(v.string(), v.isoTimestamp(), v.toDate()),
    money: v.pipe(v.string(), v.transform(Money.parse)),
    unknown: v.unknown(),
  },
  literal: (value) => v.literal(value),
  nullable: (of) => v.nullable(of),
  array: (of) => v.array(of),
  record: (of) => v.record(v.string(), of),
  tuple: (items) => v.strictTuple(items),
  object(properties, isStrict) {
    const entries = entriesOf(properties, (of) => v.optional(of));
    return isStrict ? v.strictObject(entries) : v.object(entries);
  },
  family: (key, members) => v.variant(key, members as never),
};

/** valibot, which compiles nothing. */
export const validator: Validator = {
  reader: (outline, isStrict) => v.parser(schemaOf(outline, parts, isStrict)),
  checker(outline) {
    const parse = v.safeParser(schemaOf(outline, parts));
    return {
      isValid: (data) => parse(data).success,
      messagesOf: (data) => parse(data).issues?.map((issue) => issue.message) ?? [],
    };
  },
};

/** A schema goes one way only, so nothing is written. */
export async function declare(outline: Outline): Promise<Mapping> {
  return { read: validator.reader(outline, false) };
}
