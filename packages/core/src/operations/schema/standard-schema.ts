import type { Infer, TypeLike } from '../../kernel/declare/type.js';
import { MappingError } from '../../kernel/errors/errors.js';
import type { Issue } from '../../kernel/errors/issue.js';
import { mapFunctionsOn } from '../call/functions.js';
import type { MapOptions } from '../call/options.js';
import { readRules } from '../call/options.js';
import { plainSettings, withOptions } from '../call/settings.js';
import type { JsonSchema } from './keywords.js';
import { type JsonSchemaOptions, toJsonSchema } from './to-json-schema.js';

/** A validator by the Standard Schema interface, version 1, that reads data as `T`. It is synchronous. */
export interface StandardSchema<T> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'objmap';
    readonly validate: (
      data: unknown,
    ) =>
      | { readonly value: T; readonly issues?: undefined }
      | { readonly issues: readonly Pick<Issue, 'message' | 'path'>[] };
    /** Carries the types for the compiler. Never set. */
    readonly types?: { readonly input: unknown; readonly output: T };
  };
}

/** Makes a JSON Schema for one of `toJsonSchema`'s targets, and throws for any other. */
type Converter = (options: {
  readonly target: string;
  /** Further options for `toJsonSchema`. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/** What Standard JSON Schema adds. It is an alias, so that a user's declarations can spell it out without importing it. */
type WithJsonSchema = {
  readonly '~standard': { readonly jsonSchema: { readonly input: Converter; readonly output: Converter } };
};

/**
 * Makes a type usable wherever a Standard Schema or a Standard JSON Schema is taken. It reads parsed data as
 * `safeUnmarshal` does, with the mapping options; `format` selects hooks, and is `'json'` by default.
 */
export function standardSchema<L extends TypeLike>(
  type: L,
  options: MapOptions = {},
): StandardSchema<Infer<L>> & WithJsonSchema {
  const mapper = mapFunctionsOn(
    withOptions(withOptions(plainSettings, { format: 'json' }, readRules), options, readRules),
  );
  const converter =
    (direction: JsonSchemaOptions['direction']): Converter =>
    ({ target, libraryOptions }) =>
      toJsonSchema(type, { ...options, ...libraryOptions, direction, target: target as JsonSchemaOptions['target'] });
  return {
    '~standard': {
      version: 1,
      vendor: 'objmap',
      jsonSchema: { input: converter('input'), output: converter('output') },
      validate(data) {
        const result = mapper.safeUnmarshal(type, data);
        if (result.ok) return { value: result.value };
        const { error } = result;
        return { issues: error instanceof MappingError ? error.issues : [{ message: error.message, path: [] }] };
      },
    },
  };
}
