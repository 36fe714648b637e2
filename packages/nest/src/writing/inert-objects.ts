// The objects that a fallback may see as they are, because no declared instance can come out of them.
import { isDeclared } from '@objmap/core';
import { classOf } from '@objmap/internal/classes';
import { getOrCreate } from '@objmap/internal/maps';
import { isObject, isPlain } from '@objmap/internal/plain-object';
import { builtInNameOf } from '../reflection.js';
import { checkClass } from '../undeclared/check-class.js';
import { declaredTypeOf } from './typed-rows.js';

/** These hold no other object, and only the real thing works with their methods. */
function isAtomic(value: object): boolean {
  return ArrayBuffer.isView(value) || ['Date', 'RegExp', 'URL', 'ArrayBuffer'].includes(builtInNameOf(value));
}

/** True if the object inherits a getter or a method, other than those of every object. It could return anything. */
function inheritsCode(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (!prototype || !Object.getPrototypeOf(prototype)) return false;
  return Reflect.ownKeys(prototype).some((key) => key !== 'constructor') || inheritsCode(prototype);
}

/** What is known of the objects of one call of a fallback. */
export class InertObjects {
  readonly #known = new Map<object, boolean>();

  /** True if the value, and all that it holds, is data with no declared instance, no getter and no method. */
  has(value: unknown): boolean {
    if (!isObject(value)) return typeof value !== 'function';
    return getOrCreate(this.#known, value, () => {
      // This is the answer for an object that is met again inside itself.
      this.#known.set(value, false);
      return isAtomic(value) || this.#holdsOnlyInert(value);
    });
  }

  #holdsOnlyInert(value: object): boolean {
    if (Array.isArray(value)) return value.every((item) => this.has(item));
    if (!isPlain(value)) {
      if (inheritsCode(value) || isDeclared(classOf(value))) return false;
      checkClass(classOf(value));
      if (Object.keys(value).some((key) => declaredTypeOf(value, key))) return false;
    }
    const descriptors = Reflect.ownKeys(value).map((key) => Reflect.getOwnPropertyDescriptor(value, key));
    return descriptors.every((descriptor) => !descriptor?.get && this.has(descriptor?.value));
  }
}
