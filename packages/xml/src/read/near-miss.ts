// A list with no elements is no issue, so a mistake in its name would lose all of its items in silence.
import { shorten } from '@objmap/internal/wording';
import { type KeyName, type ParsedKey, parseKey, uriOf } from '../keys.js';
import type { Namespaces } from '../namespaces.js';
import { LONG } from '../syntax/repetition.js';
import type { Element } from '../syntax/tree.js';
import { spellBriefly } from './spelling.js';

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

const namespaceText = (uri: string): string => (uri ? `the namespace ${shorten(uri, LONG)}` : 'no namespace');

/** The warning for an element that would lead to the list's items, were it in the namespace that the model expects. */
function otherNamespaceOf(
  listKey: string,
  list: ParsedKey,
  key: string,
  element: Element,
  namespaces: Namespaces,
): string | undefined {
  const steps = [
    ...list.wrappers.map(({ name }) => name),
    ...(list.target.kind === 'element' ? [list.target.name] : []),
  ];
  const depth = list.wrappers.filter(({ path }) => key.startsWith(path)).length;
  const step = steps[depth];
  if (step?.local !== element.local || parseKey(key).wrappers.length !== depth) return undefined;
  const expected = uriOf(step, namespaces);
  // A vocabulary that has no namespace, as RSS, is extended by prefixed elements that may well share its names.
  const isExtension = expected === '' && element.parent?.uri === '' && element.prefix !== '';
  if (expected === undefined || isExtension) return undefined;
  const found = `the document's <${element.local}> is in ${namespaceText(element.uri)}`;
  const fix = "correct the field's key, or XML's option namespaces";
  return `the list ${JSON.stringify(listKey)} has no elements: the model expects ${namespaceText(expected)}, but ${found}; ${fix}`;
}

/** The warning for a list that has no elements, if some that no field takes may be meant for it. */
export function nearMissOf(
  listKey: string,
  list: ParsedKey,
  unmapped: Unmapped,
  namespaces: Namespaces,
): string | undefined {
  for (const [key, element] of unmapped) {
    const ofNamespace = otherNamespaceOf(listKey, list, key, element, namespaces);
    if (ofNamespace) return ofNamespace;
    const item = wrappedItemOf(element);
    const candidates = item ? [`${key}/${spellBriefly(item, namespaces)}`, key] : [key];
    const found = candidates.find((candidate) => isNearKey(list, parseKey(candidate), namespaces));
    if (found === undefined) continue;
    const [wanted, name] = [JSON.stringify(listKey), JSON.stringify(found)];
    const fix = `give the field that name, in a class with byFormat: { xml: { name: ${name} } }`;
    return `the list ${wanted} has no elements, and no field takes ${name}: ${fix}`;
  }
  return undefined;
}
