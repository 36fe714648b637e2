// The three plain functions between values and plain data.

import type { Infer, TypeLike } from '../../kernel/declare/type.js';
import type { LimitError, MappingError } from '../../kernel/errors/errors.js';
import { type MapOptions, type MarshalOptions, readRules, writeRules } from './options.js';
import { performRead, performSafeRead, performWrite, type Result } from './perform.js';
import { plainSettings, type Settings, safeSettingsOf, withOptions } from './settings.js';

/**
 * Serializes to plain data and deserializes from it, with default options. Its methods can be passed around unbound.
 */
export interface Mapper {
  /** Serializes a value to plain data. Throws a `MappingError` if the value does not fit its type. */
  marshal(value: unknown, options?: MarshalOptions): unknown;
  /** Validates plain data and deserializes it as a type. Throws a `MappingError` that lists every issue. */
  unmarshal<L extends TypeLike>(type: L, data: unknown, options?: MapOptions): Infer<L>;
  /** Like `unmarshal`, but returns `{ ok: true, value }` or `{ ok: false, error }`. A view class is validated whole. */
  safeUnmarshal<L extends TypeLike>(
    type: L,
    data: unknown,
    options?: MapOptions,
  ): Result<Infer<L>, MappingError | LimitError>;
  /** Returns a mapper with more default options. Its mixins take precedence over this one's. */
  with(options: MapOptions): Mapper;
}

type MapFunctions = Omit<Mapper, 'with'>;

/** The functions whose calls have these settings by default. */
export function mapFunctionsOn(defaults: Settings): MapFunctions {
  const safeDefaults = safeSettingsOf(defaults);
  return {
    marshal: (value, options) => performWrite(value, withOptions(defaults, options, writeRules)),
    unmarshal(type, data, options) {
      const settings = withOptions(defaults, options, readRules);
      return performRead(settings.plan.lazyReader(type), data, settings) as never;
    },
    safeUnmarshal(type, data, options) {
      const settings = withOptions(safeDefaults, options, readRules);
      return performSafeRead(type, data, settings) as never;
    },
  };
}

const plain = mapFunctionsOn(plainSettings);

/** Serializes a value to plain data. Throws a `MappingError` if the value does not fit its type. */
export const marshal: Mapper['marshal'] = plain.marshal;

/** Validates plain data and deserializes it as a type. Throws a `MappingError` that lists every issue. */
export const unmarshal: Mapper['unmarshal'] = plain.unmarshal;

/** Like `unmarshal`, but returns `{ ok: true, value }` or `{ ok: false, error }`. A view class is validated whole. */
export const safeUnmarshal: Mapper['safeUnmarshal'] = plain.safeUnmarshal;
