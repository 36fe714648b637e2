export type { JsonSchema } from './keywords.js';
export { type StandardSchema, standardSchema } from './standard-schema.js';
export { toJsonSchema } from './to-json-schema.js';
export { toOpenApiSchemas } from './to-openapi-schemas.js';
