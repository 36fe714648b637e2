import { isBytes, isDate } from './built-ins.js';
import { SourceScalar } from './source-scalar.js';

export function toBase64(bytes: Uint8Array): string {
  let text = '';
  // In pieces, because a call takes only so many arguments.
  for (let at = 0; at < bytes.length; at += 4096) text += String.fromCharCode(...bytes.subarray(at, at + 4096));
  return btoa(text);
}

/** Reads the standard and the URL-safe alphabet, with or without padding. Undefined if the text is neither. */
export function fromBase64(text: string): Uint8Array | undefined {
  const digits = /^([\w+/-]*)={0,2}$/.exec(text)?.[1];
  if (digits === undefined || digits.length % 4 === 1) return undefined;
  if (digits !== text && (text.length % 4 || !digits)) return undefined;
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
