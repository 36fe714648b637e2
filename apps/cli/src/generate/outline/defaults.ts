// A schema's `default` as an initializer. Many do not fit their own schema, and the model could not hold those.
import { safeUnmarshal, t } from '@objmap/core';
import { getOrCreate } from '@objmap/internal/maps';
import { isPlain, type PlainObject } from '@objmap/internal/plain-object';
import { type Code, call, entry, flat, list, object, prefixed, quote } from '../../print/code.js';
import { INTEGER, kindOf } from '../schema/kinds.js';
import { openChoicesOf } from '../schema/parts.js';
import { keySetsOf } from '../types/choices.js';
import { alternativesOf, type ModelClass, type ModelField, type ModelType } from '../types/model-type.js';
import { meets } from '../types/scalars.js';
import { constant, type Speller } from './spell.js';

/** How many objects one initializer may make. Defaults that are objects with defaults can double at every level. */
const MAX_INSTANCES = 1000;

/** Any data as code. */
export function dataCode(data: unknown): Code {
  if (Array.isArray(data)) return list(data.map(dataCode));
  if (isPlain(data)) return object(Object.entries(data).map(([key, value]) => entry(key, dataCode(value))));
  return constant(data as string);
}

/** Writes the initializers of fields. A class's come before those that use the class. */
export class Defaults {
  /** How many objects the initializers of a class's own fields make. */
  readonly #instances = new Map<ModelClass, number>();
  /** How many the current initializer makes. */
  #made = 0;
  /** The code for the parts of the current default, by data and type. Nested unions would ask for it over and over. */
  readonly #known = new Map<unknown, Map<ModelType, { code: Code | undefined }>>();

  constructor(private readonly speller: Speller) {}

  /** Undefined if the field has no default, or one that the model cannot hold. */
  initializerOf({ type, annotations }: ModelField, owner: ModelClass): Code | undefined {
    if (annotations.default === undefined) return undefined;
    this.#made = 0;
    this.#known.clear();
    const code = this.#valueCode(type, annotations.default);
    if (code === undefined || this.#made > MAX_INSTANCES) return undefined;
    this.#instances.set(owner, (this.#instances.get(owner) ?? 0) + this.#made);
    return code;
  }

  /** The option for a default that TOML could not write. It leaves out the null of a nullable field, but no other. */
  tomlOptionsOf({ type, annotations }: ModelField, initializer: Code): Code[] {
    const isNullable = alternativesOf(type).some(({ kind }) => kind === 'null');
    if (!holdsNull(annotations.default) || (annotations.default === null && isNullable)) return [];
    const maker = flat(initializer).startsWith('{') ? call('() => ', [initializer]) : prefixed('() => ', initializer);
    return [entry('skipIf', call(this.speller.use('isDefaultInToml'), [maker]))];
  }

  /** Code that makes a value of the type from the data, or undefined if the data does not fit. */
  #valueCode(type: ModelType, data: unknown): Code | undefined {
    const byType = getOrCreate(this.#known, data, () => new Map());
    return getOrCreate(byType, type, () => {
      for (const alternative of alternativesOf(type)) {
        const code = this.#alternativeCode(alternative, data);
        if (code !== undefined && meets(data, alternative.constraints)) return { code };
      }
      return { code: undefined };
    }).code;
  }

  #alternativeCode(type: ModelType, data: unknown): Code | undefined {
    if (type.kind === 'unknown') return dataCode(data);
    if (isPlain(data)) {
      if (type.kind === 'class') return this.#instanceCode(type.declaration, data);
      const fitsKeys = type.kind === 'record' && Object.keys(data).every((key) => matchesAny(type.keys, key));
      const values = fitsKeys && allOrNone(Object.values(data).map((value) => this.#valueCode(type.value, value)));
      return values ? object(Object.keys(data).map((key, index) => entry(key, values[index] as Code))) : undefined;
    }
    if (!Array.isArray(data)) return scalarCode(type, data);
    const isList = type.kind === 'array' && (!type.uniqueItems || meets(data, { uniqueItems: true }));
    const types = isList ? data.map(() => type.item) : type.kind === 'tuple' ? type.items : undefined;
    const items = types?.length === data.length && allOrNone(types.map((item, at) => this.#valueCode(item, data[at])));
    return items ? list(items) : undefined;
  }

  #instanceCode(model: ModelClass, data: PlainObject): Code | undefined {
    const { defined, selfContained, names } = this.speller;
    // Making a class that leads back to the field's own would go on without end. Reading one makes all that it leads to.
    const isEmpty = Object.keys(data).length === 0;
    const isInFamily = model.discriminator !== undefined || model.tag !== undefined;
    if (!(isEmpty ? defined : selfContained).has(model) || isInFamily || !this.#fitsClass(model, data))
      return undefined;
    this.#made++;
    for (let each: ModelClass | undefined = model; each; each = each.base) this.#made += this.#instances.get(each) ?? 0;
    const name = names.get(model) as string;
    return isEmpty ? `new ${name}()` : call('unmarshal', [name, dataCode(data)]);
  }

  #fitsClass({ fields, others, parts }: ModelClass, data: PlainObject): boolean {
    const has = (key: string): boolean => Object.hasOwn(data, key);
    const fits = (type: ModelType, value: unknown): boolean => this.#valueCode(type, value) !== undefined;
    const rest = Object.entries(data).filter(([key]) => !fields.some((field) => field.key === key));
    return (
      (rest.length === 0 || fits(others, Object.fromEntries(rest))) &&
      fields.every(({ key, type, isRequired }) => (has(key) ? fits(type, data[key]) : !isRequired)) &&
      openChoicesOf(parts).every((choice) => keySetsOf(choice)?.some((keys) => keys.every(has)) ?? true)
    );
  }
}

function scalarCode(type: ModelType, data: unknown): Code | undefined {
  const when = (fits: boolean): Code | undefined => (fits ? dataCode(data) : undefined);
  switch (type.kind) {
    case 'null':
      return when(data === null);
    case 'string':
    case 'number':
    case 'boolean':
      return when(typeof data === type.kind);
    case 'int':
      return when(Number.isSafeInteger(data));
    case 'integer':
      return when(kindOf(data) === INTEGER);
    case 'literal':
      return when(type.values.includes(data as string));
    case 'date':
    case 'day': {
      const date = safeUnmarshal(type.kind === 'date' ? t.date : t.dateOnly, data);
      return date.ok ? `new Date(${quote(date.value.toISOString().replace('T00:00:00.000Z', ''))})` : undefined;
    }
    case 'bytes':
      return safeUnmarshal(t.bytes, data).ok ? call('unmarshal', ['Uint8Array', dataCode(data)]) : undefined;
    default:
      return undefined;
  }
}

function holdsNull(data: unknown): boolean {
  return data === null || (typeof data === 'object' && Object.values(data).some(holdsNull));
}

function allOrNone(parts: readonly (Code | undefined)[]): Code[] | undefined {
  return parts.includes(undefined) ? undefined : (parts as Code[]);
}

function matchesAny(patterns: readonly RegExp[] | undefined, key: string): boolean {
  return !patterns || patterns.some((pattern) => pattern.test(key));
}
