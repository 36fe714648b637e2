import { isPlain } from '@objmap/internal/plain-object';
import { isTaggedValue, withoutTag } from '@objmap/internal/tagged-value';
import { isMap } from '../../kernel/data/built-ins.js';
import { untypedValue } from '../../kernel/data/source-scalar.js';
import type { Key } from '../../kernel/data/walk.js';
import { isComputed } from '../../kernel/plan/field-plan.js';
import type { Edit } from '../codec/format.js';
import { align } from './align.js';
import { isContainer, isKeyed, isList, membersOf } from './containers.js';
import { partChanges } from './flattened-parts.js';
import { MatchWarnings } from './match-warnings.js';
import { indexesByKey, staying } from './matching.js';
import type { KnownValues, OldValue } from './old-value.js';
import type { Shapes } from './shapes.js';
import { changedStretch, type Stretch } from './stretch.js';
import { below, nextRound, parentsOf, type Target } from './target.js';
import type { Tracker } from './tracker.js';

type WritingEdit = Exclude<Edit, { op: 'remove' }>;

/** How an edit is made, beyond its path and value. */
type Manner = Omit<WritingEdit, 'path' | 'value'>;

function tagOf(data: unknown): string | undefined {
  return isTaggedValue(data) ? data.tag : undefined;
}

/** True if the model writes the old scalar as another type than the text has, and the new one as that type too. */
function isConvertedAlike({ raw, data }: OldValue, after: unknown): boolean {
  const [inText, before, now] = [raw, data, after].map((value) => typeof untypedValue(value));
  return inText !== before && before === now;
}

/**
 * Where each new item ends up in a text that may hold items which the model left out, or be in another order. `places`
 * has the index of the old text that each one directly precedes.
 */
function finalIndexesOf(olds: readonly OldValue[], places: readonly number[]): number[] {
  const mapped = new Set(olds.map(({ step }) => step));
  const inTextOrder = [...places.keys()].sort((a, b) => (places[a] as number) - (places[b] as number));
  const indexes = [...places];
  let passed = 0;
  let unmapped = 0;
  for (const [rank, to] of inTextOrder.entries()) {
    for (; passed < (places[to] as number); passed++) if (!mapped.has(passed)) unmapped++;
    indexes[to] = rank + unmapped;
  }
  return indexes;
}

/**
 * Finds the edits that bring a text up to date. An object that moves takes its old text along unchanged. Its own changes
 * are made in the next round of edits, once it can be found in its new place.
 */
export class Diff {
  /** A round may be missing, if it has no edit. */
  readonly rounds: Edit[][] = [];
  readonly matchWarnings: MatchWarnings;

  constructor(
    private readonly tracker: Tracker,
    private readonly known: KnownValues,
    /** True also spells out the defaults in an object that changes, for where they would not come back by themselves. */
    private readonly thorough: boolean,
    /** Set for a type-directed format, which needs the `parents` of each edit. */
    private readonly shapes?: Shapes,
  ) {
    this.matchWarnings = new MatchWarnings(tracker);
  }

  /** Puts `after` where `old` is, at the root or under a key. A comment above a field speaks of the field. */
  replace(old: OldValue, after: unknown, target: Target, isField = true): void {
    const identity = this.identityOf(after);
    const hasMovedAway = this.tracker.written.has(old.identity);
    const isCollection = (data: unknown): boolean => isContainer(data) && !this.tracker.planOf(data);
    const mayReuseText = !isContainer(after) || (isCollection(after) && isCollection(old.data));
    if (identity === old.identity) {
      if (isContainer(old.data)) this.matchWarnings.pair(old, after);
      this.compare(old, after, target);
    } else if (!identity && !hasMovedAway && mayReuseText) {
      // A list or a record that was made by `filter` or a spread keeps the members that are still the same, and a
      // scalar keeps the comments around its key.
      this.compare(old, after, target, true);
    } else {
      const withComments = old.identity !== undefined && (hasMovedAway || !isField);
      this.write(after, target, { op: 'set', fresh: true, withComments });
    }
  }

