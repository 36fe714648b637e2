// Finds the text that a number had in its document. A format with `SourceScalar`s hands it over with the number. Any
// other is asked for it by the number's place. A hook gets a plain copy of its data, so for a number that a hook hands
// on, the search first goes back to the data that the copy was made of.

import { DOUBLE_DIGITS, isRoundedByDouble, significantDigits } from '@objmap/internal/decimal-text';
import { addToGroup, getOrCreate } from '@objmap/internal/maps';
import { getKey, isObject, isRecord } from '@objmap/internal/plain-object';
import { sourceOf, untypedValue } from '../../kernel/data/source-scalar.js';
import { childrenOf, type Key } from '../../kernel/data/walk.js';
import type { DocumentInfo, HookSource, Run } from '../../kernel/step/run.js';

/** A number in a document, and where it stands. */
interface PlacedNumber {
  readonly data: unknown;
  readonly parent: object | undefined;
  readonly key: Key | undefined;
}

/** For the data of each hook: where each double stands in it, and the texts that have been found for it. */
const indexes = new WeakMap<HookSource, { places: Map<unknown, PlacedNumber[]>; texts: Map<unknown, string[]> }>();

function placesOfNumbers(root: PlacedNumber): Map<unknown, PlacedNumber[]> {
  const places = new Map<unknown, PlacedNumber[]>();
  const pending = [root];
  const seen = new Set<unknown>();
  for (let place = pending.pop(); place; place = pending.pop()) {
    const { data } = place;
    const value = untypedValue(data);
    if (typeof value === 'number') addToGroup(places, value, place);
    if (!isObject(data) || seen.has(data)) continue;
    seen.add(data);
    for (const [key, child] of childrenOf(data)) pending.push({ data: child, parent: data, key });
  }
  return places;
}

/** True when an object that a hook hands on has a number under the key that it had, so that it has not been moved. */
function isStillInPlace({ data, key }: PlacedNumber, handedOn: object | undefined): boolean {
  return isRecord(handedOn) && typeof key === 'string' && untypedValue(getKey(handedOn, key)) === untypedValue(data);
}

function textsAt({ data, parent, key }: PlacedNumber, document: DocumentInfo, source?: HookSource): string[] {
  const ownText = sourceOf(data);
  if (ownText !== undefined) return [ownText];
  if (!source) {
    const text = parent === undefined || key === undefined ? undefined : document.numberText?.(parent, key);
    return [text ?? String(untypedValue(data))];
  }

  const original = source.copy?.originals.get(parent) ?? source.data;
  const held: unknown = isObject(original) && key !== undefined ? Reflect.get(original, key) : undefined;
  if (untypedValue(held) === data)
    return textsAt({ data: held, parent: original as object, key }, document, source.outer);

  // The hook has moved the number or made it, so it can be known only by its value.
  const { places, texts } = getOrCreate(indexes, source, () => ({ places: placesOfNumbers(source), texts: new Map() }));
  const printed = String(untypedValue(data));
  const [first] = places.get(data) ?? [];
  if (!first) return [printed];
  const found: string[] = getOrCreate(texts, data, () => [
    ...new Set(places.get(data)?.flatMap((place) => textsAt(place, document, source.outer))),
  ]);
  // A hook does not hit on a double with all its digits by chance, and the only number that it was given is no chance either.
  const mayBeMade = significantDigits(printed).length <= DOUBLE_DIGITS && first.data !== source.data;
  const isInDoubt = mayBeMade && (found.some(isRoundedByDouble) || isStillInPlace(first, parent));
  return isInDoubt ? [...new Set([printed, ...found])] : found;
}

/** A document's `textsOf`. */
export function textsOf(data: unknown, run: Run, parent: object | undefined, key: Key | undefined): string[] {
  return textsAt({ data, parent, key }, run.document as DocumentInfo, run.around.hookSource);
}
