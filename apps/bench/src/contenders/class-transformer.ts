import 'reflect-metadata';
import { instanceToPlain, plainToInstance, Transform, Type } from 'class-transformer';
import { Money } from '../workloads/money.js';
import type { Mapping } from '../workloads/workload.js';
import type { Outline, Shape } from './outline.js';
import { plainClasses } from './plain-classes.js';

/** class-transformer, with the decorators that its manual gives for each type. It checks no type. */
export async function declare(outline: Outline): Promise<Mapping> {
  const classOf = await plainClasses(outline);

  /** In the order in which they are applied. */
  function decoratorsOf(shape: Shape): PropertyDecorator[] {
    switch (shape.kind) {
      case 'date':
        // With `@Type(() => Date)` it would write a Date, and turn text from a transform back into one.
        return [
          Transform(({ value }) => (value === null ? null : new Date(value)), { toClassOnly: true }),
          Transform(({ value }) => value?.toISOString() ?? null, { toPlainOnly: true }),
        ];
      case 'money':
        return [
          Transform(({ value }) => Money.parse(value), { toClassOnly: true }),
          Transform(({ value }) => Money.format(value), { toPlainOnly: true }),
        ];
      case 'optional':
      case 'nullable':
      case 'array':
        return decoratorsOf(shape.of);
      case 'record':
        // Its way to hold instances by key is a Map.
        return shape.of.kind === 'class' ? [Reflect.metadata('design:type', Map), ...decoratorsOf(shape.of)] : [];
      case 'class':
        return [Type(() => classOf(shape.name))];
      case 'family': {
        const subTypes = shape.members.map(({ name, tag }) => ({ name: tag, value: classOf(name) }));
        const discriminator = { property: shape.key, subTypes };
        return [Type(() => classOf(shape.name), { discriminator, keepDiscriminatorProperty: true })];
      }
      default:
        return [];
    }
  }

  for (const { name, fields } of outline.classes) {
    for (const [key, shape] of fields) {
      for (const decorate of decoratorsOf(shape)) decorate(classOf(name).prototype, key);
    }
  }
  const root = classOf(outline.root);
  return { read: (data) => plainToInstance(root, data), write: (value) => instanceToPlain(value) };
}