  /** Gives the old objects in `data`, which has just been written afresh, their own text back. */
  restore(data: unknown, target: Target): void {
    if (this.originOf(data)) this.write(data, target, { op: 'set', fresh: true });
    else this.restoreMembers(data, target);
  }

  private restoreMembers(data: unknown, target: Target): void {
    if (this.known.size === 0) return;
    for (const [key, member] of membersOf(data)) this.restore(member, below(target, data, key));
    this.moveParts(undefined, data, target);
  }

  /** Makes the keys of flattened parts follow them. The text at `target` already has the values of `after`. */
  private moveParts(old: OldValue | undefined, after: unknown, target: Target): void {
    const { arriving, leaving } = partChanges(old, after, this.tracker, this.known);
    for (const [key, origin] of arriving)
      this.copyText(origin, below(target, after, key), { op: 'set', withComments: true });
    for (const key of leaving) this.push(below(target, after, key), { op: 'remove', withComments: true });
  }

  /** Edits `old` into `after`. `isCopy` says that they are two objects, of which the new one inherits nothing. */
  private compare(old: OldValue, after: unknown, target: Target, isCopy = false): void {
    const { tracker } = this;
    // A class that is written as a list is read from a record too, and then stays one.
    if (tracker.isPositional(old.data) && tracker.isPositional(after) && isKeyed(old.raw)) {
      this.compare(old.withData(tracker.asRecord(old.data)), tracker.asRecord(after), target, isCopy);
      return;
    }
    const isEqual = tracker.areEqual(old.data, after);
    // Where identities are known, equal objects may have changed places.
    if (isEqual && (this.known.size === 0 || !old.members)) return;
    const stretch = changedStretch(old, after);
    if (stretch) {
      this.compareItems(old, after, target, stretch);
      return;
    }
    const isRewrittenMap = this.thorough && isMap(after) && !isEqual;
    const isSameKindOfList = isList(after) && tracker.planOf(old.data)?.type === tracker.planOf(after)?.type;
    const hasSameShape = old.members && !isRewrittenMap && (isList(old.data) ? isSameKindOfList : isKeyed(after));
    if (!hasSameShape) {
      for (const member of old.members?.values() ?? []) this.matchWarnings.drop(member);
      const isConverted = !this.thorough && isConvertedAlike(old, after);
      this.writeData(after, target, { op: 'set', ...(isConverted && { isConverted }) });
      return;
    }
    const dropsUnseenTag = isCopy && old.hasUnseenTag && isKeyed(after);
    if (tagOf(old.data) !== tagOf(after) || dropsUnseenTag)
      this.push(target, { op: 'set', value: after, tagOnly: true });
    if (tracker.isPositional(after)) this.comparePositions(old, after, target);
    else if (isList(after)) this.compareItems(old, after, target);
    else this.compareEntries(old, after, target, isCopy);
  }

  /** The items of a class that is written as a list are fields, and keep their places. Null stands for one left out. */
  private comparePositions(old: OldValue, after: unknown, target: Target): void {
    const { tracker } = this;
    const [olds, news] = [membersOf(old.data), membersOf(after)];
    const indexes = [...old.rawMembers.keys()] as number[];
    const isUnwritten = (index: number): boolean => !olds.has(index) || !old.isWrittenAt(index);
    const length = Math.max(news.size, indexes.map(isUnwritten).lastIndexOf(true) + 1);
    for (const index of indexes) {
      const member = old.members?.get(index) ?? old.memberAt(index, null);
      if (index < length) this.replace(member, news.get(index) ?? null, below(target, old.raw, index));
      else this.remove(old, member, target, false);
    }
    const further = [...news].slice(indexes.length);
    const isNeeded = ([index, item]: [Key, unknown]): boolean =>
      this.thorough || this.identityOf(item) !== undefined || !tracker.areEqual(olds.get(index), item);
    for (const [index, item] of further.slice(0, further.map(isNeeded).lastIndexOf(true) + 1))
      this.write(item, below(target, old.raw, indexes.length, index), { op: 'insert' });
  }

