// The kinds of value that a first byte can announce.
export const SCALAR = 0;
export const STRING = 1;
export const LIST = 2;
export const MAP = 3;
export const BYTES = 4;
export const EXTENSION = 5;
export const INT64 = 6;
export const UNUSED = 7;

/** For each first byte, the kind of its value. */
export const kinds = new Uint8Array(256);
/** For each first byte, how many bytes after it state the length. */
export const widths = new Uint8Array(256);
/** For each first byte that no length follows: the items of a list, the pairs of a map, or the bytes of content. */
export const sizes = new Uint8Array(256);

function fixed(first: number, kind: number, lengths: Iterable<number>): void {
  const list = [...lengths];
  kinds.fill(kind, first, first + list.length);
  sizes.set(list, first);
}

function stated(first: number, kind: number, list: number[]): void {
  kinds.fill(kind, first, first + list.length);
  widths.set(list, first);
}

fixed(0x80, MAP, Array(16).keys());
fixed(0x90, LIST, Array(16).keys());
fixed(0xa0, STRING, Array(32).keys());
fixed(0xc1, UNUSED, [0]);
stated(0xc4, BYTES, [1, 2, 4]);
stated(0xc7, EXTENSION, [1, 2, 4]);
fixed(0xca, SCALAR, [4, 8]);
fixed(0xcc, SCALAR, [1, 2, 4]);
fixed(0xcf, INT64, [8]);
fixed(0xd0, SCALAR, [1, 2, 4]);
fixed(0xd3, INT64, [8]);
fixed(0xd4, EXTENSION, [1, 2, 4, 8, 16]);
stated(0xd9, STRING, [1, 2, 4]);
stated(0xdc, LIST, [2, 4]);
stated(0xde, MAP, [2, 4]);

/** The length of the value that starts at `at`. That of an extension leaves out its type byte. */
export function lengthAt(view: DataView, at: number): number {
  const head = view.getUint8(at);
  const width = widths[head];
  if (!width) return sizes[head] as number;
  return width === 1 ? view.getUint8(at + 1) : width === 2 ? view.getUint16(at + 1) : view.getUint32(at + 1);
}

/** Where the header of the value at `at` ends. */
export function contentAt(view: DataView, at: number): number {
  return at + 1 + (widths[view.getUint8(at)] as number);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
