import { endsWithLineBreak, lineBreakOf } from '@objmap/internal/lines';

interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const isBreak = (character: string | undefined): boolean => character === '\n' || character === '\r';

/** A text that ends with a line break, and the splices to be made in it. All offsets speak of the old text. */
export class Draft {
  #splices: Splice[] = [];

  constructor(
    readonly text: string,
    readonly lineBreak: string = lineBreakOf(text),
  ) {}

  splice(start: number, end: number, text = ''): void {
    this.#splices.push({ start, end, text });
  }

  /** Replaces whole lines. */
  spliceLines(start: number, end: number, lines: readonly string[], column: number): void {
    const indented = indent(lines, column);
    this.splice(start, end, indented.map((line) => line + this.lineBreak).join(''));
  }

  /** Makes one splice of all that `work` makes from `start` on, without the white space that it would begin with. */
  trimmed(start: number, end: number, work: () => void): void {
    const outer = this.#splices;
    this.#splices = [];
    work();
    const stop = this.#splices.reduce((furthest, splice) => Math.max(furthest, splice.end), end);
    outer.push({ start, end: stop, text: this.result(start, stop).replace(/^[ \t\r\n]+/, '') });
    this.#splices = outer;
  }

  /** A part of the text with its splices. Those at one place keep their order; one inside a deleted part follows it. */
  result(from = 0, to = this.text.length): string {
    let result = '';
    let cursor = from;
    const splices = this.#splices.filter(
      ({ start, end }) => (start >= from && end <= to) || (start < to && end > from),
    );
    for (const { start, end, text } of splices.sort((a, b) => a.start - b.start || a.end - b.end)) {
      result += this.text.slice(cursor, start) + text;
      cursor = Math.max(cursor, end);
    }
    return result + this.text.slice(cursor, to);
  }

  lineStart(offset: number): number {
    let start = offset;
    while (start > 0 && !isBreak(this.text[start - 1])) start--;
    return start;
  }

  lineEnd(offset: number): number {
    let end = offset;
    while (end < this.text.length && !isBreak(this.text[end])) end++;
    return end;
  }

  /** The start of the line after the one that holds `offset`. */
  nextLine(offset: number): number {
    const end = this.lineEnd(offset);
    return Math.min(end + (this.text.startsWith('\r\n', end) ? 2 : 1), this.text.length);
  }

  /** The whole line before the one that starts at `start`, with its own start. */
  lineBefore(start: number): [line: string, start: number] {
    const end = Math.max(0, start - (this.text.endsWith('\r\n', start) ? 2 : 1));
    const from = this.lineStart(end);
    return [this.text.slice(from, end), from];
  }

  /** Each line from `start` on, with the start of the next. */
  *linesFrom(start: number): Generator<[line: string, next: number]> {
    for (let from = start; from < this.text.length; from = this.nextLine(from)) {
      yield [this.text.slice(from, this.lineEnd(from)), this.nextLine(from)];
    }
  }

  /** The first offset from `offset` on that holds no space. */
  skipSpaces(offset: number): number {
    let end = offset;
    while (this.text[end] === ' ') end++;
    return end;
  }

  column(offset: number): number {
    return offset - this.lineStart(offset);
  }

  /** True when only indentation stands before `offset` on its line. */
  startsLine(offset: number): boolean {
    let start = offset;
    while (this.text[start - 1] === ' ' || this.text[start - 1] === '\t') start--;
    return start === 0 || isBreak(this.text[start - 1]);
  }

  /** True when a block scalar that ends at `start`, indented deeper than `column`, would take in nothing that follows. */
  endsBlock(start: number, column: number): boolean {
    for (const [line] of this.linesFrom(start)) {
      const spaces = leadingSpaces(line);
      if (spaces > Math.max(column, 0) || line[spaces] === '\t') return false;
      if (spaces < line.length) break;
    }
    return true;
  }
}

export function leadingSpaces(line: string): number {
  return line.search(/[^ ]|$/);
}

/** Moves lines to the right. Empty lines stay empty. */
export function indent(lines: readonly string[], columns: number): string[] {
  const spaces = ' '.repeat(columns);
  return lines.map((line) => (line === '' ? line : spaces + line));
}

/** Moves lines to the left, each as far as its own indentation allows. */
export function dedent(lines: readonly string[], columns: number): string[] {
  return lines.map((line) => line.slice(Math.min(columns, leadingSpaces(line))));
}

/** The line break that a text needs to end its last line. Empty text where that line has one. */
export function missingLineBreak(text: string): string {
  return text === '' || endsWithLineBreak(text) ? '' : lineBreakOf(text);
}
