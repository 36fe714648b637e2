import { classOf } from '@objmap/internal/classes';
import { isObject, isPlain, isRecord } from '@objmap/internal/plain-object';
import { isDeclared } from '../../kernel/declare/registry.js';
import type { Infer, TypeLike } from '../../kernel/declare/type.js';
import { unlessMisdeclared } from '../../kernel/errors/problems.js';
import { nameOf } from '../../kernel/errors/show.js';
import type { Plan } from '../../kernel/plan/plan.js';
import { warn } from '../../kernel/step/report.js';
import type { ClassType } from '../../kernel/types/objects.js';
import { resolve } from '../../kernel/types/resolve.js';
import { type MapOptions, readRules } from '../call/options.js';
import { performRead, performWrite } from '../call/perform.js';
import { plainSettings, type Settings, withOptions } from '../call/settings.js';
import type { JsonSchema } from './keywords.js';
import { checkDirection, type StandardOptions, type StandardSchema, standardProperties } from './standard.js';
import { type JsonSchemaOptions, toJsonSchema } from './to-json-schema.js';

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

/** A response is seldom deeper than a page, its list and an item's part. Every valid request pays for this search. */
const SEARCH_DEPTH = 4;

/** An instance in a value whose class has a protected field. Of a list, only the first item is looked at. */
function protectedInstanceIn(value: unknown, plan: Plan, depth = SEARCH_DEPTH): object | undefined {
  if (!isObject(value) || depth === 0) return undefined;
  if (isRecord(value) && !isPlain(value) && isDeclared(classOf(value))) {
    const own = unlessMisdeclared(() => plan.root.objectPlan(resolve(classOf(value)) as ClassType));
    const isOpen = own?.fields.length === own?.model?.fields.length && !own?.fields.some(({ options }) => options.skip);
    if (!isOpen) return value;
  }
  const parts = Array.isArray(value) ? value.slice(0, 1) : isRecord(value) ? Object.values(value) : [];
  for (const part of parts) {
    const found = protectedInstanceIn(part, plan, depth - 1);
    if (found) return found;
  }
  return undefined;
}

/** Warns once if a schema that reads is used for a response, which would then hold the protected fields. */
function warningOfInstances(read: (data: unknown) => unknown, settings: Settings): (data: unknown) => unknown {
  let hasWarned = false;
  return (data) => {
    const instance = hasWarned ? undefined : protectedInstanceIn(data, settings.plan);
    if (instance) {
      hasWarned = true;
      const fix = "to validate a response and leave those fields out, pass direction: 'output'";
      const message = `standardSchema reads, but it was handed an instance of ${nameOf(classOf(instance))}, which has protected fields; ${fix}`;
      warn({ code: 'unsupported', path: [], message }, settings);
    }
    return read(data);
  };
}

/**
 * Makes a type usable wherever a Standard Schema or a Standard JSON Schema is taken, to validate by writing. It takes
 * the program's value, and gives the plain data without the protected fields, as a response needs.
 */
export function standardSchema<L extends TypeLike>(
  type: L,
  options: MapOptions & { readonly direction: 'output' },
): StandardSchema<unknown, Infer<L>> & WithJsonSchema;
/**
 * Makes a type usable wherever a Standard Schema or a Standard JSON Schema is taken. It reads parsed data as
 * `safeUnmarshal` does, with the mapping options; `format` selects hooks, and is `'json'` by default.
 */
export function standardSchema<L extends TypeLike>(
  type: L,
  options?: MapOptions & { readonly direction?: 'input' },
): StandardSchema<Infer<L>> & WithJsonSchema;
export function standardSchema(
  type: TypeLike,
  { direction, ...options }: StandardOptions = {},
): StandardSchema<unknown> & WithJsonSchema {
  checkDirection(direction);
  const settings = withOptions(withOptions(plainSettings, { format: 'json' }, readRules), options, readRules);
  const writing = { ...settings, type };
  const read = (data: unknown): unknown => performRead(settings.plan.reader(type), data, settings);
  const write = (value: unknown): unknown => performWrite(value, writing);
  const converter =
    (side: JsonSchemaOptions['direction']): Converter =>
    ({ target, libraryOptions }) =>
      toJsonSchema(type, {
        ...options,
        ...libraryOptions,
        direction: side,
        target: target as JsonSchemaOptions['target'],
      });
  const convert = direction ? { input: read, output: write }[direction] : warningOfInstances(read, settings);
  return {
    '~standard': {
      ...standardProperties(convert),
      jsonSchema: { input: converter(direction ?? 'input'), output: converter('output') },
    },
  };
}
