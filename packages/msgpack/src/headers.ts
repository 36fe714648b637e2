// The first bytes of values, under the names that the MessagePack specification gives them:
// https://github.com/msgpack/msgpack/blob/master/spec.md#formats
// A "fix" form holds its value or its length in the low bits of the first byte.

export const FIXMAP = 0x80;
export const FIXARRAY = 0x90;
export const FIXSTR = 0xa0;
export const NIL = 0xc0;
export const NEVER_USED = 0xc1;
export const FALSE = 0xc2;
export const TRUE = 0xc3;
export const BIN8 = 0xc4;
export const BIN16 = 0xc5;
export const BIN32 = 0xc6;
const EXT8 = 0xc7;
export const FLOAT32 = 0xca;
export const FLOAT64 = 0xcb;
export const UINT8 = 0xcc;
export const UINT16 = 0xcd;
export const UINT32 = 0xce;
export const UINT64 = 0xcf;
export const INT8 = 0xd0;
export const INT16 = 0xd1;
export const INT32 = 0xd2;
export const INT64 = 0xd3;
const FIXEXT1 = 0xd4;
export const FIXEXT4 = 0xd6;
export const FIXEXT8 = 0xd7;
export const STR8 = 0xd9;
export const STR16 = 0xda;
export const STR32 = 0xdb;
export const ARRAY16 = 0xdc;
export const ARRAY32 = 0xdd;
export const MAP16 = 0xde;
export const MAP32 = 0xdf;
export const NEGATIVE_FIXINT = 0xe0;

/** A fixmap or a fixarray has fewer members than this. */
export const FIX_COUNT_LIMIT = 16;
/** A fixstr has fewer bytes than this. */
export const FIXSTR_LIMIT = 32;

// The kinds of value that a first byte can announce. A scalar is nil, a boolean or a number.
export const SCALAR = 0;
export const STRING = 1;
export const LIST = 2;
export const MAP = 3;
export const BYTES = 4;
export const EXTENSION = 5;
const INVALID = 6;

/** For each first byte, the kind of its value. */
export const kinds = new Uint8Array(256);
/** For each first byte, how many bytes after it state the length. Zero where the first byte implies the length. */
export const lengthWidths = new Uint8Array(256);
/** For each first byte that implies a length: the items of a list, the entries of a map, or the bytes of content. */
export const impliedLengths = new Uint8Array(256);

/** Describes a run of first bytes, from `first` on, that each imply one of `lengths`. */
function withImpliedLength(first: number, kind: number, lengths: number[]): void {
  kinds.fill(kind, first, first + lengths.length);
  impliedLengths.set(lengths, first);
}

/** Describes a run of first bytes, from `first` on, that are each followed by a length of one of `widths`. */
function withStatedLength(first: number, kind: number, widths: number[]): void {
  kinds.fill(kind, first, first + widths.length);
  lengthWidths.set(widths, first);
}

const upTo = (limit: number): number[] => [...Array(limit).keys()];

withImpliedLength(FIXMAP, MAP, upTo(FIX_COUNT_LIMIT));
withImpliedLength(FIXARRAY, LIST, upTo(FIX_COUNT_LIMIT));
withImpliedLength(FIXSTR, STRING, upTo(FIXSTR_LIMIT));
withImpliedLength(NEVER_USED, INVALID, [0]);
withStatedLength(BIN8, BYTES, [1, 2, 4]);
withStatedLength(EXT8, EXTENSION, [1, 2, 4]);
withImpliedLength(FLOAT32, SCALAR, [4, 8]);
withImpliedLength(UINT8, SCALAR, [1, 2, 4, 8]);
withImpliedLength(INT8, SCALAR, [1, 2, 4, 8]);
withImpliedLength(FIXEXT1, EXTENSION, [1, 2, 4, 8, 16]);
withStatedLength(STR8, STRING, [1, 2, 4]);
withStatedLength(ARRAY16, LIST, [2, 4]);
withStatedLength(MAP16, MAP, [2, 4]);

/** A view for reading and writing numbers of several bytes. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
