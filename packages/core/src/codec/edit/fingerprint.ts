import { isMap } from '../../data/built-ins.js';
import { isObject } from '../../data/plain-object.js';
import { keyText } from '../../data/text.js';

/** Text that is the same for equal data, whatever the order of its keys. */
export function fingerprint(data: unknown): string {
  if (!isObject(data)) return `${typeof data}${JSON.stringify(Object.is(data, -0) ? '-0' : String(data))}`;
  if (Array.isArray(data)) return `[${data.map(fingerprint)}]`;
  const text = keyText(data);
  return text === undefined
    ? `{${[...(isMap(data) ? data : Object.entries(data))].map(fingerprint).sort()}}`
    : `<${text}>`;
}
