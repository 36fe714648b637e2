import { EXT_TIMESTAMP } from '@msgpack/msgpack';
import { BYTES, contentAt, INT64, kinds, lengthAt, MAP, viewOf } from './heads.js';

// The library rounds large integers, lends out the input's memory, drops a leading U+FEFF, and has no map but an object
// that lacks `__proto__`. It does pass extensions on, so one stands in for each such value.
// A stand-in is a timestamp of two bytes, a size that the survey lets no input have.

const STAND_IN = 0xd5;
const ARRAY32 = 0xdd;
const TOP_INDEX = 2 ** 32 - 2;

/** The first item of a list that stands for a map. Keys and values follow in turn. */
const PAIRS = Symbol();

const utf8 = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

/** A copy of a document with stand-ins for its irregular values, and the way back. */
export class StandIns {
  readonly bytes: Uint8Array;
  private readonly view: DataView;
  private readonly offsets: Uint32Array;
  private taken = 0;
  private hasMaps = false;

  constructor(
    private readonly input: Uint8Array,
    irregular: readonly number[],
  ) {
    this.view = viewOf(input);
    this.offsets = Uint32Array.from(irregular).sort();
    const out = new Uint8Array(input.length + 8 * irregular.length);
    const outView = viewOf(out);
    let from = 0;
    let to = 0;
    const copyUpTo = (end: number): void => {
      // A view costs more than a loop over a few bytes.
      if (end - from < 64) while (from < end) out[to++] = input[from++] as number;
      else {
        out.set(input.subarray(from, end), to);
        to += end - from;
      }
    };
    for (const at of this.offsets) {
      copyUpTo(at);
      const length = lengthAt(this.view, at);
      from = contentAt(this.view, at);
      if (kinds[input[at] as number] === MAP) {
        this.hasMaps = true;
        out[to] = ARRAY32;
        outView.setUint32(to + 1, 2 * length + 1);
        to += 5;
      } else from += length;
      out[to] = STAND_IN;
      out[to + 1] = EXT_TIMESTAMP;
      to += 4;
    }
    copyUpTo(input.length);
    this.bytes = out.subarray(0, to);
  }

  static is(data: Uint8Array, type: number): boolean {
    return type === EXT_TIMESTAMP && data.length === 2;
  }

  /** The value of the next stand-in. The library meets them in the order of the input. */
  take(): unknown {
    const at = this.offsets[this.taken++] as number;
    const head = this.input[at] as number;
    const start = contentAt(this.view, at);
    if (kinds[head] === MAP) return PAIRS;
    if (kinds[head] === INT64) return head === 0xcf ? this.view.getBigUint64(start) : this.view.getBigInt64(start);
    const content = this.input.subarray(start, start + lengthAt(this.view, at));
    return kinds[head] === BYTES ? new Uint8Array(content) : utf8.decode(content);
  }

  /** Makes maps of the lists that stand for them. */
  finish(data: unknown): unknown {
    return this.hasMaps ? restoreMaps(data) : data;
  }
}

function restoreMaps(data: unknown): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) {
    for (let at = 0; at < data.length; at++) if (typeof data[at] === 'object') data[at] = restoreMaps(data[at]);
    if (data[0] !== PAIRS) return data;
    const entries: [unknown, unknown][] = [];
    for (let at = 1; at < data.length; at += 2) entries.push([data[at], data[at + 1]]);
    return entries.every(([key]) => typeof key === 'string') ? toRecord(entries) : new Map(entries);
  }
  if (Object.getPrototypeOf(data) === Object.prototype) {
    const record = data as Record<string, unknown>;
    for (const key of Object.keys(record)) if (typeof record[key] === 'object') record[key] = restoreMaps(record[key]);
  }
  return data;
}

/**
 * An object of these entries, with `__proto__` as any other key. V8 would reserve 12 kB for a lone key such as "999";
 * a passing key at the highest index makes it keep them in a dictionary.
 */
function toRecord(entries: [unknown, unknown][]): object {
  const record: Record<number, unknown> = {};
  record[TOP_INDEX] = 0;
  delete record[TOP_INDEX];
  for (const [key, value] of entries) {
    Object.defineProperty(record, key as string, { value, enumerable: true, writable: true, configurable: true });
  }
  return record;
}
