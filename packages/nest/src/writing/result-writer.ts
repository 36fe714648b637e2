// Shares out a handler's result: declared instances go to objmap, other instances to the fallback, and the plain data
// around them comes out as it would from Nest's serializer.
import { type Class, hook, isDeclared, type MarshalOptions, type Mixin, ObjmapError } from '@objmap/core';
import { classOf } from '@objmap/internal/classes';
import { isObject, isPlain, mapValues, type PlainObject } from '@objmap/internal/plain-object';
import type { Path } from '../reading/refusal.js';
import { builtInNameOf, isDeclaredInstance, isThenable } from '../reflection.js';
import { checkClass, noFallback } from '../undeclared/check-class.js';
import { plainToInstance } from '../undeclared/class-transformer.js';
import type { Destination } from './destination.js';
import { type SerializeOptions, withoutPrefixedKeys } from './nest-serializer.js';
import { writeAroundDeclared } from './stand-ins.js';
import { toData, writeLater } from './to-data.js';
import { explained } from './write-errors.js';

export type Fallback = (instance: object, options: { groups?: string[] }) => unknown;

export interface WriterSettings {
  readonly destination: Destination;
  readonly options: MarshalOptions;
  readonly serializeOptions: SerializeOptions | undefined;
  readonly fallback: Fallback | undefined;
}

/** Writes the results of one handler. */
export class ResultWriter {
  /** The writer for which objmap is running now. All writers share one `mixinFor`, and so the core's cached steps. */
  static #running: ResultWriter | undefined;

  static readonly #mixinFor = (model: Class): Mixin | undefined => {
    checkClass(model);
    if (isDeclared(model)) return undefined;
    return hook(model, { marshal: (instance) => (ResultWriter.#running as ResultWriter).#byFallback(instance) });
  };

  constructor(private readonly settings: WriterSettings) {}

  write(result: unknown): unknown {
    const { options, serializeOptions, fallback } = this.settings;
    if (options.type) return this.#byObjmap(result, [], { type: options.type });
    if (!serializeOptions) return this.#writeUntyped(result);

    const { type } = serializeOptions;
    if (type && isDeclared(type)) return this.#writeAs(type, result, []);
    const converted = type ? this.#convertTo(type, result) : result;
    // Options such as `excludePrefixes` apply to plain objects too, which otherwise never reach the fallback.
    const goesToFallback = fallback && (isPlain(converted) || Array.isArray(converted));
    return this.#writeUntyped(goesToFallback ? this.#byFallback(converted) : converted);
  }

  /** `@SerializeOptions({ type })` names the class of the result, or of each of its items. */
  #writeAs(type: Class, value: unknown, path: Path): unknown {
    if (Array.isArray(value)) return value.map((item, index) => this.#writeAs(type, item, [...path, index]));
    return isObject(value) ? this.#byObjmap(value, path, { type, structural: true }) : value;
  }

  /** Nest makes an instance of that class from any other object, so that its `@Exclude()` holds. */
  #convertTo(type: Class, value: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => this.#convertTo(type, item));
    if (!isObject(value) || value instanceof (type as new () => object)) return value;
    const source = isDeclaredInstance(value) ? this.#byObjmap(value, []) : value;
    return plainToInstance(type, source, this.#fallbackOptions());
  }

  #writeUntyped(value: unknown): unknown {
    const { destination, options, fallback } = this.settings;
    // Hooks apply to plain data too. And in a response with no fallback, there is no old serializer to agree with.
    const isAllForObjmap = Boolean(options.mixins?.length) || (destination === 'response' && !fallback);
    return isAllForObjmap ? this.#byObjmap(value, []) : this.#walk(value, [], false);
  }

  /** `isFromFallback` is true inside what the fallback has returned. */
  #walk(value: unknown, path: Path, isFromFallback: boolean): unknown {
    const { destination, fallback } = this.settings;
    if (typeof value === 'bigint') return destination === 'program' ? value : String(value);
    if (!isObject(value)) return value;
    if (isDeclaredInstance(value)) return this.#byObjmap(value, path);
    if (isThenable(value)) return writeLater(value, (arrived) => this.#walk(arrived, path, isFromFallback));

    const child = (item: unknown, key: string | number): unknown => this.#walk(item, [...path, key], isFromFallback);
    if (Array.isArray(value)) {
      const isListOfDeclared = value.length > 0 && value.every(isDeclaredInstance);
      return isListOfDeclared ? this.#byObjmap(value, path) : value.map(child);
    }
    if (isPlain(value)) {
      // class-transformer calls the functions that it finds.
      const needsFallback = fallback && !isFromFallback && Object.values(value).some((v) => typeof v === 'function');
      return needsFallback ? this.#walk(this.#byFallback(value), path, true) : mapValues(value, child);
    }
    const keepsCollections = destination === 'program' && !fallback;
    switch (builtInNameOf(value)) {
      case 'Set': {
        const items = [...(value as Set<unknown>)].map(child);
        return keepsCollections ? new Set(items) : items;
      }
      case 'Map': {
        const entries = [...(value as Map<string, unknown>)].map(([key, item]) => [key, child(item, key)] as const);
        return keepsCollections ? new Map(entries) : Object.fromEntries(entries);
      }
      case 'Date':
        return value;
      case 'Uint8Array':
      case 'URL':
        if (destination === 'response') return this.#byObjmap(value, path);
        // class-transformer keeps a Buffer, and copies the others key by key.
        if (!fallback || classOf(value).name === 'Buffer') return value;
    }
    return this.#walk(this.#byFallback(value), path, true);
  }

  #byObjmap(value: unknown, path: Path, overrides?: MarshalOptions): unknown {
    const { destination, serializeOptions } = this.settings;
    const options = { ...this.settings.options, ...overrides, mixinFor: ResultWriter.#mixinFor };
    const outer = ResultWriter.#running;
    ResultWriter.#running = this;
    try {
      return withoutPrefixedKeys(toData(value, destination, options), serializeOptions);
    } catch (error) {
      throw explained(error, path, options);
    } finally {
      ResultWriter.#running = outer;
    }
  }

  /** The fallback's data for an object. The declared instances inside it are still to be written. */
  #byFallback(object: object): unknown {
    const { fallback } = this.settings;
    const model = classOf(object);
    if (!fallback) throw noFallback(model, 'new ObjmapInterceptor({ fallback: instanceToPlain })');
    const data = writeAroundDeclared(
      object,
      (standIn) => fallback(standIn, this.#fallbackOptions()),
      (arrived) => this.#walk(arrived, [], true),
    );
    const isStillInstance = !isPlain(data) && !Array.isArray(data) && data instanceof (model as new () => object);
    if (isStillInstance) throw new ObjmapError(`the fallback returned an instance of ${model.name}, not plain data`);
    return data;
  }

  #fallbackOptions(): PlainObject {
    const { options, serializeOptions } = this.settings;
    return { ...(options.groups && { groups: options.groups }), ...serializeOptions };
  }
}
