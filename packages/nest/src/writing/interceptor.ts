import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { createMapper } from '@objmap/core';
import { isObject } from '@objmap/internal/plain-object';
import { map, type Observable } from 'rxjs';
import { defaultOptions, type NestMapOptions } from '../options.js';
import { withParametersKnown } from '../reading/lookups.js';
import { withTransportErrors } from '../reading/transport-errors.js';
import type { Handler } from '../reflection.js';
import { loadClassTransformer } from '../undeclared/class-transformer.js';
import { destinationOf } from './destination.js';
import { responseOptionsOf } from './marshal-with.js';
import { refuseClassSerializer, serializeOptionsOf } from './nest-serializer.js';
import { mapResponse } from './response.js';
import { ResultWriter } from './result-writer.js';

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

  constructor(options: ObjmapInterceptorOptions = {}) {
    const { fallback: _, ...mapOptions } = options;
    this.options = options;
    // This throws for a wrong option as the application starts, and not at its first request.
    createMapper(mapOptions);
  }

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const [controller, handler] = [context.getClass(), context.getHandler() as Handler];
    refuseClassSerializer(controller, handler, this);
    await loadClassTransformer();

    const { fallback, ...mapOptions } = this.options;
    const writer = new ResultWriter({
      destination: destinationOf(context),
      options: responseOptionsOf(controller, handler, { ...defaultOptions, ...mapOptions }),
      serializeOptions: serializeOptionsOf(controller, handler),
      fallback,
    });
    const write = (value: unknown): unknown => {
      if (isObject(value) && written.has(value)) return value;
      const data = writer.write(value);
      if (isObject(data)) written.add(data);
      return data;
    };
    const results = withParametersKnown(controller, handler, () => next.handle());
    return withTransportErrors(results, context).pipe(map((result) => mapResponse(result, context, write)));
  }
}
