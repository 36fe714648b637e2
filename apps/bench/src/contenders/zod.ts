import { z } from 'zod';
import { Money } from '../workloads/money.js';
import type { Mapping } from '../workloads/workload.js';
import type { Outline } from './outline.js';
import { entriesOf, type SchemaParts, schemaOf, type Validator } from './schemas.js';

const date = z.codec(z.iso.datetime(), z.date(), {
  decode: (text) => new Date(text),
  encode: (value) => value.toISOString(),
});
const money = z.codec(z.string(), z.instanceof(Money), { decode: Money.parse, encode: Money.format });

const parts: SchemaParts<z.ZodType> = {
  scalars: {
    string: z.string(),
    number: z.number(),
    int: z.int(),
    boolean: z.boolean(),
    date,
    money,
    unknown: z.unknown(),
  },
  literal: (value) => z.literal(value),
  nullable: (of) => of.nullable(),
  array: (of) => z.array(of),
  record: (of) => z.record(z.string(), of),
  tuple: (items) => z.tuple(items as [z.ZodType]),
  object: (properties, isStrict) =>
    (isStrict ? z.strictObject : z.object)(entriesOf(properties, (of) => of.optional())),
  family: (key, members) => z.discriminatedUnion(key, members as [z.ZodObject]),
};

/** Without `strict`, a schema that cannot be compiled comes back as it was, and the figure would be mislabelled. */
const compiled = (schema: z.ZodType): z.ZodType => z.compile(schema, { strict: true });

/** zod, through `z.compile`. That speeds up `parse` only: zod 4.6 has no compiled `encode`. */
export async function declare(outline: Outline): Promise<Mapping> {
  const schema = compiled(schemaOf(outline, parts));
  return { read: (data) => schema.parse(data), write: (value) => schema.encode(value) };
}

/** zod as most programs use it. Compiling would slow down the first use. */
export const validator: Validator = {
  reader(outline, isStrict) {
    const schema = schemaOf(outline, parts, isStrict);
    return (data) => schema.parse(data);
  },
  checker(outline) {
    const schema = schemaOf(outline, parts);
    return {
      isValid: (data) => schema.safeParse(data).success,
      messagesOf: (data) => schema.safeParse(data).error?.issues.map((issue) => issue.message) ?? [],
    };
  },
};

/** The same as `validator.reader`, compiled. */
export function compiledReader(outline: Outline, isStrict: boolean): (data: unknown) => unknown {
  const schema = compiled(schemaOf(outline, parts, isStrict));
  return (data) => schema.parse(data);
}
