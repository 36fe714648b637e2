// A list with no elements is no issue, so a slip in its name would lose all of its items in silence.
import { type KeyName, type ParsedKey, parseKey, uriOf } from '../keys.js';
import type { Namespaces } from '../namespaces.js';
import type { Element } from '../syntax/tree.js';

/** Elements that no field takes: their key, and the first of them. */
export type Unmapped = ReadonlyMap<string, Element>;

const normalize = (name: string): string => name.toLowerCase().replace(/[-_.]/g, '');

function isPluralOf(plural: string, singular: string): boolean {
  if (singular.endsWith('y') && plural === `${singular.slice(0, -1)}ies`) return true;
  return plural.startsWith(singular) && ['s', 'es', 'ren'].includes(plural.slice(singular.length));
}

/** True for local names that differ at most in case, separators and number. */
export function areAlike(a: string, b: string): boolean {
  const [first, second] = [normalize(a), normalize(b)];
  return first === second || isPluralOf(first, second) || isPluralOf(second, first);
}

/** Another namespace is another vocabulary. */
function isNear(a: KeyName, b: KeyName, namespaces: Namespaces): boolean {
  return areAlike(a.local, b.local) && uriOf(a, namespaces) === uriOf(b, namespaces);
}

/** True if the elements are near, and so are their wrappers as far as both have them. */
function isNearKey(a: ParsedKey, b: ParsedKey, namespaces: Namespaces): boolean {
  if (a.target.kind !== 'element' || b.target.kind !== 'element') return false;
  const hasNearWrappers = a.wrappers.every(({ name }, index) => {
    const other = b.wrappers[index];
    return !other || isNear(name, other.name, namespaces);
  });
  return hasNearWrappers && isNear(a.target.name, b.target.name, namespaces);
}

/** The first child of an element that holds nothing but children of one name. */
function wrappedItemOf(element: Element): Element | undefined {
  const [first] = element.children;
  const isUniform = element.children.every(({ local, uri }) => local === first?.local && uri === first.uri);
  return isUniform && !element.hasText ? first : undefined;
}

/** The warning for a list that has no elements, if some that no field takes may be meant for it. */
export function nearMissOf(
  listKey: string,
  list: ParsedKey,
  unmapped: Unmapped,
  namespaces: Namespaces,
): string | undefined {
  for (const [key, element] of unmapped) {
    const item = wrappedItemOf(element);
    const candidates = item ? [`${key}/${namespaces.spell(item)}`, key] : [key];
    const found = candidates.find((candidate) => isNearKey(list, parseKey(candidate), namespaces));
    if (found === undefined) continue;
    const [wanted, name] = [JSON.stringify(listKey), JSON.stringify(found)];
    const fix = `give the field that name, in a class with byFormat: { xml: { name: ${name} } }`;
    return `the list ${wanted} has no elements, and no field takes ${name}: ${fix}`;
  }
  return undefined;
}
