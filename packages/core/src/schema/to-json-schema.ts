import { objectPlanOf } from '../assemble/objects/object-plan.js';
import { type MapOptions, readRules } from '../call/options.js';
import { baseSettings, withOptions } from '../call/settings.js';
import type { NativeTypes } from '../data/native.js';
import type { TypeLike } from '../declare/type.js';
import { canonical } from '../describe/canonical.js';
import { type KindSchemas, SchemaBuilder } from './builder.js';
import { classSchema } from './classes.js';
import { composites } from './composites.js';
import { Definitions } from './definitions.js';
import { objectSchema } from './fields.js';
import type { JsonSchema } from './keywords.js';
import { scalars } from './scalars.js';

const kinds: KindSchemas = {
  ...scalars,
  ...composites,
  object: (type, builder) => objectSchema(objectPlanOf(type, builder.scope), builder),
  class: classSchema,
};

function exactly(number: number, fits: boolean): number {
  if (fits) return number;
  throw new Error('a schema cannot hold this number');
}

/** How defaults are written. One that `JSON.stringify` would change fails, and is left out. */
const native: NativeTypes = {
  bigint: (value) => exactly(Number(value), Number.isSafeInteger(Number(value))),
  number: (value) => exactly(value, Number.isFinite(value)),
};

const defaults = /* @__PURE__ */ baseSettings('json', native);

/**
 * Describes a type's JSON as a JSON Schema, draft 2020-12. It takes the mapping options; `format` selects hooks, and is
 * `'json'` by default. Throws a `DeclarationError` for a class that is declared wrongly.
 */
export function toJsonSchema(type: TypeLike, options?: MapOptions): JsonSchema {
  const settings = withOptions(withOptions(defaults, options, readRules), { jit: false }, readRules);
  const definitions = new Definitions();
  const root = new SchemaBuilder({ kinds, definitions, settings }, settings.plan.root);
  return definitions.document(root.schemaOf(canonical(type)));
}
