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

/** Whether the three bytes at `at` are what the library makes of a lone surrogate: its code, or U+FFFD in a long string. */
function isTrace(bytes: Uint8Array, at: number): boolean {
  if (bytes[at] === 0xed) return (bytes[at + 1] ?? 0) >> 5 === 5;
  return bytes[at] === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd;
}

/** No byte of a trace is ASCII, so a look at every third byte passes none. */
function hasTrace(bytes: Uint8Array): boolean {
  for (let at = 2; at < bytes.length; at += 3) {
    if ((bytes[at] as number) > 0x7f && (isTrace(bytes, at - 2) || isTrace(bytes, at - 1) || isTrace(bytes, at)))
      return true;
  }
  return false;
}

/** UTF-8 has no form for half a surrogate pair. The data is searched only if the bytes written for it may hold one. */
export function refuseLoneSurrogates(data: unknown, written: Uint8Array): void {
  const fault = hasTrace(written) && find(data);
  if (!fault) return;
  const index = fault.text.search(LONE);
  const unit = fault.text.charCodeAt(index).toString(16);
  const message = `MessagePack cannot hold the lone surrogate \\u${unit} at index ${index} of this string`;
  throw new MappingError([{ code: 'unsupported', path: fault.path, message }]);
}
