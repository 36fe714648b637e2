/** A function call takes only so many arguments. This is far below every engine's limit. */
const BYTES_PER_CALL = 4096;

/** The text that has one character for each byte, as in ISO-8859-1. */
export function latin1Text(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    text += String.fromCharCode(...bytes.subarray(start, start + BYTES_PER_CALL));
  }
  return text;
}

/** The reverse of `latin1Text`. */
export function latin1Bytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(latin1Text(bytes));
}

/** Reads the standard and the URL-safe alphabet, with or without padding. Undefined if the text is neither. */
export function fromBase64(text: string): Uint8Array | undefined {
  const digits = /^([\w+/-]*)={0,2}$/.exec(text)?.[1];
  if (digits === undefined) return undefined;
  // Four digits hold three bytes. One digit alone holds none, and padding must fill the last four.
  const hasStrayDigit = digits.length % 4 === 1;
  const hasWrongPadding = digits !== text && (text.length % 4 !== 0 || digits === '');
  if (hasStrayDigit || hasWrongPadding) return undefined;
  return latin1Bytes(atob(digits.replaceAll('-', '+').replaceAll('_', '/')));
}

/** All parts, one after the other, in new memory. */
export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
