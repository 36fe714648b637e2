import type { PlainObject } from '@objmap/internal/plain-object';
import { isTaggedValue, withoutTag } from '@objmap/internal/tagged-value';
import { isMap } from '../../kernel/data/built-ins.js';
import { once } from '../../kernel/data/caches.js';
import { SourceScalar } from '../../kernel/data/source-scalar.js';
import { keyText } from '../../kernel/data/text.js';
import { type Key, type Path, pathFinder } from '../../kernel/data/walk.js';
import type { DocumentSource } from '../codec/input/document-source.js';
import type { ParsedDetails } from '../codec/parsed.js';
import { isContainer, isKeyed, isList, membersOf } from './containers.js';
import type { MemberCounter } from './heap.js';
import { matchEqual } from './matching.js';
import type { Tracker } from './tracker.js';

/** A document as it was before the edit. */
export interface OldDocument {
  readonly text: string;
  readonly details: ParsedDetails;
  readonly source: DocumentSource;
  readonly tracker: Tracker;
  readonly countMembers: MemberCounter | undefined;
  /** What the text has at a path, unmapped keys included, as data that the format can write. */
  writableAt(path: Path): unknown;
}

/** For keys such as `0x10`: from the text of what they may mean to their own. */
function respellings(raw: unknown): Map<unknown, string | undefined> {
  const scalars = isMap(raw) ? [...raw.keys()].filter((key) => key instanceof SourceScalar) : [];
  const meanings = ({ value, readings }: SourceScalar): unknown[] => [value, readings.number, readings.boolean];
  return new Map(scalars.flatMap((key) => meanings(key).map((meaning) => [keyText(meaning), keyText(key)])));
}

/**
 * One value of the old text, in two forms. `data` is the value as the model writes it, so that spelling, defaults and
 * unmapped keys make no difference when it is compared with the new value. `raw` is what the text has.
 */
export class OldValue {
  // Most of a document is unchanged and is never looked into, so its members are found only on demand.
  private lazyRawMembers: ReadonlyMap<Key, unknown> | undefined;
  private lazyMembers: ReadonlyMap<Key, OldValue> | null | undefined;
  private lazyParts: readonly OldValue[] | undefined;
  private respelled: ReadonlyMap<unknown, string | undefined> | undefined;

  constructor(
    readonly document: OldDocument,
    readonly data: unknown,
    readonly raw: unknown,
    private readonly parent?: OldValue,
    /** Its key or index in the text. */
    readonly step: Key = '',
    /** For a flattened part: the object among whose keys it stands. */
    readonly whole?: OldValue,
  ) {}

  get path(): Path {
    return this.parent ? [...this.parent.path, this.step] : [];
  }

  /** What the text has at each step of the way here. */
  get parents(): unknown[] {
    return this.parent ? [...this.parent.parents, (this.parent.whole ?? this.parent).raw] : [];
  }

  /** The object that the program got for this value, if it is known. */
  get identity(): object | undefined {
    return this.document.tracker.identityOf(this.data);
  }

  /** True when the text has a tag here that the program has not seen. */
  get hasUnseenTag(): boolean {
    const tagged = this.parent && this.document.details.withTags?.(withoutTag(this.parent.raw) as object, this.step);
    return isTaggedValue(tagged) && !isTaggedValue(this.data);
  }

  /** The members of the text, by the key that it spells. */
  get rawMembers(): ReadonlyMap<Key, unknown> {
    this.lazyRawMembers ??= membersOf(this.raw);
    return this.lazyRawMembers;
  }

  /**
   * The members of `data` that are in the text. Undefined where the text has another shape, so that the value can only
   * be replaced as a whole.
   */
  get members(): ReadonlyMap<Key, OldValue> | undefined {
    if (this.lazyMembers === undefined) this.lazyMembers = this.findMembers();
    return this.lazyMembers ?? undefined;
  }

  /** The objects that are flattened into this one, at any depth. */
  get parts(): readonly OldValue[] {
    this.lazyParts ??= this.members ? this.document.tracker.partsOf(this.data).map((data) => this.partWith(data)) : [];
    return this.lazyParts;
  }

  /** The same value without its unmapped keys, which would be its parent's if it were flattened. */
  ownKeysOnly(): OldValue {
    return this.whole ? this : this.partWith(this.data);
  }

