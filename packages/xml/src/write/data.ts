// What the writer asks of the data that the core hands it.

import { typeDirected } from '@objmap/core/codec';
import { isRecord } from '@objmap/internal/plain-object';
import { ENTRY_KEY, type ParsedKey, parseKey, resolve } from '../keys.js';
import { findMatch, type Layout, layoutOf } from '../layout.js';
import { bindingProblem, type Namespaces } from '../namespaces.js';
import { textProblem } from '../syntax/escapes.js';
import { isLong } from '../syntax/repetition.js';
import { textOf } from './scalars.js';

export type Data = Record<string, unknown>;

/** The layout of what a class, a `t.object` or a map wrote. Undefined for untyped data, and for anything but an object. */
export function layoutOfData(data: unknown): Layout | undefined {
  const outline = isRecord(data) ? typeDirected.outlineOf(data) : undefined;
  return outline && layoutOf(outline);
}

/** The prefix that a key such as `@xmlns:p` declares, or undefined if the key and its value are no sound declaration. */
export function declaredPrefix(key: string, value: unknown): string | undefined {
  if (typeof value !== 'string' || !/^@xmlns(:.|$)/.test(key)) return undefined;
  const prefix = key.slice('@xmlns:'.length);
  // Many items may share a long URI, so that is checked only where it is printed.
  return bindingProblem(prefix, value) || (!isLong(value) && textProblem(value)) ? undefined : prefix;
}

/** The namespaces that untyped data declares with `@xmlns` keys. */
export function declarationsIn(data: Data): Map<string, string> | undefined {
  let declared: Map<string, string> | undefined;
  for (const key of Object.keys(data)) {
    const prefix = declaredPrefix(key, data[key]);
    if (prefix === undefined) continue;
    declared ??= new Map();
    declared.set(prefix, data[key] as string);
  }
  return declared;
}

/** A map's key is an element's name if it reads back as the same key. Nothing else in it is syntax. */
export function parseMapKey(key: string, namespaces: Namespaces): ParsedKey {
  const parsed = parseKey(key);
  const name = parsed.target.kind === 'element' && resolve(parsed.target.name, namespaces);
  return name && namespaces.spell(name) === key ? parsed : ENTRY_KEY;
}

/** A flattened record's key is an element's name, unless a field would read that element. It is never other syntax. */
export function parseRecordKey(key: string, value: unknown, namespaces: Namespaces, layout: Layout): ParsedKey {
  const parsed = parseLooseKey(key, value, namespaces, layout);
  const name =
    parsed.wrappers.length === 0 && parsed.target.kind === 'element' && resolve(parsed.target.name, namespaces);
  return name && (name.local === key || !findMatch(layout.top, name, namespaces, false)) ? parsed : ENTRY_KEY;
}

/** True for untyped data with a string under `#xml`, and beside it only attributes. */
export function isMarkupData(data: Data): boolean {
  const isAttribute = (key: string): boolean => key.startsWith('@') && typeof data[key] === 'string';
  return typeof data['#xml'] === 'string' && Object.keys(data).every((key) => key === '#xml' || isAttribute(key));
}

/**
 * A key that no field declares: one of untyped data, or a kept unknown key. It is an attribute or the text where its
 * value allows, and stands in a wrapper only if the class has that wrapper.
 */
export function parseLooseKey(key: string, value: unknown, namespaces: Namespaces, layout?: Layout): ParsedKey {
  const parsed = parseKey(key);
  const { target, wrappers } = parsed;
  if (!wrappers.every(({ name, path }) => layout?.wrappers.has(path) && resolve(name, namespaces))) return ENTRY_KEY;
  // Untyped data reads `{uri}x` back in that form only where no prefix stands for the namespace, and never `{uri}p:x`.
  if (!layout && 'name' in target && target.name.uri !== undefined) {
    const { prefix, uri } = target.name;
    if (prefix || namespaces.prefixOf(uri, target.kind === 'attribute') !== undefined) return ENTRY_KEY;
  }
  switch (target.kind) {
    case 'element': {
      // Untyped data may declare an element's prefix on that element.
      const declares = (item: unknown): boolean => isRecord(item) && !!declarationsIn(item)?.has(target.name.prefix);
      const items = Array.isArray(value) ? value : [value];
      return resolve(target.name, namespaces) || items.every(declares) ? parsed : ENTRY_KEY;
    }
    case 'attribute':
      return textOf(value) !== undefined && resolve(target.name, namespaces, true) ? parsed : ENTRY_KEY;
    case 'text':
      return textOf(value) === undefined ? ENTRY_KEY : parsed;
    default:
      return ENTRY_KEY;
  }
}
