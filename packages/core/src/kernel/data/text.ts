import { toBase64 } from '@objmap/internal/bytes';
import { isBytes, isDate } from './built-ins.js';
import { SourceScalar } from './source-scalar.js';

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
