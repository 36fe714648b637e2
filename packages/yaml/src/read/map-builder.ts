import { SourceScalar } from '@objmap/core/codec';

type Pair = readonly [key: unknown, value: unknown];

/** The data of a map: an object where that holds its keys and their order, and otherwise a Map. */
export type MapData = Record<string, unknown> | Map<unknown, unknown>;

/** True for what `MapBuilder` builds. */
export function isMapData(data: unknown): data is MapData {
  return data instanceof Map || (!!data && Object.getPrototypeOf(data) === Object.prototype);
}

/** The keys and values of a map's data. */
export function pairsOf(data: MapData): Pair[] {
  return data instanceof Map ? [...data] : Object.entries(data);
}

/** The text of a scalar key; undefined for a list or a map. */
export function keyText(key: unknown): string | undefined {
  return typeof key === 'string' ? key : key instanceof SourceScalar ? key.readings.string : undefined;
}

/** Gives equal numbers to lists and maps with equal content. Each is visited once, however often it is aliased. */
export class Fingerprints {
  readonly #known = new Map<unknown, number>();
  readonly #shapes = new Map<string, number>();

  of(data: unknown): number {
    const known = this.#known.get(data);
    if (known !== undefined) return known;
    const shape = this.#shape(data);
    const number = this.#shapes.get(shape) ?? this.#shapes.size;
    this.#shapes.set(shape, number);
    this.#known.set(data, number);
    return number;
  }

  #shape(data: unknown): string {
    if (Array.isArray(data)) return `[${data.map((item) => this.of(item))}`;
    if (isMapData(data)) {
      const pairs = pairsOf(data).map(([key, value]) => `${this.of(key)}:${this.of(value)}`);
      return `{${pairs.sort()}`;
    }
    if (data instanceof SourceScalar) return `${typeof data.value} ${data.readings.string ?? data.readings.doubt}`;
    return `${typeof data} ${data instanceof Date ? data.getTime() : data}`;
  }
}

/**
 * Collects the entries of one map. Keys are compared as they are written, since `1.1` and `1.10` are two keys to a
 * record; where a declared key type makes two spellings one key, the core reports it.
 */
export class MapBuilder {
  readonly #pairs = new Map<unknown, Pair>();
  #merged: Set<unknown> | undefined;
  #simple = true;

  constructor(private readonly fingerprints: Fingerprints) {}

  /** Adds one of the map's own entries. Returns false where it already has that key. */
  add(key: unknown, value: unknown): boolean {
    let name = this.#name(key);
    const earlier = this.#pairs.get(name);
    if (earlier && !this.#merged?.delete(name)) {
      // `1` and `"1"` are two keys.
      if (isString(earlier[0]) === isString(key)) return false;
      name = this.fingerprints.of(name);
      if (this.#pairs.has(name)) return false;
    }
    this.#set(name, key, value);
    return true;
  }

  /** Adds the entries of another map, which yield to all earlier ones and to the map's own. */
  merge(source: MapData): void {
    this.#merged ??= new Set();
    for (const [key, value] of pairsOf(source)) {
      const name = this.#name(key);
      if (this.#pairs.has(name)) continue;
      this.#merged.add(name);
      this.#set(name, key, value);
    }
  }

  build(): MapData {
    const pairs = [...this.#pairs.values()];
    if (this.#simple) {
      const record: Record<string, unknown> = Object.fromEntries(pairs);
      // An object puts keys such as "2" first, and a declared Map must not lose their order.
      if (Object.keys(record).every((key, index) => key === pairs[index]?.[0])) return record;
    }
    return new Map(pairs.map(([key, value]) => [typeof key === 'string' ? loosen(key) : key, value]));
  }

  #name(key: unknown): string | number {
    return keyText(key) ?? this.fingerprints.of(key);
  }

  #set(name: unknown, key: unknown, value: unknown): void {
    this.#simple &&= typeof key === 'string';
    this.#pairs.set(name, [key, value]);
  }
}

/** Lets a quoted key serve `t.map(t.int, V)` from a Map, as it does from an object. */
function loosen(string: string): string | SourceScalar {
  if (string === 'true' || string === 'false') return new SourceScalar(string, { string, boolean: string === 'true' });
  return String(Number(string)) === string ? new SourceScalar(string, { string, number: Number(string) }) : string;
}

function isString(key: unknown): boolean {
  return typeof (key instanceof SourceScalar ? key.value : key) === 'string';
}
