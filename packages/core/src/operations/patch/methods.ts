import { withOptions } from '../call/settings.js';
import type { PatchingCodec } from '../codec/codec.js';
import { decodeOne } from '../codec/decode.js';
import type { CodecSetup } from '../codec/setup.js';
import { applyPatch } from './apply-patch.js';

/** A codec's method for applying a document as a patch. */
export function patchMethodsOn({ format, defaults, writeRules }: CodecSetup): Pick<PatchingCodec, 'decodeInto'> {
  return {
    decodeInto: (target, input, options) =>
      applyPatch(
        target,
        withOptions(defaults, options, writeRules),
        (step, type, settings) => decodeOne(format, type, step, input, settings)[0],
      ),
  };
}
