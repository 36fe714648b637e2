import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import {
  type Class,
  createMapper,
  describeModel,
  hook,
  type Issue,
  isDeclared,
  type LimitError,
  type MapOptions,
  type Mapper,
  type MappingError,
  type Mixin,
  type Result,
  type TypeLike,
  t,
} from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { isObject } from '@objmap/internal/plain-object';
import { checkClass, noFallback } from '../undeclared/check-class.js';
import { allowKeys } from '../undeclared/class-validator.js';
import { badRequest, issuesAt } from './bad-request.js';
import { findDeclaredParts, replacerOf } from './declared-parts.js';
import { FallbackResults } from './fallback-results.js';

type Outcome = Result<unknown, MappingError | LimitError>;

/** The keys of all objects that a schema describes. */
function keysIn(schema: unknown): string[] {
  if (!isObject(schema)) return [];
  const own = 'properties' in schema && isObject(schema.properties) ? Object.keys(schema.properties) : [];
  return [...own, ...Object.values(schema).flatMap(keysIn)];
}

/** Without `transform: true`, ValidationPipe returns plain data. A field of a declared class must hold an instance. */
function asInstance(model: Class, value: unknown): unknown {
  if (!isObject(value) || value instanceof (model as new () => object)) return value;
  return Object.create(model.prototype as object, Object.getOwnPropertyDescriptors(value));
}

/** Reads arguments in which declared and undeclared classes may be nested in each other, to any depth. */
export class ArgumentReader {
  readonly #options: MapOptions;
  readonly #fallback: PipeTransform | undefined;
  readonly #mapper: Mapper;
  readonly #allowed = new WeakSet<Class>();
  /** Those of the argument that the mapper is reading now. */
  #results: FallbackResults | undefined;

  constructor(options: MapOptions, fallback: PipeTransform | undefined) {
    this.#options = { ...options, mixinFor: (model) => this.#mixinFor(model) };
    this.#fallback = fallback;
    this.#mapper = createMapper(this.#options);
  }

  /** Reads data with objmap, and hands the undeclared classes in it to the fallback. */
  async read(type: TypeLike, data: unknown, source: ArgumentMetadata['type']): Promise<Outcome> {
    // A path and a query hold only text.
    const coerce = this.#options.coerce ?? (source === 'param' || source === 'query');
    const results = new FallbackResults();
    for (;;) {
      const outcome = this.#readOnce(type, data, { coerce }, results);
      if (!results.isWaiting) return outcome;
      // A pass ends at the limit of issues, and each waiting part is one. This pass finds all parts of a long list.
      const wasCutShort = !outcome.ok && 'truncated' in outcome.error && outcome.error.truncated;
      if (wasCutShort) this.#readOnce(type, data, { coerce, limits: { issues: Infinity } }, results);
      await results.answer(async (metatype, part) => {
        const argument = { type: source, metatype } as ArgumentMetadata;
        return asInstance(metatype, await this.readByFallback(part, argument));
      });
    }
  }

  /** Hands an argument to the fallback, and reads the declared classes in it with objmap. */
  async readByFallback(data: unknown, argument: ArgumentMetadata): Promise<unknown> {
    const { metatype, type: source } = argument;
    const parts = source === 'custom' ? [] : findDeclaredParts(metatype, data);
    for (const { model } of parts) this.#allowKeysOf(model);
    const result = await this.#fallback?.transform(data, argument);

    const issues: Issue[] = [];
    for (const part of parts) {
      const replace = replacerOf(part, result);
      if (!replace) continue;
      const outcome = await this.read(part.model, part.data, source);
      if (outcome.ok) replace(outcome.value);
      else issues.push(...issuesAt(part.keys, outcome.error));
    }
    if (issues.length > 0) throw badRequest(issues);
    return result;
  }

  #readOnce(type: TypeLike, data: unknown, options: MapOptions, results: FallbackResults): Outcome {
    results.startPass();
    this.#results = results;
    try {
      return this.#mapper.safeUnmarshal(type, data, options);
    } finally {
      this.#results = undefined;
    }
  }

  #mixinFor(model: Class): Mixin | undefined {
    checkClass(model);
    if (isDeclared(model)) return undefined;
    if (!this.#fallback) throw noFallback(model, 'new ObjmapPipe({ fallback: new ValidationPipe() })');
    return hook(model, { from: t.record(t.unknown), unmarshal: (data) => this.#results?.take(model, data) });
  }

  /** class-validator finds no rules on a declared class, so `forbidNonWhitelisted` would refuse each of its keys. */
  #allowKeysOf(model: Class): void {
    if (this.#allowed.has(model)) return;
    const properties = describeModel(model).fields.map((field) => field.property);
    allowKeys(model, new Set([...properties, ...keysIn(toJsonSchema(model, this.#options))]));
    this.#allowed.add(model);
  }
}
