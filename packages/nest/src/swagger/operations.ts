// Finds the route behind each operation of a document. An operation's id cannot tell: the user may set it, and two
// controllers may share a name. So each handler gets an extension, which Swagger copies into its operations.
import { ApiExtension, type OpenAPIObject } from '@nestjs/swagger';
import type { JsonSchema } from '@objmap/core/schema';
import { isObject, type PlainObject } from '@objmap/internal/plain-object';
import { type Handler, metadata } from '../reflection.js';
import { pathOf, type Route } from './routes.js';

export interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  schema?: JsonSchema;
  [member: string]: unknown;
}

/** A request's body, or a response. */
export interface Message {
  content?: Record<string, { schema?: JsonSchema }>;
  [member: string]: unknown;
}

/** The parts of OpenAPI's Operation Object that objmap fills in. */
export interface Operation {
  operationId?: string;
  parameters?: Parameter[];
  requestBody?: Message;
  responses: Record<string, Message>;
}

const EXTENSION = 'x-objmap-handler';

const handlerIds = new WeakMap<Handler, number>();
let handlerCount = 0;

/** Calls `createDocument` while each handler has the extension. */
export function withMarkedHandlers(routes: readonly Route[], createDocument: () => OpenAPIObject): OpenAPIObject {
  for (const { controller, handler } of routes) {
    if (!handlerIds.has(handler)) handlerIds.set(handler, handlerCount++);
    ApiExtension(EXTENSION, handlerIds.get(handler))(controller.prototype as object, handler.name, { value: handler });
  }
  try {
    return createDocument();
  } finally {
    for (const { handler } of routes) delete extensionsOf(handler)[EXTENSION];
  }
}

function extensionsOf(handler: Handler): PlainObject {
  return metadata.getMetadata('swagger/apiExtension', handler) as PlainObject;
}

/** Controllers that extend one base share its handlers. Their names or their paths tell their operations apart. */
function chooseRoute(candidates: readonly Route[], path: string, operation: Operation): Route | undefined {
  const named = candidates.filter(({ controller }) => operation.operationId?.startsWith(`${controller.name}_`));
  const segments = path.split('/');
  const sharedSegments = ({ controller }: Route): number =>
    (pathOf(controller) ?? '').split('/').filter((segment) => segment && segments.includes(segment)).length;
  return [...(named.length > 0 ? named : candidates)].sort((a, b) => sharedSegments(b) - sharedSegments(a))[0];
}

/** Each operation of such a document with its route. It removes the extension from the document. */
export function takeOperations(document: OpenAPIObject, routes: readonly Route[]): [Operation, Route][] {
  const pathItems = { ...document.paths, ...(document as { webhooks?: object }).webhooks };
  return Object.entries(pathItems).flatMap(([path, pathItem]) =>
    // OpenAPI 3.2 has the unusual methods one level further down.
    Object.values<unknown>({ ...pathItem, ...Reflect.get(pathItem ?? {}, 'additionalOperations') }).flatMap(
      (member): [Operation, Route][] => {
        if (!isObject(member) || !(EXTENSION in member)) return [];
        const candidates = routes.filter(({ handler }) => handlerIds.get(handler) === member[EXTENSION]);
        delete member[EXTENSION];
        const operation = member as unknown as Operation;
        const route = chooseRoute(candidates, path, operation);
        return route ? [[operation, route]] : [];
      },
    ),
  );
}
