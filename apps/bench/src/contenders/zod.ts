import { z } from 'zod';
import { Money } from '../workloads/money.js';
import type { Mapping } from '../workloads/workload.js';
import type { Outline, Shape } from './outline.js';

const date = z.codec(z.iso.datetime(), z.date(), {
  decode: (text) => new Date(text),
  encode: (value) => value.toISOString(),
});
const money = z.codec(z.string(), z.instanceof(Money), { decode: Money.parse, encode: Money.format });
const scalars = {
  string: z.string(),
  number: z.number(),
  int: z.int(),
  boolean: z.boolean(),
  date,
  money,
  unknown: z.unknown(),
};

const mayHold = (shape: Shape, name: string): boolean =>
  shape.kind === 'optional' && shape.of.kind === 'class' && shape.of.name === name;

/** zod, through `z.compile`. That speeds up `parse` only: zod 4.6 has no compiled `encode`. */
export async function declare(outline: Outline): Promise<() => Mapping> {
  const objects = new Map<string, z.ZodObject>();
  const objectOf = (name: string): z.ZodObject => objects.get(name) as z.ZodObject;

  function schemaOf(shape: Shape): z.ZodType {
    switch (shape.kind) {
      case 'literal':
        return z.literal(shape.value);
      case 'optional':
        return schemaOf(shape.of).optional();
      case 'nullable':
        return schemaOf(shape.of).nullable();
      case 'array':
        return z.array(schemaOf(shape.of));
      case 'record':
        return z.record(z.string(), schemaOf(shape.of));
      case 'tuple':
        return z.tuple(shape.items.map(schemaOf) as [z.ZodType]);
      case 'class':
        return objectOf(shape.name);
      case 'family':
        return z.discriminatedUnion(shape.key, shape.members.map(({ name }) => objectOf(name)) as [z.ZodObject]);
      default:
        return scalars[shape.kind];
    }
  }

  for (const { name, base, fields } of outline.classes) {
    const define = (some: typeof fields): void => {
      const own = Object.fromEntries(some.map(([key, shape]) => [key, schemaOf(shape)]));
      objects.set(name, base ? objectOf(base).extend(own) : z.object(own));
    };
    // zod cannot compile a schema that names itself. So it gets two levels, as deep as the data goes: a retweet
    // holds no retweet.
    const flat = fields.filter(([, shape]) => !mayHold(shape, name));
    define(flat);
    if (flat.length < fields.length) define(fields);
  }
  return () => {
    // Without `strict`, a schema that cannot be compiled comes back as it was, and the figure would be mislabelled.
    const schema: z.ZodType = z.compile(objectOf(outline.root), { strict: true });
    return { read: (data) => schema.parse(data), write: (value) => schema.encode(value) };
  };
}
