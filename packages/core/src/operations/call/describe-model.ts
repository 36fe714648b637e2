import { getOrCreate } from '@objmap/internal/maps';
import type { ModelDescription } from '../../kernel/declare/description.js';
import type { Class, Type } from '../../kernel/declare/type.js';
import { modelOf } from '../../kernel/describe/model.js';
import { wrongCall } from '../../kernel/errors/errors.js';
import { show } from '../../kernel/errors/show.js';
import { ALL_GROUPS } from '../../kernel/plan/plan.js';
import { ClassType } from '../../kernel/types/objects.js';
import { resolve } from '../../kernel/types/resolve.js';
import { plainSettings } from './settings.js';

const descriptions = new WeakMap<ClassType, ModelDescription>();

function describe(type: ClassType): ModelDescription {
  const { options } = modelOf(type);
  const plan = plainSettings.plan.with('groups', ALL_GROUPS).root.objectPlan(type);
  return Object.freeze({
    class: type.class,
    name: type.class.name,
    unknownKeys: plan.unknownKeys,
    optIn: options.optIn ?? false,
    discriminator: plan.discriminator,
    tag: options.tag,
    fallback: plan.isFallback,
    ...(plan.options.asArray && { asArray: true as const }),
    doc: options.doc,
    fields: Object.freeze(plan.fields.map((field) => field.description)),
  });
}

/**
 * Returns a read-only description of a class or a `t.generic`. Throws a `DeclarationError` if it is declared wrongly.
 */
export function describeModel(model: Class | Type<object>): ModelDescription {
  const type = resolve(model);
  if (!(type instanceof ClassType))
    return wrongCall(`describeModel takes a class, got ${show(type.class?.name ?? type.kind)}`);
  return getOrCreate(descriptions, type, () => describe(type));
}
