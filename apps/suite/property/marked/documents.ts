// Writes a sample as a document without its model, so that protected fields and unmapped keys are in it too.
import { marshal, t, unmarshal, unmarshalInto } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { toml } from '@objmap/toml';
import { xml } from '@objmap/xml';
import { yaml } from '@objmap/yaml';
import { type Field, isLeaf, NAMESPACE } from './nodes.js';
import { fieldsOf, type Sample } from './samples.js';
import type { FormatName } from './spec.js';

/** Each codec, and plain data behind the same methods. */
export const codecs = {
  plain: { encode: marshal, decode: unmarshal, decodeInto: unmarshalInto },
  ...{ json, msgpack, yaml, toml, xml: xml.with({ root: 'root' }) },
};

export interface Layout {
  readonly format: FormatName;
  /** Gives a field another key than its own. */
  keyOf?(field: Field): string;
  readonly withUnmappedKeys?: boolean;
  /** As a patch may be. */
  readonly withoutTags?: boolean;
  /** Writes an `asArray` class as an object. */
  readonly withoutLists?: boolean;
  readonly withoutFlattening?: boolean;
}

type Data = Record<string, unknown>;

function put(data: Data, key: string, value: unknown, { format }: Layout): void {
  const [first, second] = key.split('/') as [string, string?];
  if (format === 'xml' && second) data[first] = { ...(data[first] as Data), [second]: value };
  // An attribute holds nothing but text.
  else data[key] = format === 'xml' && /^[@#]/.test(key) && typeof value === 'object' ? JSON.stringify(value) : value;
}

function keyedData(sample: Sample, layout: Layout, isFlattened = false): Data {
  const { node, variant, unmapped } = sample;
  const data: Data = {};
  if (node.kind === 'objects' && node.discriminator && !layout.withoutTags) data[node.discriminator] = variant?.tag;
  for (const [field, part] of fieldsOf(sample)) {
    if (field.flatten && !layout.withoutFlattening) {
      const entries = Object.entries((part.variant ? keyedData(part, layout, true) : dataOf(part, layout)) as Data);
      for (const [key, value] of entries)
        data[key] = key === 'wrapper' ? { ...(data[key] as Data), ...(value as Data) } : value;
    } else put(data, layout.keyOf?.(field) ?? field.keyIn(layout.format), dataOf(part, layout), layout);
  }
  const takesRest = variant?.fields.some(({ flatten, node }) => flatten && node.kind === 'record');
  const mayHaveOne = unmapped && !isFlattened && !takesRest && variant?.unknownKeys !== 'error';
  if (layout.withUnmappedKeys && mayHaveOne) data[`unmapped${unmapped}`] = `u${unmapped}`;
  return data;
}

function listData(sample: Sample, layout: Layout): unknown[] {
  const caller = { format: layout.format, isAdmin: true, optIn: false };
  const placed = fieldsOf(sample).filter(([field]) => field.isRead(caller) || field.isWritten(caller));
  return [...(sample.variant?.tag ? [sample.variant.tag] : []), ...placed.map(([, part]) => dataOf(part, layout))];
}

export function dataOf(sample: Sample, layout: Layout): unknown {
  const { node, scalar, variant, parts } = sample;
  if (isLeaf(node)) return scalar;
  const isList = variant?.asArray && layout.format !== 'xml' && !layout.withoutLists;
  if (variant) return isList ? listData(sample, layout) : keyedData(sample, layout);
  const entries = [...parts].map(([key, part]) => [key, dataOf(part, layout)]);
  return node.kind === 'list' ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** Untyped data as a document. A decimal is a bare number, in the formats that can spell one. */
export function encodeData(data: unknown, format: FormatName): unknown {
  if (format === 'plain') return data;
  const prefixes = format === 'xml' && { '@xmlns:p': NAMESPACE, '@xmlns:q': NAMESPACE };
  const document = codecs[format].encode(prefixes ? { ...prefixes, ...(data as Data) } : data, { type: t.unknown });
  if (typeof document !== 'string' || format === 'xml') return document;
  return document.replace(/["'](\d{8}\.\d+)["']/g, '$1');
}

/** The root of a TOML document is a table. */
export function documentOf(sample: Sample, layout: Layout): unknown {
  const isTable = layout.format === 'toml' && sample.variant;
  return encodeData(isTable ? keyedData(sample, layout) : dataOf(sample, layout), layout.format);
}

export function untypedDataIn(document: unknown, format: FormatName): unknown {
  return codecs[format].decode(t.unknown, document as never, { onWarning: () => {} });
}
