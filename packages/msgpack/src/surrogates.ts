import { MappingError } from '@objmap/core';

type Fault = { readonly text: string; readonly path: (string | number)[] };

const LONE = /\p{Surrogate}/u;

/** The built-in check takes no time on a Latin-1 string, but older browsers lack it. */
const isWellFormed: (text: string) => boolean =
  'isWellFormed' in String.prototype
    ? (text) => (text as string & { isWellFormed(): boolean }).isWellFormed()
    : (text) => !LONE.test(text);

function under(key: unknown, fault: Fault): Fault {
  fault.path.unshift(typeof key === 'number' ? key : String(key));
  return fault;
}

/** A loop of its own, because V8 boxes every double of a list that is indexed where lists of objects are too. */
function holdsOnlyNumbers(list: unknown[]): boolean {
  for (let at = 1; at < list.length; at++) if (typeof list[at] !== 'number') return false;
  return true;
}

function find(data: unknown): Fault | undefined {
  if (typeof data === 'string') return isWellFormed(data) ? undefined : { text: data, path: [] };
  if (typeof data !== 'object' || data === null) return;
  if (Array.isArray(data)) {
    if (typeof data.at(0) === 'number' && holdsOnlyNumbers(data)) return;
    for (let at = 0; at < data.length; at++) {
      const fault = find(data[at]);
      if (fault) return under(at, fault);
    }
  } else if (data instanceof Map) {
    for (const [key, value] of data) {
      const fault = find(key) ?? find(value);
      if (fault) return under(key, fault);
    }
  } else if (!ArrayBuffer.isView(data)) {
    for (const key in data) {
      const fault = isWellFormed(key) ? find((data as Record<string, unknown>)[key]) : find(key);
      if (fault) return under(key, fault);
    }
  }
  return;
}

/** UTF-8 has no form for half a surrogate pair. The library would write broken bytes, or U+FFFD in a long string. */
export function refuseLoneSurrogates(data: unknown): void {
  const fault = find(data);
  if (!fault) return;
  const index = fault.text.search(LONE);
  const unit = fault.text.charCodeAt(index).toString(16);
  const message = `MessagePack cannot hold the lone surrogate \\u${unit} at index ${index} of this string`;
  throw new MappingError([{ code: 'unsupported', path: fault.path, message }]);
}
