// The ways in which compilers call a decorator:
//
//   standard   (value, context)
//   legacy     (class) or (prototype or class, key, descriptor), under `experimentalDecorators`
//   of 2018    (element), by an abandoned proposal that Next.js follows when a project has no decorator setting

import { isObject } from '@objmap/internal/plain-object';
import { DeclarationError } from '../errors/errors.js';
import { isFunction } from '../errors/option-rules.js';
import type { Class } from './type.js';

type Decorator = (target: unknown, key?: unknown, descriptor?: unknown) => void;

/** A class or one of its members, as a decorator of 2018 is handed it. The class does not exist yet. */
interface Element {
  readonly kind: 'class' | 'field' | 'method';
  readonly key?: string | symbol;
  readonly placement?: 'own' | 'prototype' | 'static';
  readonly descriptor?: PropertyDescriptor;
  /** Runs once the class exists, and may return another in its place. */
  finisher?(model: Class): Class | undefined;
}

const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'symbol';

export function isElement(value: unknown): value is Element {
  return isObject(value) && Reflect.get(value, Symbol.toStringTag) === 'Descriptor';
}

export function isStandardContext(value: unknown): value is DecoratorContext {
  return isObject(value) && 'kind' in value && 'name' in value;
}

/** False for a decorator on a parameter, which gets the parameter's index in the place of a descriptor. */
export function isLegacyCall(
  target: unknown,
  key: unknown,
  descriptor: unknown,
): descriptor is PropertyDescriptor | undefined {
  if (typeof descriptor === 'number') return false;
  return isFunction(target) ? key === undefined || isKey(key) : isObject(target) && isKey(key);
}

export function isClassCall(target: unknown, second: unknown): target is Class {
  return isFunction(target) && (isStandardContext(second) ? second.kind === 'class' : !isKey(second));
}

export function misplaced(name: string, place: string): never {
  throw new DeclarationError([
    `@${name} was called in a way that objmap does not know; put it on ${place}, compile it as a standard or an experimental decorator, or use defineModel`,
  ]);
}

/** Lets a decorator take an element of 2018 too. It then runs as a legacy decorator, once the class exists. */
export function withElements(decorate: Decorator): Decorator {
  return (target, key, descriptor) => {
    if (!isElement(target)) return decorate(target, key, descriptor);
    const earlier = target.finisher;
    // Set on the element itself, so that it also holds where a user's decorator calls this one and drops the result.
    target.finisher = (original) => {
      const model = earlier?.(original) ?? original;
      const holder = target.kind === 'class' || target.placement === 'static' ? model : model.prototype;
      decorate(holder, target.key, target.descriptor);
      return model;
    };
    return target;
  };
}
