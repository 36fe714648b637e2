import type { ExactEditingCodec, PatchingCodec } from '../codec/codec.js';
import type { Format, Wire } from '../codec/format.js';
import { setupOf } from '../codec/setup.js';
import { editMethodsOn } from '../edit/methods.js';
import { codecOn } from './patching-codec.js';

/** Turns a format into a codec. The codec has `edit`, `editAll` and `update` if the format has `edit`. */
export function defineCodec<Own extends object = object>(
  format: Format<string, Own> & Required<Pick<Format<string, Own>, 'edit'>>,
): ExactEditingCodec<Own>;
export function defineCodec<W extends Wire, Own extends object = object>(format: Format<W, Own>): PatchingCodec<W, Own>;
export function defineCodec(format: object): unknown {
  const setup = setupOf(format, 'defineCodec');
  return codecOn(setup, setup.format.edit && editMethodsOn);
}
