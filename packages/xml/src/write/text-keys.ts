// Writes the keys that hold only text: `@x`, `#text` and `#xml`.

import { ParseError } from '@objmap/core';
import { type KeyName, type ParsedKey, parseName, resolve, type Target } from '../keys.js';
import { type Name, type Namespaces, XSI_URI } from '../namespaces.js';
import { prefixesIn } from '../syntax/markup.js';
import { parse, UNLIMITED } from '../syntax/parse.js';
import { isBlank, isNilAttribute, isXsi } from '../syntax/tree.js';
import type { WriteContext } from './context.js';
import type { OutputElement } from './output.js';
import { holdsProtected } from './protection.js';
import { textOf } from './scalars.js';
import type { Value } from './value.js';

export const holdsText = ({ kind }: Target): boolean => kind === 'attribute' || kind === 'text' || kind === 'markup';

/** A key of `owner`, and the element that it stands in. */
export interface Slot {
  readonly owner: Value;
  readonly key: string;
  readonly parsed: ParsedKey;
  readonly parent: OutputElement;
}

export function addText(slot: Slot, data: unknown, context: WriteContext): void {
  const { owner, key, parsed, parent } = slot;
  const text = textOf(data);
  if (text === undefined) {
    const holder = parsed.target.kind === 'attribute' ? 'an attribute' : "an element's text";
    const what = data === null ? 'null' : Array.isArray(data) ? 'a list' : 'an object';
    context.refuse(`${holder} cannot hold ${what}; use an element`);
  } else if (parsed.target.kind === 'attribute') {
    addAttribute(slot, parsed.target.name, text, context);
  } else if (parsed.target.kind === 'markup') {
    addMarkup(slot, context.checked(text), context);
  } else {
    const field = owner.layout?.outline.keys?.get(key);
    const readsBackUnmarked = text === '' ? field?.required || field?.isImplied('') : !isBlank(text);
    parent.text = context.value(text, false, parent);
    parent.marksText = !readsBackUnmarked;
  }
}

/** The value of `xsi:type` is a name, so its prefix has to be declared as those of names are. */
function declarePrefixOf(value: string, element: OutputElement, namespaces: Namespaces): void {
  const prefix = parseName(value)?.prefix;
  const uri = prefix && namespaces.uriOf(prefix);
  if (uri) element.declare(prefix, uri);
}

function addAttribute({ owner, key, parent }: Slot, keyName: KeyName, text: string, context: WriteContext): void {
  const { layout, namespaces } = owner;
  const name = resolve(keyName, namespaces, true) as Name;
  context.checkIsNew(name, parent);
  const readsAsNull = isNilAttribute(name, text) && !layout?.keys.has(key);
  if (readsAsNull) context.refuse('xsi:nil stands for null, and is a key only in a class that declares it');
  context.usesXsi ||= name.uri === XSI_URI;

  // A tag has the model's prefix. Any other value has that of the document which it was kept from, if there is one.
  const isTag = isXsi(name, 'type') && key === layout?.outline.tagKey;
  const keptTag = isTag && !text.includes(':') ? context.keptPrefixes?.tag : undefined;
  if (isTag) declarePrefixOf(text, parent, namespaces);
  parent.addAttribute(name, context.value(keptTag?.read === text ? keptTag.spelled : text, true, parent));
  if (isXsi(name, 'type')) declarePrefixOf(text, parent, namespaces);
}

function addMarkup({ owner, key, parsed, parent }: Slot, markup: string, context: WriteContext): void {
  const { layout, namespaces } = owner;
  const field = layout?.outline.keys?.get(key);
  const readsAsMissing = markup === '' && field && !field.required && !field.isImplied('');
  if (readsAsMissing) context.refuse('empty markup would read back as a missing key');
  if (markup.includes('\r')) context.refuse('a carriage return in markup would read back as a line feed; write &#13;');
  try {
    const tree = parse(`<markup>${markup}</markup>`, UNLIMITED, namespaces);
    parent.markup = { element: tree.root, tree };
    context.usesXsi ||= prefixesIn(markup).has('xsi');
    if (
      layout &&
      !layout.protects(key) &&
      holdsProtected(tree.root, { layout, level: layout.levelOf(parsed), namespaces })
    ) {
      context.refuse('this markup has an element of a field that is not read here');
    }
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    context.refuse(`this is not well-formed XML: ${error.reason}`);
  }
}
