import { isPlain } from '@objmap/internal/plain-object';

const META_SCHEMA = /^https?:\/\/json-schema\.org\//;
const TYPE_NAMES: readonly unknown[] = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null'];

/** Tells an OpenAPI document, or one of Swagger 2.0, by the version that it starts with. */
export function isOpenApi(data: unknown): boolean {
  if (!isPlain(data) || (data.openapi ?? data.swagger) === undefined) return false;
  return ['info', 'paths', 'components', 'definitions'].some((key) => isPlain(data[key]));
}

/** Tells a JSON Schema or an OpenAPI document from ordinary data. Data whose `$schema` names its own schema is data. */
export function isSchemaDocument(data: unknown): boolean {
  if (!isPlain(data)) return false;
  if (isOpenApi(data)) return true;
  if (typeof data.$schema === 'string' && META_SCHEMA.test(data.$schema)) return true;
  if (data.type !== undefined && !hasTypeName(data)) return false;
  const groups = [data.properties, data.$defs, data.definitions, data.allOf, data.anyOf, data.oneOf];
  return groups.some(holdsSchemas) || (data.type === 'array' && looksLikeSchema(data.items));
}

function hasTypeName({ type }: Record<string, unknown>): boolean {
  return [type].flat().every((name) => TYPE_NAMES.includes(name));
}

function looksLikeSchema(value: unknown): boolean {
  return isPlain(value) && (hasTypeName(value) || typeof value.$ref === 'string' || Array.isArray(value.enum));
}

function holdsSchemas(group: unknown): boolean {
  const members = isPlain(group) || Array.isArray(group) ? Object.values(group) : [];
  return members.some(looksLikeSchema) && members.every((member) => isPlain(member) || typeof member === 'boolean');
}
