// A document's names as keys. The form `{uri}x` repeats the URI, which is harmless unless that is very long.
import { shorten } from '@objmap/internal/wording';
import type { Name, Namespaces } from '../namespaces.js';
import { isLong } from '../syntax/repetition.js';
import type { Tree } from '../syntax/tree.js';

/** True if the name's key would hold a very long URI. */
export function needsLongUri({ uri }: Name, namespaces: Namespaces, isAttribute: boolean): boolean {
  return isLong(uri) && namespaces.prefixOf(uri, isAttribute) === undefined;
}

/** A name that becomes part of the data. */
export function spellInData(name: Name, namespaces: Namespaces, tree: Tree, isAttribute = false): string {
  if (needsLongUri(name, namespaces, isAttribute)) tree.repetition.countKey(name, name.uri.length);
  return namespaces.spell(name, isAttribute);
}

/** A name that only a message shows. */
export function spellBriefly(name: Name, namespaces: Namespaces, isAttribute = false): string {
  const isShortened = needsLongUri(name, namespaces, isAttribute);
  return isShortened ? `{${shorten(name.uri)}}${name.local}` : namespaces.spell(name, isAttribute);
}