  private compareEntries(old: OldValue, after: unknown, target: Target, isCopy: boolean): void {
    const { tracker } = this;
    const hasFields = tracker.planOf(after) !== undefined;
    const [olds, news] = [membersOf(old.data), membersOf(after)];
    const spell = (key: Key): Key => old.spell(olds.has(key) ? old.data : after, key);
    const spelledKeys = new Set([...news.keys()].map(spell));
    const passesOn = (key: Key): boolean => tracker.isKeptKey(old.data, key) && !tracker.bringsKeptKeys(after);
    const removed = [...(old.members ?? [])]
      .filter(([key, { step }]) => !spelledKeys.has(step) && !passesOn(key))
      .map(([, member]) => member);
    const takeRenamed = this.renameFinder(removed, hasFields);
    const renamed = new Set<OldValue>();

    for (const [key, value] of news) {
      const member = old.members?.get(key);
      const at = below(target, old.rawMembers.has(spell(key)) ? old.raw : after, spell(key));
      if (member) {
        const isOtherScalar = isCopy && !isContainer(member.data) && !tracker.areEqual(member.data, value);
        if (isOtherScalar) this.write(value, at, { op: 'set', fresh: true });
        else this.replace(member, value, at, hasFields);
      } else if (old.rawMembers.has(spell(key))) {
        // The text has the key, but the old value did not write it.
        this.write(value, at, { op: 'set' });
      } else {
        // The model writes a computed field without having been told, so it is not added to a text.
        const field = tracker.fieldOf(after, key);
        if (field && isComputed(field)) continue;
        const source = takeRenamed(value);
        if (source) {
          renamed.add(source);
          this.move(source, value, at, { op: 'set', fromKey: source.step as string });
        } else this.addEntry(olds.get(key), value, at, hasFields ? undefined : old);
      }
    }
    for (const member of removed) this.remove(old, member, target, renamed.has(member));
    this.matchWarnings.pairParts(old, after);
    if (this.known.size > 0 && hasFields) this.moveParts(old, after, nextRound(target));
  }

  /**
   * Makes a function that takes the removed entry which a new one comes from. A scalar has no identity, so in a record
   * its value must do. `update` takes no key for renamed.
   */
  private renameFinder(removed: readonly OldValue[], hasFields: boolean): (data: unknown) => OldValue | undefined {
    const keyOf = (data: unknown): unknown =>
      hasFields || isContainer(data) ? this.identityOf(data) : this.tracker.fingerprints.of(data);
    const indexes = indexesByKey(this.known.size > 0 ? removed.map(({ data }) => keyOf(data)).entries() : []);
    indexes.delete(undefined);
    for (const group of indexes.values()) group.reverse();
    return (data) => removed[indexes.get(keyOf(data))?.pop() ?? -1];
  }

  /** Adds a key that the text lacks, unless its value is still the default, `before`. */
  private addEntry(before: unknown, after: unknown, target: Target, record: OldValue | undefined): void {
    const isDefault = !this.identityOf(after) && this.tracker.areEqual(before, after);
    if (this.thorough) this.write(after, target, { op: 'set' }, record);
    else if (!isDefault) this.write(this.changedPart(before, after), target, { op: 'set' }, record);
  }

  /** Of an object that the text left to its defaults, only what is no longer the default. */
  private changedPart(before: unknown, after: unknown): unknown {
    if (!this.tracker.planOf(before)?.model || !isPlain(after) || this.identityOf(after)) return after;
    const olds = membersOf(before);
    const changed = Object.entries(after).filter(([key, value]) => !this.tracker.areEqual(olds.get(key), value));
    const part = Object.fromEntries(changed.map(([key, value]) => [key, this.changedPart(olds.get(key), value)]));
    this.shapes?.noteCopy(after, part);
    return part;
  }

