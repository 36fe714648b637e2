// A tagged value is data under a label that only one format can write, such as YAML's `!Ref vpc`. Its class belongs to
// that format's package, so the core knows it by a registered symbol.

import { isObject } from './plain-object.js';
import { WITH_VALUE } from './symbols.js';

/** Data under a format's tag. The tag is no level of nesting, and no step in a path. */
export interface TaggedValue {
  readonly tag: string;
  readonly value: unknown;
  /** True where a format that has no tags may write the value alone. */
  readonly tagIsOptional?: boolean;
}

/** True for an object whose class has the method that `withValue` calls. */
export function isTaggedValue(data: unknown): data is TaggedValue {
  return isObject(data) && WITH_VALUE in data;
}

/** The same tag on another value. */
export function withValue(tagged: TaggedValue, value: unknown): TaggedValue {
  return (tagged as TaggedValue & { [WITH_VALUE](value: unknown): TaggedValue })[WITH_VALUE](value);
}

/** What is under a tag. Data with no tag is itself. */
export function withoutTag(data: unknown): unknown {
  return isTaggedValue(data) ? data.value : data;
}
