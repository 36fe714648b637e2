import { shapeOf } from '../build/shape.js';
import type { Class, Type } from '../declare/type.js';
import type { ModelDescription } from '../describe/description.js';
import { show } from '../errors/show.js';
import { resolve } from '../types/resolve.js';
import { plainSettings } from './mapper.js';
import { wrongCall } from './settings.js';

const descriptions = new WeakMap<object, ModelDescription>();

/** What is known of a class or a `t.generic`, read-only. Throws a `DeclarationError` if it is declared wrongly. */
export function describeModel(model: Class | Type<object>): ModelDescription {
  const type = resolve(model);
  if (type.kind !== 'class') wrongCall(`describeModel takes a class, got ${show(type.class?.name ?? type.kind)}`);
  const shape = shapeOf(type, plainSettings.plan.root);
  const { optIn = false, fallback = false, discriminator, tag, doc } = shape.model?.options ?? {};
  const description =
    descriptions.get(type) ??
    Object.freeze({
      ...{ class: type.class, name: type.class.name, unknownKeys: shape.unknownKeys },
      ...{ optIn, discriminator, tag, fallback, doc },
      fields: Object.freeze(shape.slots.map((slot) => slot.description)),
    });
  descriptions.set(type, description);
  return description;
}
