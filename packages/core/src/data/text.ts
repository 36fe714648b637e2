import { isBytes, isDate } from './built-ins.js';
import { SourceScalar } from './source-scalar.js';

/** A function call takes only so many arguments. This is far below every engine's limit. */
const BYTES_PER_CALL = 4096;

export function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    text += String.fromCharCode(...bytes.subarray(start, start + BYTES_PER_CALL));
  }
  return btoa(text);
}

/** Reads the standard and the URL-safe alphabet, with or without padding. Undefined if the text is neither. */
export function fromBase64(text: string): Uint8Array | undefined {
  const digits = /^([\w+/-]*)={0,2}$/.exec(text)?.[1];
  if (digits === undefined) return undefined;
  // Four digits hold three bytes. One digit alone holds none, and padding must fill the last four.
  const hasStrayDigit = digits.length % 4 === 1;
  const hasWrongPadding = digits !== text && (text.length % 4 !== 0 || digits === '');
  if (hasStrayDigit || hasWrongPadding) return undefined;
  const binary = atob(digits.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** A Map's key as the key of an object or a step of a path. Undefined for a key that has no text, such as a list. */
export function keyText(key: unknown): string | undefined {
  if (key instanceof SourceScalar) return key.readings.string ?? keyText(key.value);
  if (isDate(key)) return key.toJSON();
  if (isBytes(key)) return toBase64(key);
  return key === undefined || Object(key) === key ? undefined : String(key);
}

const strictUtf8 = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** As `keyText`, for the key of a field or a record. Bytes are taken as UTF-8 if they can be, since some programs write all text as bytes. */
export function propertyKeyText(key: unknown): string | undefined {
  try {
    return isBytes(key) ? strictUtf8.decode(key) : keyText(key);
  } catch {
    return keyText(key);
  }
}
