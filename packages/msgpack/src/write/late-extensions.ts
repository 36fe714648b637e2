// The data of an `ExtData` may be a function, which is told where the data will stand so that it can align it. That
// place is known only when the document is complete, since the header of a map around it may still change its size.

import { ExtData, encode } from '@msgpack/msgpack';
import { concatBytes } from '@objmap/internal/bytes';

/** An extension that is still to be written. One byte at `offset` holds its place. */
export interface LateExtension {
  readonly type: number;
  readonly makeData: (offset: number) => Uint8Array;
  offset: number;
}

/** The library puts such data after the longest header, of five bytes, and the type. */
const BYTES_BEFORE_DATA = 6;

/** Notes that all bytes after `start` have moved. */
export function moveLateExtensions(extensions: readonly LateExtension[], start: number, shift: number): void {
  for (let index = extensions.length - 1; index >= 0; index--) {
    const extension = extensions[index] as LateExtension;
    if (extension.offset < start) break;
    extension.offset += shift;
  }
}

/** A document with each extension in its place. */
export function withLateExtensions(document: Uint8Array, extensions: readonly LateExtension[]): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  let copied = 0;
  for (const { type, makeData, offset } of extensions) {
    const before = document.subarray(copied, offset);
    const extension = encode(new ExtData(type, () => makeData(size + before.length + BYTES_BEFORE_DATA))).slice();
    parts.push(before, extension);
    size += before.length + extension.length;
    copied = offset + 1;
  }
  return concatBytes([...parts, document.subarray(copied)]);
}
