// Which part of what a handler returns is data to write.

import { ClassSerializerInterceptor, type ExecutionContext, StreamableFile } from '@nestjs/common';
import { isObject, isPlain, type PlainObject } from '@objmap/internal/plain-object';
import { builtInNameOf, type Handler, isDeclaredInstance, metadata } from '../reflection.js';
import { destinationOf } from './destination.js';

type Write = (value: unknown) => unknown;
type Stream = PlainObject & AsyncIterable<unknown>;

/** The members of Node's `Readable` that are used here. */
interface NodeStream {
  readonly readableObjectMode?: boolean;
  map(convert: Write): unknown;
}

/** Where @nestjs/graphql notes whether a method is a query, a mutation or a subscription. */
const RESOLVER_TYPE = 'graphql:resolver_type';

/** Bytes, a file, or the response object of a route that has answered by itself. */
function isSentAsItIs(response: PlainObject): boolean {
  if (isDeclaredInstance(response)) return false;
  if (response instanceof StreamableFile || ArrayBuffer.isView(response)) return true;
  if (builtInNameOf(response) === 'Response') return true;
  return typeof response.pipe === 'function' && !response.readableObjectMode;
}

/**
 * True if Nest sends the items of this object, which can be iterated. Nest 12 does, and Nest 11 sends its properties.
 * Its serializer, which leaves such a body alone, tells without a version number.
 */
function isStreamedByNest(iterable: object): boolean {
  const serializer = { transformToPlain: () => undefined };
  return ClassSerializerInterceptor.prototype.serialize.call(serializer, iterable, {}) === iterable;
}

/** False for an object that can only be iterated besides, such as a page of results. */
function isNothingButStream(stream: Stream): boolean {
  return [stream.pipe, stream.pipeThrough, stream.return].some((member) => typeof member === 'function');
}

/** Unlike a generator, this passes on a call of `return` while it waits for an item, so a quiet source is released. */
function mapIterable(items: AsyncIterable<unknown>, write: Write): AsyncIterableIterator<unknown> {
  let source: AsyncIterator<unknown> | undefined;
  const open = (): AsyncIterator<unknown> => (source ??= items[Symbol.asyncIterator]());
  const close = async (value?: unknown): Promise<IteratorResult<unknown>> => {
    await open().return?.(value);
    return { done: true, value };
  };
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      const result = await open().next();
      try {
        return result.done ? result : { done: false, value: write(result.value) };
      } catch (error) {
        await close();
        throw error;
      }
    },
    return: close,
    async throw(error) {
      await close();
      throw error;
    },
  };
}

/** Nest 12 sends each object of a stream as a line of JSON. The result is the same kind of stream. */
function mapStream(stream: Stream, write: Write): unknown {
  const writeItem: Write = (item) => (typeof item === 'string' || ArrayBuffer.isView(item) ? item : write(item));
  if (stream.readableObjectMode) return (stream as unknown as NodeStream).map(writeItem);
  if (typeof stream.pipeThrough !== 'function') return mapIterable(stream, writeItem);
  return stream.pipeThrough(new TransformStream({ transform: (item, output) => output.enqueue(writeItem(item)) }));
}

/** Nest's serializer leaves the events of a GraphQL subscription alone. So only their declared instances are written. */
function writeEvent(event: unknown, write: Write): unknown {
  const isInside = new Set<unknown>();
  const visit = (value: unknown): unknown => {
    if (isDeclaredInstance(value)) return write(value);
    if (!(Array.isArray(value) || isPlain(value)) || isInside.has(value)) return value;
    isInside.add(value);
    const entries = Object.entries(value).map(([key, child]) => [key, visit(child)] as const);
    isInside.delete(value);
    return Object.assign(Array.isArray(value) ? [] : {}, Object.fromEntries(entries));
  };
  return visit(event);
}

/** The result, with `write` applied to it, or to each of its items if it is a stream. */
export function mapResponse(result: unknown, context: ExecutionContext, write: Write): unknown {
  if (!isObject(result)) return result === undefined ? result : write(result);
  if (isSentAsItIs(result as PlainObject)) return result;
  if (!(Symbol.asyncIterator in result)) return write(result);

  const stream = result as Stream;
  const isSubscription = metadata.getMetadata(RESOLVER_TYPE, context.getHandler() as Handler) === 'Subscription';
  if (isSubscription) return mapIterable(stream, (event) => writeEvent(event, write));
  const isStream = isNothingButStream(stream) || (destinationOf(context) === 'response' && isStreamedByNest(stream));
  return isStream ? mapStream(stream, write) : write(result);
}
