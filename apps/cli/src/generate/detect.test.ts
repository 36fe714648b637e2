import { expect, test } from 'vitest';
import { isSchemaDocument } from './detect.js';

test.each([
  [true, { openapi: '3.1.0', info: {} }],
  [true, { swagger: '2.0', paths: {} }],
  [true, { $schema: 'http://json-schema.org/draft-04/schema#' }],
  [true, { type: 'object', properties: { a: { type: ['string', 'null'] }, b: true } }],
  [true, { type: 'array', items: { $ref: '#' } }],
  [true, { oneOf: [{ enum: [1] }, { const: 2 }] }],
  [false, { $schema: 'https://example.org/tsconfig.json', compilerOptions: {} }],
  [false, { type: 'Feature', properties: { a: { type: 'string' } } }],
  [false, { type: 'object', properties: { colour: 'red' } }],
  [false, { openapi: true, port: 80 }],
  [false, [{ type: 'string' }]],
])('%s for %j', (expected, data) => {
  expect(isSchemaDocument(data)).toBe(expected);
});
