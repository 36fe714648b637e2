// `json.decode` refuses a file that holds two documents, but the command reads any JSON as a sequence.
import { AdditionalContentError, t } from '@objmap/core';
import type { Codec } from '@objmap/core/codec';
import { decoderFor } from '../io/formats.js';
import type { Input } from '../io/input.js';
import type { Problem } from './problems.js';

const MESSAGE = 'a second document starts here, so json.decode would refuse this file';
const HINT = 'For a file of records, give --from jsonl or the extension .jsonl';

/** Notices the second document of an input. It holds the input's bytes until then, to find where that starts. */
export class SecondDocumentWatch {
  /** The input, to be read in place of the one that was given. */
  readonly input: Input;
  #chunks: Uint8Array[] = [];
  #documents = 0;

  constructor(
    input: Input,
    private readonly codec: Codec,
  ) {
    this.input = { ...input, chunks: this.#holding(input.chunks) };
  }

  async *#holding(chunks: Input['chunks']): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      if (this.#documents < 2) this.#chunks.push(chunk);
      yield chunk;
    }
  }

  /** To be called after each document. Returns a warning after the second, if the first was whole. */
  endDocument(): Problem | undefined {
    if (++this.#documents !== 2) return undefined;
    // The last chunk may end inside a character, which the codec would report first.
    const bytes = Buffer.concat(this.#chunks);
    const text = decoderFor(bytes).decode(bytes);
    this.#chunks = [];
    const result = this.codec.safeDecode(t.unknown, text, { onWarning: () => {} });
    if (result.ok || !(result.error instanceof AdditionalContentError)) return undefined;
    const { line, column } = result.error;
    const place = { file: this.input.name, document: 2, line, column };
    return { ...place, severity: 'warning', code: 'additional_content', message: MESSAGE, path: [], hint: HINT };
  }
}