  private partWith(data: unknown): OldValue {
    const plan = this.document.tracker.planOf(data);
    const isOwn = (key: Key): boolean =>
      Boolean(plan?.knownKeys.has(key as string) || plan?.protection().keys.has(key as string));
    const raw = Object.fromEntries([...this.rawMembers].filter(([key]) => isOwn(key)));
    return new OldValue(this.document, data, raw, this.parent, this.step, this);
  }

  /** The same text, as the model writes it in another shape. */
  withData(data: unknown): OldValue {
    return new OldValue(this.document, data, this.raw, this.parent, this.step);
  }

  /** True for a key or an index of an object's text whose field the model writes. */
  isWrittenAt(step: Key): boolean {
    const { tracker } = this.document;
    const key = String(step);
    return key === tracker.planOf(this.data)?.discriminator || tracker.fieldOf(this.data, key)?.writes === true;
  }

  /** The value at a key or index of the text, which the model writes as `data`. */
  memberAt(step: Key, data: unknown): OldValue {
    const raw = withoutTag(this.raw);
    // A list or an object needs no Map of its members for this.
    const member = isMap(raw) ? this.rawMembers.get(step) : (raw as PlainObject)[step];
    return new OldValue(this.document, data, member, this, step);
  }

  /** Some items of a list that has the same items in the text. */
  itemsBetween(start: number, end: number): OldValue[] {
    this.document.countMembers?.(end - start);
    return (this.data as unknown[]).slice(start, end).map((item, index) => this.memberAt(start + index, item));
  }

  /** How the text spells a key of `owner`: as it is, by an alias, or as another spelling of the same number. */
  spell(owner: unknown, key: Key): Key {
    if (isMap(withoutTag(this.data)) && !this.rawMembers.has(key)) {
      this.respelled ??= respellings(withoutTag(this.raw));
      return this.respelled.get(key) ?? key;
    }
    return this.document.tracker.fieldOf(owner, key)?.readKeys.find((alias) => this.rawMembers.has(alias)) ?? key;
  }

  private findMembers(): Map<Key, OldValue> | null {
    const stepOf =
      isKeyed(this.data) && isKeyed(this.raw) ? (key: Key) => this.spell(this.data, key) : this.indexFinder();
    if (!stepOf) return null;
    const dataMembers = membersOf(this.data);
    this.document.countMembers?.(dataMembers.size);
    const members = new Map<Key, OldValue>();
    const isPositional = this.document.tracker.isPositional(this.data);
    for (const [key, member] of dataMembers) {
      const step = stepOf(key);
      if ((isList(this.raw) && !isPositional) || this.rawMembers.has(step))
        members.set(key, this.memberAt(step, member));
    }
    return members;
  }

  /** Gives the text's index for each item of a list. The model may have sorted or filtered the list as it read it. */
  private indexFinder(): ((index: Key) => Key) | undefined {
    const [items, rawItems] = [withoutTag(this.data), withoutTag(this.raw)];
    if (!Array.isArray(items) || !Array.isArray(rawItems)) return undefined;
    const { tracker } = this.document;
    if (tracker.isPositional(this.data)) return (index) => index;
    if (items.length > 0 && items.every((item) => tracker.identityOf(item))) {
      const origins = items.map((item) => withoutTag(tracker.origins.get(tracker.identityOf(item))));
      const indexes = matchEqual(rawItems.map(withoutTag), origins);
      if (!indexes.includes(undefined)) return (index) => indexes[index as number] as number;
    }
    return items.length === rawItems.length ? (index) => index : undefined;
  }
}

/** The old values by their identity. `update` knows none. */
export type KnownValues = ReadonlyMap<unknown, OldValue>;

/** Adds each value of a document that has an identity to `known`. */
export function indexByIdentity(old: OldValue, known: Map<unknown, OldValue>): void {
  if (!isContainer(old.data)) return;
  for (const value of [old, ...old.parts]) if (value.identity) known.set(value.identity, value);
  for (const member of old.members?.values() ?? []) indexByIdentity(member, known);
  if (old.members) return;

  // The text has another shape, such as a map that a hook reads as a list. The objects in it can still be found.
  const { tracker } = old.document;
  const pathTo = once(() => pathFinder(old.raw));
  const search = (data: unknown): void => {
    for (const member of membersOf(data).values()) {
      const origin = tracker.origins.get(tracker.identityOf(member));
      const path = origin === undefined ? undefined : pathTo()(origin);
      // Only the last step's data matters.
      const found = path?.reduce((parent, step) => parent.memberAt(step, member), old);
      if (found && found !== old) indexByIdentity(found, known);
      else search(member);
    }
  };
  search(old.data);
}
