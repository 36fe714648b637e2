import type { ObjectPlan } from '../../assemble/objects/object-plan.js';
import { isMap } from '../../data/built-ins.js';
import { isPlain } from '../../data/plain-object.js';
import { SourceScalar } from '../../data/source-scalar.js';
import { keyText } from '../../data/text.js';
import { childrenOf, type Path } from '../../data/walk.js';
import type { Edit } from '../format.js';
import { align, staying } from './align.js';
import { fingerprint } from './fingerprint.js';

type Entries = Map<string | number, unknown>;

const isKeyed = (data: unknown): boolean =>
  isPlain(data) || (isMap(data) && childrenOf(data).every(([key]) => typeof key === 'string'));
const entriesOf = (data: unknown): Entries => new Map(childrenOf(data));

/** For keys such as `0x10`: from the text of what they may mean to their own. */
function respellings(raw: unknown): Map<unknown, string | undefined> {
  const scalars = isMap(raw) ? [...raw.keys()].filter((key) => key instanceof SourceScalar) : [];
  const meanings = ({ value, readings }: SourceScalar): unknown[] => [value, readings.number, readings.boolean];
  return new Map(scalars.flatMap((key) => meanings(key).map((meaning) => [keyText(meaning), keyText(key)])));
}

/**
 * Finds the edits that bring a text up to date. It compares `before` and `after`, the old and the new value as the
 * model writes them, so that spelling, defaults and unmapped keys make no difference. `raw` is what the text has.
 */
export class Diff {
  readonly edits: Edit[] = [];

  constructor(
    private readonly shapes: ReadonlyMap<unknown, ObjectPlan>,
    /** True also spells out the defaults in an object that changes, for where they would not come back by themselves. */
    private readonly thorough: boolean,
  ) {}

  compare(before: unknown, after: unknown, raw: unknown, path: Path): this {
    if (fingerprint(before) === fingerprint(after)) return this;
    if (isKeyed(before) && isKeyed(after) && isKeyed(raw) && !(this.thorough && isMap(after))) {
      this.compareKeys(before, after, raw, path);
    } else if (Array.isArray(before) && Array.isArray(after) && Array.isArray(raw) && raw.length === before.length) {
      this.compareItems(before, after, raw, path);
    } else this.edits.push({ op: 'set', path, value: after });
    return this;
  }

  /** How the text spells a field's key: as it is, or by an alias. */
  private spelling(before: unknown, key: string | number, raw: Entries): string | number {
    const slot = this.shapes.get(before)?.fields.find((field) => field.key === key);
    return slot?.readKeys.find((alias) => raw.has(alias)) ?? key;
  }

  /** True for a key that the model writes without having been told: a computed one, or one that it only kept. */
  private isIncidental(before: unknown, key: string | number, kind: 'computed' | 'kept'): boolean {
    const shape = this.shapes.get(before);
    if (kind === 'kept') return !!shape && !shape.knownKeys.has(key as string);
    return !!shape?.fields.some((slot) => slot.key === key && slot.access && !slot.reads);
  }

  private compareKeys(before: unknown, after: unknown, text: unknown, path: Path): void {
    const [olds, news, raw] = [entriesOf(before), entriesOf(after), entriesOf(text)];
    const respelled = isMap(after) ? respellings(text) : undefined;
    const spell = (owner: unknown, key: string | number): string | number =>
      (!raw.has(key) && respelled?.get(key)) || this.spelling(owner, key, raw);
    const used = new Set<string | number>();
    for (const [key, value] of news) {
      const spelled = spell(olds.has(key) ? before : after, key);
      const at = [...path, spelled];
      used.add(spelled);
      if (raw.has(spelled)) this.compare(olds.get(key), value, raw.get(spelled), at);
      else if (this.isIncidental(after, key, 'computed')) continue;
      else if (this.thorough) this.edits.push({ op: 'set', path: at, value });
      else if (fingerprint(olds.get(key)) !== fingerprint(value)) {
        this.edits.push({ op: 'set', path: at, value: this.changedPart(olds.get(key), value) });
      }
    }
    for (const key of olds.keys()) {
      const spelled = spell(before, key);
      const dropped =
        !news.has(key) && !used.has(spelled) && raw.has(spelled) && !this.isIncidental(before, key, 'kept');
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
        // An item moves as it is. Its own changes are for the next round, once it can be found in its new place.
        const item = from === undefined ? { value: after[to] } : { value: before[from], from };
        this.edits.push({ op: 'insert', path: [...path, next], ...item });
      }
    }
    for (const from of before.keys()) if (!stay.has(from)) this.edits.push({ op: 'remove', path: [...path, from] });
  }
}
