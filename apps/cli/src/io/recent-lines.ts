import { encodingOf } from './formats.js';

/** The lines of the document being read, kept to be shown under an issue, since a pipe cannot be read again. */
export class RecentLines {
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #lines = [''];
  /** The number of the first line held. */
  #first = 1;
  /** The numbers of the lines on which the last two chunks started. */
  #starts = [1, 1];
  #afterReturn = false;

  /** Takes the next chunk of the input. */
  add(chunk: Uint8Array): void {
    this.#decoder ??= new TextDecoder(encodingOf(chunk));
    const text = this.#decoder.decode(chunk, { stream: true });
    if (!text) return;
    const [rest, ...lines] = text.slice(this.#afterReturn && text[0] === '\n' ? 1 : 0).split(/\r\n?|\n/);
    this.#afterReturn = text.endsWith('\r');
    const last = this.#lines.length - 1;
    this.#starts = [this.#starts[1] as number, this.#first + last];
    this.#lines[last] += rest as string;
    for (const line of lines) this.#lines.push(line);
  }

  /** Forgets what lies well before the next document. To be called when a document has ended. */
  release(): void {
    const first = this.#starts[0] as number;
    if (first > this.#first) this.#lines.splice(0, first - this.#first);
    this.#first = first;
  }

  /** The text of a line, counted from 1, if it is still held. */
  get(line: number): string | undefined {
    return this.#lines[line - this.#first];
  }
}
