import { SourceScalar } from '@objmap/core/codec';
import { latin1Bytes } from '@objmap/internal/bytes';
import type { Version } from '../options.js';
import type { DigitCheck } from './numbers.js';
import { BOOLEANS, NULL, readPlain } from './plain-scalar.js';
import { readTimestamp } from './timestamp.js';

/** Reads the text under a tag, or gives undefined where it does not fit. */
type TagReader = (text: string, version: Version, check: DigitCheck) => unknown;

const asText: TagReader = (text) => text;

/** The standard tags of scalars. A tag settles the type, so `!!int 5` is no string in a string field. */
export const SCALAR_TAGS: ReadonlyMap<string, TagReader> = /* @__PURE__ */ new Map<string, TagReader>([
  ['!', asText],
  ['!!str', asText],
  ['!!null', (text) => (NULL.test(text) ? null : undefined)],
  ['!!bool', (text) => BOOLEANS.get(text)],
  ['!!int', readInteger],
  ['!!float', readFloat],
  ['!!binary', readBinary],
  ['!!timestamp', (text) => withSource(readTimestamp(text), text)],
]);

/** The standard tags of collections, with the kind of node that each stands on. */
export const COLLECTION_TAGS: ReadonlyMap<string, 'map' | 'list'> = /* @__PURE__ */ new Map([
  ['!!map', 'map'],
  ['!!set', 'map'],
  ['!!seq', 'list'],
  ['!!omap', 'list'],
  ['!!pairs', 'list'],
]);

/** `t.decimal` needs the digits of a float, and `t.dateOnly` the day that a timestamp names. */
function withSource(value: unknown, source: string): SourceScalar | undefined {
  return value === undefined ? undefined : new SourceScalar(value, { source });
}

function readNumber(text: string, version: Version, check: DigitCheck): unknown {
  const plain = readPlain(text, version, check);
  if (!(plain instanceof SourceScalar)) return undefined;
  const { number = plain.value, doubt } = plain.readings;
  if (doubt) return new SourceScalar(undefined, { doubt });
  return typeof number === 'number' || typeof number === 'bigint' ? number : undefined;
}

function readInteger(text: string, version: Version, check: DigitCheck): unknown {
  const number = readNumber(text, version, check);
  return typeof number === 'number' && !Number.isSafeInteger(number) ? undefined : number;
}

function readFloat(text: string, version: Version, check: DigitCheck): unknown {
  const number = readNumber(text, version, check);
  if (number instanceof SourceScalar) return number;
  if (Number.isSafeInteger(number)) return new SourceScalar(number, { source: text, nativeType: 'float' });
  return withSource(typeof number === 'bigint' ? Number(number) : number, text);
}

/** The library's own reader would skip characters that are not base64. */
function readBinary(text: string): Uint8Array | undefined {
  try {
    return latin1Bytes(atob(text));
  } catch {
    return undefined;
  }
}
