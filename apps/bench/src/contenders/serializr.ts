import type { PropSchema } from 'serializr';
import serializr from 'serializr';
import { Money } from '../workloads/money.js';
import type { Mapping } from '../workloads/workload.js';
import type { Outline, Shape } from './outline.js';
import { plainClasses } from './plain-classes.js';

const { createModelSchema, custom, deserialize, list, map, object, primitive, raw, SKIP, serialize, subSchema } =
  serializr;

/** As serializr's `optional`, which calls the inner serializer first, and so throws for a record that is undefined. */
function skippingUndefined({ serializer, deserializer }: PropSchema): PropSchema {
  return { serializer: (value, ...rest) => (value === undefined ? SKIP : serializer(value, ...rest)), deserializer };
}

/** serializr, with a model schema for each class. Its own `date()` writes a number, so dates are `custom`. */
export async function declare(outline: Outline): Promise<() => Mapping> {
  const classOf = await plainClasses(outline);

  function propOf(shape: Shape): PropSchema {
    switch (shape.kind) {
      case 'date':
        return custom(
          (date: Date | null) => date?.toISOString() ?? null,
          (text: string | null) => (text === null ? null : new Date(text)),
        );
      case 'money':
        return custom(Money.format, Money.parse);
      case 'unknown':
        return raw();
      case 'optional':
        return skippingUndefined(propOf(shape.of));
      case 'nullable':
        return propOf(shape.of);
      case 'array':
        return list(propOf(shape.of));
      case 'record':
        return map(propOf(shape.of));
      case 'tuple':
        return list(primitive());
      case 'class':
      case 'family':
        return object(classOf(shape.name));
      default:
        return primitive();
    }
  }

  for (const { name, base, fields } of outline.classes) {
    // The props come after the schema, so that a class can name itself.
    const schema = createModelSchema<Record<string, unknown>>(classOf(name) as never, {});
    for (const [key, shape] of fields) schema.props[key] = propOf(shape);
    if (base) schema.extends = serializr.getDefaultModelSchema(classOf(base));
  }
  for (const { key, members } of outline.families) {
    for (const { name, tag } of members) {
      subSchema({
        isActualType: (data) => data[key] === tag,
        storeDiscriminator: (data) => {
          data[key] = tag;
        },
      })(classOf(name));
    }
  }
  const root = classOf(outline.root);
  return () => ({ read: (data) => deserialize(root, data), write: (value) => serialize(value) });
}
