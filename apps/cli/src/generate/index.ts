// A JSON Schema or an OpenAPI document in, the source of models out. Nothing in this folder uses a Node API, so it runs in
// a browser too. `schema/` reads the documents, `types/` works out the models, and `outline/` readies them for the printer.
import { printModule } from '../print/module.js';
import { wordsOf } from '../print/words.js';
import { outlineOf, type Side } from './outline/index.js';
import { Documents, type FileReader } from './schema/documents.js';
import { readSchemas } from './schema/read.js';
import type { SchemaSource } from './schema/source.js';
import { TypeBuilder } from './types/build.js';
import type { Alias } from './types/model-type.js';

export { isSchemaDocument } from './detect.js';
export { SchemaError, type SchemaSource } from './schema/source.js';
export type { Side };

/** How models are made. */
export interface GenerateOptions {
  /** The export for the root of a JSON Schema. Check it with `faultOfName`. Default: `Root`. */
  readonly name?: string;
  /** Without it, fields that are `readOnly` or `writeOnly` are both read and written. */
  readonly side?: Side | undefined;
  /** Makes every integer a `t.int`, which is a plain number and refuses a value beyond 2^53. Default: false. */
  readonly safeIntegers?: boolean | undefined;
  /** Without it, a reference to another file is an error. */
  readonly readFile?: FileReader;
}

/** A module of models. */
export interface Generated {
  readonly code: string;
  /** True if the exports are components, so that there is no root. */
  readonly isOpenApi: boolean;
  /** True if the input has no rule at all, as when it is data and no schema. */
  readonly isEmpty: boolean;
  /** How many rules of the schemas the models do not check. A comment names each at its place. */
  readonly unstated: number;
}

/** Prints the models for a schema. Throws a `SchemaError` if the schema is faulty. */
export function generateModels(
  source: SchemaSource,
  { name = 'Root', side, safeIntegers = false, readFile }: GenerateOptions = {},
): Generated {
  const schemas = readSchemas(new Documents(source, readFile));
  const { root, definitions, isOpenApi } = schemas;
  const wanted = root ? [root, ...definitions] : definitions;
  const aliases = new TypeBuilder(schemas, wordsOf(name), safeIntegers).build(wanted);

  const required = root
    ? new Map([[aliases[0] as Alias, name]])
    : new Map(aliases.map((alias) => [alias, alias.schema?.name as string]));
  const { outline, unstated } = outlineOf({
    required,
    others: root ? aliases.slice(1) : [],
    rootName: root && name,
    side,
  });
  const isEmpty = !isOpenApi && schemas.all.every((schema) => schema.isSilent);
  return { code: printModule(outline, 'decorators'), isOpenApi, isEmpty, unstated };
}
