// objmap's models made from an outline, for the rows that need a workload's classes with another option, or many classes.
import { defineModel, type ModelOptions, type TypeLike, t } from '@objmap/core';
import { Money } from '../workloads/money.js';
import { MoneyAsText } from '../workloads/orders/model.js';
import type { Model } from '../workloads/workload.js';
import type { Outline, Shape } from './outline.js';

const scalars = {
  string: t.string,
  number: t.number,
  int: t.int,
  boolean: t.boolean,
  date: t.date,
  unknown: t.unknown,
};

/** Declares the classes that `classOf` gives as the outline says, and returns the root. */
export function defineModels(outline: Outline, classOf: (name: string) => Model, options: ModelOptions = {}): Model {
  function typeOf(shape: Shape): TypeLike {
    switch (shape.kind) {
      case 'money':
        return Money;
      case 'literal':
        return t.literal(shape.value);
      case 'optional':
      case 'nullable':
      case 'array':
      case 'record':
        return t[shape.kind](typeOf(shape.of));
      case 'tuple':
        return t.tuple(...shape.items.map(typeOf));
      case 'class':
      case 'family':
        return classOf(shape.name);
      default:
        return scalars[shape.kind];
    }
  }

  const members = outline.families.flatMap((family) => family.members);
  for (const { name, fields } of outline.classes) {
    defineModel(classOf(name), {
      ...options,
      mixins: fields.some(([, shape]) => shape.kind === 'money') ? [MoneyAsText] : undefined,
      discriminator: outline.families.find((family) => family.name === name)?.key,
      tag: members.find((member) => member.name === name)?.tag,
      fields: Object.fromEntries(fields.map(([key, shape]) => [key, typeOf(shape)])),
    });
  }
  return classOf(outline.root);
}
