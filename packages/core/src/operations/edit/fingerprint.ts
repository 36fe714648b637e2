import { getOrCreate } from '@objmap/internal/maps';
import { isObject } from '@objmap/internal/plain-object';
import { isTaggedValue } from '@objmap/internal/tagged-value';
import { isMap } from '../../kernel/data/built-ins.js';
import { keyText } from '../../kernel/data/text.js';

/** An object is remembered if it takes this many visits to number it. An entry for each would outweigh the data. */
const VISITS_WORTH_REMEMBERING = 16;

/** Numbers data, so that equal data has the same number, whatever the order of its keys. */
export class Fingerprints {
  private readonly byValue = new Map<unknown, number>();
  private readonly byDescription = new Map<string, number>();
  private count = 0;
  /** The values visited so far, in which a remembered object counts as one. */
  private visits = 0;

  of(data: unknown): number {
    const visitsBefore = ++this.visits;
    // A Map takes -0 for 0.
    if (Object.is(data, -0)) return this.named('-0');
    if (!isObject(data)) return getOrCreate(this.byValue, data, () => this.count++);
    const fingerprint = this.byValue.get(data) ?? this.named(this.describe(data));
    if (this.visits - visitsBefore >= VISITS_WORTH_REMEMBERING) {
      this.byValue.set(data, fingerprint);
      this.visits = visitsBefore;
    }
    return fingerprint;
  }

  /** The number of a value together with its key. */
  ofEntry(entry: [unknown, unknown]): number {
    return this.named(this.describeEntry(entry));
  }

  private describeEntry([key, value]: [unknown, unknown]): string {
    return `${this.of(key)}:${this.of(value)}`;
  }

  private named(description: string): number {
    return getOrCreate(this.byDescription, description, () => this.count++);
  }

  private describe(data: object): string {
    if (isTaggedValue(data)) return `!${this.describeEntry([data.tag, data.value])}`;
    if (Array.isArray(data)) return `[${data.map((item) => this.of(item))}`;
    const text = keyText(data);
    if (text !== undefined) return `"${text}`;
    const entries = isMap(data) ? [...data] : Object.entries(data);
    return `{${entries.map((entry) => this.describeEntry(entry)).sort()}`;
  }
}
