// An edit holds the old value, the new one, the data of each, and what it reads back to check its result.

import type { Settings } from '../../call/settings.js';
import { type AnyFormat, checkHeap, placeOf } from '../document.js';

/**
 * How many times the heap of one reading an edit takes. Up to a format's safe size, a document is refused only where the
 * costliest known ones would fill the heap. Above it there is a margin. `npm run bench:limits -- json` checks both.
 */
const READINGS = { upToSafeSize: 6, aboveSafeSize: 9 };

/** Refuses a text that has so many values that editing it could fill the heap. */
export function checkEditable(format: AnyFormat, text: string, settings: Settings): void {
  const { safeBytes } = settings.sizes;
  if (text.length * READINGS.upToSafeSize <= safeBytes) return;
  const readings = text.length <= safeBytes ? READINGS.upToSafeSize : READINGS.aboveSafeSize;
  checkHeap(format, { wire: text, place: placeOf(settings) }, settings, 'editing', readings);
}
