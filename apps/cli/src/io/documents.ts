import { buffer } from 'node:stream/consumers';
import type { Issue, Limits, Mixin, ObjmapError, TypeLike } from '@objmap/core';
import { type Codec, hasSecrets, type ItemDecoder } from '@objmap/core/codec';
import { UsageError } from '../usage-error.js';
import type { CodecFlags, FileFormat } from './formats.js';
import { heapSize } from './heap.js';
import type { Input } from './input.js';

/** The flags of every command that reads data. */
export interface ReadFlags extends CodecFlags {
  readonly from?: FileFormat;
  readonly unknownKeys?: 'ignore' | 'warn' | 'error' | 'keep';
  /** The path of the items in one large document. Each item then counts as a document. */
  readonly items?: readonly (string | number)[];
}

/** Is told what happens while an input is read. */
export interface Listener {
  onWarning(issue: Issue): void;
  /** If given, takes the error of a bad document in a sequence, and reading goes on. */
  onError?(error: ObjmapError): void;
  /** Called after each document, while its lines can still be shown. */
  onDocumentEnd(): void;
}

/** Options for reading that no flag sets. */
export interface ExtraOptions {
  readonly mixins?: readonly Mixin[];
  /** An option of YAML alone. */
  readonly tags?: 'keep';
}

/** A large document may be one line, and no item ends in a part that is skipped. */
const MOST_HELD_CHARACTERS = 2 ** 22;

const hasItems = (codec: Codec): codec is Codec & ItemDecoder => 'decodeItems' in codec;

/** Reads every document of an input as `type`, one at a time. */
export async function* readDocuments(
  input: Input,
  type: TypeLike,
  flags: ReadFlags,
  listener: Listener,
  extraOptions: ExtraOptions = {},
): AsyncGenerator<unknown, void> {
  const codec = await input.format.loadCodec(flags);
  const given = flags.callOptions ?? {};
  if (hasSecrets(type) || given.quoteValues === false) input.lines.hide();
  const { bytes } = { ...(given.limits as Limits | undefined), ...flags.limit };
  const options = {
    onWarning: listener.onWarning,
    // A key that the model lacks is a typo or is about to be lost, so it gets a warning unless somebody says otherwise.
    unknownKeys: flags.unknownKeys ?? (given.unknownKeys ? undefined : 'warn'),
    // Somebody who sets the size has judged the memory too.
    heapSize: given.heapSize || bytes ? undefined : heapSize,
    ...extraOptions,
  } as const;
  let documents = 0;

  function endDocument(): void {
    documents++;
    listener.onDocumentEnd();
    input.lines.release();
  }

  function skipDocument(error: ObjmapError): void {
    listener.onError?.(error);
    endDocument();
  }

  function readWhole(bytes: Uint8Array): unknown {
    const value = codec.decode(type, bytes, options);
    endDocument();
    return value;
  }

  const onError = listener.onError && skipDocument;
  if (flags.items) {
    if (!hasItems(codec))
      throw new UsageError(`--items reads JSON and XML, but ${input.name} is ${input.format.title}`);
    input.lines.holdAtMost(MOST_HELD_CHARACTERS);
    for await (const value of codec.decodeItems(type, input.chunks, { ...options, onError, at: flags.items })) {
      endDocument();
      yield value;
    }
    return;
  }
  if (input.format.documents === 'single') {
    yield readWhole(await buffer(input.chunks));
    return;
  }
  for await (const value of codec.decodeStream(type, input.chunks, { ...options, onError })) {
    endDocument();
    yield value;
  }
  // A file of records may hold none. Any other empty file is for its format to read or refuse.
  if (documents === 0 && input.format.documents !== 'records') yield readWhole(new Uint8Array());
}
