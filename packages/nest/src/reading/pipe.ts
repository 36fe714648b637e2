import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { isDeclared, type TypeLike } from '@objmap/core';
import { isObject } from '@objmap/internal/plain-object';
import { defaultOptions, type NestMapOptions } from '../options.js';
import { loadClassTransformer } from '../undeclared/class-transformer.js';
import { ArgumentReader } from './argument-reader.js';
import { badRequest, issuesAt } from './bad-request.js';

/** The options of an `ObjmapPipe`: those of a mapper, with `optIn` on by default, and these. */
export interface ObjmapPipeOptions extends NestMapOptions {
  /** Gets each argument, and each nested object, whose class has no objmap declarations. */
  readonly fallback?: PipeTransform;
  /** The type of one parameter, for what the compiler does not record, such as a list or a union. */
  readonly type?: TypeLike;
}

/** What the compiler records for a parameter that is an interface, a union or a list. */
const vagueTypes = new Set<unknown>([undefined, Object, Array]);
const builtInTypes = new Set<unknown>([String, Number, Boolean, BigInt, Date]);

/** The data that each result was read from. A parameter's own pipe runs after the global one, and starts again from it. */
const dataOfResult = new WeakMap<object, unknown>();

/** Reads a route's arguments into declared classes, and answers bad input with 400. Takes `ValidationPipe`'s place. */
export class ObjmapPipe implements PipeTransform {
  /** The options as they were given. */
  readonly options: ObjmapPipeOptions;
  readonly #reader: ArgumentReader;

  constructor(options: ObjmapPipeOptions = {}) {
    const { fallback, type: _, ...mapOptions } = options;
    this.options = options;
    this.#reader = new ArgumentReader({ ...defaultOptions, ...mapOptions }, fallback);
  }

  async transform(value: unknown, argument: ArgumentMetadata): Promise<unknown> {
    await loadClassTransformer();
    const type = this.options.type ?? this.#typeToRead(value, argument);
    if (!type) return this.options.fallback ? this.#reader.readByFallback(value, argument) : value;

    const data = isObject(value) && dataOfResult.has(value) ? dataOfResult.get(value) : value;
    const outcome = await this.#reader.read(type, data, argument.type);
    if (!outcome.ok)
      throw badRequest(issuesAt(typeof argument.data === 'string' ? [argument.data] : [], outcome.error));
    if (isObject(outcome.value)) dataOfResult.set(outcome.value, data);
    return outcome.value;
  }

  /** The type that the compiler recorded, if the argument is objmap's to read. */
  #typeToRead(value: unknown, { type: source, metatype }: ArgumentMetadata): TypeLike | undefined {
    // A custom decorator, such as @CurrentUser(), gives a value of the program and no input.
    if (source === 'custom' || !metatype || vagueTypes.has(metatype)) return undefined;
    if (isDeclared(metatype)) return metatype;
    if (this.options.fallback) return undefined;
    // The compiler does not record that a parameter is optional.
    return builtInTypes.has(metatype) && value === undefined ? undefined : metatype;
  }
}
