import { detach } from '@objmap/internal/strings';
import type { HeapBudget } from '../heap-budget.js';
import type { Settings } from '../options.js';
import { Anchors } from '../read/anchors.js';
import { KeyNumbering } from '../read/key-numbering.js';
import { MapBuilder } from '../read/map-builder.js';
import { withKeyText } from '../read/map-data.js';
import type { DigitCheck } from '../read/numbers.js';
import { readPlain } from '../read/plain-scalar.js';
import { SCALAR_TAGS } from '../read/tagged-scalar.js';
import { keepTag } from '../read/unknown-tag.js';
import { giveUp } from './cursor.js';

/**
 * The bytes of heap that each kind of value takes, with the copy that the core makes of it. Each is the most that was
 * measured for it on Node 20, rounded up; `npm run bench:limits` checks them. The figure for an entry also keeps one
 * map below 2^23 keys, past which V8 takes minutes to add them. A scalar's lines and escapes need no count, because the
 * scanner joins them into one flat string.
 */
const HEAP_BYTES = { scalar: 130, entry: 200, list: 260, map: 500, anchor: 250 } as const;

/** The default of `limits.depth`. Where that is raised, the library finds out how deep the call stack lets it go. */
const DEEPEST = 256;

/** Makes data of what the scanner finds, by the same rules as `NodeReader`, and counts it against the limits. */
export class Values {
  private readonly anchors: Anchors;
  private readonly numbering = new KeyNumbering();
  private readonly checkDigits: DigitCheck;

  constructor(
    private readonly settings: Settings,
    private readonly budget: HeapBudget,
  ) {
    this.anchors = new Anchors(settings);
    this.checkDigits = (count) => {
      if (count > settings.limits.digits) giveUp();
    };
  }

  /** A scalar in quotes, or a block scalar. */
  text(text: string): string {
    this.anchors.countScalar(text.length);
    this.budget.spend(HEAP_BYTES.scalar);
    return detach(text);
  }

  /** An unquoted scalar. */
  plain(text: string): unknown {
    return readPlain(this.text(text), this.settings.version, this.checkDigits);
  }

  /** A scalar that may have a tag. */
  scalar(text: string, isPlain: boolean, tag: string | undefined): unknown {
    if (tag === undefined) return isPlain ? this.plain(text) : this.text(text);
    const readStandard = SCALAR_TAGS.get(tag);
    if (!readStandard)
      return this.tagged(tag, this.scalar(text, isPlain, undefined), isPlain ? detach(text) : undefined);
    const data = readStandard(this.text(text), this.settings.version, this.checkDigits);
    if (data instanceof Uint8Array) this.anchors.countBytes(data.length);
    return data === undefined ? giveUp() : data;
  }

  /** Data under a tag of the document's own, if it has one. A warning needs a place, so that is left to the library. */
  tagged(tag: string | undefined, data: unknown, plainText?: string): unknown {
    if (tag === undefined) return data;
    if (this.settings.tags !== 'keep' || tag.startsWith('!!')) giveUp();
    this.budget.spend(HEAP_BYTES.map);
    return keepTag(detach(tag), data, plainText);
  }

  /** Reads an anchored value by calling `read`, and remembers it for its aliases. */
  anchored(name: string, depth: number, read: () => unknown): unknown {
    this.budget.spend(HEAP_BYTES.anchor);
    return this.anchors.define(name, depth, read);
  }

  /** The data that an alias stands for. Its place does not matter, since the library reports any error. */
  alias(name: string, depth: number): unknown {
    return this.anchors.resolve(name, depth, 0);
  }

  /** Starts a list that stands inside `depth` collections. */
  list(depth: number): unknown[] {
    this.open(depth, HEAP_BYTES.list);
    return [];
  }

  /** Starts a map that stands inside `depth` collections. */
  map(depth: number): MapBuilder {
    this.open(depth, HEAP_BYTES.map);
    return new MapBuilder(this.numbering);
  }

  /** Adds an entry to a map, or merges its value where the key is `<<`. */
  addEntry(map: MapBuilder, keyText: string, isPlain: boolean, value: unknown): void {
    if (isPlain && keyText === '<<') {
      const entries = map.merge(value) ?? giveUp();
      this.anchors.countMerge(entries, 0);
      // Whether the map settles it with a key of its own is left to the library, which can name the place.
      if (map.dispute) giveUp();
      return;
    }
    this.budget.spend(HEAP_BYTES.entry);
    const key = isPlain ? this.plain(keyText) : this.text(keyText);
    if (!map.add(typeof key === 'string' ? key : withKeyText(key, detach(keyText)), value)) giveUp();
  }

  finish(): void {
    this.anchors.finish();
  }

  private open(depth: number, heapBytes: number): void {
    if (depth >= DEEPEST) giveUp();
    this.anchors.countCollection(depth, 0);
    this.budget.spend(heapBytes);
  }
}
