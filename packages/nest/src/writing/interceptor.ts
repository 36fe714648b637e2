import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { type Class, createMapper, hook, isDeclared, type Mapper, type Mixin, ObjmapError } from '@objmap/core';
import { isObject, isPlain, type PlainObject } from '@objmap/internal/plain-object';
import { map, type Observable } from 'rxjs';
import { defaultOptions, type NestMapOptions } from '../options.js';
import type { Handler } from '../reflection.js';
import { checkClass, noFallback } from '../undeclared/check-class.js';
import { loadClassTransformer } from '../undeclared/class-transformer.js';
import { type RouteOptions, routeOptionsOf } from './marshal-with.js';
import { refuseClassSerializer, refuseUnconverted, serializeOptionsOf } from './nest-serializer.js';
import { mapResponse } from './response.js';
import { writeAroundDeclared } from './stand-ins.js';

/** The options of an `ObjmapInterceptor`: those of a mapper, with `optIn` on by default, and a fallback. */
export interface ObjmapInterceptorOptions extends NestMapOptions {
  /**
   * Writes each instance whose class has no objmap declarations, as class-transformer's `instanceToPlain` does.
   * `options` holds the route's `groups` and its `@SerializeOptions`.
   */
  fallback?(instance: object, options: { groups?: string[] }): unknown;
}

/** What any `ObjmapInterceptor` has written. A route's own interceptor runs before the global one. */
const written = new WeakSet<object>();

/** Writes the declared classes in a response, at any depth. Takes `ClassSerializerInterceptor`'s place. */
export class ObjmapInterceptor implements NestInterceptor {
  /** The options as they were given. */
  readonly options: ObjmapInterceptorOptions;
  readonly #mapper: Mapper;
  /** Those of the response that the mapper is writing now. */
  #fallbackOptions: object = {};

  constructor(options: ObjmapInterceptorOptions = {}) {
    const { fallback: _, ...mapOptions } = options;
    this.options = options;
    this.#mapper = createMapper({ ...defaultOptions, ...mapOptions, mixinFor: (model) => this.#mixinFor(model) });
  }

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const [controller, handler] = [context.getClass(), context.getHandler() as Handler];
    refuseClassSerializer(controller, handler, this);
    await loadClassTransformer();
    const options = routeOptionsOf(controller, handler);
    const serializeOptions = serializeOptionsOf(controller, handler);
    const write = (value: unknown): unknown => this.#write(value, options, serializeOptions);
    return next.handle().pipe(map((response) => mapResponse(response, write)));
  }

  #write(response: unknown, options: RouteOptions, serializeOptions: PlainObject | undefined): unknown {
    if (isObject(response) && written.has(response)) return response;
    const groups = options.groups ?? this.options.groups;
    this.#fallbackOptions = { ...(groups && { groups }), ...serializeOptions };
    const data = this.#mapper.marshal(this.#applySerializeOptions(response, options, serializeOptions), options);
    if (isObject(data)) written.add(data);
    return data;
  }

  /** Options such as `excludePrefixes` apply to plain objects too, which otherwise never reach the fallback. */
  #applySerializeOptions(response: unknown, options: RouteOptions, serializeOptions: PlainObject | undefined): unknown {
    if (!serializeOptions || options.type) return response;
    refuseUnconverted(response, serializeOptions.type);
    const isPlainData = isPlain(response) || Array.isArray(response);
    return isPlainData && this.options.fallback ? this.#writeByFallback(response) : response;
  }

  #mixinFor(model: Class): Mixin | undefined {
    checkClass(model);
    if (isDeclared(model)) return undefined;
    return hook(model, {
      marshal: (instance) => {
        if (!this.options.fallback) throw noFallback(model, 'new ObjmapInterceptor({ fallback: instanceToPlain })');
        const data = this.#writeByFallback(instance);
        if (!(data instanceof (model as new () => object))) return data;
        throw new ObjmapError(`the fallback returned an instance of ${model.name}, not plain data`);
      },
    });
  }

  #writeByFallback(object: object): unknown {
    return writeAroundDeclared(object, (standIn) => this.options.fallback?.(standIn, this.#fallbackOptions));
  }
}
