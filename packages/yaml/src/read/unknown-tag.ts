import { SourceScalar } from '@objmap/core/codec';
import { DroppedTag, Tagged, withSpelling } from '../tagged.js';

/** The `Tagged` for data under an unknown tag. An unquoted scalar means what it would mean without the tag. */
export function keepTag(tag: string, data: unknown, plainText: string | undefined): Tagged {
  if (plainText === undefined || typeof data === 'string') return new Tagged(tag, data);
  // Text is the safe reading of a scalar with no certain meaning, such as `0755`, and of a date, which YAML 1.2 lacks.
  const staysText = data instanceof SourceScalar && (data.value === undefined || data.value instanceof Date);
  return withSpelling(new Tagged(tag, staysText ? plainText : data), plainText);
}

/** The same under `tags: 'warn'`, where the data must stay exactly what it is without the tag. */
export function dropTag(tag: string, data: unknown, plainText: string | undefined): DroppedTag {
  const dropped = new DroppedTag(tag, data);
  return plainText === undefined || typeof data === 'string' ? dropped : withSpelling(dropped, plainText);
}

/** True for the value in `<<: !include base.yaml`, which only the program that owns the tag can merge. */
export function isDeferredMerge(value: unknown): boolean {
  return value instanceof Tagged && !(value instanceof DroppedTag) && typeof value.value === 'string';
}
