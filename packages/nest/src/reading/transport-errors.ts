// A gateway and a microservice answer an HTTP exception with "Internal server error". A pipe is not told its transport,
// so the interceptor puts that transport's own exception in the place of the pipe's.
import { type ExecutionContext, HttpException } from '@nestjs/common';
import { isObject } from '@objmap/internal/plain-object';
import { catchError, type Observable } from 'rxjs';
import { type Handler, listedFor, metadata } from '../reflection.js';
import { transportOf } from '../writing/destination.js';

/** Where `@UseFilters` and `@Catch` put what they are given. */
const FILTERS = '__exceptionFilters__';
const CAUGHT_TYPES = '__filterCatchExceptions__';

/** Each package is there if its transport is in use. */
const exceptionLoaders: Partial<Record<string, () => Promise<new (body: object) => Error>>> = {
  ws: async () => (await import('@nestjs/websockets')).WsException,
  rpc: async () => (await import('@nestjs/microservices')).RpcException,
};

const thrownForBadInput = new WeakSet<object>();

/** Notes that the pipe is about to throw this for bad input. */
export function noteBadInput(exception: unknown): void {
  if (exception instanceof HttpException) thrownForBadInput.add(exception);
}

/** True if the application has a filter there that expects the HTTP exception, as it came from `ValidationPipe`. */
function isCaughtByFilter(exception: object, context: ExecutionContext): boolean {
  return listedFor(FILTERS, context.getClass(), context.getHandler() as Handler).some((filter) => {
    const filterClass = isObject(filter) ? filter.constructor : (filter as object);
    const caught = (metadata.getMetadata(CAUGHT_TYPES, filterClass) ?? []) as (new () => object)[];
    return caught.length === 0 || caught.some((type) => exception instanceof type);
  });
}

export function withTransportErrors(results: Observable<unknown>, context: ExecutionContext): Observable<unknown> {
  const loadException = exceptionLoaders[transportOf(context)];
  if (!loadException) return results;
  return results.pipe(
    catchError(async (error) => {
      if (!thrownForBadInput.has(error) || isCaughtByFilter(error, context)) throw error;
      const Exception = await loadException();
      const body = (error as HttpException).getResponse();
      const reasons = isObject(body) ? body : { message: body };
      throw new Exception({ status: 'error', ...reasons });
    }),
  );
}
