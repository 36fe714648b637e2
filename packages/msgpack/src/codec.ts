import { type ClassMixin, defineClassMixin, definePatchingCodec, type PatchingCodec } from '@objmap/core/codec';
import { format } from './format.js';
import { split } from './read/split.js';

/** Reads and writes MessagePack. */
export const msgpack: PatchingCodec<Uint8Array, object> = definePatchingCodec({
  ...format,
  encodeItem: format.encode,
  split,
});

/** A base class that adds `fromMsgpack` and `toMsgpack`. */
export const MsgpackClass: ClassMixin<'Msgpack', Uint8Array, object> = /* @__PURE__ */ defineClassMixin(
  msgpack,
  'Msgpack',
);
