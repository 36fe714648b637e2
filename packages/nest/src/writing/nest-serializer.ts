// What is left on a route of Nest's own serializer.
import { ClassSerializerInterceptor } from '@nestjs/common';
import { type Class, ObjmapError } from '@objmap/core';
import { isObject, isPlain } from '@objmap/internal/plain-object';
import { type Handler, listedFor, metadata } from '../reflection.js';

/** Where `@SerializeOptions` and `@UseInterceptors` put what they are given. */
const SERIALIZE_OPTIONS = 'class_serializer:options';
export const INTERCEPTORS = '__interceptors__';

function isClassSerializer(interceptor: unknown): boolean {
  const prototype = isObject(interceptor) ? interceptor : (interceptor as Class).prototype;
  return interceptor === ClassSerializerInterceptor || prototype instanceof ClassSerializerInterceptor;
}

/** Throws if `ClassSerializerInterceptor` gets the response first, and so would copy the skipped fields into it. */
export function refuseClassSerializer(controller: Class, handler: Handler, ours: object): void {
  const listed = listedFor(INTERCEPTORS, controller, handler);
  // The last interceptor gets the response first, and the global ones stand before all that are listed.
  const position = listed.findIndex((interceptor) => interceptor === ours || interceptor === ours.constructor);
  if (!listed.slice(position + 1).some(isClassSerializer)) return;
  throw new ObjmapError(
    `${controller.name}.${handler.name}: ClassSerializerInterceptor would send every property of a declared class; ` +
      'remove it, and write new ObjmapInterceptor({ fallback: instanceToPlain })',
  );
}

/** Those of class-transformer's options that apply to declared classes too. */
export interface SerializeOptions {
  readonly type?: Class;
  readonly groups?: string[];
  readonly excludePrefixes?: string[];
}

/** The route's `@SerializeOptions`. As in Nest, the method's take the place of the controller's. */
export function serializeOptionsOf(controller: Class, handler: Handler): SerializeOptions | undefined {
  const options =
    metadata.getMetadata(SERIALIZE_OPTIONS, handler) ?? metadata.getMetadata(SERIALIZE_OPTIONS, controller);
  return options as SerializeOptions | undefined;
}

/** Applies `excludePrefixes` to data, at any depth. */
export function withoutPrefixedKeys(data: unknown, options: SerializeOptions | undefined): unknown {
  const prefixes = options?.excludePrefixes;
  if (!prefixes?.length) return data;
  if (Array.isArray(data)) return data.map((item) => withoutPrefixedKeys(item, options));
  if (!isPlain(data)) return data;
  const kept = Object.entries(data).filter(([key]) => !prefixes.some((prefix) => key.startsWith(prefix)));
  return Object.fromEntries(kept.map(([key, child]) => [key, withoutPrefixedKeys(child, options)]));
}
