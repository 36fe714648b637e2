import { DOUBLE_QUOTE, LINE_FEED, OPEN_BRACKET } from '@objmap/internal/characters';
import type { Settings } from '../options.js';
import { BETWEEN_TOKENS, IN_BROKEN_LINE, isOpening, StructureScanner } from './structure.js';

const LITERAL = /^(true|false|null|NaN|-?(Inf(inity)?|\d+(\.\d+)?([eE][-+]?\d+)?))$/;

/** A line that has left a string or a bracket open ends its document, so the fault is reported before the stream ends. */
class DocumentScanner extends StructureScanner {
  private cuts: number[] = [];
  /** Where a value last started a line inside brackets. If the line above is broken, a new document started there. */
  private lastLineStart = 0;

  scan(chunk: string): number[] {
    this.cuts = [];
    this.scanChunk(chunk);
    return this.cuts;
  }

  protected onStart(code: number, offset: number): boolean {
    const previous = this.codeBefore(offset);
    const startsLine = previous === LINE_FEED;
    if (this.isMisplaced(code)) {
      if (!startsLine) return false;
      // At the start of a line, the fault lies above, and this is a new document.
      if (this.lastLineStart) this.cuts.push(this.lastLineStart);
      this.cut(offset);
    }
    const depth = this.openBrackets.length;
    if (startsLine && depth > 0) this.lastLineStart = offset;
    const startsDocument = depth === 0 || (depth === 1 && previous === OPEN_BRACKET);
    if (startsDocument && code !== DOUBLE_QUOTE && !isOpening(code)) this.startRecording(offset);
    return true;
  }

  protected onEnd(end: number): void {
    // The word that starts a document, as in `INFO up` or `[INFO] up`. Unless it is JSON, its line is one fault.
    const firstWord = this.stopRecording(end);
    if (firstWord !== undefined && !LITERAL.test(firstWord)) this.state = IN_BROKEN_LINE;
    else if (this.openBrackets.length === 0) this.cut(end);
  }

  protected onSeparator(): void {}

  /** The document keeps its line end, which shows that the input was not cut short. */
  protected onBrokenLine(end: number): void {
    this.cut(end);
  }

  private cut(offset: number): void {
    this.cuts.push(offset);
    this.openBrackets.length = 0;
    this.lastLineStart = 0;
    this.state = BETWEEN_TOKENS;
  }
}

/** Finds where the documents of JSON Lines or concatenated JSON end. */
export function split({ jsonc }: Settings): (chunk: string) => number[] {
  const scanner = new DocumentScanner(jsonc);
  return (chunk) => scanner.scan(chunk);
}
