import type { Infer, TypeLike } from '../declare/type.js';
import type { LimitError, MappingError } from '../errors/errors.js';
import { applyPatch } from './apply-patch.js';
import { type MapOptions, type MarshalOptions, readRules, writeRules } from './options.js';
import { performRead, performWrite, type Result, safely } from './perform.js';
import { plainSettings, type Settings, withOptions } from './settings.js';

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

/** A mapper that also applies patches. `createMapper` returns one. */
export interface PatchingMapper extends Mapper {
  /** Applies plain data to `target` as a merge patch, and returns `target`. If it throws, it has changed nothing. */
  unmarshalInto<T extends object>(target: T, data: unknown, options?: MarshalOptions): T;
  with(options: MapOptions): PatchingMapper;
}

function mapperOn(defaults: Settings): PatchingMapper {
  return {
    marshal: (value, options) => performWrite(value, withOptions(defaults, options, writeRules)),
    unmarshal(type, data, options) {
      const settings = withOptions(defaults, options, readRules);
      return performRead(settings.plan.lazyReader(type), data, settings) as never;
    },
    safeUnmarshal(type, data, options) {
      const settings = withOptions(defaults, options, readRules);
      return safely(() => performRead(settings.plan.reader(type), data, settings) as never);
    },
    unmarshalInto: (target, data, options) =>
      applyPatch(target, withOptions(defaults, options, writeRules), (step, _type, settings) =>
        performRead(step, data, settings),
      ),
    with: (options) => mapperOn(withOptions(defaults, options, readRules)),
  };
}

const plain = mapperOn(plainSettings);

/** Serializes a value to plain data. Throws a `MappingError` if the value does not fit its type. */
export const marshal: Mapper['marshal'] = plain.marshal;

/** Validates plain data and deserializes it as a type. Throws a `MappingError` that lists every issue. */
export const unmarshal: Mapper['unmarshal'] = plain.unmarshal;

/** Like `unmarshal`, but returns `{ ok: true, value }` or `{ ok: false, error }`. A view class is validated whole. */
export const safeUnmarshal: Mapper['safeUnmarshal'] = plain.safeUnmarshal;

/** Applies plain data to `target` as a merge patch, and returns `target`. If it throws, it has changed nothing. */
export const unmarshalInto: PatchingMapper['unmarshalInto'] = plain.unmarshalInto;

/** Makes a mapper whose calls have these options by default. */
export function createMapper(options: MapOptions = {}): PatchingMapper {
  return plain.with(options);
}
