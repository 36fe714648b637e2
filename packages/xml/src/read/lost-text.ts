// Data has one `#text` for an element, so it cannot tell where text stood among the children.
import { XHTML_URI } from '../namespaces.js';
import type { Element } from '../syntax/tree.js';

const KEEP_MARKUP = 'a field with the key "#xml" would keep the markup as it is';

const MIXED_CONTENT = `mixed content: the text between child elements is joined as "#text", and its places among them are lost; ${KEEP_MARKUP}`;

const LOST_SPACE = `the whitespace between child elements is dropped, though it may be part of the text; ${KEEP_MARKUP}`;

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
