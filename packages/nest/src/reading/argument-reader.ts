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
  MappingError,
  type Mixin,
  type Result,
  type TypeLike,
  t,
} from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { isObject } from '@objmap/internal/plain-object';
import { checkClass, noFallback } from '../undeclared/check-class.js';
import { allowKeys } from '../undeclared/class-validator.js';
import { findDeclaredParts, replacerOf } from './declared-parts.js';
import { FallbackResults } from './fallback-results.js';
import { below, issuesOf, refusalFor } from './refusal.js';

type Source = ArgumentMetadata['type'];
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

/** Notes in a call's `context` each class that it meets which has no hook. `mixinFor` is asked only for those. */
function noteClassWithoutHook(model: Class): Mixin {
  return hook(model, {
    from: t.unknown,
    unmarshal(_, ctx) {
      (ctx.context as Set<Class>).add(model);
      throw new Error('only a probe');
    },
  });
}

function skipUndeclared(model: Class): Mixin | undefined {
  return isDeclared(model) ? undefined : hook(model, { marshal: () => ({}) });
}

export interface Fallbacks {
  /** For a whole argument. */
  readonly outer: PipeTransform;
  /** For an undeclared class inside a declared one. */
  readonly inner: PipeTransform;
}

/** Reads arguments in which declared and undeclared classes may be nested in each other, to any depth. */
export class ArgumentReader {
  readonly #options: MapOptions;
  readonly #fallbacks: Fallbacks | undefined;
  readonly #mapper: Mapper;
  readonly #allowed = new WeakSet<Class>();
  /** Those of the argument that the mapper is reading now. */
  #results: FallbackResults | undefined;

  constructor(options: MapOptions, fallbacks: Fallbacks | undefined) {
    this.#options = { ...options, mixinFor: (model) => this.#mixinFor(model) };
    this.#fallbacks = fallbacks;
    this.#mapper = createMapper(this.#options);
  }

  /** True for a class that no hook reads, and which is therefore read from an object's keys alone. */
  takesOnlyObjects(model: Class): boolean {
    const withoutHook = new Set<Class>();
    this.#mapper.safeUnmarshal(model, '', { mixinFor: noteClassWithoutHook, context: withoutHook });
    return withoutHook.has(model);
  }

  /** Reads data with objmap, and hands the undeclared classes in it to the fallback. Throws a `Refusal` for bad data. */
  async read(type: TypeLike, data: unknown, source: Source): Promise<unknown> {
    const outcome = await this.#readInPasses(type, data, source);
    if (outcome.ok) return outcome.value;
    throw refusalFor(issuesOf(outcome.error));
  }

  /** Checks an instance that the program has made against its class's rules, by writing it. Throws a `Refusal`. */
  check<T>(instance: T): T {
    try {
      this.#mapper.marshal(instance, { mixinFor: skipUndeclared });
      return instance;
    } catch (error) {
      throw error instanceof MappingError ? refusalFor(error.issues) : error;
    }
  }

  /** Hands an argument to the fallback, and reads the declared classes in it with objmap. */
  readByFallback(data: unknown, argument: ArgumentMetadata): Promise<unknown> {
    return this.#readBy(this.#fallbacks?.outer, data, argument);
  }

  async #readInPasses(type: TypeLike, data: unknown, source: Source): Promise<Outcome> {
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
        // ValidationPipe would skip the value of a custom decorator.
        const argument = { type: source === 'custom' ? 'body' : source, metatype } as ArgumentMetadata;
        return asInstance(metatype, await this.#readBy(this.#fallbacks?.inner, part, argument));
      });
    }
  }

  async #readBy(fallback: PipeTransform | undefined, data: unknown, argument: ArgumentMetadata): Promise<unknown> {
    const parts = findDeclaredParts(argument.metatype, data);
    for (const { model } of parts) this.#allowKeysOf(model);
    const result = await fallback?.transform(data, argument);

    const issues: Issue[] = [];
    for (const part of parts) {
      const replace = replacerOf(part, result);
      if (!replace) continue;
      const outcome = await this.#readInPasses(part.model, part.data, argument.type);
      if (outcome.ok) replace(outcome.value);
      else issues.push(...below(part.keys, issuesOf(outcome.error)));
    }
    if (issues.length > 0) throw refusalFor(issues);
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
    if (!this.#fallbacks) throw noFallback(model, 'new ObjmapPipe({ fallback: new ValidationPipe() })');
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
