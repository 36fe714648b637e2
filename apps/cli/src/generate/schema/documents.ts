// The files that a schema is spread over, and the references between their parts. Nothing is fetched.
import { dereference, escapePointer, type Schema as Indexed } from '@cfworker/json-schema';
import { getKey, isObject, isPlain, type PlainObject } from '@objmap/internal/plain-object';
import { isOpenApi } from '../detect.js';
import { errorAt, parse, type SchemaError, type SchemaSource } from './source.js';

/** Gives the file at a `file:` URL, undefined if there is none, or else the reason why it cannot be read as a schema. */
export type FileReader = (url: string) => SchemaSource | string | undefined;

/** A parsed file. */
export interface Document {
  readonly source: SchemaSource;
  readonly url: string;
  readonly data: unknown;
}

/** A value in a document. */
export interface Place {
  readonly document: Document;
  readonly value: unknown;
  readonly parent?: Place;
  readonly key?: string | number;
}

/** The place of a value inside another. The value is undefined if there is none. */
export function inside(parent: Place, key: string | number): Place {
  const value = isObject(parent.value) ? getKey(parent.value as PlainObject, String(key)) : undefined;
  return { document: parent.document, value, parent, key };
}

/** The places of an object's values or a list's items. */
export function childrenOf(place: Place): Place[] {
  const { value } = place;
  const keys = Array.isArray(value) ? [...value.keys()] : isPlain(value) ? Object.keys(value) : [];
  return keys.map((key) => inside(place, key));
}

function pathOf(place: Place): (string | number)[] {
  return place.parent ? [...pathOf(place.parent), place.key as string | number] : [];
}

/** An error at a place's line. */
export function refusal(place: Place, message: string): SchemaError {
  return errorAt(place.document.source, place.document.data, pathOf(place), message);
}

/** The named schemas of an OpenAPI document, or of one of Swagger 2.0. */
export function componentsOf(root: Place): Place {
  const isSwagger = inside(root, 'swagger').value !== undefined;
  return isSwagger ? inside(root, 'definitions') : inside(inside(root, 'components'), 'schemas');
}

/** Stands in for the URL of a source that has none. */
const NOWHERE = 'file:///schema';

/** The first document, and those that it refers to. */
export class Documents {
  readonly root: Place;
  readonly #readFile: FileReader | undefined;
  /** Schemas by every URI that names them: through `$id`, an anchor or a pointer. */
  readonly #byUri: Record<string, Indexed | boolean> = Object.create(null);
  readonly #files = new Map<string, Place | undefined>();
  /** Why a file could not be read, by its URL. */
  readonly #failures = new Map<string, string>();
  readonly #places = new Map<unknown, Place>();

  constructor(source: SchemaSource, readFile?: FileReader) {
    this.#readFile = readFile;
    this.root = this.#add(source, source.url ?? NOWHERE);
  }

  /** What the reference at a place leads to. */
  resolve(reference: Place): Place {
    const text = reference.value as string;
    const { url } = reference.document;
    if (!URL.canParse(text, url)) throw refusal(reference, 'this reference is not a URI');
    // An `$id` may have moved the base, but the files are still found from where this one is.
    const fromFile = new URL(text, url);
    const holder = reference.parent?.value as Indexed;
    const uri = (reference.key === '$ref' && holder.__absolute_ref__) || fromFile.href;
    const target = this.#find(uri) ?? this.#findInFile(fromFile) ?? this.#findInCopy(uri, url);
    if (target) return target;
    throw refusal(reference, `cannot resolve ${JSON.stringify(text)}: ${this.#causeOf(uri, fromFile)}`);
  }

  #causeOf(uri: string, fromFile: URL): string {
    if (this.#find(resourceOf(uri)) || this.#files.get(resourceOf(fromFile.href)))
      return 'there is nothing at that place';
    if (isLocal(fromFile)) return this.#failures.get(resourceOf(fromFile.href)) ?? 'there is no such file';
    return 'nothing is fetched, so save that schema beside this one and refer to it by its path';
  }

  #find(uri: string): Place | undefined {
    const resource = resourceOf(uri);
    const start = this.#places.get(this.#byUri[resource]) ?? this.#files.get(resource);
    // The index lacks what stands where no schema is expected, such as under OpenAPI's `paths`.
    return this.#places.get(this.#byUri[uri]) ?? (start && follow(start, uri.slice(resource.length + 1)));
  }

  #findInFile(url: URL): Place | undefined {
    const root = this.#open(url);
    const id = (root?.value as Indexed | undefined)?.__absolute_uri__;
    return root && (this.#find(url.href) ?? (id === undefined ? undefined : this.#find(id + url.hash)));
  }

  /** A file beside this one stands for a URL that ends in its name, if that URL is its `$id`. */
  #findInCopy(uri: string, beside: string): Place | undefined {
    const name = resourceOf(uri).split('/').at(-1);
    for (const file of [name, `${name}.json`]) this.#open(new URL(`./${file}`, beside));
    return this.#find(uri);
  }

  #open(url: URL): Place | undefined {
    const file = resourceOf(url.href);
    if (isLocal(url) && !this.#files.has(file)) {
      const source = this.#readFile?.(file);
      if (typeof source === 'string') this.#failures.set(file, source);
      // Many URLs lead to one file, and each would be the base of further ones.
      const known =
        typeof source === 'object' && (this.#files.get(source.url ?? file) ?? this.#add(source, source.url ?? file));
      this.#files.set(file, known || undefined);
    }
    return this.#files.get(file);
  }

  #add(source: SchemaSource, url: string): Place {
    const data = parse(source);
    const root: Place = { document: { source, url, data }, value: data };
    this.#files.set(url, root);
    const queue = [root];
    for (const place of queue) {
      if (isObject(place.value)) this.#places.set(place.value, place);
      for (const child of childrenOf(place)) if (isObject(child.value)) queue.push(child);
    }
    for (const schema of isOpenApi(data) ? childrenOf(componentsOf(root)) : [root]) this.#index(schema);
    return root;
  }

  #index(schema: Place): void {
    const pointer = pathOf(schema).map((key) => `/${escapePointer(String(key))}`);
    try {
      dereference(schema.value as Indexed, this.#byUri, new URL(schema.document.url), pointer.join(''));
    } catch {
      // The library stops at a malformed keyword without saying where, and at a file that is only a set of schemas.
      // Pointers lead into both all the same, and the keyword is reported at its line when its schema is read.
    }
  }
}

/** A `file:` URL with a host names a share on the network. */
function isLocal(url: URL): boolean {
  return url.protocol === 'file:' && url.host === '';
}

function resourceOf(uri: string): string {
  return uri.replace(/#.*/s, '');
}

/** Follows a JSON pointer as a URI's fragment spells it. */
function follow(start: Place, fragment: string): Place | undefined {
  const [first, ...tokens] = fragment.replace(/(%[\da-f]{2})+/gi, decodeOrKeep).split('/');
  if (first !== '') return undefined;
  let place = start;
  for (const token of tokens) {
    const key = token.replaceAll('~1', '/').replaceAll('~0', '~');
    place = inside(place, Array.isArray(place.value) ? Number(key) : key);
  }
  return place.value === undefined ? undefined : place;
}

function decodeOrKeep(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    return escapes;
  }
}
