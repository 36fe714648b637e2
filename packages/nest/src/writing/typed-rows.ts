// Under `@Type(() => User)`, class-transformer applies `User`'s decorators to any object, such as an ORM's entity or a
// plain row. Once `User` is declared it finds none, and would copy the row whole. So the row becomes a `User` first.
import { type Class, describeModel, isDeclared } from '@objmap/core';
import { classOf, isClass } from '@objmap/internal/classes';
import { isObject, isRecord, type PlainObject } from '@objmap/internal/plain-object';
import { builtInNameOf, isThenable } from '../reflection.js';
import { typeMetadataOf } from '../undeclared/class-transformer.js';
import { writeLater } from './to-data.js';

/** The declared class that `@Type` names for a property of an object, which is written as the class `owner`. */
export function declaredTypeOf(
  object: object,
  property: PropertyKey,
  owner: Class = classOf(object),
): Class | undefined {
  const type = owner && typeof property === 'string' && typeMetadataOf(owner, property);
  // Under a discriminator, class-transformer itself demands an instance.
  if (!type || type.options?.discriminator) return undefined;
  const named = type.typeFunction?.({ newObject: {}, object: object as PlainObject, property }) ?? type.reflectedType;
  return isClass(named) && isDeclared(named) ? named : undefined;
}

/** The value, with an instance of the class in the place of each other object that `@Type` describes. */
export function asInstances(value: unknown, model: Class): unknown {
  if (!isObject(value) || value instanceof (model as new () => object)) return value;
  const convert = (item: unknown): unknown => asInstances(item, model);
  if (isThenable(value)) return writeLater(value, convert);
  if (Array.isArray(value) || builtInNameOf(value) === 'Set') return [...(value as unknown[])].map(convert);
  if (builtInNameOf(value) === 'Map') {
    return new Map([...(value as Map<unknown, unknown>)].map(([key, item]) => [key, convert(item)]));
  }
  if (!isRecord(value)) return value;

  // An entity may have its columns as getters.
  const fields = describeModel(model).fields.map((field) => field.property);
  const instance: object = Object.create(model.prototype as object);
  for (const key of new Set([...Object.keys(value), ...fields.filter((field) => field in value)])) {
    Object.defineProperty(instance, key, { value: value[key], enumerable: true, configurable: true });
  }
  return instance;
}
