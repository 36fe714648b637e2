// Which part of what a route returns is data to write.

import { StreamableFile } from '@nestjs/common';
import { isObject, type PlainObject } from '@objmap/internal/plain-object';
import { builtInNameOf } from '../reflection.js';

type Write = (value: unknown) => unknown;

/** The members of Node's `Readable` that are used here. */
interface NodeStream {
  readonly readableObjectMode?: boolean;
  map(convert: Write): unknown;
}

/** Bytes, a file, or the response object of a route that has answered by itself. */
function isSentAsItIs(response: PlainObject): boolean {
  if (response instanceof StreamableFile || ArrayBuffer.isView(response)) return true;
  if (builtInNameOf(response) === 'Response') return true;
  return typeof response.pipe === 'function' && !response.readableObjectMode;
}

async function* mapIterable(items: AsyncIterable<unknown>, write: Write): AsyncGenerator<unknown> {
  for await (const item of items) yield write(item);
}

/** Nest 12 sends each object of a stream as a line of JSON. The result is the same kind of stream. */
function mapStream(stream: PlainObject & AsyncIterable<unknown>, write: Write): unknown {
  const writeItem: Write = (item) => (typeof item === 'string' || ArrayBuffer.isView(item) ? item : write(item));
  if (stream.readableObjectMode) return (stream as unknown as NodeStream).map(writeItem);
  if (typeof stream.pipeThrough !== 'function') return mapIterable(stream, writeItem);
  return stream.pipeThrough(new TransformStream({ transform: (item, output) => output.enqueue(writeItem(item)) }));
}

/** The response, with `write` applied to it, or to each of its items if it is a stream. */
export function mapResponse(response: unknown, write: Write): unknown {
  if (!isObject(response)) return response === undefined ? response : write(response);
  if (isSentAsItIs(response as PlainObject)) return response;
  const isStream = Symbol.asyncIterator in response;
  return isStream ? mapStream(response as PlainObject & AsyncIterable<unknown>, write) : write(response);
}
