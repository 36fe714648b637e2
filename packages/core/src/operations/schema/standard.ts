// The Standard Schema interface, version 1, which https://standardschema.dev specifies.

import { type LimitError, MappingError, wrongCall } from '../../kernel/errors/errors.js';
import type { Issue } from '../../kernel/errors/issue.js';
import { checkOptions, oneOf, rules } from '../../kernel/errors/option-rules.js';
import type { MapOptions } from '../call/options.js';
import { safely } from '../call/perform.js';

/** `direction` says whether a schema validates by reading or by writing. */
export type StandardOptions = MapOptions & { readonly direction?: 'input' | 'output' };

export function checkDirection(direction: unknown): void {
  checkOptions(rules({ direction: oneOf('input', 'output') }), { direction }, wrongCall);
}

/** A validator by the Standard Schema interface, version 1, that makes a `T` of an `Input`. It is synchronous. */
export interface StandardSchema<T, Input = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'objmap';
    readonly validate: (
      data: unknown,
    ) =>
      | { readonly value: T; readonly issues?: undefined }
      | { readonly issues: readonly Pick<Issue, 'message' | 'path'>[] };
    /** Carries the types for the compiler. Never set. */
    readonly types?: { readonly input: Input; readonly output: T };
  };
}

/** The properties of a Standard Schema that validates with `convert`, which throws for invalid input. */
export function standardProperties<T>(convert: (input: unknown) => unknown): StandardSchema<T, never>['~standard'] {
  return {
    version: 1,
    vendor: 'objmap',
    validate(input) {
      const result = safely<T, MappingError | LimitError>(() => convert(input) as T);
      if (result.ok) return { value: result.value };
      const { error } = result;
      return { issues: error instanceof MappingError ? error.issues : [{ message: error.message, path: [] }] };
    },
  };
}
