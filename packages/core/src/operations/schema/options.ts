import { classesOnlyInSecrets } from '../../features/secrets/secret-classes.js';
import type { NativeTypes } from '../../kernel/data/native.js';
import { wrongCall } from '../../kernel/errors/errors.js';
import { checkOptions, oneOf, type Rule } from '../../kernel/errors/option-rules.js';
import { type MapOptions, readRules } from '../call/options.js';
import { baseSettings, withOptions } from '../call/settings.js';
import { SchemaBuilder } from './builder.js';
import { Definitions } from './definitions.js';
import { kinds } from './kinds.js';

/** The options that every function for schemas takes. */
export interface SchemaOptions extends MapOptions {
  /** Describes only the data that is read, or only the data that is written. By default, one schema fits both. */
  readonly direction?: 'input' | 'output';
}

/** Returns the options, or throws if one is wrong. `ownRules` are for those that only the calling function has. */
export function checkSchemaOptions<Options extends SchemaOptions>(
  options: Options | undefined,
  ownRules: Record<string, Rule>,
): Options {
  const table = new Map([...readRules, ...Object.entries({ direction: oneOf('input', 'output'), ...ownRules })]);
  return checkOptions<Options>(table, options, wrongCall);
}

function exactly(number: number, fits: boolean): number {
  if (fits) return number;
  throw new Error('a schema cannot hold this number');
}

/** How defaults are written. One that `JSON.stringify` would change fails, and is left out. */
const native: NativeTypes = {
  bigint: (value) => exactly(Number(value), Number.isSafeInteger(Number(value))),
  number: (value) => exactly(value, Number.isFinite(value)),
};

const defaults = /* @__PURE__ */ baseSettings('json', native);
const plainDefaults = /* @__PURE__ */ baseSettings('plain', { number: native.number });

/** The builder for a new document about some types. */
export function rootBuilder(
  { direction, ...mapOptions }: SchemaOptions,
  roots: readonly unknown[],
  isOpenApi: boolean,
): SchemaBuilder {
  // The few values that a schema writes are not worth generated code.
  const settings = withOptions(
    mapOptions.format === 'plain' ? plainDefaults : defaults,
    { ...mapOptions, jit: false },
    readRules,
  );
  const document = {
    kinds,
    definitions: new Definitions(),
    settings,
    direction,
    isOpenApi,
    secretClasses: classesOnlyInSecrets(roots),
  };
  return new SchemaBuilder(document, settings.plan.root);
}
