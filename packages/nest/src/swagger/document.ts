import type { INestApplication } from '@nestjs/common';
import { type OpenAPIObject, type SwaggerDocumentOptions, SwaggerModule } from '@nestjs/swagger';
import type { Class } from '@objmap/core';
import type { JsonSchema } from '@objmap/core/schema';
import { Components, nameIn } from './components.js';
import { describeRequest, describeResponses, redescriber } from './describe-operation.js';
import { declaredClassesByReference } from './named-classes.js';
import { takeOperations, withMarkedHandlers } from './operations.js';
import { globalResponseOptions, routesOf } from './routes.js';

type Config = Omit<OpenAPIObject, 'paths'>;

/** Has Swagger describe the application and the `undeclared` classes, and then puts objmap's schemas in. */
function describeApp(
  app: INestApplication,
  config: Config,
  options: SwaggerDocumentOptions,
  undeclared: Set<Class>,
): OpenAPIObject {
  const routes = routesOf(app);
  const extraModels = [...(options.extraModels ?? []), ...(undeclared as Set<new () => object>)];
  const document = withMarkedHandlers(routes, () =>
    SwaggerModule.createDocument(app, config, { ...options, extraModels }),
  );

  const declared = declaredClassesByReference(routes, extraModels);
  const schemas = { ...document.components?.schemas } as Record<string, JsonSchema>;
  const placeholders = [...declared].filter(([reference]) => nameIn(reference) in schemas);
  for (const [reference] of placeholders) delete schemas[nameIn(reference)];
  const swaggersOwn = { ...schemas };
  const components = new Components(schemas, document.openapi.startsWith('3.0') ? '3.0' : '3.1', undeclared);
  const redescribe = redescriber(components, declared);

  // The order decides which of a class's schemas gets its bare name: that of an ordinary response, if there is one.
  const operations = takeOperations(document, routes);
  const groupCount = ([, route]: (typeof operations)[number]): number => route.response.options.groups?.length ?? 0;
  operations.sort((a, b) => groupCount(a) - groupCount(b));
  for (const [operation, route] of operations) describeResponses(operation, route, components, redescribe);
  for (const [operation, route] of operations) describeRequest(operation, route, components, redescribe);

  // An undeclared class has one schema for requests and responses, and so has each declared class inside it.
  const bothWays = globalResponseOptions(app);
  Object.assign(schemas, redescribe(swaggersOwn, bothWays));
  // Other parts of the document may refer to a class by Swagger's name for it, as they may to any extra model.
  for (const [reference, model] of placeholders) {
    const name = nameIn(reference);
    if (!(name in schemas)) schemas[name] = components.expandedSchemaOf(model, bothWays);
  }
  return { ...document, components: { ...document.components, schemas } };
}

/**
 * The document that `SwaggerModule.createDocument` makes, with the bodies, the parameters and the responses of
 * declared classes described from `@field`. Call it after the global pipe and interceptor are set: it uses their options.
 */
export function createOpenApiDocument(
  app: INestApplication,
  config: Config,
  options: SwaggerDocumentOptions = {},
): OpenAPIObject {
  // An undeclared class inside a declared one is found only while that is described, too late for Swagger's turn.
  const undeclared = new Set<Class>();
  for (;;) {
    const known = undeclared.size;
    const document = describeApp(app, config, options, undeclared);
    if (undeclared.size === known) return document;
  }
}
