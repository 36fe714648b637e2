/** Whether the bytes from `start` to `end` are all ASCII. Looks at four at a time. */
export function isAscii(view: DataView, start: number, end: number): boolean {
  let bits = 0;
  if (end - start < 4) for (let at = start; at < end; at++) bits |= view.getUint8(at);
  else {
    for (let at = start; at < end - 4; at += 4) bits |= view.getInt32(at, true);
    bits |= view.getInt32(end - 4, true);
  }
  return !(bits & 0x80808080);
}

/**
 * The offset of the first sequence between `start` and `end` that is not UTF-8, or -1. Overlong forms, surrogates and
 * code points beyond U+10FFFF are faults.
 */
export function findBrokenUtf8(view: DataView, start: number, end: number): number {
  let at = start;
  while (at < end) {
    const lead = view.getUint8(at);
    if (lead < 0x80) {
      at++;
      continue;
    }
    const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0xc2 || lead > 0xf4 || at + size > end) return at;
    const second = view.getUint8(at + 1);
    if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return at;
    if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return at;
    if (size > 2 && view.getUint8(at + 2) >> 6 !== 2) return at;
    if (size > 3 && view.getUint8(at + 3) >> 6 !== 2) return at;
    at += size;
  }
  return -1;
}
