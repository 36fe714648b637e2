import * as S from 'sury';
import { Money } from '../workloads/money.js';
import type { Mapping } from '../workloads/workload.js';
import type { Outline } from './outline.js';
import { entriesOf, type SchemaParts, schemaOf, type Validator } from './schemas.js';

type Schema = S.Schema<unknown, unknown>;

const parts: SchemaParts<Schema> = {
  scalars: {
    string: S.string,
    number: S.number,
    int: S.integer,
    boolean: S.boolean,
    date: S.isoDateTime.with(S.to, S.date),
    money: S.string.with(S.to, S.instance(Money), { decode: Money.parse, encode: Money.format }),
    unknown: S.unknown,
  },
  literal: (value) => S.literal(value),
  nullable: (of) => S.nullable(of),
  array: (of) => S.array(of),
  record: (of) => S.record(of),
  tuple: (items) => S.schema(items),
  object(properties, isStrict) {
    const schema = S.schema(entriesOf(properties, (of) => S.optional(of)));
    return isStrict ? S.strict(schema) : schema;
  },
  family: (_key, members) => S.union(members),
};

/** sury, compiled ahead. It writes by parsing with the reversed schema, because its `encode` checks no types. */
export async function declare(outline: Outline): Promise<Mapping> {
  const schema = schemaOf(outline, parts);
  return { read: S.parseOrThrow(schema), write: S.parseOrThrow(S.reverse(schema)) };
}

/** sury stops at the first issue. */
export const validator: Validator = {
  reader: (outline, isStrict) => S.parseOrThrow(schemaOf(outline, parts, isStrict)),
  checker(outline) {
    const parse = S.parseAsResult(schemaOf(outline, parts));
    return {
      isValid: (data) => parse(data).success,
      messagesOf(data) {
        const result = parse(data);
        return result.success ? [] : [result.error.reason];
      },
    };
  },
};
