import { describeModel, isDeclared, safeUnmarshal } from '@objmap/core';
import type { JsonSchema } from '@objmap/core/schema';
import { mapValues } from '@objmap/internal/plain-object';
import type { Components } from './components.js';
import { overlay } from './leftovers.js';
import type { Message, Operation, Parameter } from './operations.js';
import type { Argument, Payload, Route } from './routes.js';
import type { Use } from './schema-graph.js';

const JSON_TYPE = 'application/json';

/** A parameter's schema describes the value that its text stands for, so the spellings of `coerce` stay out. */
function inputOf(argument: Payload | undefined): Use {
  return { ...argument?.options, coerce: false, direction: 'input' };
}

/** Fills in an operation's responses: the classes that `@ApiResponse` names, or else the route's own type. */
export function describeResponses(operation: Operation, route: Route, components: Components): void {
  const { type, options } = route.response;
  const use: Use = { ...options, direction: 'output' };
  operation.responses = components.redescribe(operation.responses, use);
  if (!type) return;
  for (const [status, response] of Object.entries(operation.responses)) {
    const hasBody = /^2/.test(status) && status !== '204';
    if (hasBody) response.content ??= { [JSON_TYPE]: { schema: components.schemaOf(type, use) } };
  }
}

function withSchema(body: Message | undefined, schema: JsonSchema): Message {
  const content = mapValues(body?.content ?? { [JSON_TYPE]: {} }, (media) => ({ ...(media as object), schema }));
  return { required: true, ...body, content: content as Message['content'] };
}

/** OpenAPI has these keywords on a parameter too, and tools show only those. */
function parameterOf(name: string, place: string, schema: JsonSchema, required: boolean): Parameter {
  const { description, deprecated } = schema;
  return {
    name,
    in: place,
    required,
    ...(description !== undefined && { description }),
    ...(deprecated !== undefined && { deprecated }),
    schema,
  };
}

/** The parameters that objmap reads for an argument: itself, or each key of a class that takes the whole query or path. */
function parametersFor(argument: Argument, type: NonNullable<Argument['type']>, components: Components): Parameter[] {
  const { name, in: place, options } = argument;
  const use = inputOf(argument);
  if (name !== undefined) {
    const schema = components.isNamed(type) ? components.schemaOf(type, use) : components.expandedSchemaOf(type, use);
    // The pipe reads an absent object as an empty one.
    const mayBeAbsent = [undefined, ...(components.isObject(schema) && typeof type === 'function' ? [{}] : [])];
    return [
      parameterOf(
        name,
        place,
        schema,
        !mayBeAbsent.some((data) => safeUnmarshal(type, data, { optIn: true, ...options }).ok),
      ),
    ];
  }
  const object = components.expandedSchemaOf(type, use);
  const { properties = {}, required = [] } = object as { properties?: Record<string, JsonSchema>; required?: string[] };
  return Object.entries(properties)
    .filter(([, schema]) => !schema.readOnly)
    .map(([key, schema]) => parameterOf(key, place, schema, required.includes(key)));
}

/** objmap's parameter, with what `@ApiQuery` or `@ApiParam` says of it. Those take a parameter for required by default. */
function merge(ours: Parameter, listed: Parameter | undefined, components: Components): Parameter {
  const schema = overlay(ours.schema as JsonSchema, listed?.schema, components.version);
  // By default, OpenAPI spreads an object's keys over the query, where the route would not look for them.
  const isNested = ours.in === 'query' && components.isObject(schema) && !listed?.style && !listed?.content;
  return {
    ...ours,
    ...(isNested && { style: 'deepObject', explode: true }),
    ...listed,
    required: ours.in === 'path' || (Boolean(ours.required) && listed?.required !== false),
    schema: listed?.content ? undefined : schema,
  } as Parameter;
}

function describeParameters(listed: readonly Parameter[], argument: Argument, components: Components): Parameter[] {
  const { type, name, in: place } = argument;
  if (!type) return [...listed];
  const find = (wanted: string): Parameter | undefined =>
    listed.find((parameter) => parameter.in === place && parameter.name === wanted);

  const ours = parametersFor(argument, type, components);
  // Swagger's compiler plug-in lists every property under its own name, even one that is renamed or skipped.
  const isClass = name === undefined && typeof type === 'function' && isDeclared(type);
  const properties = isClass ? describeModel(type).fields.map((field) => field.property) : [];
  const replaced = new Set([...ours.map((parameter) => parameter.name), ...properties].map(find));
  return [
    ...listed.filter((parameter) => !replaced.has(parameter)),
    ...ours.map((parameter) => merge(parameter, find(parameter.name), components)),
  ];
}

/** Fills in an operation's body and its parameters. */
export function describeRequest(operation: Operation, route: Route, components: Components): void {
  const body = route.arguments.find((argument) => argument.in === 'body' && argument.name === undefined);
  if (operation.requestBody) operation.requestBody = components.redescribe(operation.requestBody, inputOf(body));
  // Swagger has referred to the recorded type, or to what `@ApiBody` says. Only a pipe's `type` is news to it.
  if (body?.type && body.type !== body.recordedType) {
    operation.requestBody = withSchema(operation.requestBody, components.schemaOf(body.type, inputOf(body)));
  }

  const others = route.arguments.filter((argument) => argument.in !== 'body');
  let parameters = components.redescribe(operation.parameters ?? [], inputOf(others[0]));
  for (const argument of others) parameters = describeParameters(parameters, argument, components);
  if (operation.parameters || parameters.length > 0) operation.parameters = parameters;
}
