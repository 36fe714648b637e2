import { decoderFor } from './formats.js';

/** The text of one chunk, with every line end as `\n`. Its first and last lines may go on in its neighbours. */
interface Block {
  readonly text: string;
  readonly firstLine: number;
  readonly lastLine: number;
}

/**
 * The lines of the document being read, kept to be shown under an issue, since a pipe cannot be read again. Text is
 * split into lines only when one is asked for: a list of all lines could take many times the size of the input.
 */
export class RecentLines {
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #blocks: Block[] = [];
  /** The number of the first line that is held whole. */
  #firstHeld = 1;
  #endsWithReturn = false;
  #isHidden = false;
  #heldLength = 0;
  #mostLength = Number.POSITIVE_INFINITY;
  // Issues come in order of lines, so the last answers are likely to be wanted again.
  #lastSplit: { block: Block; lines: string[] } | undefined;
  #lastLine: { number: number; text: string } | undefined;

  /** Takes the next chunk of the input. */
  add(chunk: Uint8Array): void {
    this.#decoder ??= decoderFor(chunk);
    const decoded = this.#decoder.decode(chunk, { stream: true });
    if (!decoded) return;
    const continuesLineEnd = this.#endsWithReturn && decoded.startsWith('\n');
    this.#endsWithReturn = decoded.endsWith('\r');
    const text = decoded.slice(continuesLineEnd ? 1 : 0).replace(/\r\n?/g, '\n');
    const firstLine = this.#blocks.at(-1)?.lastLine ?? 1;
    this.#blocks.push({ text, firstLine, lastLine: firstLine + countLineEnds(text) });
    this.#lastLine = undefined;
    this.#heldLength += text.length;
    while (this.#heldLength > this.#mostLength && this.#blocks.length > 1) {
      this.#firstHeld = Math.max(this.#firstHeld, (this.#blocks[0] as Block).lastLine + 1);
      this.#dropBlocks(1);
    }
  }

  /** From now on, the oldest lines are forgotten once more than so many characters are held. */
  holdAtMost(length: number): void {
    this.#mostLength = length;
  }

  /** Forgets the lines before the last two chunks. To be called when a document has ended. */
  release(): void {
    this.#firstHeld = Math.max(this.#firstHeld, this.#blocks.at(-2)?.firstLine ?? 0);
    // The last block stays, since it tells the number of the next line.
    const obsolete = Math.min(this.#indexOfBlockWith(this.#firstHeld), this.#blocks.length - 1);
    if (obsolete > 0) this.#dropBlocks(obsolete);
  }

  #dropBlocks(count: number): void {
    for (const { text } of this.#blocks.splice(0, count)) this.#heldLength -= text.length;
  }

  /** From now on, no line is given out. For an input that may hold secrets: after a syntax mistake, any line may have one. */
  hide(): void {
    this.#isHidden = true;
  }

  /** The text of a line, counted from 1, if it is still held. */
  get(line: number): string | undefined {
    if (this.#isHidden) return undefined;
    if (line < this.#firstHeld || line > (this.#blocks.at(-1)?.lastLine ?? 1)) return undefined;
    if (this.#lastLine?.number === line) return this.#lastLine.text;
    let text = '';
    for (let index = this.#indexOfBlockWith(line); index < this.#blocks.length; index++) {
      const block = this.#blocks[index] as Block;
      if (block.firstLine > line) break;
      text += this.#linesOf(block)[line - block.firstLine];
    }
    this.#lastLine = { number: line, text };
    return text;
  }

  /** Finds the block in which a line starts, by binary search. */
  #indexOfBlockWith(line: number): number {
    let low = 0;
    let high = this.#blocks.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#blocks[middle] as Block).lastLine < line) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #linesOf(block: Block): string[] {
    if (this.#lastSplit?.block !== block) this.#lastSplit = { block, lines: block.text.split('\n') };
    return this.#lastSplit.lines;
  }
}

function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
