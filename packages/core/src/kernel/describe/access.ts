// How a field is reached where it is not an ordinary, writable property.

import { assignKey, getKey, isInheritedKey, type PlainObject } from '@objmap/internal/plain-object';
import type { Access, MemberDeclaration } from '../declare/registry.js';
import { isFunction } from '../errors/option-rules.js';

/** For a name such as `constructor`, which every object seems to have. */
export function inheritedKeyAccess(property: string): Access | undefined {
  if (!isInheritedKey(property)) return undefined;
  return {
    get: (object) => getKey(object as PlainObject, property),
    set: (object, value) => assignKey(object as PlainObject, property, value),
  };
}

export function findDescriptor(start: object, name: string | symbol): PropertyDescriptor | undefined {
  for (let link = start; link && link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    const descriptor = Object.getOwnPropertyDescriptor(link, name);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/** For a private member, a getter, a setter or a read-only property. `sample` is a blank instance, or the prototype. */
export function accessOf(member: MemberDeclaration, sample: object): Access | undefined {
  if (member.access) return member.access;
  const name = member.name as string;
  const descriptor = findDescriptor(sample, name);
  const get = (object: object): unknown => (object as PlainObject)[name];
  const set = (object: object, value: unknown): void => {
    (object as PlainObject)[name] = value;
  };
  // A method of the same name is not the field's value.
  if (isFunction(descriptor?.value))
    return { get: (object) => (Object.hasOwn(object, name) ? get(object) : undefined), set };
  if (!descriptor || descriptor.writable) return undefined;
  const canGet = descriptor.get !== undefined || 'value' in descriptor;
  return { get: canGet ? get : undefined, set: descriptor.set && set };
}

/** True for an enumerable getter and setter of the instance itself, which is what MobX turns a field into. */
export function isOwnAccessorPair(name: string, blank: object | undefined): boolean {
  const descriptor = blank && Object.getOwnPropertyDescriptor(blank, name);
  return descriptor?.enumerable === true && descriptor.get !== undefined && descriptor.set !== undefined;
}

export const isSettable = (access: Access | undefined): boolean => access === undefined || access.set !== undefined;
export const isGettable = (access: Access | undefined): boolean => access === undefined || access.get !== undefined;

export function initialValueOf(property: string, access: Access | undefined, blank: object | undefined): unknown {
  if (!blank) return undefined;
  try {
    return access ? access.get?.(blank) : getKey(blank as PlainObject, property);
  } catch {
    // A getter may well need fields that a blank instance lacks.
    return undefined;
  }
}
