import { open } from 'node:fs/promises';
import { fileError, UsageError } from '../usage-error.js';
import { type FileFormat, formatOfContent, formatOfFile } from './formats.js';
import { clearProgress, trackProgress } from './progress.js';
import { RecentLines } from './recent-lines.js';

/** A file or standard input, open and of known format. */
export interface Input {
  /** The name to use in messages. */
  readonly name: string;
  readonly format: FileFormat;
  /** Can be read once. */
  readonly chunks: AsyncIterable<Uint8Array>;
  readonly lines: RecentLines;
}

/** What messages call standard input. */
export const STANDARD_INPUT = '<stdin>';

/** How much of an input is enough to tell its format, if no line ends sooner. */
const HEAD_BYTES = 256;

/** The inputs that the arguments name: standard input if there are none, unless that would wait for the keyboard. */
export function inputsOf(files: readonly string[]): readonly string[] {
  if (files.filter((file) => file === '-').length > 1) throw new UsageError('standard input (-) can be read only once');
  if (files.length === 0 && process.stdin.isTTY) throw new UsageError('no input: name a file, or pipe data in');
  return files.length ? files : ['-'];
}

/** Opens a file, or standard input for `-`. The format is `from`, else the extension's, else the content's. */
export async function openInput(file: string, from: FileFormat | undefined): Promise<Input> {
  const name = file === '-' ? STANDARD_INPUT : file;
  const source = read(file, name);
  let head: Uint8Array = new Uint8Array();
  while (head.length < HEAD_BYTES && !hasWholeLine(head)) {
    const { done, value } = await source.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }

  const format = from ?? formatOfFile(file) ?? formatOfContent(head);
  const lines = new RecentLines();
  const keep = (chunk: Uint8Array): Uint8Array => {
    if (!format.binary) lines.add(chunk);
    return chunk;
  };
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      if (head.length) yield keep(head);
      for await (const chunk of source) yield keep(chunk);
    } finally {
      await source.return();
    }
  }
  return { name, format, chunks: chunks(), lines };
}

function hasWholeLine(head: Uint8Array): boolean {
  return /\S.*\n/.test(Buffer.from(head).toString('latin1'));
}

async function* read(file: string, name: string): AsyncGenerator<Uint8Array, void> {
  try {
    const handle = file === '-' ? undefined : await open(file);
    const advance = trackProgress(name, (await handle?.stat())?.size);
    const isTyped = !handle && process.stdin.isTTY;
    for await (const chunk of handle?.createReadStream() ?? process.stdin) {
      if (!isTyped) advance(chunk.length);
      yield chunk;
    }
  } catch (error) {
    throw fileError(`read ${name}`, error);
  } finally {
    clearProgress();
  }
}
