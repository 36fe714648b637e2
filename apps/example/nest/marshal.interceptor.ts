import { type CallHandler, type ExecutionContext, type NestInterceptor, StreamableFile } from '@nestjs/common';
import { createMapper, type Mapper } from '@objmap/core';
import { map, type Observable } from 'rxjs';

/** Writes what a handler returns by its model, in place of `ClassSerializerInterceptor`. */
export class MarshalInterceptor implements NestInterceptor {
  constructor(private readonly mapper: Mapper = createMapper({ format: 'json' })) {}

  intercept(_: ExecutionContext, next: CallHandler): Observable<unknown> {
    const write = (value: unknown): unknown =>
      value === undefined || value instanceof StreamableFile ? value : this.mapper.marshal(value);
    return next.handle().pipe(map(write));
  }
}
