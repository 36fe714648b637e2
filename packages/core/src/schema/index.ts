export type { JsonSchema } from '../operations/schema/keywords.js';
export { type StandardSchema, standardSchema } from '../operations/schema/standard-schema.js';
export { toJsonSchema } from '../operations/schema/to-json-schema.js';
export { toOpenApiSchemas } from '../operations/schema/to-openapi-schemas.js';
