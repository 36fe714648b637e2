import type { INestApplication } from '@nestjs/common';
import { type OpenAPIObject, type SwaggerDocumentOptions, SwaggerModule } from '@nestjs/swagger';
import type { Class, TypeLike } from '@objmap/core';
import type { JsonSchema } from '@objmap/core/schema';
import { Components } from './components.js';
import { describeRequest, describeResponses } from './describe-operation.js';
import { Leftovers } from './leftovers.js';
import { declaredClassesByReference } from './named-classes.js';
import { takeOperations, withMarkedHandlers } from './operations.js';
import { nameIn, reachableFrom, referenceTo, type Schemas } from './references.js';
import { globalResponseOptions, routesOf } from './routes.js';
import { swaggerNameOf } from './schema-graph.js';

type Config = Omit<OpenAPIObject, 'paths'>;

/** Swagger's options for a document, and this. */
interface DocumentOptions extends SwaggerDocumentOptions {
  /** Names for types, as `toOpenApiSchemas` takes them. Each is a component, and a reference wherever it is used. */
  readonly schemas?: Readonly<Record<string, TypeLike>>;
}

/** Has Swagger describe the application and the `undeclared` classes, and then puts objmap's schemas in. */
function describeApp(
  app: INestApplication,
  config: Config,
  given: DocumentOptions,
  undeclared: Set<Class>,
): OpenAPIObject {
  const { schemas: named = {}, ...options } = given;
  const routes = routesOf(app);
  const extraModels = [...(options.extraModels ?? []), ...(undeclared as Set<new () => object>)];
  const document = withMarkedHandlers(routes, () =>
    SwaggerModule.createDocument(app, config, { ...options, extraModels }),
  );

  const version = document.openapi.startsWith('3.0') ? '3.0' : '3.1';
  const declared = declaredClassesByReference(routes, extraModels);
  const names = Object.keys(document.components?.schemas ?? {});
  const isSwaggers = ([name]: [string, unknown]): boolean => !declared.has(referenceTo(name));
  const swaggers = Object.fromEntries(Object.entries(document.components?.schemas ?? {}).filter(isSwaggers)) as Schemas;

  /** What the decorators left on declared classes refer to, such as an enum with a name. */
  const referredTo: Schemas = {};
  const leftovers = new Leftovers(version, (model): JsonSchema => {
    const onlyThis = { ...options, include: [class NoModule {}], extraModels: [model as new () => object] };
    const made = SwaggerModule.createDocument(app, config, onlyThis).components?.schemas as Schemas;
    Object.assign(referredTo, made);
    return made[swaggerNameOf(model)] ?? {};
  });
  const components = new Components({ version, swaggers, declared, undeclared, named, leftovers });

  // The order decides which of a class's schemas gets its bare name: that of an ordinary response, if there is one.
  const operations = takeOperations(document, routes);
  const groupCount = ([, route]: (typeof operations)[number]): number => route.response.options.groups?.length ?? 0;
  operations.sort((a, b) => groupCount(a) - groupCount(b));
  for (const [operation, route] of operations) describeResponses(operation, route, components);
  for (const [operation, route] of operations) describeRequest(operation, route, components);

  // Other parts of the document may refer to a schema by its name, as they may to any extra model.
  const { schemas } = components;
  const bothWays = globalResponseOptions(app);
  for (const [name, type] of Object.entries(named)) schemas[name] ??= components.expandedSchemaOf(type, bothWays);
  for (const name of names) {
    const model = declared.get(referenceTo(name));
    schemas[name] ??= model
      ? components.expandedSchemaOf(model, bothWays)
      : components.redescribe(swaggers[name] as JsonSchema, bothWays);
  }
  const result = { ...document, components: { ...document.components, schemas } };
  for (const name of reachableFrom(result, (reference) => referredTo[nameIn(reference)]).map(nameIn)) {
    if (Object.hasOwn(referredTo, name)) schemas[name] ??= referredTo[name] as JsonSchema;
  }
  return result;
}

/**
 * The document that `SwaggerModule.createDocument` makes, with the bodies, the parameters and the responses of
 * declared classes described from `@field`. Call it after the global pipe and interceptor are set: it uses their options.
 */
export function createOpenApiDocument(
  app: INestApplication,
  config: Config,
  options: DocumentOptions = {},
): OpenAPIObject {
  // An undeclared class inside a declared one is found only while that is described, too late for Swagger's turn.
  const undeclared = new Set<Class>();
  for (;;) {
    const known = undeclared.size;
    const document = describeApp(app, config, options, undeclared);
    if (undeclared.size === known) return document;
  }
}
