// Where a handler's result goes. That decides which values may stay as they are.
import type { ExecutionContext } from '@nestjs/common';
import { type Handler, metadata } from '../reflection.js';

/**
 * `response` is the body of an HTTP response, and `message` the answer of a gateway or a microservice. `program` is
 * more of the application's own code, which expects a Date to be a Date: GraphQL's scalars, or a template.
 */
export type Destination = 'response' | 'message' | 'program';

/** Where `@Render` puts the name of its template. */
const TEMPLATE = '__renderTemplate__';

export function transportOf(context: ExecutionContext): string {
  // A context that a unit test makes by hand often has no type. Nest's own serializer allows for that too.
  return context.getType?.() ?? 'http';
}

export function destinationOf(context: ExecutionContext): Destination {
  const transport = transportOf(context);
  if (transport === 'graphql' || metadata.getMetadata(TEMPLATE, context.getHandler() as Handler)) return 'program';
  return transport === 'http' ? 'response' : 'message';
}
