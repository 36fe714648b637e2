import { MappingError, type TypeLike } from '@objmap/core';
import type { Codec } from '@objmap/core/codec';
import type { FileFormat } from './formats.js';

type Chunk = string | Uint8Array;
type Documents = AsyncGenerator<unknown, void>;

/** How documents are to be written. */
export interface Conversion {
  readonly from: FileFormat;
  readonly to: FileFormat;
  /** The codec of `to`. */
  readonly codec: Codec;
  readonly options: { readonly type: TypeLike; readonly sortedKeys?: boolean | undefined };
}

/** Encodes documents as one file of the target format. */
export function writeDocuments(documents: Documents, conversion: Conversion): AsyncIterable<Chunk> {
  const { from, to, codec, options } = conversion;
  if (to.documents === 'single') return writeOnlyDocument(documents, conversion);
  if (to.documents !== 'list') return codec.encodeStream(documents, options);
  // Records are a list however many they are, so that the output's shape does not depend on their number.
  if (from.documents === 'records') return writeList(documents, conversion);
  return writeOneOrList(documents, conversion);
}

async function* writeOnlyDocument(documents: Documents, { to, codec, options }: Conversion): AsyncGenerator<Chunk> {
  const first = await documents.next();
  const hasOne = !first.done && (await documents.next()).done;
  if (!hasOne) {
    const message = `a ${to.title} file holds one document, but the input has ${first.done ? 'none' : 'several'}`;
    throw new MappingError([{ code: 'unsupported', path: [], message }]);
  }
  yield withLineEnd(codec.encode(first.value, options));
}

/** Writes a JSON list with an item a line. */
async function* writeList(documents: AsyncIterable<unknown>, { codec, options }: Conversion): AsyncGenerator<string> {
  let isEmpty = true;
  for await (const line of codec.encodeStream(documents, options)) {
    yield `${isEmpty ? '[' : ','}\n  ${String(line).trimEnd()}`;
    isEmpty = false;
  }
  yield isEmpty ? '[]\n' : '\n]\n';
}

/** Writes a lone document as it is, and several as a list. A document before a bad one is still written. */
async function* writeOneOrList(documents: Documents, conversion: Conversion): AsyncGenerator<Chunk> {
  const first = await documents.next();
  if (first.done) return;
  const second = documents.next();
  const isAlone = await second.then(
    ({ done }) => done,
    () => false,
  );
  if (isAlone) {
    yield withLineEnd(conversion.codec.encode(first.value, conversion.options));
    return;
  }
  async function* fromTheStart(): AsyncGenerator<unknown> {
    yield first.value;
    yield (await second).value;
    yield* documents;
  }
  yield* writeList(fromTheStart(), conversion);
}

function withLineEnd(output: Chunk): Chunk {
  return typeof output === 'string' && !output.endsWith('\n') ? `${output}\n` : output;
}
