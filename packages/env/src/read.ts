import {
  type Infer,
  type Issue,
  type MapOptions,
  MappingError,
  type MarshalOptions,
  ObjmapError,
  safeUnmarshal,
  type TypeLike,
  t,
  unmarshalInto,
} from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { classOf } from '@objmap/internal/classes';
import { isObject, isPlain } from '@objmap/internal/plain-object';
import { type Env, Environment } from './environment.js';
import { allIn, type Variable, variablesOf } from './variables.js';

/** The options of `readEnv` and `readEnvInto`. */
export interface EnvOptions extends MapOptions {
  /** What each variable's name starts with, such as `'APP_'`. Any other name that starts so is an unknown key. */
  readonly prefix?: string;
  /** What joins the steps of a field's path. Default: `'_'`. */
  readonly separator?: string;
}

interface Reading {
  readonly environment: Environment;
  readonly options: MapOptions & { onWarning(warning: Issue): void };
  readonly issues: readonly Issue[];
}

function warnOnConsole(warning: Issue): void {
  console.warn(new MappingError([warning]).message);
}

/** Warns of the variables that nothing takes, or returns them as issues. The core words them, and suggests names. */
function checkNames(unknownNames: readonly string[], root: Variable, options: MapOptions): readonly Issue[] {
  const known = allIn(root).filter(({ takesAnyText }) => takesAnyText);
  const type = t.object(Object.fromEntries(known.map(({ name }) => [name, t.optional(Boolean)])));
  // No value is passed on, since any may be a secret.
  const data = Object.fromEntries(unknownNames.map((name) => [name, true]));
  const unknownKeys = options.unknownKeys === 'keep' ? 'warn' : options.unknownKeys;
  const result = safeUnmarshal(type, data, { ...options, unknownKeys, rename: undefined, jit: false });
  return result.ok ? [] : (result.error as MappingError).issues;
}

/** Finds the variables of a type. `issues` has those that are unknown, if that is an error. */
function prepare(type: TypeLike, env: Env, { prefix = '', separator = '_', ...given }: EnvOptions): Reading {
  if (!isObject(env)) throw new ObjmapError('expected an object of variables, such as process.env');
  if (typeof prefix !== 'string') throw new ObjmapError('the option prefix must be a string');
  if (typeof separator !== 'string' || !separator)
    throw new ObjmapError('the option separator must be a string that is not empty');
  const { format = 'env', coerce = true, unknownKeys = prefix ? 'warn' : 'ignore', onWarning = warnOnConsole } = given;
  const options = { ...given, format, coerce, unknownKeys, onWarning };
  const schema = toJsonSchema(type, { ...options, coerce: false, direction: 'input' });
  const root = variablesOf(schema, prefix, separator);
  const environment = new Environment(root, env);
  const forNames = { ...options, unknownKeys: schema.additionalProperties === false ? 'error' : unknownKeys } as const;
  return { environment, options, issues: prefix ? checkNames(environment.unknownNames, root, forNames) : [] };
}

/** Maps the variables' data with a function that throws its issues, and names the variable in each. */
function map<T>(reading: Reading, read: (data: unknown, options: MapOptions) => T): T {
  const { environment, options } = reading;
  const warnings: Issue[] = [];
  const onWarning = (warning: Issue): void => void warnings.push(environment.named(warning));
  const messages = options.messages && ((issue: Issue) => options.messages?.(environment.named(issue)));
  let value: T;
  try {
    value = read(environment.data(), { ...options, onWarning, messages });
  } catch (error) {
    if (!(error instanceof MappingError)) throw error;
    if (environment.addMissingSections(error.issues)) return map(reading, read);
    for (const warning of warnings) options.onWarning(warning);
    const issues = error.issues.map((issue) => environment.named(issue));
    throw new MappingError([...reading.issues, ...issues], {}, error.truncated);
  }
  for (const warning of warnings) options.onWarning(warning);
  return value;
}

/**
 * Validates environment variables and deserializes them as a type: `DATABASE_POOL_SIZE` sets `database.poolSize`.
 * Throws a `MappingError` in which each issue's path starts with the name of its variable.
 */
export function readEnv<L extends TypeLike>(type: L, env: Env, options: EnvOptions = {}): Infer<L> {
  const reading = prepare(type, env, options);
  const value = map(reading, (data, mapOptions) => {
    // Unlike `unmarshal`, this checks a view class at once, while its issues can still be given their names.
    const result = safeUnmarshal(type, data, mapOptions);
    if (!result.ok) throw result.error;
    return result.value;
  });
  if (reading.issues.length > 0) throw new MappingError(reading.issues);
  return value;
}

/** Applies the variables that are set to `target` as a patch, and returns `target`. If it throws, it has changed nothing. */
export function readEnvInto<T extends object>(
  target: T,
  env: Env,
  { type: given, ...options }: EnvOptions & Pick<MarshalOptions, 'type'> = {},
): T {
  const type = given ?? (isObject(target) && !isPlain(target) ? classOf(target) : undefined);
  if (!type) throw new ObjmapError('readEnvInto takes an instance of a class, or a plain object and the option type');
  const reading = prepare(type, env, options);
  if (reading.issues.length > 0) throw new MappingError(reading.issues);
  return map(reading, (data, mapOptions) => unmarshalInto(target, data, { ...mapOptions, type }));
}
