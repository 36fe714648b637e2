// A flattened part has no text of its own: its keys stand among its parent's. When the part moves, they have to move one
// by one, and so do those that the model does not write, such as a write-only password.

import type { Key } from '../../kernel/data/walk.js';
import { membersOf } from './containers.js';
import type { KnownValues, OldValue } from './old-value.js';
import type { Tracker } from './tracker.js';

/** What is left to do for the parts of an object, once its text has the values that the model writes. */
export interface PartChanges {
  /** For each key of the object, the old text that comes along with a part. */
  readonly arriving: ReadonlyMap<Key, OldValue>;
  /** The keys that a part has left behind. */
  readonly leaving: readonly Key[];
}

/** The keys in a part's text that are not in its data, and that `after` does not write either. */
function unwrittenKeys(part: OldValue, after: unknown, tracker: Tracker): Key[] {
  const inData = new Set([...(part.members?.values() ?? [])].map(({ step }) => step));
  const written = membersOf(after);
  const isWritten = (key: Key): boolean => written.has(tracker.fieldOf(part.data, key)?.key ?? key);
  return [...part.rawMembers.keys()].filter((key) => !inData.has(key) && !isWritten(key));
}

function holdsReadObject(data: unknown, tracker: Tracker): boolean {
  return !!tracker.identityOf(data) || [...membersOf(data).values()].some((member) => holdsReadObject(member, tracker));
}

/** `old` is the value whose text the object has, if it has not been written afresh. */
export function partChanges(
  old: OldValue | undefined,
  after: unknown,
  tracker: Tracker,
  known: KnownValues,
): PartChanges {
  const oldParts = old?.parts.filter((part) => part.identity) ?? [];
  // An object that was a part may stand on its own now.
  const datas = old ? tracker.partsOf(after) : [after, ...tracker.partsOf(after)];
  const origins = new Map(datas.map((data) => [known.get(tracker.identityOf(data)), data]));
  const arriving = new Map<Key, OldValue>();
  for (const [origin, data] of origins) {
    if (!origin || oldParts.includes(origin)) continue;
    const part = origin.ownKeysOnly();
    for (const key of unwrittenKeys(part, data, tracker)) arriving.set(key, part.memberAt(key, undefined));
    // A scalar brings its comments. A list or an object is followed by its own identity, unless it was not read.
    const values = membersOf(data);
    for (const [key, member] of part.members ?? []) {
      if (!holdsReadObject(member.data, tracker) && tracker.areEqual(member.data, values.get(key)))
        arriving.set(old?.spell(after, key) ?? key, member);
    }
  }
  const leaving = oldParts.filter((part) => !origins.has(part)).flatMap((part) => unwrittenKeys(part, after, tracker));
  return { arriving, leaving: [...new Set(leaving)].filter((key) => !arriving.has(key)) };
}
