import { type CustomDecorator, SetMetadata } from '@nestjs/common';
import type { Class, TypeLike } from '@objmap/core';
import type { NestMapOptions } from '../options.js';
import { type Handler, metadata } from '../reflection.js';

export interface RouteOptions extends NestMapOptions {
  /** The type of the response. Default: its run-time type. */
  readonly type?: TypeLike;
}

const KEY = 'objmap:marshal-with';

/** Sets the options with which `ObjmapInterceptor` writes the responses of a route, or of all routes of a controller. */
export function MarshalWith(options: RouteOptions): CustomDecorator {
  return SetMetadata(KEY, options);
}

/** The method's options, laid over the controller's. */
export function routeOptionsOf(controller: Class, handler: Handler): RouteOptions {
  return Object.assign({}, metadata.getMetadata(KEY, controller), metadata.getMetadata(KEY, handler));
}
