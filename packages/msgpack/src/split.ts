import { EXTENSION, kinds, LIST, MAP, sizes, widths } from './heads.js';

/** Finds where the documents of a sequence end, by counting the values that are still owed. */
export function split(): (chunk: Uint8Array) => number[] {
  let offset = 0;
  let owed = 1;
  let kind = 0;
  let length = 0;
  /** The bytes of a length, and of content, that are yet to come. */
  let lengthLeft = 0;
  let contentLeft = 0;

  return (chunk) => {
    const cuts: number[] = [];
    for (let at = 0; at < chunk.length; ) {
      if (contentLeft) {
        const taken = Math.min(contentLeft, chunk.length - at);
        at += taken;
        contentLeft -= taken;
      } else {
        const byte = chunk[at++] as number;
        if (lengthLeft) {
          length = length * 256 + byte;
          lengthLeft--;
        } else {
          kind = kinds[byte] as number;
          length = sizes[byte] as number;
          lengthLeft = widths[byte] as number;
        }
        if (lengthLeft) continue;
        owed--;
        if (kind === LIST) owed += length;
        else if (kind === MAP) owed += 2 * length;
        else contentLeft = kind === EXTENSION ? length + 1 : length;
      }
      if (!owed && !contentLeft) {
        cuts.push(offset + at);
        owed = 1;
      }
    }
    offset += chunk.length;
    return cuts;
  };
}
