// Looking at classes, objects, and the metadata that Nest's decorators leave on them.
import type { Class } from '@objmap/core';

export type PlainObject = Record<string, unknown>;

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

export function isObject(value: unknown): value is PlainObject {
  return typeof value === 'object' && value !== null;
}

/** True for an object that is no class's instance, whichever realm made it. */
export function isPlainObject(value: unknown): value is PlainObject {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function mapValues(object: object, convert: (value: unknown, key: string) => unknown): PlainObject {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value, key)]));
}

export function classOf(instance: object): Class<object> {
  return Object.getPrototypeOf(instance).constructor;
}

/** A class and its bases, most derived first. */
export function lineageOf(model: Class): Class[] {
  const base = Object.getPrototypeOf(model);
  return base.prototype ? [model, ...lineageOf(base)] : [model];
}
