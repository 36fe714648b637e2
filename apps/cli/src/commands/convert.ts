import { t } from '@objmap/core';
import { codecOf, type ReadFlags, readDocuments } from '../io/documents.js';
import { type FormatName, formatOfFile } from '../io/formats.js';
import { inputsOf, openInput } from '../io/input.js';
import { isStandardOutput, writeOutput } from '../io/output.js';
import { withInput } from '../report/with-input.js';
import { UsageError } from '../usage-error.js';

/** The flags of `objmap convert`. */
export interface ConvertFlags extends ReadFlags {
  readonly to?: FormatName;
  readonly model?: string;
  readonly output?: string;
  readonly sortedKeys?: boolean;
}

/** Writes every document of an input in another format. */
export async function convert(file: string | undefined, flags: ConvertFlags): Promise<void> {
  const to = flags.to ?? formatOfFile(flags.output ?? '');
  if (!to) throw new UsageError('say which format to write: --to json, jsonl, yaml or msgpack');
  if (to === 'msgpack' && isStandardOutput(flags.output) && process.stdout.isTTY) {
    throw new UsageError('MessagePack is binary, and the output is a terminal: use -o FILE, or a pipe');
  }
  const [name = '-'] = inputsOf(file === undefined ? [] : [file]);
  const type = flags.model ? await (await import('../model/load.js')).loadModel(flags.model) : t.unknown;
  const input = await openInput(name, flags.from);

  const codec = codecOf(to, flags);
  const options = { type, sortedKeys: flags.sortedKeys };
  await withInput(input, (listener) => {
    const documents = readDocuments(input, type, flags, listener);
    const all = (values: AsyncIterable<unknown>): AsyncIterable<string | Uint8Array> =>
      codec.encodeStream(values, options);
    if (to !== 'json' && to !== 'jsonc') return writeOutput(flags.output, all(documents));
    const list = (values: AsyncIterable<unknown>): AsyncIterable<string> => asList(all(values));
    const one = (value: unknown): string => `${codec.encode(value, options)}\n`;
    // JSON Lines are a list however many they are, so that the output's shape does not depend on their number.
    return writeOutput(flags.output, input.format === 'jsonl' ? list(documents) : oneOrAll(documents, one, list));
  });
}

/** Makes one JSON list of JSON Lines, with an item a line. */
async function* asList(lines: AsyncIterable<string | Uint8Array>): AsyncGenerator<string> {
  let isEmpty = true;
  for await (const chunk of lines) {
    yield `${isEmpty ? '[' : ','}\n  ${String(chunk).trimEnd().replaceAll('\n', ',\n  ')}`;
    isEmpty = false;
  }
  yield isEmpty ? '[]\n' : '\n]\n';
}

/** Writes a lone document with `one`, and any other number with `all`. A document before a bad one is still written. */
async function* oneOrAll<Piece>(
  documents: AsyncGenerator<unknown, void>,
  one: (value: unknown) => Piece,
  all: (values: AsyncIterable<unknown>) => AsyncIterable<Piece>,
): AsyncGenerator<Piece> {
  const first = await documents.next();
  if (first.done) return;
  const second = documents.next();
  if ((await second.catch(() => undefined))?.done) {
    yield one(first.value);
    return;
  }
  async function* again(): AsyncGenerator<unknown> {
    yield first.value;
    yield (await second).value;
    yield* documents;
  }
  yield* all(again());
}
