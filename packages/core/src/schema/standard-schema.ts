import { createMapper } from '../call/mapper.js';
import type { MapOptions } from '../call/options.js';
import type { Infer, TypeLike } from '../declare/type.js';
import { MappingError } from '../errors/errors.js';
import type { Issue } from '../errors/issue.js';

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

/**
 * Makes a type usable wherever a Standard Schema is taken. It reads parsed data as `safeUnmarshal` does, with the
 * mapping options; `format` selects hooks, and is `'json'` by default.
 */
export function standardSchema<L extends TypeLike>(type: L, options: MapOptions = {}): StandardSchema<Infer<L>> {
  const mapper = createMapper({ format: 'json' }).with(options);
  return {
    '~standard': {
      version: 1,
      vendor: 'objmap',
      validate(data) {
        const result = mapper.safeUnmarshal(type, data);
        if (result.ok) return { value: result.value };
        const { error } = result;
        return { issues: error instanceof MappingError ? error.issues : [{ message: error.message, path: [] }] };
      },
    },
  };
}
