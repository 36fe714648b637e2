import { type CustomDecorator, SetMetadata } from '@nestjs/common';
import type { Class, TypeLike } from '@objmap/core';
import type { NestMapOptions } from '../options.js';
import { type Handler, metadata } from '../reflection.js';
import { serializeOptionsOf } from './nest-serializer.js';

export interface RouteOptions extends NestMapOptions {
  /** The type of the response. Default: its run-time type. */
  readonly type?: TypeLike;
}

const KEY = 'objmap:marshal-with';

/** Sets the options with which `ObjmapInterceptor` writes the responses of a route, or of all routes of a controller. */
export function MarshalWith(options: RouteOptions): CustomDecorator {
  return SetMetadata(KEY, options);
}

/** The options for a route's responses: the method's, the controller's, its `@SerializeOptions`, and the interceptor's. */
export function responseOptionsOf(controller: Class, handler: Handler, ofInterceptor: NestMapOptions): RouteOptions {
  const own: RouteOptions = Object.assign(
    {},
    metadata.getMetadata(KEY, controller),
    metadata.getMetadata(KEY, handler),
  );
  const groups = own.groups ?? serializeOptionsOf(controller, handler)?.groups ?? ofInterceptor.groups;
  const mixins = [...(own.mixins ?? []), ...(ofInterceptor.mixins ?? [])];
  const given = Object.entries({ ...own, groups, mixins }).filter(([, value]) => value !== undefined);
  return { ...ofInterceptor, ...Object.fromEntries(given) };
}
