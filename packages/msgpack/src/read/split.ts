import { EXTENSION, impliedLengths, kinds, LIST, lengthWidths, MAP } from '../headers.js';

/**
 * Finds where the documents of a sequence end, by counting the values that are still to come. It keeps a few numbers
 * and no bytes, so a chunk may end anywhere.
 */
export function split(): (chunk: Uint8Array) => number[] {
  /** Where the current chunk starts in the stream. */
  let chunkOffset = 0;
  /** The values of the current document whose headers have not been read. */
  let pendingValues = 1;
  // The kind and the length of the current value.
  let kind = 0;
  let length = 0;
  // The bytes of its length, and of its content, that are still to come.
  let lengthLeft = 0;
  let contentLeft = 0;

  function readHeaderByte(byte: number): void {
    if (lengthLeft > 0) {
      length = length * 256 + byte;
      lengthLeft--;
    } else {
      kind = kinds[byte] as number;
      length = impliedLengths[byte] as number;
      lengthLeft = lengthWidths[byte] as number;
    }
    if (lengthLeft > 0) return;
    pendingValues--;
    if (kind === LIST) pendingValues += length;
    else if (kind === MAP) pendingValues += 2 * length;
    // The length of an extension leaves out the byte of its type.
    else contentLeft = kind === EXTENSION ? length + 1 : length;
  }

  return (chunk) => {
    const cuts: number[] = [];
    for (let at = 0; at < chunk.length; ) {
      if (contentLeft > 0) {
        const taken = Math.min(contentLeft, chunk.length - at);
        at += taken;
        contentLeft -= taken;
      } else {
        readHeaderByte(chunk[at++] as number);
      }
      if (pendingValues === 0 && contentLeft === 0) {
        cuts.push(chunkOffset + at);
        pendingValues = 1;
      }
    }
    chunkOffset += chunk.length;
    return cuts;
  };
}
