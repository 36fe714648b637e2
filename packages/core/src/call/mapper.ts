import type { Infer, TypeLike } from '../declare/type.js';
import type { LimitError, MappingError } from '../errors/errors.js';
import { applyPatch } from './apply-patch.js';
import { type MapOptions, type MarshalOptions, readRules, writeRules } from './options.js';
import { performRead, performWrite, type Result, safely } from './perform.js';
import { plainSettings, type Settings, withOptions } from './settings.js';

/** Maps between values and plain data, with default options. Its methods need no `this`. */
export interface Mapper {
  /** Writes a value as plain data. Throws a `MappingError` if it does not fit its type. */
  marshal(value: unknown, options?: MarshalOptions): unknown;
  /** Reads plain data as a type. Throws a `MappingError` that lists every issue. */
  unmarshal<L extends TypeLike>(type: L, data: unknown, options?: MapOptions): Infer<L>;
  /** The same, but it returns the error, and checks all of a view. */
  safeUnmarshal<L extends TypeLike>(
    type: L,
    data: unknown,
    options?: MapOptions,
  ): Result<Infer<L>, MappingError | LimitError>;
  /** A mapper with further defaults. Its mixins go before this one's. */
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

/** Writes a value as plain data. Throws a `MappingError` if it does not fit its type. */
export const marshal: Mapper['marshal'] = plain.marshal;

/** Reads plain data as a type. Throws a `MappingError` that lists every issue. */
export const unmarshal: Mapper['unmarshal'] = plain.unmarshal;

/** Reads plain data as a type, and returns the value or the error. */
export const safeUnmarshal: Mapper['safeUnmarshal'] = plain.safeUnmarshal;

/** Applies plain data to `target` as a merge patch, and returns `target`. If it throws, it has changed nothing. */
export const unmarshalInto: PatchingMapper['unmarshalInto'] = plain.unmarshalInto;

/** Makes a mapper whose calls have these options by default. */
export function createMapper(options: MapOptions = {}): PatchingMapper {
  return plain.with(options);
}
