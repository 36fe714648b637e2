import type { ExactEditingCodec, ItemDecoder, PatchingCodec } from '../codec/codec.js';
import type { Format, Wire } from '../codec/format.js';
import { setupOf } from '../codec/setup.js';
import { editMethodsOn } from '../edit/methods.js';
import { itemMethodsOn } from '../sequence/items.js';
import { codecOn } from './patching-codec.js';

/** A text format that has these of the optional members. */
type FormatWith<Own extends object, Member extends keyof Format<string, Own>> = Format<string, Own> &
  Required<Pick<Format<string, Own>, Member>>;

/**
 * Turns a format into a codec. The codec has `edit`, `editAll` and `update` if the format has `edit`, and `decodeItems`
 * if it has `splitItems`.
 */
export function defineCodec<Own extends object = object>(
  format: FormatWith<Own, 'edit' | 'splitItems'>,
): ExactEditingCodec<Own> & ItemDecoder<Own>;
export function defineCodec<Own extends object = object>(
  format: FormatWith<Own, 'splitItems'>,
): PatchingCodec<string, Own> & ItemDecoder<Own>;
export function defineCodec<Own extends object = object>(format: FormatWith<Own, 'edit'>): ExactEditingCodec<Own>;
export function defineCodec<W extends Wire, Own extends object = object>(format: Format<W, Own>): PatchingCodec<W, Own>;
export function defineCodec(format: object): unknown {
  return codecOn(setupOf(format, 'defineCodec'), (setup) => ({
    ...(setup.format.edit && editMethodsOn(setup)),
    ...(setup.format.splitItems && itemMethodsOn(setup)),
  }));
}
