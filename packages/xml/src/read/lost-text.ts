// Data has one `#text` for an element, so it cannot tell where text stood among the children.
import { XHTML_URI } from '../namespaces.js';
import type { Element } from '../syntax/tree.js';

const KEEP_MARKUP = 'a field with the key "#xml" would keep the markup as it is';

const MIXED_CONTENT = `mixed content: the text between child elements is joined as "#text", and its places among them are lost; ${KEEP_MARKUP}`;

const LOST_SPACE = `the whitespace between child elements is dropped, though it may be part of the text; ${KEEP_MARKUP}`;

export const LOST_INSTRUCTION =
  'a processing instruction in this element is dropped; edit would keep it, and so would a field with the key "#xml"';

export const LOST_PROLOG =
  "the document's DOCTYPE and processing instructions are dropped, since only a class or a t.object can keep them";

export const LOST_NAMESPACE =
  "the document's default namespace is dropped, since only a class or a t.object can keep it; give it in XML's option namespaces";

export const LOST_ATTRIBUTES =
  'this element is empty, and its attributes are no part of the record\'s value; to read them, give the record a class with keys such as "@value"';

export function mergedWrapper({ local }: Element): string {
  return `<${local}> is there more than once, and is read and written as one; to keep each apart, declare a list of them`;
}

/** The warning for whitespace beside child elements that is dropped, and is known to be more than indentation. */
export function lostSpaceIn(element: Element): string | undefined {
  if (element.children.length === 0 || element.text === '') return undefined;
  const matters = element.preservesSpace || element.uri === XHTML_URI || element.hasInlineGap;
  return matters && !element.hasText ? LOST_SPACE : undefined;
}

/** The warning for an element that is read for its text alone, and has child elements. */
export function markupIn(element: Element): string | undefined {
  if (element.children.length === 0) return undefined;
  return `this element has child elements, whose text is not part of "#text"; ${KEEP_MARKUP}`;
}

/** The warning for text that is read, but not in its place. */
export function movedTextIn(element: Element): string | undefined {
  return element.hasLateText && element.hasText ? MIXED_CONTENT : undefined;
}

export function lostTextIn(element: Element): string | undefined {
  return movedTextIn(element) ?? lostSpaceIn(element);
}
