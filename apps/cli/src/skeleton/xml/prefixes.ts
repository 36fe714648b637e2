import type { XmlSample } from './sample.js';

/** The `namespaces` of a model, and the keys that the names of the samples have under them. */
export class Prefixes {
  /** From prefix to URI. */
  readonly declared = new Map<string, string>();
  readonly #byUri = new Map<string, string>();
  readonly #default: string;

  constructor(samples: readonly XmlSample[]) {
    this.#default = samples[0]?.defaultNamespace ?? '';
    if (samples.some(({ defaultNamespace }) => defaultNamespace)) this.declared.set('', this.#default);
    // Even a prefix that no name has may stand in a value, as in xsi:type="xsd:string".
    for (const [prefix, uri] of samples.flatMap(({ prefixes }) => prefixes)) {
      if (!this.declared.has(prefix) && prefix !== 'xsi') this.#declare(prefix, uri);
    }
  }

  /** The key for an element's name, or for an attribute's with its `@`. */
  keyOf(name: string): string {
    const [, at = '', uri, local] = /^(@?)\{(.*)\}([^}]*)$/s.exec(name) ?? [];
    if (uri === undefined) {
      const leavesDefault = this.#default !== '' && !/[@:]/.test(name);
      return leavesDefault ? `{}${name}` : name;
    }
    if (uri === this.#default && !at) return local as string;
    for (let number = this.declared.size; !this.#byUri.has(uri); number++) {
      if (!this.declared.has(`ns${number}`)) this.#declare(`ns${number}`, uri);
    }
    return `${at}${this.#byUri.get(uri)}:${local}`;
  }

  #declare(prefix: string, uri: string): void {
    this.declared.set(prefix, uri);
    if (!this.#byUri.has(uri)) this.#byUri.set(uri, prefix);
  }
}

/** A name or a key without its `@` or `#`, prefix or namespace. */
export function localOf(name: string): string {
  return name.slice(Math.max(name.lastIndexOf('}'), name.lastIndexOf(':')) + 1).replace(/^[@#]/, '');
}
