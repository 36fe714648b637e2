// OpenAPI 3.0's Schema Object is a variant of JSON Schema draft 4. What it cannot say is left out, so it accepts more.
import { mapValues, type PlainObject } from '@objmap/internal/plain-object';
import { either, type JsonSchema } from '../keywords.js';
import { withReferenceApart } from './draft-07.js';

function constAsEnum({ const: value, ...others }: JsonSchema): JsonSchema {
  return value === undefined ? others : { ...others, enum: [value] };
}

/** There is no type `null` and no list of types. `nullable` has an effect only beside a `type`. */
function nullAsNullable(schema: JsonSchema): JsonSchema {
  const types = [schema.type].flat();
  if (!types.includes('null')) return schema;
  const type = types.find((name) => name !== 'null');
  return type ? { ...schema, type, nullable: true } : { ...schema, type: 'object', nullable: true, enum: [null] };
}

/** There are no tuples, and every array must have `items`. */
function tupleAsList({ prefixItems, ...others }: JsonSchema): JsonSchema {
  if (others.type !== 'array' || others.items) return others;
  return { ...others, items: prefixItems ? either(prefixItems as JsonSchema[]) : {} };
}

/** There are no patterns for keys, and `true` and `false` are no schemas. Each pattern that objmap emits is one key. */
function keysAsProperties({ propertyNames: _, patternProperties = {}, ...others }: JsonSchema): JsonSchema {
  if (!others.properties) return others;
  const byPattern = Object.entries(patternProperties as PlainObject);
  const byKey = Object.fromEntries(
    byPattern.map(([pattern, schema]) => [pattern.slice('^'.length, -'$'.length), schema]),
  );
  const properties = mapValues({ ...others.properties, ...byKey }, (schema) => {
    if (typeof schema !== 'boolean') return schema;
    return schema ? {} : { not: {} };
  });
  return { ...others, properties };
}

/** `exclusiveMinimum` is a flag on `minimum`, and likewise for the maximum. Of two bounds, the tighter one stays. */
function exclusiveBoundsAsFlags(schema: JsonSchema): JsonSchema {
  const { exclusiveMinimum: above, exclusiveMaximum: below, ...others } = schema;
  const { minimum = -Infinity, maximum = Infinity } = schema as { minimum?: number; maximum?: number };
  return {
    ...others,
    ...(typeof above === 'number' && above >= minimum && { minimum: above, exclusiveMinimum: true }),
    ...(typeof below === 'number' && below <= maximum && { maximum: below, exclusiveMaximum: true }),
  };
}

function renameAnnotations({ examples, contentEncoding, ...others }: JsonSchema): JsonSchema {
  return {
    ...others,
    ...(Array.isArray(examples) && { example: examples[0] }),
    ...(contentEncoding === 'base64' && { format: 'byte' }),
  };
}

const rewrites = [
  withReferenceApart,
  constAsEnum,
  nullAsNullable,
  tupleAsList,
  keysAsProperties,
  exclusiveBoundsAsFlags,
  renameAnnotations,
];

/** Rewrites the keywords of one schema, but not of those inside it, from draft 2020-12 to OpenAPI 3.0. */
export function toOpenApi30(schema: JsonSchema): JsonSchema {
  return rewrites.reduce((rewritten, rewrite) => rewrite(rewritten), schema);
}