  private compareItems(old: OldValue, after: unknown, target: Target, stretch?: Stretch): void {
    const olds = stretch ? old.itemsBetween(stretch.start, stretch.oldEnd) : [...(old.members?.values() ?? [])];
    const news = (withoutTag(after) as unknown[]).slice(stretch?.start, stretch?.newEnd);
    const before = olds.map(({ data }) => data);
    const { sources, contested } = align(before, news, this.tracker, this.known);
    const stay = staying(sources);
    const sourceOf = (to: number): OldValue | undefined => olds[sources[to] ?? -1];

    // An item that does not stay goes directly after its new predecessor: before this index of the text.
    let next = stretch?.start ?? 0;
    const places = sources.map((from, to) => {
      if (stay.has(from)) next = (sourceOf(to)?.step as number) + 1;
      return next;
    });
    const finalIndexes = finalIndexesOf(olds, places);
    for (const [to, item] of news.entries()) {
      const source = sourceOf(to);
      const stays = source !== undefined && stay.has(sources[to]);
      const isScalarByValue = this.known.size > 0 && !isContainer(item);
      if (source && !isScalarByValue) this.matchWarnings.pair(source, item, contested.has(to));
      const at = below(target, old.raw, stays ? source.step : (places[to] as number), finalIndexes[to]);
      if (stays) this.compare(source, item, at);
      else if (source) this.move(source, item, at, { op: 'insert', from: source.step as number });
      else this.write(item, at, { op: 'insert' }, old);
    }
    const matched = new Set(sources);
    for (const [from, item] of olds.entries()) if (!stay.has(from)) this.remove(old, item, target, matched.has(from));
  }

  /** Writes an old object's text, or else the data. `parent` is the list or record that gains a member. */
  private write(data: unknown, target: Target, manner: Manner, parent?: OldValue): void {
    const origin = this.originOf(data);
    if (origin) {
      this.copyText(origin, target, manner);
      this.compare(origin, data, nextRound(target));
    } else this.writeData(data, target, manner, parent);
  }

  private writeData(data: unknown, target: Target, manner: Manner, parent?: OldValue): void {
    this.matchWarnings.add(data, this.known.size > 0 ? undefined : parent);
    this.push(target, { ...manner, value: data });
    this.restoreMembers(data, nextRound(target));
  }

  private move(origin: OldValue, after: unknown, target: Target, manner: Manner): void {
    this.pushOldText(origin, target, manner);
    this.compare(origin, after, nextRound(target));
  }

  private copyText(origin: OldValue, target: Target, manner: Manner): void {
    const source = { path: origin.path, text: origin.document.text, ...(this.shapes && { parents: origin.parents }) };
    this.pushOldText(origin, target, { ...manner, source, fresh: true });
  }

  private pushOldText(origin: OldValue, target: Target, manner: Manner): void {
    const edit = this.push(target, manner);
    // Only a format that cannot move text asks for the value.
    Object.defineProperty(edit, 'value', { enumerable: true, get: () => origin.document.writableAt(origin.path) });
  }

  private remove(parent: OldValue, old: OldValue, target: Target, hasMoved: boolean): void {
    if (!hasMoved) this.matchWarnings.drop(old, parent);
    const withComments = hasMoved || old.identity !== undefined;
    this.push(below(target, parent.raw, old.step), withComments ? { op: 'remove', withComments } : { op: 'remove' });
  }

  private push(target: Target, rest: object): object {
    const { path, round } = target;
    const edit = { path, ...rest, ...(this.shapes && { parents: parentsOf(target) }) } as Edit;
    this.rounds[round] ??= [];
    this.rounds[round].push(edit);
    return edit;
  }

  /** The old value whose text can be copied as a whole for some data. */
  private originOf(data: unknown): OldValue | undefined {
    const origin = this.known.get(this.tracker.identityOf(data));
    return origin?.whole ? undefined : origin;
  }

  /** The identity of data whose old text is at hand. */
  private identityOf(data: unknown): object | undefined {
    return this.known.get(this.tracker.identityOf(data))?.identity;
  }
}
