import { SourceScalar } from '@objmap/core/codec';

export type Pair = readonly [key: unknown, value: unknown];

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
  if (typeof key === 'string') return key;
  return key instanceof SourceScalar ? key.readings.string : undefined;
}

/** Gives a scalar key its text where its data has none, as with `null` and `!!int 1`. */
export function withKeyText(key: unknown, text: string): unknown {
  if (keyText(key) !== undefined) return key;
  if (key instanceof SourceScalar) return new SourceScalar(key.value, { ...key.readings, string: text });
  return new SourceScalar(key, { string: text });
}
