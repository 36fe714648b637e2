import { canonical } from '../build/canonical.js';
import { shapeOf } from '../build/shape.js';
import type { NativeTypes } from '../data/native.js';
import type { KindName, TypeLike } from '../declare/type.js';
import { readRules } from '../run/mapper.js';
import { baseSettings, extend, type MapOptions } from '../run/settings.js';
import { classSchema } from './classes.js';
import { composites } from './composites.js';
import { Definitions } from './definitions.js';
import { shapeSchema } from './fields.js';
import type { JsonSchema } from './keywords.js';
import { type KindSchema, Place } from './place.js';
import { scalars } from './scalars.js';

const kinds: Record<KindName, KindSchema> = {
  ...scalars,
  ...composites,
  object: (type, place) => shapeSchema(shapeOf(type, place.scope), place),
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
  const settings = extend(extend(defaults, options, readRules), { jit: false }, readRules);
  const definitions = new Definitions();
  const root = new Place({ kinds, definitions, settings }, settings.plan.root);
  return definitions.document(root.schemaOf(canonical(type)));
}
