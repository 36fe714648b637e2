import { isObject } from '@objmap/internal/plain-object';
import { wrongCall } from '../../kernel/errors/errors.js';
import { show } from '../../kernel/errors/show.js';
import type { Settings } from '../call/settings.js';
import type { AnyFormat } from '../codec/any-format.js';
import { encodeDocument } from '../codec/encode.js';
import type { Wire } from '../codec/format.js';
import type { Source, WebStream } from '../codec/input/source.js';
import type { Input } from '../codec/input/wire.js';

async function* iterateWeb<T>(stream: WebStream<T>): AsyncGenerator<T> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value as T;
  } finally {
    await reader.cancel();
  }
}

/** Checks that the caller gave something to iterate over. */
export function listOf<T>(values: Iterable<T>): Iterable<T> {
  if (isObject(values) && Symbol.iterator in values) return values;
  return wrongCall(`expected a list or another iterable, got ${show(values)}`);
}

function iterable<T>(source: Source<T>): Iterable<T> | AsyncIterable<T> {
  if (isObject(source) && Symbol.asyncIterator in source) return source;
  return isObject(source) && 'getReader' in source ? iterateWeb(source) : listOf(source);
}

/** Gives the values that each chunk completes. */
export interface ChunkReader {
  read(chunk: unknown, isLast: boolean): Iterable<unknown>;
}

// Both functions below pull from their source only when asked for more, and `for await` closes it when they end early.

export async function* decodeStream(reader: ChunkReader, chunks: Source<Input> | Input): AsyncGenerator<unknown> {
  const isOneChunk = typeof chunks === 'string' || ArrayBuffer.isView(chunks) || chunks instanceof ArrayBuffer;
  for await (const chunk of isOneChunk ? [chunks] : iterable(chunks as Source<Input>)) {
    for (const value of reader.read(chunk, false)) yield value;
  }
  yield* reader.read(new Uint8Array(), true);
}

export async function* encodeStream(
  format: AnyFormat,
  values: Source<unknown>,
  settings: Settings,
): AsyncGenerator<Wire> {
  let index = 0;
  for await (const value of iterable(values)) yield encodeDocument(format, value, settings, index++);
}
