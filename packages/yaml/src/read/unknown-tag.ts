import { SourceScalar } from '@objmap/core/codec';
import { DroppedTag, Tagged, withSpelling } from '../tagged.js';

/** The `Tagged` for data under an unknown tag. An unquoted scalar means what it would mean without the tag. */
export function keepTag(tag: string, data: unknown, plainText: string | undefined): Tagged {
  if (plainText === undefined || typeof data === 'string') return new Tagged(tag, data);
  // A scalar that has no certain meaning, such as `0755`, stays text.
  const meaning = data instanceof SourceScalar ? (data.value ?? plainText) : data;
  return withSpelling(new Tagged(tag, meaning), plainText);
}

/** The same under `tags: 'warn'`, where the data must stay exactly what it is without the tag. */
export function dropTag(tag: string, data: unknown, plainText: string | undefined): DroppedTag {
  const dropped = new DroppedTag(tag, data);
  // Every other unquoted scalar carries its own text.
  return data === null && plainText !== undefined ? withSpelling(dropped, plainText) : dropped;
}

/** True for the value in `<<: !include base.yaml`, which only the program that owns the tag can merge. */
export function isDeferredMerge(value: unknown): boolean {
  return value instanceof Tagged && !(value instanceof DroppedTag) && typeof value.value === 'string';
}
