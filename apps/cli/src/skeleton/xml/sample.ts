// Reads an XML sample with everything that a model is learnt from: names, namespaces, and the order of elements.
import { defineModel, marshal, t } from '@objmap/core';
import type { Codec } from '@objmap/core/codec';
import type { xml } from '@objmap/xml';

/** An element of a sample. A name in a namespace is `{uri}local`, except under the prefixes `xml` and `xsi`. */
export interface SampleElement {
  readonly name: string;
  /** By key, such as `@id`. */
  readonly attributes: ReadonlyMap<string, string>;
  /** Without mere whitespace. */
  readonly text: string | undefined;
  readonly children: readonly SampleElement[];
  readonly isNil: boolean;
}

/** A sample document. */
export interface XmlSample {
  readonly root: SampleElement;
  /** The document's prefixes, each with its URI, from the outside in. */
  readonly prefixes: readonly (readonly [prefix: string, uri: string])[];
  /** The default namespace of the root element, or `''`. */
  readonly defaultNamespace: string;
}

/** Any element. Its attributes are kept as unknown keys. */
class AnyElement {
  name = '';
  text: string | undefined;
  nil = false;
  children: AnyElement[] = [];
}

defineModel(AnyElement, {
  unknownKeys: 'keep',
  fields: {
    name: { type: String, name: '#name' },
    text: { type: t.optional(String), name: '#text' },
    nil: { type: Boolean, name: '@xsi:nil' },
    children: { type: t.array(() => AnyElement), name: '*' },
  },
});

type Data = Record<string, unknown>;

/** A kept name remembers the document's prefix, as in `{uri}p:x`. But names match by URI, and the model has its own prefixes. */
function withoutPrefix(name: string): string {
  return name.replace(/\}[^}:]*:(?=[^}]*$)/, '}');
}

function elementOf({ '#name': name, '#text': text, '@xsi:nil': isNil, '*': children, ...others }: Data): SampleElement {
  const attributes = Object.entries(others as Record<string, string>).filter(([key]) => key.startsWith('@'));
  return {
    name: withoutPrefix(name as string),
    attributes: new Map(attributes.map(([key, value]) => [withoutPrefix(key), value])),
    text: typeof text === 'string' && text.trim() !== '' ? text : undefined,
    children: (children as Data[]).map(elementOf),
    isNil: isNil as boolean,
  };
}

/** Untyped data has the document's declarations, as keys such as `@xmlns:dc`. */
function prefixesIn(root: unknown): [string, string][] {
  const prefixes: [string, string][] = [];
  const queue = [root];
  for (const data of queue) {
    if (typeof data !== 'object' || data === null) continue;
    for (const [key, value] of Object.entries(data)) {
      if (key.startsWith('@xmlns:')) prefixes.push([key.slice('@xmlns:'.length), value]);
      else queue.push(value);
    }
  }
  return prefixes;
}

/** Reads a sample with the `xml` codec. */
export function readXmlSample(codec: Codec, input: string | Uint8Array): XmlSample {
  // The skeleton gives its own warnings, about the model.
  const quiet = (codec as typeof xml).with({ onWarning: () => {} });
  const untyped = quiet.decode(t.unknown, input);
  // Each level of elements is two levels of data here: an object and its list. The first reading has checked the depth.
  const limits = { depth: Infinity };
  const root = quiet.decode(AnyElement, input, { namespaces: { '': '' }, limits });
  return {
    root: elementOf(marshal(root, { limits }) as Data),
    prefixes: prefixesIn(untyped),
    defaultNamespace: ((untyped as Data | null)?.['@xmlns'] as string | undefined) ?? '',
  };
}
