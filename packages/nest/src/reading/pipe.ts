import type { ArgumentMetadata, PipeTransform, ValidationError, ValidationPipeOptions } from '@nestjs/common';
import { type Class, type Issue, isDeclared, type TypeLike, t } from '@objmap/core';
import { isClass } from '@objmap/internal/classes';
import { isObject } from '@objmap/internal/plain-object';
import { defaultOptions, type NestMapOptions } from '../options.js';
import { loadClassTransformer } from '../undeclared/class-transformer.js';
import { ArgumentReader } from './argument-reader.js';
import { defaultException, forClient, toValidationErrors } from './exceptions.js';
import { checkingPipes, isLookedUpLater } from './lookups.js';
import { below, Refusal, refusingWithErrors } from './refusal.js';
import { noteBadInput } from './transport-errors.js';

/** The options of an `ObjmapPipe`: those of a mapper, with `optIn` on by default, and these. */
export interface ObjmapPipeOptions extends NestMapOptions {
  /** Gets each argument, and each nested object, whose class has no objmap declarations. */
  readonly fallback?: PipeTransform;
  /** The type of one parameter, for what the compiler does not record, such as a list or a union. */
  readonly type?: TypeLike;
  /** Makes what is thrown for bad input. `errors` has the shape that `ValidationPipe` gives to its own option. */
  exceptionFactory?(errors: ValidationError[], issues: readonly Issue[]): unknown;
  /** The status for bad input, unless there is an `exceptionFactory`. Default: 400. */
  readonly errorHttpStatusCode?: ValidationPipeOptions['errorHttpStatusCode'];
}

/** What the compiler records for a parameter that is an interface, a union or a list. */
const vagueTypes = new Set<unknown>([undefined, Object, Array]);
const builtInTypes = new Set<unknown>([String, Number, Boolean, BigInt, Date]);

/** The data that each result was read from. A parameter's own pipe runs after the global one, and starts again from it. */
const dataOfResult = new WeakMap<object, unknown>();

/** Those of a pipe's options that are the core's. */
export function mapOptionsOf(options: ObjmapPipeOptions): NestMapOptions {
  const { fallback: _, type: __, exceptionFactory: ___, errorHttpStatusCode: ____, ...mapOptions } = options;
  return mapOptions;
}

/** The options of a `ValidationPipe` that say which arguments it checks, and as what. It keeps them as properties. */
function settingsOf(fallback: PipeTransform | undefined): { validateCustomDecorators?: boolean; expectedType?: Class } {
  return (fallback ?? {}) as object;
}

/** Reads a route's arguments into declared classes, and answers bad input with 400. Takes `ValidationPipe`'s place. */
export class ObjmapPipe implements PipeTransform {
  static {
    checkingPipes.push(ObjmapPipe);
  }

  /** The options as they were given. */
  readonly options: ObjmapPipeOptions;
  readonly #reader: ArgumentReader;

  constructor(options: ObjmapPipeOptions = {}) {
    const { fallback, exceptionFactory } = options;
    this.options = options;
    const fallbacks = fallback && {
      outer: fallback,
      inner: exceptionFactory ? refusingWithErrors(fallback) : fallback,
    };
    this.#reader = new ArgumentReader({ ...defaultOptions, ...mapOptionsOf(options) }, fallbacks);
  }

  async transform(value: unknown, argument: ArgumentMetadata): Promise<unknown> {
    await loadClassTransformer();
    try {
      return await this.#read(value, argument);
    } catch (error) {
      if (!(error instanceof Refusal && 'issues' in error.reasons)) throw error;
      const exception = await this.#exceptionFor(error.reasons.issues, argument);
      noteBadInput(exception);
      throw exception;
    }
  }

  async #read(value: unknown, given: ArgumentMetadata): Promise<unknown> {
    const { fallback, type } = this.options;
    if (type) return this.#readAs(type, value, given);

    const { validateCustomDecorators, expectedType = given.metatype } = settingsOf(fallback);
    const argument = { ...given, metatype: expectedType } as ArgumentMetadata;
    const { metatype } = argument;
    if (argument.type === 'custom') {
      // A custom decorator, such as @CurrentUser(), usually gives a value of the program and no input.
      if (!validateCustomDecorators) return fallback ? fallback.transform(value, given) : value;
      if (isClass(metatype) && isDeclared(metatype) && value instanceof metatype) return this.#reader.check(value);
    }
    if (fallback && !(metatype && isDeclared(metatype))) return this.#reader.readByFallback(value, argument);
    // The compiler does not record that a parameter is optional.
    if (!metatype || vagueTypes.has(metatype) || (builtInTypes.has(metatype) && value === undefined)) return value;
    if (!isObject(value) && isLookedUpLater(argument) && this.#takesOnlyObjects(metatype)) return value;
    // `@Param('id') id: number` could never be met without coercion, whatever the pipe says for classes.
    const isText = builtInTypes.has(metatype) && (argument.type === 'param' || argument.type === 'query');
    return this.#readAs(isText && this.options.coerce === false ? t.coerce(metatype) : metatype, value, argument);
  }

  async #readAs(type: TypeLike, value: unknown, argument: ArgumentMetadata): Promise<unknown> {
    const given = isObject(value) && dataOfResult.has(value) ? dataOfResult.get(value) : value;
    // As in ValidationPipe, a request with no body has an empty one.
    const data = given ?? (this.#takesOnlyObjects(type) ? {} : given);
    const result = await this.#reader.read(type, data, argument.type);
    if (isObject(result)) dataOfResult.set(result, given);
    return result;
  }

  #takesOnlyObjects(type: TypeLike): boolean {
    return isClass(type) && !builtInTypes.has(type) && this.#reader.takesOnlyObjects(type);
  }

  #exceptionFor(inArgument: readonly Issue[], { type, data }: ArgumentMetadata): unknown {
    const { exceptionFactory, errorHttpStatusCode } = this.options;
    const name = typeof data === 'string' ? data : undefined;
    const issues = below(name === undefined ? [] : [name], inArgument);
    if (!exceptionFactory) return defaultException(issues, errorHttpStatusCode);
    return exceptionFactory(toValidationErrors(inArgument, name ?? type), forClient(issues));
  }
}
