// All that the command knows about each format. To add one, add a row to `FORMATS`, and its package to `OWN_COPIES`
// in model/import-export.ts. Flags, help texts and messages are made from this table.

import { extname } from 'node:path';
import type { Limits } from '@objmap/core';
import type { Codec } from '@objmap/core/codec';
import { encodingOf } from '@objmap/internal/encodings';
import { startsAsMessagePack } from '@objmap/internal/signatures';
import { type CallOptions, optionsFor } from './call-options.js';
import { startsAsToml, startsAsXml, startsAsYaml } from './signs.js';

/** The flags that set a codec's options. */
export interface CodecFlags {
  readonly limit?: Limits;
  readonly yamlVersion?: '1.1' | '1.2';
  readonly nonFinite?: 'error' | 'null' | 'literal';
  /** The name of XML's root element. */
  readonly root?: string | undefined;
  /** What `--options` names, once it is loaded. The other flags override it. */
  readonly callOptions?: CallOptions | undefined;
}

/** A format that the command reads and writes. */
export interface FileFormat {
  /** The value of `--from` and `--to`, and the usual extension. */
  readonly name: string;
  /** The name that hooks and `byFormat` know it by, if that is another. */
  readonly codecName?: string;
  /** The name in messages. */
  readonly title: string;
  /** Other names and extensions. */
  readonly synonyms?: readonly string[];
  /** True if it is not text: it has no lines to show, and is not written to a terminal. */
  readonly binary?: boolean;
  /**
   * How a file holds several documents:
   * - `'sequence'`: one after another.
   * - `'records'`: one after another, and the file counts as a list even if it holds one document or none.
   * - `'list'`: it is read as a sequence, but several documents are written as one JSON list.
   * - `'single'`: it cannot. The file is read whole, and writing a second document is an error.
   */
  readonly documents: 'sequence' | 'records' | 'list' | 'single';
  /** True if the start of the next document can be found after a syntax error. */
  readonly resumes?: boolean;
  /** Tells whether an input with no known extension is in this format, from its first bytes or the text they spell. */
  detect?(text: string, bytes: Uint8Array): boolean;
  /** Imports the codec only when it is needed, which keeps `--help` quick. */
  loadCodec(flags: CodecFlags): Promise<Codec>;
}

/** The codec with the application's options, and over them the flags that every format has. */
function configured<C extends Codec>(codec: C, { callOptions = {}, limit }: CodecFlags): C {
  return codec.with(optionsFor(codec, callOptions)).with({ limits: limit }) as C;
}

async function loadJson(flags: CodecFlags, jsonc?: true): Promise<Codec> {
  const { json } = await import('@objmap/json');
  return configured(json, flags).with({ nonFinite: flags.nonFinite, jsonc });
}

function isMessagePack(bytes: Uint8Array): boolean {
  const [first = 0, second = 0] = bytes;
  // UTF-8 has DC to DF too, but only before a continuation byte.
  const mayBeUtf8 = first >= 0xdc && second >= 0x80;
  return startsAsMessagePack(bytes) && !mayBeUtf8;
}

/** The format of any input that no other claims. */
const JSON_FORMAT: FileFormat = {
  name: 'json',
  title: 'JSON',
  synonyms: ['geojson'],
  documents: 'list',
  loadCodec: loadJson,
};

/** JSON with comments and trailing commas. */
export const JSONC_FORMAT: FileFormat = {
  name: 'jsonc',
  codecName: 'json',
  title: 'JSON',
  documents: 'list',
  loadCodec: (flags) => loadJson(flags, true),
};

/** Every format. Where several detect an input, the last one wins, so a more specific format goes further down. */
const FORMATS: readonly FileFormat[] = [
  JSON_FORMAT,
  {
    name: 'jsonl',
    codecName: 'json',
    title: 'JSON Lines',
    synonyms: ['ndjson'],
    documents: 'records',
    resumes: true,
    loadCodec: loadJson,
  },
  JSONC_FORMAT,
  {
    name: 'yaml',
    title: 'YAML',
    synonyms: ['yml'],
    documents: 'sequence',
    resumes: true,
    detect: startsAsYaml,
    async loadCodec(flags) {
      const { yaml } = await import('@objmap/yaml');
      return configured(yaml, flags).with({ version: flags.yamlVersion });
    },
  },
  {
    name: 'toml',
    title: 'TOML',
    documents: 'single',
    detect: startsAsToml,
    async loadCodec(flags) {
      const { toml } = await import('@objmap/toml');
      return configured(toml, flags);
    },
  },
  {
    name: 'xml',
    title: 'XML',
    synonyms: ['svg', 'gpx', 'rss', 'atom', 'csproj'],
    documents: 'single',
    detect: startsAsXml,
    async loadCodec(flags) {
      const { xml } = await import('@objmap/xml');
      return configured(xml, flags).with({ root: flags.root });
    },
  },
  {
    name: 'msgpack',
    title: 'MessagePack',
    synonyms: ['mpk', 'messagepack'],
    binary: true,
    documents: 'sequence',
    detect: (_text, bytes) => isMessagePack(bytes),
    async loadCodec(flags) {
      const { msgpack } = await import('@objmap/msgpack');
      return configured(msgpack, flags);
    },
  },
];

/** The formats' names, for help texts and messages. */
export const FORMAT_NAMES: string = FORMATS.map(({ name }) => name).join(', ');

/** The codecs of all formats, with no options. */
export function loadEveryCodec(): Promise<Codec[]> {
  return Promise.all(FORMATS.map((format) => format.loadCodec({})));
}

/** How much of an input `detect` sees. */
const DETECTION_BYTES = 4096;

/** The format that a name or an extension stands for. */
export function formatNamed(name: string): FileFormat | undefined {
  const lower = name.toLowerCase();
  return FORMATS.find((format) => format.name === lower || format.synonyms?.includes(lower));
}

/** The format that a file's extension stands for. */
export function formatOfFile(file: string): FileFormat | undefined {
  return formatNamed(extname(file).slice(1));
}

/** The format of an input with no known extension, going by its first bytes. */
export function formatOfContent(head: Uint8Array): FileFormat {
  const text = decoderFor(head).decode(head.subarray(0, DETECTION_BYTES)).trimStart();
  return FORMATS.filter((format) => format.detect?.(text, head)).at(-1) ?? JSON_FORMAT;
}

/** A decoder that forgives wrong bytes, for text that starts with `head`. */
export function decoderFor(head: Uint8Array): InstanceType<typeof TextDecoder> {
  const encoding = encodingOf(head);
  // TextDecoder has no UTF-32, and every codec refuses it.
  return new TextDecoder(encoding === 'utf-32' ? 'utf-8' : encoding);
}
