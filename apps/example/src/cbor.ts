// A fourth format: CBOR, on the cborg library.
import { hook, t } from '@objmap/core';
import { type Codec, defineCodec, Parsed } from '@objmap/core/codec';
import { decodeFirst, encode, Tagged } from 'cborg';

/** RFC 8949's tag for a date as text. */
const DATE_TIME = 0;

/**
 * Reads and writes CBOR. It carries bytes itself; the core makes text of bigints and dates.
 * cborg writes -0 as 0, and a lone surrogate as U+FFFD.
 */
export const cbor: Codec<Uint8Array> = defineCodec<Uint8Array>({
  name: 'cbor',
  binary: true,
  native: { bytes: true, other: (value) => value instanceof Tagged },
  // Without a sorter, cborg keeps the order of the keys.
  encode: (data) => encode(data, { mapSorter: () => 0 }),
  decode(bytes) {
    if (!bytes.length) return undefined;
    const [data, rest] = decodeFirst(bytes, { tags: Tagged.preserve(DATE_TIME), strictUtf8: true });
    return new Parsed(data, { rest: rest.length ? bytes.length - rest.length : undefined });
  },
});

/** Gives dates their tag, in CBOR alone. Untagged text is still read. */
export const TaggedDates = hook(Date, {
  format: 'cbor',
  marshal: (date) => new Tagged(DATE_TIME, date.toISOString()),
  unmarshal: (data, ctx) => (data instanceof Tagged ? ctx.unmarshal(t.date, data.value) : ctx.decline()),
});
