import { isMap } from '../../data/built-ins.js';
import { once } from '../../data/caches.js';
import { SourceScalar } from '../../data/source-scalar.js';
import { isTaggedValue, withoutTag } from '../../data/tagged-value.js';
import { keyText } from '../../data/text.js';
import { type Key, type Path, pathFinder } from '../../data/walk.js';
import type { DocumentSource } from '../input/document-source.js';
import type { ParsedDetails } from '../parsed.js';
import { isKeyed, isList, membersOf } from './containers.js';
import { matchEqual } from './matching.js';
import type { Tracker } from './tracker.js';

/** A document as it was before the edit. */
export interface OldDocument {
  readonly text: string;
  readonly details: ParsedDetails;
  readonly source: DocumentSource;
  readonly tracker: Tracker;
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
  /** The object that the program got for this value, if it is known. */
  readonly identity: object | undefined;
  /** The members of the text, by the key that it spells. */
  readonly rawMembers: ReadonlyMap<Key, unknown>;
  /**
   * The members of `data` that are in the text. Undefined where the text has another shape, so that the value can only
   * be replaced as a whole.
   */
  readonly members: ReadonlyMap<Key, OldValue> | undefined;
  private readonly respelled: ReadonlyMap<unknown, string | undefined> | undefined;

  constructor(
    readonly document: OldDocument,
    readonly path: Path,
    readonly data: unknown,
    readonly raw: unknown,
    /** True when the text has a tag here that the program has not seen. */
    readonly hasUnseenTag = false,
  ) {
    const content = withoutTag(raw);
    this.identity = document.tracker.identityOf(data);
    this.rawMembers = membersOf(content);
    this.respelled = isMap(withoutTag(data)) ? respellings(content) : undefined;
    const steps = this.stepsIn(content);
    const members = [...membersOf(data)].filter(([key]) => steps?.has(key));
    const located = members.map(([key, member]): [Key, OldValue] => {
      const step = steps?.get(key) as Key;
      const hasUnseenTag =
        !isTaggedValue(member) && isTaggedValue(document.details.withTags?.(content as object, step));
      return [key, new OldValue(document, [...path, step], member, this.rawMembers.get(step), hasUnseenTag)];
    });
    this.members = steps && new Map(located);
  }

  /** Its key or index in the text. */
  get step(): Key {
    return this.path.at(-1) as Key;
  }

  /** How the text spells a key of `owner`: as it is, by an alias, or as another spelling of the same number. */
  spell(owner: unknown, key: Key): Key {
    const respelled = this.rawMembers.has(key) ? undefined : this.respelled?.get(key);
    const field = this.document.tracker.fieldOf(owner, key);
    return respelled ?? field?.readKeys.find((alias) => this.rawMembers.has(alias)) ?? key;
  }

  /** From each key or index of `data` to that of the text. */
  private stepsIn(raw: unknown): Map<Key, Key> | undefined {
    const { data, rawMembers } = this;
    if (isKeyed(data) && isKeyed(raw)) {
      const steps = [...membersOf(data).keys()].map((key): [Key, Key] => [key, this.spell(data, key)]);
      return new Map(steps.filter(([, step]) => rawMembers.has(step)));
    }
    if (!isList(data) || !Array.isArray(raw)) return undefined;
    // The model may have sorted or filtered the list as it read it.
    const { tracker } = this.document;
    const items = [...membersOf(data).values()];
    const origins = items.map((item) => withoutTag(tracker.origins.get(tracker.identityOf(item))));
    const indexes = matchEqual(raw.map(withoutTag), origins);
    if (items.length > 0 && !indexes.includes(undefined)) return new Map((indexes as number[]).entries());
    return items.length === raw.length ? new Map(items.map((_, index) => [index, index])) : undefined;
  }
}

/** The old values by their identity. `update` knows none. */
export type KnownValues = ReadonlyMap<unknown, OldValue>;

/** Adds each value of a document that has an identity to `known`. */
export function indexByIdentity(old: OldValue, known: Map<unknown, OldValue>): void {
  if (old.identity) known.set(old.identity, old);
  for (const member of old.members?.values() ?? []) indexByIdentity(member, known);
  if (old.members) return;

  // The text has another shape, such as a map that a hook reads as a list. The objects in it can still be found.
  const { document } = old;
  const pathTo = once(() => pathFinder(old.raw));
  const search = (data: unknown): void => {
    for (const member of membersOf(data).values()) {
      const origin = document.tracker.origins.get(document.tracker.identityOf(member));
      const path = origin === undefined ? undefined : pathTo()(origin);
      if (path) indexByIdentity(new OldValue(document, [...old.path, ...path], member, origin), known);
      else search(member);
    }
  };
  search(old.data);
}
