// The first bytes by which a binary format can be told from text.

/** True for the two bytes that identify gzip (RFC 1952). */
export function startsAsGzip([first, second]: Uint8Array): boolean {
  return first === 0x1f && second === 0x8b;
}

/** True for the first byte of a map or a list in MessagePack: fixmap and fixarray, and array 16 to map 32. */
export function startsAsMessagePack([first = 0]: Uint8Array): boolean {
  return (first >= 0x80 && first <= 0x9f) || (first >= 0xdc && first <= 0xdf);
}
