// A schema's `default` as an initializer. Many do not fit their own schema, and the model could not hold those.
import { safeUnmarshal, t } from '@objmap/core';
import { isPlain, type PlainObject } from '@objmap/internal/plain-object';
import { type Code, call, entry, list, object, quote } from '../../print/code.js';
import { alternativesOf, type ModelClass, type ModelType, UNKNOWN } from '../types/model-type.js';
import { meets } from '../types/scalars.js';
import { constant, type Speller } from './spell.js';

/** Code that makes a value of the type from the data, or undefined if the data does not fit. */
export function valueCode(type: ModelType, data: unknown, speller: Speller): Code | undefined {
  for (const alternative of alternativesOf(type)) {
    const code = alternativeCode(alternative, data, speller);
    if (code !== undefined && meets(data, alternative.constraints)) return code;
  }
  return undefined;
}

function allOrNone(parts: readonly (Code | undefined)[]): Code[] | undefined {
  return parts.includes(undefined) ? undefined : (parts as Code[]);
}

function alternativeCode(type: ModelType, data: unknown, speller: Speller): Code | undefined {
  const when = (fits: boolean): Code | undefined => (fits ? constant(data as string) : undefined);
  const listOf = (typeAt: (index: number) => ModelType): Code | undefined => {
    const items = Array.isArray(data) && allOrNone(data.map((item, index) => valueCode(typeAt(index), item, speller)));
    return items ? list(items) : undefined;
  };
  const recordOf = (value: ModelType): Code | undefined => {
    const entries = Object.entries(data as PlainObject).map(([key, item]) => {
      const code = valueCode(value, item, speller);
      return code === undefined ? undefined : entry(key, code);
    });
    return allOrNone(entries) && object(entries as Code[]);
  };
  switch (type.kind) {
    case 'unknown':
      if (Array.isArray(data)) return listOf(() => UNKNOWN);
      return isPlain(data) ? recordOf(UNKNOWN) : when(data === null || typeof data !== 'object');
    case 'null':
      return when(data === null);
    case 'string':
    case 'number':
    case 'boolean':
      return when(typeof data === type.kind);
    case 'int':
    case 'int64':
      return when(Number.isSafeInteger(data) || (type.kind === 'int64' && typeof data === 'bigint'));
    case 'literal':
      return when(type.values.includes(data as string));
    case 'date':
    case 'day': {
      const date = safeUnmarshal(type.kind === 'date' ? t.date : t.dateOnly, data);
      return date.ok ? `new Date(${quote(date.value.toISOString().replace('T00:00:00.000Z', ''))})` : undefined;
    }
    case 'bytes':
      return safeUnmarshal(t.bytes, data).ok ? call('unmarshal', ['Uint8Array', constant(data as string)]) : undefined;
    case 'array':
      return type.uniqueItems && Array.isArray(data) && !meets(data, { uniqueItems: true })
        ? undefined
        : listOf(() => type.item);
    case 'tuple':
      return (data as unknown[] | null)?.length === type.items.length
        ? listOf((index) => type.items[index] as ModelType)
        : undefined;
    case 'record':
      return isPlain(data) && hasKeysOf(type.keys, Object.keys(data)) ? recordOf(type.value) : undefined;
    case 'class':
      return isPlain(data) ? instanceCode(type.declaration, data, speller) : undefined;
    default:
      return undefined;
  }
}

function hasKeysOf(patterns: readonly RegExp[] | undefined, keys: readonly string[]): boolean {
  return !patterns || keys.every((key) => patterns.some((pattern) => pattern.test(key)));
}

function instanceCode(model: ModelClass, data: PlainObject, speller: Speller): Code | undefined {
  // Making a class that leads back to the field's own would go on without end. Reading one makes all that it leads to.
  const isEmpty = Object.keys(data).length === 0;
  if (!(isEmpty ? speller.defined : speller.selfContained).has(model) || model.discriminator || model.tag !== undefined)
    return undefined;
  const others = Object.entries(data).filter(([key]) => !model.fields.some((field) => field.key === key));
  const fitsOthers = others.length === 0 || valueCode(model.others, Object.fromEntries(others), speller) !== undefined;
  const fitsFields = model.fields.every(({ key, type, isRequired }) =>
    Object.hasOwn(data, key) ? valueCode(type, data[key], speller) !== undefined : !isRequired,
  );
  if (!fitsOthers || !fitsFields) return undefined;
  const name = speller.names.get(model) as string;
  if (isEmpty) return `new ${name}()`;
  return call('unmarshal', [name, valueCode(UNKNOWN, data, speller) as Code]);
}
