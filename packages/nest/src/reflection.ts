// Looking at objects, and at the metadata that Nest's decorators leave on classes and methods.
import { type Class, isDeclared } from '@objmap/core';
import { classOf } from '@objmap/internal/classes';
import { isObject, isPlain } from '@objmap/internal/plain-object';

/** A route's method. */
export type Handler = (...args: never) => unknown;

interface MetadataApi {
  getMetadata(key: string, target: object, property?: string): unknown;
  getMetadataKeys(target: object): unknown[];
  defineMetadata(key: string, value: unknown, target: object): void;
}

/** `Reflect`, with the functions of reflect-metadata, which Nest loads. */
export const metadata = Reflect as unknown as MetadataApi;

/** What a decorator such as `@UsePipes` lists for a route: the controller's items, then the method's. */
export function listedFor(key: string, controller: Class, handler: Handler): unknown[] {
  return [controller, handler].flatMap((target) => (metadata.getMetadata(key, target) as unknown[] | undefined) ?? []);
}

/** Tells built-ins apart in any realm, which `instanceof` does not do under Jest. */
export function builtInNameOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function isDeclaredInstance(value: unknown): boolean {
  return isObject(value) && !isPlain(value) && isDeclared(classOf(value));
}

export function isThenable(value: object): value is PromiseLike<unknown> {
  return typeof Reflect.get(value, 'then') === 'function';
}
