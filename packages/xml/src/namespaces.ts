import { getOrCreate } from '@objmap/internal/maps';

export const XML_URI = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_URI = 'http://www.w3.org/2000/xmlns/';
export const XHTML_URI = 'http://www.w3.org/1999/xhtml';
export const XSI_URI = 'http://www.w3.org/2001/XMLSchema-instance';

/** The name of an element or an attribute. Its `uri` is `''` outside any namespace, and its `prefix` is only spelling. */
export interface Name {
  readonly prefix: string;
  readonly local: string;
  readonly uri: string;
}

// The productions NameStartChar and NameChar of XML 1.0, without the colon.
const startCharacters =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const laterCharacters = `\\u0300-\\u036F${startCharacters}.0-9\\xB7\\u203F\\u2040-`;
const validStart = /* @__PURE__ */ new RegExp(`^[${startCharacters}]`, 'u');
const invalidCharacter = /* @__PURE__ */ new RegExp(`[^${laterCharacters}]`, 'u');

/** True for a name with no prefix, or for a prefix. */
export function isSimpleName(text: string): boolean {
  return validStart.test(text) && !invalidCharacter.test(text);
}

/** Why a prefix cannot stand for a URI, or undefined if it can. The prefix `''` is the default namespace. */
export function bindingProblem(prefix: string, uri: string): string | undefined {
  if (prefix !== '' && !isSimpleName(prefix)) return 'a prefix must be an XML name without a colon';
  if (prefix === 'xmlns' || uri === XMLNS_URI) return 'the prefix xmlns and its namespace cannot be declared';
  if ((prefix === 'xml') !== (uri === XML_URI)) return `only the prefix xml stands for ${XML_URI}, and for no other`;
  if (prefix !== '' && uri === '') return 'a prefix cannot stand for an empty namespace';
  return undefined;
}

/** The prefixes in force at one place in a document or a model. */
export class Namespaces {
  private prefixes: Map<string, string> | undefined;

  constructor(
    /** From prefix to URI: what is declared here, and not further out. */
    readonly declared: ReadonlyMap<string, string>,
    private readonly outer?: Namespaces,
  ) {}

  /** These namespaces, and inside them some more. */
  with(declared: ReadonlyMap<string, string> | undefined): Namespaces {
    return declared?.size && declared !== this.declared ? new Namespaces(declared, this) : this;
  }

  uriOf(prefix: string): string | undefined {
    for (let level: Namespaces | undefined = this; level; level = level.outer) {
      const uri = level.declared.get(prefix);
      if (uri !== undefined) return uri;
    }
    return undefined;
  }

  /** A prefix that stands for the URI. The default namespace does not apply to attributes. */
  prefixOf(uri: string, isAttribute: boolean): string | undefined {
    if (uri === (isAttribute ? '' : this.uriOf(''))) return '';
    for (let level: Namespaces | undefined = this; level; level = level.outer) {
      level.prefixes ??= new Map([...level.declared].flatMap(([prefix, uri]) => (prefix ? [[uri, prefix]] : [])));
      const prefix = level.prefixes.get(uri);
      if (prefix !== undefined && this.uriOf(prefix) === uri) return prefix;
    }
    return undefined;
  }

  /** The name as a model spells it: `x`, `p:x`, or `{uri}x` where no prefix stands for its namespace. */
  spell({ uri, local }: Name, isAttribute = false): string {
    const prefix = this.prefixOf(uri, isAttribute);
    return prefix === undefined ? `{${uri}}${local}` : qualified(prefix, local);
  }
}

export function qualified(prefix: string, local: string): string {
  return prefix ? `${prefix}:${local}` : local;
}

/** What is in force in a document before it declares anything. */
export const documentNamespaces: Namespaces = /* @__PURE__ */ new Namespaces(
  new Map([
    ['', ''],
    ['xml', XML_URI],
  ]),
);

/** What is in force in a model before it declares anything. */
export const modelNamespaces: Namespaces = /* @__PURE__ */ documentNamespaces.with(new Map([['xsi', XSI_URI]]));

/** A set of names, whatever their prefixes. It never joins a URI to a name, since a URI may be very long. */
export class NameSet {
  private readonly localsByUri = new Map<string, Set<string>>();

  /** False if the name was there already. */
  add({ local, uri }: Name): boolean {
    const locals = getOrCreate(this.localsByUri, uri, () => new Set<string>());
    return locals.size < locals.add(local).size;
  }
}

export function isSameName(a: Name, b: Name): boolean {
  return a.local === b.local && a.uri === b.uri;
}
