import { type ClassMixin, type Codec, defineClassMixin, defineCodec } from '@objmap/core/codec';
import { format } from './format.js';

/** Reads and writes MessagePack. */
export const msgpack: Codec<Uint8Array, object> = /* @__PURE__ */ defineCodec(format);

/** A base class that adds `fromMsgpack` and `toMsgpack`. */
export const MsgpackClass: ClassMixin<'Msgpack', Uint8Array, object> = /* @__PURE__ */ defineClassMixin(
  msgpack,
  'Msgpack',
);
