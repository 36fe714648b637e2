import { type Class, describeModel, isDeclared, safeUnmarshal } from '@objmap/core';
import type { JsonSchema } from '@objmap/core/schema';
import { mapValues } from '@objmap/internal/plain-object';
import { type Components, replaceReferences, type Use } from './components.js';
import type { Message, Operation, Parameter } from './operations.js';
import type { Argument, Payload, Route } from './routes.js';

const JSON_TYPE = 'application/json';

/** Gives a part of Swagger's document the schemas of the declared classes that it refers to. */
export type Redescribe = <T>(part: T, use: Use) => T;

export function redescriber(components: Components, declared: ReadonlyMap<string, Class>): Redescribe {
  return (part, use) =>
    replaceReferences(part, (reference) => {
      const model = declared.get(reference);
      return model && components.schemaOf(model, use);
    });
}

/** A parameter's schema describes the value that its text stands for, so the spellings of `coerce` stay out. */
function inputOf(argument: Payload | undefined): Use {
  return { ...argument?.options, coerce: false, direction: 'input' };
}

/** Fills in an operation's responses: the classes that `@ApiResponse` names, or else the route's own type. */
export function describeResponses(
  operation: Operation,
  route: Route,
  components: Components,
  redescribe: Redescribe,
): void {
  const { type, options } = route.response;
  const use: Use = { ...options, direction: 'output' };
  operation.responses = redescribe(operation.responses, use);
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
    required: required || place === 'path',
    ...(description !== undefined && { description }),
    ...(deprecated !== undefined && { deprecated }),
    schema,
  };
}

/** One parameter for each key of a class that takes the whole query or path. */
function parametersOfFields(place: string, object: JsonSchema): Parameter[] {
  const { properties = {}, required = [] } = object as { properties?: Record<string, JsonSchema>; required?: string[] };
  return Object.entries(properties)
    .filter(([, schema]) => !schema.readOnly)
    .map(([name, schema]) => parameterOf(name, place, schema, required.includes(name)));
}

function describeParameters(listed: readonly Parameter[], argument: Argument, components: Components): Parameter[] {
  const { type, name, in: place } = argument;
  if (!type) return [...listed];
  const schema = components.expandedSchemaOf(type, inputOf(argument));
  const find = (wanted: string): Parameter | undefined =>
    listed.find((parameter) => parameter.in === place && parameter.name === wanted);

  const isRequired = (): boolean => !safeUnmarshal(type, undefined, argument.options).ok;
  const ours =
    name === undefined ? parametersOfFields(place, schema) : [parameterOf(name, place, schema, isRequired())];
  // Swagger's compiler plug-in lists every property under its own name, even one that is renamed or skipped.
  const isClass = name === undefined && typeof type === 'function' && isDeclared(type);
  const properties = isClass ? describeModel(type).fields.map((field) => field.property) : [];
  const replaced = new Set([...ours.map((parameter) => parameter.name), ...properties].map(find));
  return [
    ...listed.filter((parameter) => !replaced.has(parameter)),
    ...ours.map((parameter) => ({ ...find(parameter.name), ...parameter })),
  ];
}

/** Fills in an operation's body and its parameters. */
export function describeRequest(
  operation: Operation,
  route: Route,
  components: Components,
  redescribe: Redescribe,
): void {
  const body = route.arguments.find((argument) => argument.in === 'body' && argument.name === undefined);
  if (operation.requestBody) operation.requestBody = redescribe(operation.requestBody, inputOf(body));
  // Swagger has referred to the recorded type, or to what `@ApiBody` says. Only a pipe's `type` is news to it.
  if (body?.type && body.type !== body.recordedType) {
    operation.requestBody = withSchema(operation.requestBody, components.schemaOf(body.type, inputOf(body)));
  }

  const others = route.arguments.filter((argument) => argument.in !== 'body');
  let parameters = redescribe(operation.parameters ?? [], inputOf(others[0]));
  for (const argument of others) parameters = describeParameters(parameters, argument, components);
  operation.parameters = parameters;
}
