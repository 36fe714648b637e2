import { type Mapper, mapFunctionsOn } from '../call/functions.js';
import { type MapOptions, type MarshalOptions, readRules, writeRules } from '../call/options.js';
import { performRead } from '../call/perform.js';
import { plainSettings, type Settings, withOptions } from '../call/settings.js';
import { applyPatch } from '../patch/apply-patch.js';

/** A mapper that also applies patches. `createMapper` returns one. */
export interface PatchingMapper extends Mapper {
  /** Applies plain data to `target` as a merge patch, and returns `target`. If it throws, it has changed nothing. */
  unmarshalInto<T extends object>(target: T, data: unknown, options?: MarshalOptions): T;
  with(options: MapOptions): PatchingMapper;
}

function mapperOn(defaults: Settings): PatchingMapper {
  return {
    ...mapFunctionsOn(defaults),
    unmarshalInto: (target, data, options) =>
      applyPatch(target, withOptions(defaults, options, writeRules), (step, _type, settings) =>
        performRead(step, data, settings),
      ),
    with: (options) => mapperOn(withOptions(defaults, options, readRules)),
  };
}

const plain = mapperOn(plainSettings);

/** Applies plain data to `target` as a merge patch, and returns `target`. If it throws, it has changed nothing. */
export const unmarshalInto: PatchingMapper['unmarshalInto'] = plain.unmarshalInto;

/** Makes a mapper whose calls have these options by default. */
export function createMapper(options: MapOptions = {}): PatchingMapper {
  return plain.with(options);
}
