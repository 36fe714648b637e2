import { SourceScalar } from '@objmap/core/codec';
import { isDigit } from '@objmap/internal/characters';
import { DESCRIPTION } from '@objmap/internal/symbols';
import { withoutTag } from '@objmap/internal/tagged-value';
import type { KeyNumbering } from './key-numbering.js';
import { isMapData, keyText, type MapData, type Pair, pairsOf } from './map-data.js';

/** What tells two keys apart: the text of a scalar, or the number of any other key. */
type KeyName = string | number;

/**
 * Collects the entries of one map. Keys are compared as they are written, since `1.1` and `1.10` are two keys to a
 * record; where a declared key type makes two spellings one key, the core reports it.
 */
export class MapBuilder {
  /** Holds the entries for as long as an object can. */
  private readonly record: Record<string, unknown> = {};
  /** Takes over from `record` at the first merge, or the first key that `record` cannot take. */
  private pairs: Map<KeyName, Pair> | undefined = undefined;
  /** The keys that came from a merge, which the map's own may replace. */
  private merged: Set<KeyName> | undefined = undefined;
  private disputed: Map<KeyName, unknown> | undefined = undefined;

  constructor(private readonly numbering: KeyNumbering) {}

  /** Adds one of the map's own entries. Returns false where it already has that key. */
  add(key: unknown, value: unknown): boolean {
    // `in` finds a repeated key, and also an inherited one such as `__proto__`, which assignment would not define.
    if (this.pairs !== undefined || !keepsItsPlace(key) || key in this.record) return this.addPair(key, value);
    this.record[key] = value;
    return true;
  }

  /**
   * Adds the entries of the map or maps after `<<`, which yield to all earlier ones and to the map's own. Returns how
   * many there were, or undefined where the value is neither a map nor a list of maps.
   */
  merge(value: unknown): number | undefined {
    const content = withoutTag(value);
    const sources: unknown[] = Array.isArray(content) ? content.map(withoutTag) : [content];
    if (!sources.every(isMapData)) return undefined;
    const pairs = this.usePairs();
    this.merged ??= new Set();
    const seen = new Set<KeyName>();
    let count = 0;
    for (const pair of sources.flatMap(pairsOf)) {
      count++;
      const name = this.nameOf(pair[0]);
      if (seen.has(name)) continue;
      seen.add(name);
      const earlier = pairs.get(name);
      if (!earlier) {
        this.merged.add(name);
        pairs.set(name, pair);
      } else if (this.merged.has(name) && !this.areEqual(earlier[1], pair[1])) {
        this.disputed ??= new Map();
        this.disputed.set(name, pair[0]);
      }
    }
    return count;
  }

  /** A key that two `<<` give different values, and that the map does not set itself. Readers disagree on which wins. */
  get dispute(): { readonly key: unknown } | undefined {
    for (const [name, key] of this.disputed ?? []) if (this.merged?.has(name)) return { key };
    return undefined;
  }

  build(): MapData {
    if (this.pairs === undefined) return this.record;
    const pairs = [...this.pairs.values()];
    if (pairs.every(([key]) => typeof key === 'string')) {
      const record: Record<string, unknown> = Object.fromEntries(pairs);
      // An object puts keys such as "2" first, and a declared Map must not lose their order.
      if (Object.keys(record).every((key, index) => key === pairs[index]?.[0])) return record;
    }
    const map = new Map(pairs.map(([key, value]) => [typeof key === 'string' ? withReadings(key) : key, value]));
    return looksLikeTemplate(pairs) ? Object.defineProperty(map, DESCRIPTION, { value: TEMPLATE }) : map;
  }

  private addPair(key: unknown, value: unknown): boolean {
    const pairs = this.usePairs();
    let name = this.nameOf(key);
    const earlier = pairs.get(name);
    if (earlier && !this.merged?.delete(name)) {
      // `1` and `"1"` are two keys.
      if (isString(earlier[0]) === isString(key)) return false;
      name = this.numbering.numberOf(name);
      if (pairs.has(name)) return false;
    }
    pairs.set(name, [key, value]);
    return true;
  }

  private usePairs(): Map<KeyName, Pair> {
    this.pairs ??= new Map(Object.entries(this.record).map((pair) => [pair[0], pair]));
    return this.pairs;
  }

  private areEqual(a: unknown, b: unknown): boolean {
    return a === b || this.numbering.numberOf(a) === this.numbering.numberOf(b);
  }

  private nameOf(key: unknown): KeyName {
    return keyText(key) ?? this.numbering.numberOf(key);
  }
}

const TEMPLATE = 'a map, which is what {{ starts in YAML; a template needs quotes';

/** `{{ name }}` is a map whose only key is a map, and has no value. */
function looksLikeTemplate([first, second]: readonly Pair[]): boolean {
  return first !== undefined && !second && first[1] === null && isMapData(first[0]);
}

/** True for a key that surely keeps its place in an object, which puts integers first. */
function keepsItsPlace(key: unknown): key is string {
  return typeof key === 'string' && key !== '' && !isDigit(key.charCodeAt(0));
}

/** Lets a quoted key serve `t.map(t.int, V)` from a Map, as it does from an object. */
function withReadings(string: string): string | SourceScalar {
  if (string === 'true' || string === 'false') return new SourceScalar(string, { string, boolean: string === 'true' });
  return String(Number(string)) === string ? new SourceScalar(string, { string, number: Number(string) }) : string;
}

function isString(key: unknown): boolean {
  return typeof (key instanceof SourceScalar ? key.value : key) === 'string';
}
