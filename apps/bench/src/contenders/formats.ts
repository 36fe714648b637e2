import { Decoder, Encoder } from '@msgpack/msgpack';
import type { TypeLike } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { dump, load } from 'js-yaml';
import { Packr } from 'msgpackr';
import { parse, stringify } from 'yaml';
import { assertSame } from '../measure/same.js';
import type { Workload } from '../workloads/workload.js';
import { BY_HAND, type FormatName, libraryNames, OBJMAP, rivalNames } from './names.js';

/** A document as text or bytes. */
export type Wire = string | Uint8Array;

/** Turns documents into values and back. */
interface Coder {
  decode(wire: Wire): unknown;
  encode(value: unknown): Wire;
}

/** objmap's codecs. JSON is compact, as the others write it. */
export const codecs: Record<FormatName, { decode(type: TypeLike, wire: Wire): unknown; encode(value: unknown): Wire }> =
  {
    json: json.with({ pretty: false }),
    msgpack: { decode: (type, bytes: Uint8Array) => msgpack.decode(type, bytes), encode: msgpack.encode },
    // As YAML, canada is larger than the default limit.
    yaml: yaml.with({ limits: { bytes: 2 ** 24 } }),
  };

// Both MessagePack libraries advise keeping an instance. Without records, msgpackr writes standard MessagePack.
const decoder = new Decoder();
const encoder = new Encoder();
const packr = new Packr({ useRecords: false, int64AsType: 'number' });

type LibraryName = (typeof libraryNames)[FormatName][number];

/** The wire libraries, with no mapping. */
export const libraries: Record<LibraryName, Coder> = {
  JSON: { decode: (text: string) => JSON.parse(text), encode: (data) => JSON.stringify(data) },
  '@msgpack/msgpack': { decode: (bytes: Uint8Array) => decoder.decode(bytes), encode: (data) => encoder.encode(data) },
  msgpackr: { decode: (bytes: Uint8Array) => packr.unpack(bytes), encode: (data) => packr.pack(data) },
  yaml: { decode: (text: string) => parse(text), encode: (data) => stringify(data) },
  'js-yaml': { decode: (text: string) => load(text), encode: (data) => dump(data) },
};

/** A coder that has proved right, the documents that it reads and the values that it writes. */
export interface CheckedCoder extends Coder {
  readonly name: string;
  readonly wires: Wire[];
  readonly values: unknown[];
}

/**
 * Sets up those of the named contenders that a format has. Throws unless each reads and writes the same data.
 * All read the same documents, which `author` writes.
 */
export function checkedCoders(
  names: readonly string[],
  format: FormatName,
  workload: Workload,
  author: LibraryName = libraryNames[format][0],
): CheckedCoder[] {
  const { root, byHand } = workload;
  const codec = codecs[format];
  const library = libraries[libraryNames[format][0]];
  const write = (format === 'msgpack' && byHand.writeNative) || byHand.write;
  const makeObjects = (): object[] => workload.inputs().map((input) => byHand.read(input));
  const makeData = (): unknown[] => makeObjects().map((value) => write(value));
  const data = makeData();
  const wires = data.map((item) => libraries[author].encode(item));

  const coders: (Coder & { name: string; makeValues(): unknown[] })[] = [
    {
      name: BY_HAND,
      decode: (wire) => byHand.read(library.decode(wire)),
      encode: (value: object) => library.encode(write(value)),
      makeValues: makeObjects,
    },
    {
      name: OBJMAP,
      decode: (wire) => codec.decode(root, wire),
      encode: (value) => codec.encode(value),
      makeValues: makeObjects,
    },
    ...libraryNames[format].map((name) => ({ name, ...libraries[name], makeValues: makeData })),
  ];

  // The quickest library reads the output back.
  const witness = libraries[rivalNames[format]];
  return coders
    .filter(({ name }) => names.includes(name))
    .map(({ name, decode, encode, makeValues }) => {
      const values = makeValues();
      const decoded = wires.map((wire) => decode(wire));
      const readBack = values.map((value) => witness.decode(encode(value)));
      assertSame(`What ${name} decodes from ${format}`, decoded, values);
      assertSame(`What ${name} encodes as ${format}`, readBack, data);
      // As with the mappers, each is timed on values that no other code has seen.
      return { name, decode, encode, wires, values: makeValues() };
    });
}
