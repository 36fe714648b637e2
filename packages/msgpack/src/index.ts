import { type ClassMixin, defineClassMixin, defineCodec, type PatchingCodec } from '@objmap/core/codec';
import { format } from './format.js';

/** Reads and writes MessagePack. */
export const msgpack: PatchingCodec<Uint8Array, object> = /* @__PURE__ */ defineCodec(format);

/** A base class that adds `fromMsgpack` and `toMsgpack`. */
export const MsgpackClass: ClassMixin<'Msgpack', Uint8Array, object> = /* @__PURE__ */ defineClassMixin(
  msgpack,
  'Msgpack',
);
