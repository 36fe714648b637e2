// What the schema libraries have in common: each gives plain objects, from a schema that is put together part by part.
import type { Outline, Shape } from './outline.js';

/** One key of an object. `schema` does not say that it is optional. */
export interface Property<Schema> {
  readonly key: string;
  readonly schema: Schema;
  readonly isOptional: boolean;
}

/** How a library spells each shape. */
export interface SchemaParts<Schema> {
  readonly scalars: Record<'string' | 'number' | 'int' | 'boolean' | 'date' | 'money' | 'unknown', Schema>;
  literal(value: string): Schema;
  nullable(of: Schema): Schema;
  array(of: Schema): Schema;
  record(of: Schema): Schema;
  tuple(items: Schema[]): Schema;
  object(properties: Property<Schema>[], isStrict: boolean): Schema;
  family(key: string, members: Schema[]): Schema;
}

/** A library that can also refuse unknown keys, and say why data is invalid without throwing. */
export interface Validator {
  /** Makes the function that reads data. It builds and compiles no more than the library needs to. */
  reader(outline: Outline, isStrict: boolean): (data: unknown) => unknown;
  /** Makes the two ways to refuse data: one only tells whether it is valid, and the other gives the issues' messages. */
  checker(outline: Outline): { isValid(data: unknown): boolean; messagesOf(data: unknown): string[] };
}

const mayHold = (shape: Shape, name: string): boolean =>
  shape.kind === 'optional' && shape.of.kind === 'class' && shape.of.name === name;

/** The schema of an outline's root. */
export function schemaOf<Schema>(outline: Outline, parts: SchemaParts<Schema>, isStrict = false): Schema {
  const objects = new Map<string, Schema>();
  const propertiesByClass = new Map<string | undefined, Property<Schema>[]>();

  function build(shape: Shape): Schema {
    switch (shape.kind) {
      case 'literal':
        return parts.literal(shape.value);
      case 'optional':
        return build(shape.of);
      case 'nullable':
      case 'array':
      case 'record':
        return parts[shape.kind](build(shape.of));
      case 'tuple':
        return parts.tuple(shape.items.map(build));
      case 'class':
        return objects.get(shape.name) as Schema;
      case 'family':
        return parts.family(
          shape.key,
          shape.members.map(({ name }) => objects.get(name) as Schema),
        );
      default:
        return parts.scalars[shape.kind];
    }
  }

  for (const { name, base, fields } of outline.classes) {
    const define = (some: typeof fields): void => {
      const own = some.map(([key, shape]) => ({ key, schema: build(shape), isOptional: shape.kind === 'optional' }));
      const properties = [...(propertiesByClass.get(base) ?? []), ...own];
      propertiesByClass.set(name, properties);
      objects.set(name, parts.object(properties, isStrict));
    };
    // zod cannot compile a schema that names itself. So all get two levels, as deep as the data goes: a retweet
    // holds no retweet.
    const flat = fields.filter(([, shape]) => !mayHold(shape, name));
    define(flat);
    if (flat.length < fields.length) define(fields);
  }
  return objects.get(outline.root) as Schema;
}

/** An object of the properties' schemas by key, with `optional` around those that need it. */
export function entriesOf<Schema>(
  properties: Property<Schema>[],
  optional: (of: Schema) => Schema,
): Record<string, Schema> {
  return Object.fromEntries(
    properties.map(({ key, schema, isOptional }) => [key, isOptional ? optional(schema) : schema]),
  );
}
