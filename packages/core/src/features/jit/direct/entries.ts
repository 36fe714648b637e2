import { type PlainObject, setKey } from '@objmap/internal/plain-object';
import type { DirectReader, PreparedKey } from '../../../kernel/data/direct.js';
import type { Run } from '../../../kernel/step/run.js';
import { noteExcerpt } from './plain-data.js';

/** Ends the direct reading of a document, which the ordinary steps then read from its start. No user code sees it. */
class UnusualKey extends Error {}

const NOWHERE = -1;

export const NO_ENTRIES: PlainObject = Object.freeze({});

/**
 * The entries of one map, as an object's fields ask for them.
 *
 * Fields are read in their declared order whatever the document's is, because hooks, setters and constructors can tell.
 * Mostly the next entry is the one that is asked for. The first time that it is not, the rest of the map is indexed.
 */
export class Entries {
  /** Once the rest is indexed: where each field's value is. */
  private offsets: number[] | undefined = undefined;
  /** Where the keys are that no field asks for. */
  private otherOffsets: number[] | undefined = undefined;
  private otherRecord: PlainObject | undefined = undefined;
  private end = NOWHERE;
  /** The place of the first field that has not been read yet. */
  private nextPlace = 0;

  constructor(
    private readonly reader: DirectReader,
    /** For each key that will be asked for, its place in the order of asking. */
    private readonly places: ReadonlyMap<string, number>,
    /** The offset of the map. */
    private readonly start: number,
    /** The entries that are neither read nor indexed. */
    private left: number,
    /** The depth of the map's values. */
    private readonly depth: number,
  ) {}

  /** Moves the reader to the value under a key. Returns false if the map has no such key. */
  seek(key: PreparedKey, place: number): boolean {
    if (this.left === 0 || !this.reader.take(key)) return this.seekInIndex(place);
    this.left--;
    this.nextPlace = place + 1;
    return true;
  }

  /** The entries that no field asks for, as plain data. */
  others(run: Run): PlainObject {
    if (this.left > 0) this.indexRest();
    if (this.otherOffsets === undefined) return NO_ENTRIES;
    this.otherRecord ??= this.readOthers(this.otherOffsets, run);
    return this.otherRecord;
  }

  /** Moves the reader past the map. */
  leave(): void {
    if (this.left > 0) this.indexRest();
    if (this.end !== NOWHERE) this.reader.position = this.end;
  }

  private seekInIndex(place: number): boolean {
    if (this.left > 0) this.indexRest();
    const offset = this.offsets?.[place];
    if (offset === undefined) return false;
    this.reader.position = offset;
    return true;
  }

  private indexRest(): void {
    const { reader, places } = this;
    const offsets = new Array<number>(places.size);
    for (; this.left > 0; this.left--) {
      const keyOffset = reader.position;
      const key = reader.key();
      if (key === undefined) throw new UnusualKey('a key is not a string');
      const place = places.get(key);
      if (place === undefined) {
        this.otherOffsets ??= [];
        this.otherOffsets.push(keyOffset);
        reader.discard(this.depth);
      } else {
        if (place < this.nextPlace || offsets[place] !== undefined) throw new UnusualKey('a key is repeated');
        offsets[place] = reader.position;
        reader.skip();
      }
    }
    this.offsets = offsets;
    this.end = reader.position;
  }

  private readOthers(offsets: readonly number[], run: Run): PlainObject {
    const { reader } = this;
    const record: PlainObject = {};
    for (const offset of offsets) {
      reader.position = offset;
      const key = reader.key() as string;
      setKey(record, key, reader.value(this.depth));
    }
    noteExcerpt(run, [record], this.start);
    return record;
  }
}
