// What is left on a route of Nest's own serializer.
import { ClassSerializerInterceptor } from '@nestjs/common';
import { type Class, ObjmapError } from '@objmap/core';
import { isObject, type PlainObject } from '@objmap/internal/plain-object';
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

/** The route's `@SerializeOptions`. As in Nest, the method's take the place of the controller's. */
export function serializeOptionsOf(controller: Class, handler: Handler): PlainObject | undefined {
  const options =
    metadata.getMetadata(SERIALIZE_OPTIONS, handler) ?? metadata.getMetadata(SERIALIZE_OPTIONS, controller);
  return options as PlainObject | undefined;
}

/** Nest makes an instance of `type` from any other object, so that its `@Exclude()` holds. A fallback does not. */
export function refuseUnconverted(response: unknown, type: unknown): void {
  if (typeof type !== 'function') return;
  if ([response].flat().every((item) => !isObject(item) || item instanceof type)) return;
  throw new ObjmapError(
    `the route has @SerializeOptions({ type: ${type.name} }), but returned another object; ` +
      `return an instance, or move ${type.name} to objmap and write @MarshalWith({ type, structural: true })`,
  );
}
