// The syntax of keys: `x`, `p:x`, `{uri}x`, `{uri}p:x`, `@x`, `#text`, `#xml`, `#name`, `*`, and `a/b`.
import { bindingProblem, isSimpleName, type Name, type Namespaces, qualified, XMLNS_URI } from './namespaces.js';

/** A name as a key spells it. It has a `uri` only in the forms `{uri}x` and `{uri}p:x`; otherwise its prefix tells. */
export interface KeyName {
  readonly prefix: string;
  readonly local: string;
  readonly uri?: string;
}

/** What a key, or the last step of one, stands for. An `entry` is `<entry key="…">`, for a key that is no XML name. */
export type Target =
  | { readonly kind: 'element' | 'attribute'; readonly name: KeyName }
  | { readonly kind: 'text' | 'markup' | 'name' | 'rest' | 'entry' };

/** A key: the wrapper elements that lead to its target, each with the start of the key up to and with its slash. */
export interface ParsedKey {
  readonly wrappers: readonly { readonly name: KeyName; readonly path: string }[];
  readonly target: Target;
}

export const ENTRY: KeyName = { prefix: '', local: 'entry' };
const NO_WRAPPERS: ParsedKey['wrappers'] = [];
export const ENTRY_KEY: ParsedKey = { wrappers: NO_WRAPPERS, target: { kind: 'entry' } };

export function parseName(text: string): KeyName | undefined {
  if (text.startsWith('{')) {
    const end = text.lastIndexOf('}');
    const uri = text.slice(1, end);
    const name = end > 0 ? parseQualifiedName(text.slice(end + 1)) : undefined;
    if (!name || uri === XMLNS_URI) return undefined;
    return name.prefix && bindingProblem(name.prefix, uri) ? undefined : { ...name, uri };
  }
  return parseQualifiedName(text);
}

/** A document's name as a key. Where the model has no prefix for its namespace, `{uri}p:x` keeps the document's. */
export function spellWithPrefix(name: Name, namespaces: Namespaces, isAttribute = false): string {
  const isKnown = namespaces.prefixOf(name.uri, isAttribute) !== undefined;
  return isKnown ? namespaces.spell(name, isAttribute) : `{${name.uri}}${qualified(name.prefix, name.local)}`;
}

function parseQualifiedName(text: string): KeyName | undefined {
  const colon = text.indexOf(':');
  const [prefix, local] = [text.slice(0, Math.max(colon, 0)), text.slice(colon + 1)];
  const hasValidPrefix = colon < 0 || (isSimpleName(prefix) && prefix !== 'xmlns');
  return hasValidPrefix && isSimpleName(local) ? { prefix, local } : undefined;
}

function parseTarget(step: string): Target | undefined {
  if (step === '#text') return { kind: 'text' };
  if (step === '#xml') return { kind: 'markup' };
  if (step === '#name') return { kind: 'name' };
  if (step === '*') return { kind: 'rest' };
  // A namespace declaration is no attribute.
  if (step === '@xmlns') return undefined;
  const isAttribute = step.startsWith('@');
  const name = parseName(isAttribute ? step.slice(1) : step);
  return name && { kind: isAttribute ? 'attribute' : 'element', name };
}

export function parseKey(key: string): ParsedKey {
  if (isSimpleName(key))
    return { wrappers: NO_WRAPPERS, target: { kind: 'element', name: { prefix: '', local: key } } };
  const wrappers: { name: KeyName; path: string }[] = [];
  // A slash inside the braces of a URI does not end a step.
  const wrapperStep = /(\{[^}]*\})?[^/{]+\//y;
  let start = 0;
  for (let match = wrapperStep.exec(key); match; match = wrapperStep.exec(key)) {
    const name = parseName(match[0].slice(0, -1));
    if (!name) return ENTRY_KEY;
    start = wrapperStep.lastIndex;
    wrappers.push({ name, path: key.slice(0, start) });
  }
  const target = parseTarget(key.slice(start));
  return !target || (target.kind === 'name' && wrappers.length > 0) ? ENTRY_KEY : { wrappers, target };
}

/** The namespace of a name, or undefined if its prefix is not declared. */
export function uriOf(name: KeyName, namespaces: Namespaces, isAttribute = false): string | undefined {
  return name.uri ?? (isAttribute && !name.prefix ? '' : namespaces.uriOf(name.prefix));
}

export function resolve(name: KeyName, namespaces: Namespaces, isAttribute = false): Name | undefined {
  const uri = uriOf(name, namespaces, isAttribute);
  return uri === undefined ? undefined : { prefix: name.prefix, local: name.local, uri };
}

/** A key as the body of `<?empty key?>`, which cannot hold spaces at its start, line breaks of every kind, or `?>`. */
export function escapeKey(key: string): string {
  return key.replace(/[%?\t\n\r ]/g, (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export function unescapeKey(body: string): string {
  return body.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}
