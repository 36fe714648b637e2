import { SourceScalar } from '@objmap/core/codec';
import { Numbering } from '@objmap/internal/numbering';
import { Tagged } from '../tagged.js';
import { isMapData, pairsOf } from './map-data.js';

/** Gives keys with equal content equal numbers. That finds a repeated key that is a list or a map. */
export class KeyNumbering extends Numbering {
  protected contentsOf(data: unknown): string {
    if (Array.isArray(data)) return `[${data.map((item) => this.numberOf(item))}`;
    if (isMapData(data)) return `{${this.unordered(pairsOf(data))}`;
    if (data instanceof Tagged) return `!${this.numberOf(data.tag)} ${this.numberOf(data.value)}`;
    if (data instanceof SourceScalar) {
      // A scalar under a standard tag has no reading as text, and is compared by its value.
      const text = data.readings.string ?? data.readings.doubt;
      return text === undefined ? this.contentsOf(data.value) : `${typeof data.value} ${text}`;
    }
    return `${typeof data} ${data instanceof Date ? data.getTime() : data}`;
  }
}
