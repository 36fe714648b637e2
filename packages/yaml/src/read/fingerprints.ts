import { SourceScalar } from '@objmap/core/codec';
import { Tagged } from '../tagged.js';
import { isMapData, pairsOf } from './map-data.js';

/**
 * Numbers the keys of a document, so that keys with equal content have equal numbers. That finds a repeated key that is
 * a list or a map. Each value is visited once, however often it is aliased.
 */
export class Fingerprints {
  readonly #byValue = new Map<unknown, number>();
  readonly #byContent = new Map<string, number>();

  of(data: unknown): number {
    const known = this.#byValue.get(data);
    if (known !== undefined) return known;
    const content = this.#describe(data);
    const fingerprint = this.#byContent.get(content) ?? this.#byContent.size;
    this.#byContent.set(content, fingerprint);
    this.#byValue.set(data, fingerprint);
    return fingerprint;
  }

  #describe(data: unknown): string {
    if (Array.isArray(data)) return `[${data.map((item) => this.of(item))}`;
    if (isMapData(data)) {
      const pairs = pairsOf(data).map(([key, value]) => `${this.of(key)}:${this.of(value)}`);
      return `{${pairs.sort()}`;
    }
    if (data instanceof Tagged) return `!${this.of(data.tag)} ${this.of(data.value)}`;
    if (data instanceof SourceScalar) {
      // A scalar under a standard tag has no reading as text, and is compared by its value.
      const text = data.readings.string ?? data.readings.doubt;
      return text === undefined ? this.#describe(data.value) : `${typeof data.value} ${text}`;
    }
    return `${typeof data} ${data instanceof Date ? data.getTime() : data}`;
  }
}
