// A hook gets a plain copy of its data. What it hands to `ctx.unmarshal` gets back what the copy has lost.

import { getKey, isPlain, mapValues, type PlainObject } from '@objmap/internal/plain-object';
import { isTaggedValue, withoutTag, withValue } from '@objmap/internal/tagged-value';
import { isMap } from '../data/built-ins.js';
import { SourceScalar } from '../data/source-scalar.js';
import { keyText } from '../data/text.js';
import { childrenOf, type Key } from '../data/walk.js';
import type { InputCopy, Run } from '../step/run.js';

/** True for a key such as YAML's `0x10` or `-.inf`, whose text alone would not be read as a number. */
function isSpelledNumber(key: unknown): boolean {
  return (
    key instanceof SourceScalar &&
    key.readings.number !== undefined &&
    !/^[+-]?\.?\d[\d.e+-]*$/i.test(keyText(key) ?? '')
  );
}

function withSourceKeys(record: PlainObject, original: unknown): unknown {
  const spelled = isMap(original) ? [...original.keys()].filter(isSpelledNumber) : [];
  if (spelled.length === 0) return record;
  const byText = new Map(spelled.map((key) => [keyText(key), key]));
  return new Map(Object.entries(record).map(([key, value]) => [byText.get(key) ?? key, value]));
}

/**
 * Gives the scalars that a hook passes on unchanged their source text back, so that a type can still read `1.10` as
 * text. `counterpart` is what stood in the place of `data` in the hook's own data.
 */
export function withSourceText(data: unknown, counterpart: unknown, copy: InputCopy | undefined, run: Run): unknown {
  const original = withoutTag(copy?.originals.get(data) ?? counterpart);
  if (isTaggedValue(data)) return withValue(data, withSourceText(data.value, original, copy, run));
  if (original instanceof SourceScalar) return Object.is(original.value, data) ? original : data;
  if (!Array.isArray(data) && !isPlain(data)) return data;
  const originalChildren: PlainObject = Object.fromEntries(childrenOf(original));
  const restoreChild = (child: unknown, key: Key): unknown =>
    withSourceText(child, getKey(originalChildren, String(key)), copy, run);
  const restored = Array.isArray(data)
    ? data.map(restoreChild)
    : withSourceKeys(mapValues(data, restoreChild), original);
  run.settings.observer?.converted(data, restored);
  return restored;
}
