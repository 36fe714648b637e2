// Honours the encoding in `<?xml … encoding="…"?>`. UTF-8 and UTF-16 are left to the core.

import { ParseError } from '@objmap/core';
import { latin1Text } from '@objmap/internal/bytes';

/** The characters of windows-1252 for the bytes 0x80 to 0x9F. Some versions of Node decode it as ISO-8859-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Room for any declaration that a program writes, in UTF-16 too. */
export const HEAD_LENGTH = 1024;

function refuse(reason: string): never {
  throw new ParseError(reason, { offset: 0 });
}

/** Gives the text of each chunk of a document, or undefined to leave the chunk to the core. */
export type ChunkDecoder = (bytes: Uint8Array, isLast: boolean) => string | undefined;

const leaveToCore: ChunkDecoder = () => undefined;

/** The text of a document that declares a legacy encoding. Undefined for one in UTF-8 or UTF-16. */
export function decodeText(bytes: Uint8Array): string | undefined {
  return chunkDecoderFor(bytes)(bytes, true);
}

/** The decoder for a document that starts with these bytes, which hold all of its declaration. */
export function chunkDecoderFor(start: Uint8Array): ChunkDecoder {
  const head = latin1Text(start.subarray(0, HEAD_LENGTH));
  // Without its zero bytes, a declaration in UTF-16 reads as ASCII too.
  const declaration = /^(\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)?<\?xml\s[^>]*?encoding\s*=\s*["']([A-Za-z][\w.-]*)["']/;
  const [, byteOrderMark, declared] = declaration.exec(head.replaceAll('\0', '')) ?? [];
  if (declared === undefined) return leaveToCore;

  const isWide = head.slice(0, 4).includes('\0');
  const declaresWide = /^(utf-?(16|32)|ucs-?[24]|iso-10646|unicode$)/i.test(declared);
  const declaresUtf8 = /^utf-?8$/i.test(declared);
  const contradict = (actual: string): never =>
    refuse(`the document declares the encoding ${declared}, but ${actual}; correct the declaration, or save it again`);
  if (isWide !== declaresWide) contradict(isWide ? 'it is saved as UTF-16' : 'it is not saved so');
  if (isWide || declaresUtf8) return leaveToCore;
  if (byteOrderMark) contradict("it starts with UTF-8's byte-order mark");

  if (/^(us-)?ascii$/i.test(declared)) {
    return (bytes) => (bytes.some((byte) => byte > 0x7f) ? contradict('it has other characters') : undefined);
  }
  if (/^(iso[-_]?8859[-_]?1|latin-?1|l1)$/i.test(declared)) return (bytes) => latin1Text(bytes);
  if (/^(windows-|cp-?)1252$/i.test(declared)) {
    return (bytes) =>
      latin1Text(bytes).replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
  }
  const decoder = decoderFor(declared);
  return (bytes, isLast) => {
    try {
      return decoder.decode(bytes, { stream: !isLast });
    } catch {
      return contradict('it has bytes that mean nothing there');
    }
  };
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    return refuse(`the encoding ${encoding} is not known here; save the document as UTF-8, and declare that`);
  }
}
