import { type Type, type } from 'arktype';
import { Money } from '../workloads/money.js';
import type { Mapping } from '../workloads/workload.js';
import type { Outline } from './outline.js';
import { type SchemaParts, schemaOf, type Validator } from './schemas.js';

const parts: SchemaParts<Type> = {
  scalars: {
    string: type.string,
    number: type.number,
    int: type('number.integer'),
    boolean: type.boolean,
    date: type('string.date.iso.parse'),
    money: type.string.pipe((text) => Money.parse(text)),
    unknown: type.unknown,
  },
  literal: (value) => type.unit(value),
  nullable: (of) => of.or(type.null),
  array: (of) => of.array(),
  record: (of) => type.raw({ '[string]': of }),
  tuple: (items) => type.raw(items),
  object(properties, isStrict) {
    const entries = properties.map(({ key, schema, isOptional }) => [isOptional ? `${key}?` : key, schema]);
    return type.raw({ ...Object.fromEntries(entries), ...(isStrict && { '+': 'reject' }) });
  },
  family: (_key, members) => members.reduce((union, member) => union.or(member)),
};

/** arktype. Where nothing is converted it only checks, and returns its input. */
export const validator: Validator = {
  reader: (outline, isStrict) => schemaOf(outline, parts, isStrict).assert,
  checker(outline) {
    const schema = schemaOf(outline, parts);
    return {
      isValid: (data) => !(schema(data) instanceof type.errors),
      messagesOf(data) {
        const result = schema(data);
        return result instanceof type.errors ? Array.from(result, (error) => error.message) : [];
      },
    };
  },
};

/** A type goes one way only, so nothing is written. */
export async function declare(outline: Outline): Promise<Mapping> {
  return { read: validator.reader(outline, false) };
}
