import { objectPlanOf } from '../../kernel/plan/object-plan.js';
import type { KindSchemas } from './builder.js';
import { classSchema } from './classes.js';
import { composites } from './composites.js';
import { objectSchema } from './objects.js';
import { scalars } from './scalars.js';

/** The schema of each kind of type. The compiler refuses a kind that has none. */
export const kinds: KindSchemas = {
  ...scalars,
  ...composites,
  object: (type, builder) => objectSchema(objectPlanOf(type, builder.scope), builder),
  class: classSchema,
};
