import type { Shape } from '../build/shape.js';
import { isPlain } from '../data/record.js';
import { SourceScalar } from '../data/source-scalar.js';
import { childrenOf, type Path } from '../data/walk.js';
import { align, fingerprint, staying } from './align.js';
import type { Edit } from './format.js';

type Entries = Map<string | number, unknown>;

const isKeyed = (data: unknown): boolean =>
  isPlain(data) || (data instanceof Map && childrenOf(data).every(([key]) => typeof key === 'string'));
const entriesOf = (data: unknown): Entries => new Map(childrenOf(data));

/**
 * Finds the edits that bring a text up to date. It compares `before` and `after`, the old and the new value as the
 * model writes them, so that spelling, defaults and unmapped keys make no difference. `raw` is what the text has.
 */
export class Diff {
  readonly edits: Edit[] = [];

  constructor(
    private readonly shapes: ReadonlyMap<unknown, Shape>,
    /** True also spells out the defaults in an object that changes, for where they would not come back by themselves. */
    private readonly thorough: boolean,
  ) {}

  compare(before: unknown, after: unknown, raw: unknown, path: Path): this {
    if (fingerprint(before) === fingerprint(after)) return this;
    if (isKeyed(before) && isKeyed(after) && isKeyed(raw) && !(this.thorough && after instanceof Map)) {
      this.compareKeys(before, after, entriesOf(raw), path);
    } else if (Array.isArray(before) && Array.isArray(after) && Array.isArray(raw) && raw.length === before.length) {
      this.compareItems(before, after, raw, path);
    } else this.edits.push({ op: 'set', path, value: after });
    return this;
  }

  /** How the text spells a field's key: as it is, or by an alias. */
  private spelling(before: unknown, key: string | number, raw: Entries): string | number {
    const slot = this.shapes.get(before)?.slots.find((field) => field.key === key);
    return slot?.keys.find((alias) => raw.has(alias)) ?? key;
  }

  /** True for a key that the model writes without having been told: a computed one, or one that it only kept. */
  private isIncidental(before: unknown, key: string | number, kind: 'computed' | 'kept'): boolean {
    const shape = this.shapes.get(before);
    if (kind === 'kept') return !!shape && !shape.known.has(key as string);
    return !!shape?.slots.some((slot) => slot.key === key && slot.access && !slot.reads);
  }

  private compareKeys(before: unknown, after: unknown, raw: Entries, path: Path): void {
    const [olds, news] = [entriesOf(before), entriesOf(after)];
    for (const [key, value] of news) {
      const spelled = this.spelling(olds.has(key) ? before : after, key, raw);
      const at = [...path, spelled];
      if (raw.has(spelled)) this.compare(olds.get(key), value, raw.get(spelled), at);
      else if (this.isIncidental(before, key, 'computed')) continue;
      else if (this.thorough) this.edits.push({ op: 'set', path: at, value });
      else if (fingerprint(olds.get(key)) !== fingerprint(value)) {
        this.edits.push({ op: 'set', path: at, value: this.changedPart(olds.get(key), value) });
      }
    }
    for (const key of olds.keys()) {
      const spelled = this.spelling(before, key, raw);
      const dropped = !news.has(key) && raw.has(spelled) && !this.isIncidental(before, key, 'kept');
      if (dropped) this.edits.push({ op: 'remove', path: [...path, spelled] });
    }
  }

  /** Of an object that the text left to its defaults, only what is no longer the default. */
  private changedPart(before: unknown, after: unknown): unknown {
    if (!this.shapes.get(before)?.model || !isPlain(after)) return after;
    const olds = entriesOf(before);
    const changed = Object.entries(after).filter(([key, value]) => fingerprint(olds.get(key)) !== fingerprint(value));
    return Object.fromEntries(changed.map(([key, value]) => [key, this.changedPart(olds.get(key), value)]));
  }

  private compareItems(before: unknown[], after: unknown[], raw: unknown[], path: Path): void {
    const sources = align(before, after);
    const stay = staying(sources);
    let next = 0;
    for (const [to, from] of sources.entries()) {
      if (from !== undefined && stay.has(from)) {
        this.compare(before[from], after[to], raw[from], [...path, from]);
        next = from + 1;
      } else {
        const value = from === undefined ? after[to] : this.moved(before[from], after[to], raw[from]);
        this.edits.push({ op: 'insert', path: [...path, next], value });
      }
    }
    for (const from of before.keys()) if (!stay.has(from)) this.edits.push({ op: 'remove', path: [...path, from] });
  }

  /** An item that is written anew in another place takes its unmapped keys along, and leaves its defaults unsaid. */
  private moved(before: unknown, after: unknown, raw: unknown): unknown {
    if (Array.isArray(before) && Array.isArray(after) && Array.isArray(raw) && raw.length === before.length) {
      return align(before, after).map((from, to) =>
        from === undefined ? after[to] : this.moved(before[from], after[to], raw[from]),
      );
    }
    if (!isPlain(before) || !isPlain(after) || !isKeyed(raw)) return after;
    const [olds, news, texts] = [entriesOf(before), entriesOf(after), entriesOf(raw)];
    const result = new Map([...texts].map(([key, value]) => [key, untyped(value)]));
    for (const key of new Set([...olds.keys(), ...news.keys()])) {
      const spelled = this.spelling(before, key, texts);
      if (!news.has(key)) this.isIncidental(before, key, 'kept') || result.delete(spelled);
      else if (texts.has(spelled) || this.thorough || fingerprint(olds.get(key)) !== fingerprint(news.get(key))) {
        result.set(spelled, this.moved(olds.get(key), news.get(key), texts.get(spelled)));
      }
    }
    return Object.fromEntries(result);
  }
}

/** Parsed data as a format can write it again. A scalar whose meaning would change its spelling is written as text. */
function untyped(raw: unknown): unknown {
  if (raw instanceof SourceScalar) {
    const { value, readings } = raw;
    return value === undefined || (typeof value === 'number' && String(value) !== readings.string)
      ? readings.string
      : value;
  }
  if (Array.isArray(raw)) return raw.map(untyped);
  return isKeyed(raw) ? Object.fromEntries(childrenOf(raw).map(([key, value]) => [key, untyped(value)])) : raw;
}
