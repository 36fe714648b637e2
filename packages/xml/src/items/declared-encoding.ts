import { concatBytes } from '@objmap/internal/bytes';
import { GREATER_THAN } from '@objmap/internal/characters';
import { type ChunkDecoder, chunkDecoderFor, HEAD_LENGTH } from '../syntax/encoding.js';

const NO_BYTES = new Uint8Array();

/** Decodes chunks in the encoding that their document declares. UTF-8 and UTF-16 come back as bytes. */
export function declaredDecoder(): (chunk: Uint8Array, isLast: boolean) => string | Uint8Array {
  let head: Uint8Array = NO_BYTES;
  let decode: ChunkDecoder | undefined;
  return (chunk, isLast) => {
    if (decode) return decode(chunk, isLast) ?? chunk;
    head = concatBytes([head, chunk]);
    // A declaration is the first thing in a document, and ends at its first ">".
    if (!isLast && head.length < HEAD_LENGTH && !head.includes(GREATER_THAN)) return NO_BYTES;
    decode = chunkDecoderFor(head);
    return decode(head, isLast) ?? head;
  };
}
