export { formSchema } from '../operations/schema/form/form-schema.js';
export type { FormInput, FormOutput } from '../operations/schema/form/form-types.js';
export type { JsonSchema } from '../operations/schema/keywords.js';
export type { StandardSchema } from '../operations/schema/standard.js';
export { standardSchema } from '../operations/schema/standard-schema.js';
export { toJsonSchema } from '../operations/schema/to-json-schema.js';
export { toOpenApiSchemas } from '../operations/schema/to-openapi-schemas.js';
