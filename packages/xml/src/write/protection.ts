// A key that no field declares may still spell a field's element or attribute, as `{}role` does for `role`, or hold it,
// as `perm` does for `perm/role`. Such parts are found by what they would be read as.

import { findMatch, type Layout, type Level } from '../layout.js';
import type { Name, Namespaces } from '../namespaces.js';
import { type Element, entryKeyOf, isKeyAttribute } from '../syntax/tree.js';
import { OutputElement } from './output.js';

/** Where an undeclared key is written. */
export interface Place {
  readonly layout: Layout;
  readonly level: Level;
  readonly namespaces: Namespaces;
}

function entryKeyOfOutput({ name, attributes }: OutputElement): string | undefined {
  return name.local === 'entry' ? attributes.find(([attribute]) => isKeyAttribute(attribute))?.[1] : undefined;
}

function isProtected(name: Name, isAttribute: boolean, { layout, level, namespaces }: Place): boolean {
  const match = findMatch(level, name, namespaces, isAttribute);
  return match ? !match.inside && layout.protects(match.key) : !isAttribute && level.protectedRestKey !== undefined;
}

function isProtectedChild(name: Name, entryKey: string | undefined, place: Place): boolean {
  const isEntry = entryKey !== undefined && place.level === place.layout.top;
  return (isEntry && place.layout.protects(entryKey)) || isProtected(name, false, place);
}

function placeInside(name: Name, place: Place): Place | undefined {
  const level = findMatch(place.level, name, place.namespaces, false)?.inside;
  return level && { ...place, level };
}

/** True if an item of `*` would be read by another field. */
export function isTakenByField(element: OutputElement, { layout, level, namespaces }: Place): boolean {
  const key = level === layout.top ? entryKeyOfOutput(element) : undefined;
  return (
    (key !== undefined && layout.takesEntry(key)) || findMatch(level, element.name, namespaces, false) !== undefined
  );
}

/** True if a protected field would read any of the content of some markup. */
export function holdsProtected(element: Element, place: Place): boolean {
  return element.children.some((child) => {
    if (isProtectedChild(child, entryKeyOf(child)?.value, place)) return true;
    const inside = placeInside(child, place);
    if (!inside) return false;
    const hasProtectedText = inside.level.protectsText && child.hasText;
    return (
      hasProtectedText ||
      child.attributes.some((name) => isProtected(name, true, inside)) ||
      holdsProtected(child, inside)
    );
  });
}

/** Takes out of an element all that a protected field would read. */
export function removeProtected(element: OutputElement, place: Place): void {
  element.attributes = element.attributes.filter(([name]) => !isProtected(name, true, place));
  if (place.level.protectsText) element.text = undefined;
  if (element.markup && (place.level.protectsText || holdsProtected(element.markup.element, place)))
    element.markup = undefined;
  element.children = element.children.filter((child) => {
    if (!(child instanceof OutputElement)) return true;
    const inside = placeInside(child.name, place);
    if (inside) removeProtected(child, inside);
    return !isProtectedChild(child.name, entryKeyOfOutput(child), place);
  });
}
