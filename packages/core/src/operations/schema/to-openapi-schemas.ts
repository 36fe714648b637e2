import { isPlain, mapValues, type PlainObject } from '@objmap/internal/plain-object';
import { isNode, type TypeLike } from '../../kernel/declare/type.js';
import { canonical } from '../../kernel/describe/canonical.js';
import { wrongCall } from '../../kernel/errors/errors.js';
import { oneOf } from '../../kernel/errors/option-rules.js';
import { show } from '../../kernel/errors/show.js';
import { warnOfDeclarations } from '../call/perform.js';
import { SchemaBuilder } from './builder.js';
import { type Definition, nameDefinitions } from './definitions.js';
import type { JsonSchema } from './keywords.js';
import { NamedTypes } from './named-types.js';
import { checkSchemaOptions, rootBuilder, type SchemaOptions } from './options.js';
import { convertDeeply } from './subschemas.js';
import { toOpenApi30 } from './targets/openapi-3.0.js';

export interface OpenApiOptions extends SchemaOptions {
  /** The version of the OpenAPI document. Default: `'3.1'`. */
  readonly version?: '3.0' | '3.1';
}

/** What OpenAPI's Components Object allows as a key. */
const COMPONENT_NAME = /^[\w.-]+$/;

function checkNames(types: unknown): void {
  if (!isPlain(types) || isNode(types)) {
    wrongCall(`toOpenApiSchemas takes types by their names, as in { User, Order }, got ${show(types)}`);
  }
  const wrong = Object.keys(types).find((name) => !COMPONENT_NAME.test(name));
  if (wrong !== undefined) wrongCall(`the name ${show(wrong)} may hold only letters, digits, ".", "-" and "_"`);
}

/**
 * The `components.schemas` of an OpenAPI document: each type under its key, and the classes inside them under their
 * own names. A named enum, union or class is a reference wherever it is used.
 * It takes the mapping options too. Throws a `DeclarationError` for a class that is declared wrongly.
 */
export function toOpenApiSchemas(
  types: Readonly<Record<string, TypeLike>>,
  options?: OpenApiOptions,
): Record<string, JsonSchema> {
  checkNames(types);
  const { version = '3.1', ...schemaOptions } = checkSchemaOptions(options, { version: oneOf('3.0', '3.1') });
  const { document, scope } = rootBuilder(schemaOptions, Object.values(types), true);
  const namedTypes = new NamedTypes(Object.values(types));
  const builder = new SchemaBuilder({ ...document, namedTypes }, scope);
  const { definitions } = builder.document;

  // A type's definition takes the first key under which the type is given.
  const givenNames = new Map<Definition, string>();
  const components = new Map<string, JsonSchema>();
  for (const [name, type] of Object.entries(types)) {
    const schema = builder.schemaOf(canonical(type));
    const definition = definitions.onlyTargetOf(schema);
    const takesName = definition !== undefined && !givenNames.has(definition);
    if (takesName) givenNames.set(definition, name);
    components.set(name, takesName ? definition.schema : schema);
  }
  warnOfDeclarations(builder.document.settings);
  const nested = definitions.all.filter((definition) => !givenNames.has(definition));
  const nestedNames = nameDefinitions(nested, components.keys());
  for (const [definition, name] of nestedNames) components.set(name, definition.schema);

  const names = new Map([...givenNames, ...nestedNames]);
  const pathTo = ($ref: unknown): string =>
    `#/components/schemas/${names.get(definitions.targetOf({ $ref }) as Definition)}`;
  const finish = (schema: JsonSchema): JsonSchema => {
    const linked = { ...schema };
    if (definitions.targetOf(schema)) linked.$ref = pathTo(schema.$ref);
    const discriminator = schema.discriminator as { mapping: PlainObject } | undefined;
    if (discriminator) linked.discriminator = { ...discriminator, mapping: mapValues(discriminator.mapping, pathTo) };
    return version === '3.0' ? toOpenApi30(linked) : linked;
  };
  return Object.fromEntries([...components].map(([name, schema]) => [name, convertDeeply(schema, finish)]));
}
