// An edit holds the old value, the new one, the data of each, and what it reads back to check its result.
// `npm run bench:limits -- json` checks the numbers in this file.

import { uncheckedBytes } from '@objmap/internal/heap';
import type { Settings } from '../call/settings.js';
import { type AnyFormat, placeOf } from '../codec/any-format.js';
import { checkHeap, refuseForHeap } from '../codec/document.js';

/** How many times the heap of one reading an edit takes. */
const READINGS = {
  /** Before any member of a list or an object is looked at. */
  least: 2,
  /** When all of them are, in the costliest known document. */
  most: 6,
  /** The same with a margin, for a document above its format's safe size. */
  withMargin: 9,
};

/** The bytes of heap for a member that is matched, moved and written. */
const BYTES_PER_MEMBER = 450;

/** Members that fit into the part of the heap that no budget covers. */
const FREE_MEMBERS = 100_000;

/** Hears of each list or object whose members are about to be looked at, and may refuse it. */
export type MemberCounter = (members: number) => void;

const isSurelySmall = (text: string, { sizes }: Settings): boolean =>
  text.length * READINGS.most <= uncheckedBytes(sizes.safeBytes, sizes.heapSize);

/** Refuses a text that has so many values that looking at all of them could fill the heap. */
export function checkEditable(format: AnyFormat, text: string, settings: Settings): void {
  if (isSurelySmall(text, settings)) return;
  const readings = text.length <= settings.sizes.safeBytes ? READINGS.most : READINGS.withMargin;
  checkHeap(format, { wire: text, place: placeOf(settings) }, settings, 'editing', readings);
}

/** `update` looks only at what has changed. Up to the safe size, it is therefore refused only once that is too much. */
export function checkUpdatable(format: AnyFormat, text: string, settings: Settings): MemberCounter | undefined {
  if (isSurelySmall(text, settings) || text.length > settings.sizes.safeBytes) {
    checkEditable(format, text, settings);
    return undefined;
  }
  const place = placeOf(settings);
  const spareBytes = checkHeap(format, { wire: text, place }, settings, 'editing', READINGS.least);
  let remaining = FREE_MEMBERS + spareBytes / BYTES_PER_MEMBER;
  return (members) => {
    remaining -= members;
    if (remaining < 0) refuseForHeap(format, 'editing', settings, place);
  };
}
