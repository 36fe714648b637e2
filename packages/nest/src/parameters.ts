// The parameters of a handler that take part of a request, as Nest's decorators have recorded them.
import type { Class } from '@objmap/core';
import { metadata } from './reflection.js';

export interface Parameter {
  readonly source: 'body' | 'query' | 'param';
  /** The name in `@Query('name')`. Undefined for a parameter that takes the whole body, query or path. */
  readonly name: string | undefined;
  readonly recordedType: unknown;
  /** The parameter's own pipes, as classes or instances. */
  readonly pipes: readonly unknown[];
}

const ROUTE_ARGUMENTS = '__routeArguments__';

/** By the members of Nest's enum `RouteParamtypes`. A message's payload and GraphQL's arguments count as a body. */
const sources: Partial<Record<string, Parameter['source']>> = { 3: 'body', 4: 'query', 5: 'param' };

/** By a key such as `3:0`: the member of `RouteParamtypes`, then the parameter's index. */
type RouteArguments = Record<string, { index: number; data?: unknown; pipes?: unknown[] }>;

export function parametersOf(controller: Class, method: string): Parameter[] {
  const recordedTypes = metadata.getMetadata('design:paramtypes', controller.prototype as object, method) as unknown[];
  const listed = metadata.getMetadata(ROUTE_ARGUMENTS, controller, method) as RouteArguments | undefined;
  return Object.entries(listed ?? {}).flatMap(([key, { index, data, pipes = [] }]) => {
    const source = sources[key.split(':')[0] as string];
    const name = typeof data === 'string' ? data : undefined;
    return source ? [{ source, name, recordedType: recordedTypes?.[index], pipes }] : [];
  });
}
