import type { KindSchemas } from './builder.js';
import { classSchema } from './classes.js';
import { composites } from './composites.js';
import { objectSchema } from './objects.js';
import { scalars } from './scalars.js';

/** The schema of each kind of type. The compiler refuses a kind that has none. */
export const kinds: KindSchemas = {
  ...scalars,
  ...composites,
  object: (type, builder) => objectSchema(builder.scope.objectPlan(type), builder),
  class: classSchema,
};
