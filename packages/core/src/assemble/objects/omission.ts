// Which values are left out on writing.

import { once } from '../../data/caches.js';
import { behavesAsMap, behavesAsSet } from '../../data/collections.js';
import { isPlain } from '../../data/plain-object.js';
import type { Field } from '../../describe/field.js';
import { ObjectType } from '../../types/objects.js';
import { valueWhenMissing, type WhenMissing } from './missing-key.js';

/** True for a value whose key is left out. */
export type Omission = (value: unknown) => boolean;

/** Tells null and the empty collections apart. Undefined for any other value. */
function emptyKindOf(value: unknown): string | undefined {
  if (value === null) return 'null';
  if (Array.isArray(value)) return value.length === 0 ? 'array' : undefined;
  if (behavesAsMap(value)) return value.size === 0 ? 'map' : undefined;
  if (behavesAsSet(value)) return value.size === 0 ? 'set' : undefined;
  return isPlain(value) && Object.keys(value).length === 0 ? 'record' : undefined;
}

/** `skipNull` leaves out null or an empty collection, where a missing key reads back as the same. */
export function emptyOmission({ type, reads, initialValue }: Field, whenMissing: WhenMissing): Omission {
  // An empty `t.object` is no collection: its own fields may get defaults.
  const isOfType = (value: unknown): boolean =>
    type.holds(value) && (value === null || !(type.unwrapped instanceof ObjectType));
  if (!reads) return (value) => emptyKindOf(value) !== undefined && isOfType(value);
  const readsBackAs = once(() => emptyKindOf(valueWhenMissing(whenMissing, initialValue)));
  return (value) => {
    const kind = emptyKindOf(value);
    return kind !== undefined && kind === readsBackAs() && isOfType(value);
  };
}
