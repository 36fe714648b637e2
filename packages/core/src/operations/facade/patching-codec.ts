// A codec without the editor. It has a file of its own, so that a format which cannot edit does not ship one.

import { type Settings, withOptions } from '../call/settings.js';
import type { PatchingCodec } from '../codec/codec.js';
import type { Format, Wire } from '../codec/format.js';
import { codecFunctionsOn } from '../codec/functions.js';
import { type CodecSetup, setupOf } from '../codec/setup.js';
import { patchMethodsOn } from '../patch/methods.js';
import { sequenceMethodsOn } from '../sequence/methods.js';

/** Each codec's defaults, for class mixins. */
export const codecDefaults = new WeakMap<object, Settings>();

/** Gathers the methods of every codec, and any that `moreMethodsOn` gives. */
export function codecOn(setup: CodecSetup, moreMethodsOn?: (setup: CodecSetup) => object): PatchingCodec {
  const codec: PatchingCodec = {
    ...codecFunctionsOn(setup),
    ...patchMethodsOn(setup),
    ...sequenceMethodsOn(setup),
    ...moreMethodsOn?.(setup),
    with: (options) =>
      codecOn({ ...setup, defaults: withOptions(setup.defaults, options, setup.readRules) }, moreMethodsOn),
  };
  codecDefaults.set(codec, setup.defaults);
  return codec;
}

/** Like `defineCodec`, for a format that has neither `edit` nor `splitItems`. It brings no code for them into a bundle. */
export function definePatchingCodec<W extends Wire, Own extends object = object>(
  format: Format<W, Own>,
): PatchingCodec<W, Own> {
  return codecOn(setupOf(format, 'definePatchingCodec')) as never;
}
