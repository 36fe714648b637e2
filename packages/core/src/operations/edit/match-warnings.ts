// Where a guess could cost what the model does not see: an unmapped key, or a tag.

import { quote } from '@objmap/internal/wording';
import type { Key } from '../../kernel/data/walk.js';
import { isContainer, isKeyed, isList, membersOf } from './containers.js';
import { indexesByKey } from './matching.js';
import type { OldValue } from './old-value.js';
import { changedStretch } from './stretch.js';
import type { Tracker } from './tracker.js';

/** A warning about a value of the old text. */
export interface MatchWarning {
  readonly old: OldValue;
  readonly message: string;
}

interface Pair {
  readonly old: OldValue;
  readonly after: unknown;
  /** Undefined for a value under a key. For a list item, whether its match had a rival. */
  readonly isContested: boolean | undefined;
}

/** How many of the old objects that have a value are tried as the owner of it. */
const RIVALS_PER_VALUE = 2;

/** Hears what a diff does with the values whose identity is not known. */
export class MatchWarnings {
  private readonly pairs: Pair[] = [];
  private readonly dropped: [old: OldValue, parent: OldValue | undefined][] = [];
  /** The kinds of all new data, and the old containers that it goes into. */
  private readonly added = new Set<unknown>();
  /** The same, without the objects that bring their own kept keys. */
  private readonly addedWithoutKeptKeys = new Set<unknown>();

  constructor(private readonly tracker: Tracker) {}

  pair(old: OldValue, after: unknown, isContested?: boolean): void {
    const hasNothingAtStake = !isContainer(old.data) && !old.hasUnseenTag;
    const isCertain = old.identity || hasNothingAtStake || (!isContested && this.tracker.areEqual(old.data, after));
    if (!isCertain) this.pairs.push({ old, after, isContested });
  }

  /** The flattened parts of an object are matched by their class. */
  pairParts(old: OldValue, after: unknown): void {
    const { tracker } = this;
    for (const part of old.parts) {
      const match = tracker
        .partsOf(after)
        .find((data) => tracker.planOf(data)?.type === tracker.planOf(part.data)?.type);
      if (match) this.pair(part, match);
    }
  }

  drop(old: OldValue, parent?: OldValue): void {
    if (old.identity) return;
    this.dropped.push([old, parent]);
    for (const member of old.members?.values() ?? []) this.drop(member);
  }

  add(data: unknown, parent?: OldValue): void {
    if (parent) this.noteAdded(data, parent);
    this.noteAdded(data, this.kindOf(data));
    for (const member of membersOf(data).values()) this.add(member);
  }

  list(): MatchWarning[] {
    const warnings: MatchWarning[] = [];
    const hasBetterOwner = this.rivalFinder();
    for (const { old, after, isContested } of this.pairs) {
      const isUnrelated = !this.haveSomethingInCommon(old, after);
      const isReplaced = old.path.length > 0 && this.differsInAllFields(old, after);
      // It may be an object from elsewhere that has changed beyond recognition.
      if ((isUnrelated || isReplaced) && isKeyed(after)) this.noteAdded(after, this.kindOf(after));
      const mayBeWrong =
        isContested || isReplaced || (isUnrelated && isContested !== undefined) || hasBetterOwner(old, after);
      const unseen = mayBeWrong && this.unseenWithin(old, !this.tracker.bringsKeptKeys(after));
      if (unseen) warnings.push({ old, message: `${unseen} passes to a value that may be another one` });
    }
    for (const [old, parent] of this.dropped) {
      const mayLiveOn = (added: Set<unknown>): boolean => added.has(parent) || added.has(this.kindOf(old.data));
      const unseen = mayLiveOn(this.added) && this.unseenIn(old, mayLiveOn(this.addedWithoutKeptKeys));
      if (unseen)
        warnings.push({ old, message: `${unseen} is dropped with a value that may only have been renamed or moved` });
    }
    return warnings;
  }

  private noteAdded(data: unknown, kind: unknown): void {
    this.added.add(kind);
    if (!this.tracker.bringsKeptKeys(data)) this.addedWithoutKeptKeys.add(kind);
  }

  /** What an old value must share with a new one, to be the same. */
  private kindOf(data: unknown): unknown {
    return isContainer(data) ? (this.tracker.planOf(data)?.model ?? isList(data)) : this.tracker.fingerprints.of(data);
  }

  /** Names a tag or an unmapped key of this very value. */
  private unseenIn(old: OldValue, countsKeptKeys: boolean): string | undefined {
    if (old.hasUnseenTag) return 'the tag';
    if (!this.tracker.planOf(old.data) || !old.members) return undefined;
    const isMapped = (key: Key): boolean => old.isWrittenAt(key) || (!isList(old.data) && !!old.members?.has(key));
    const isUnseen = (key: Key): boolean => (this.tracker.isKeptKey(old.data, key) ? countsKeptKeys : !isMapped(key));
    const key = [...old.rawMembers.keys()].find(isUnseen);
    return key === undefined ? undefined : `the unmapped key ${quote(String(key))}`;
  }

  private unseenWithin(old: OldValue, countsKeptKeys: boolean): string | undefined {
    let unseen = this.unseenIn(old, countsKeptKeys);
    for (const member of old.members?.values() ?? []) unseen ??= this.unseenWithin(member, countsKeptKeys);
    return unseen;
  }

  /** Defaults, nulls, empty collections and the tag of a class are common to too many values to count. */
  private haveSomethingInCommon(old: OldValue, after: unknown): boolean {
    if (changedStretch(old, after)) return true;
    if (!old.members) return old.data !== null && this.tracker.areEqual(old.data, after);
    const members = membersOf(after);
    const discriminator = this.tracker.planOf(old.data)?.discriminator;
    return [...old.members].some(
      ([key, member]) => key !== discriminator && this.haveSomethingInCommon(member, members.get(key)),
    );
  }

  /** Under a key, a change of the only mapped field is ordinary. A change of all of several suggests another object. */
  private differsInAllFields(old: OldValue, after: unknown): boolean {
    if (!this.tracker.planOf(old.data)) return false;
    const members = membersOf(after);
    const scalars = [...(old.members ?? [])].filter(([, { data }]) => !isContainer(data));
    const differs = ([key, { data }]: [Key, OldValue]): boolean => !this.tracker.areEqual(data, members.get(key));
    return scalars.length > 1 && scalars.every(differs);
  }

  /** Makes a test for data that has more in common with another changed or dropped object than with its match. */
  private rivalFinder(): (old: OldValue, after: unknown) => boolean {
    const partsOf = (data: unknown): number[] =>
      isKeyed(data) ? [...membersOf(data)].map((entry) => this.tracker.fingerprints.ofEntry(entry)) : [];
    const displaced = [...this.pairs.map(({ old }) => old), ...this.dropped.map(([old]) => old)];
    const oldParts = displaced.map((old) => partsOf(old.data));
    const holders = indexesByKey(
      oldParts.flatMap((parts, index) => parts.map((part): [number, number] => [index, part])),
    );
    return (old, after) => {
      const parts = new Set(partsOf(after));
      const countShared = (others: readonly number[] = []): number => others.filter((part) => parts.has(part)).length;
      const shared = countShared(partsOf(old.data));
      const rivals = new Set([...parts].flatMap((part) => holders.get(part)?.slice(0, RIVALS_PER_VALUE) ?? []));
      return [...rivals].some((index) => countShared(oldParts[index]) > shared);
    };
  }
}
