// The lists and maps that a path can lead into. A tag is no step in a path, so all of these look through it.

import { isPlain } from '@objmap/internal/plain-object';
import { withoutTag } from '@objmap/internal/tagged-value';
import { isMap } from '../../kernel/data/built-ins.js';
import { keyText } from '../../kernel/data/text.js';
import { childrenOf, type Key } from '../../kernel/data/walk.js';

export function isList(data: unknown): boolean {
  return Array.isArray(withoutTag(data));
}

/** True for an object, or a Map whose keys all have text. */
export function isKeyed(data: unknown): boolean {
  const content = withoutTag(data);
  return isMap(content) ? [...content.keys()].every((key) => keyText(key) !== undefined) : isPlain(content);
}

export function isContainer(data: unknown): boolean {
  return isList(data) || isKeyed(data);
}

const NO_MEMBERS: ReadonlyMap<Key, unknown> = /* @__PURE__ */ new Map();

/** The items or entries of a container, by index or key. */
export function membersOf(data: unknown): ReadonlyMap<Key, unknown> {
  if (!isContainer(data)) return NO_MEMBERS;
  const content = withoutTag(data);
  // In a text, a key of bytes is spelled in base64 even where the bytes are valid UTF-8.
  if (isMap(content)) return new Map([...content].map(([key, value]) => [keyText(key) as string, value]));
  return new Map(childrenOf(content));
}
