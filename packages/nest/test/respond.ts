import 'reflect-metadata';
import type { ExecutionContext, NestInterceptor } from '@nestjs/common';
import { defer, lastValueFrom } from 'rxjs';

interface Route {
  readonly transport?: string;
  readonly decorators?: readonly (MethodDecorator | ClassDecorator)[];
}

/** What an interceptor makes of the result of `handle`, on a handler with these decorators. */
export async function respond(
  interceptor: NestInterceptor,
  handle: () => unknown,
  route: Route = {},
): Promise<unknown> {
  const { transport = 'http', decorators = [] } = route;
  class Shop {
    find(): void {}
  }
  const descriptor = Object.getOwnPropertyDescriptor(Shop.prototype, 'find') as PropertyDescriptor;
  for (const decorator of decorators) (decorator as MethodDecorator)(Shop.prototype, 'find', descriptor);
  const context = { getType: () => transport, getClass: () => Shop, getHandler: () => Shop.prototype.find };
  const next = { handle: () => defer(async () => handle()) };
  return lastValueFrom(await interceptor.intercept(context as unknown as ExecutionContext, next));
}
