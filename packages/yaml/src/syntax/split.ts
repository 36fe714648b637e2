// Finds where the documents of a stream end. It needs no parser, because `---` and `...` at the start of a line are
// markers wherever they stand, even inside quotes and block scalars.

/** Enough of a line to tell what it is: a byte-order mark, a marker and the character after it. */
const HEAD_LENGTH = 5;

const START_MARKER = /^\ufeff?---(?![^ \t])/;
const END_MARKER = /^\.\.\.(?![^ \t])/;

/** A directive, a comment or a blank line. */
const NO_CONTENT = /^\ufeff?(%| ?#| ?$)/;

const LINE_BREAK = /[\r\n]/g;
const BREAK_BEFORE_MARKER = /[\r\n](?:---|\.\.\.|\ufeff)/g;

/** Makes a function that takes each chunk of a stream, and returns the offsets at which documents end. */
export function split(): (chunk: string) => number[] {
  const splitter = new Splitter();
  return (chunk) => splitter.scan(chunk);
}

class Splitter {
  private state: 'before a document' | 'in a document' | 'after an end marker' = 'before a document';
  /** The length of all earlier chunks. */
  private consumed = 0;
  /** Where the current line starts in the stream. */
  private lineStart = 0;
  /** The start of the current line, with its indentation cut to one space; undefined once the line is classified. */
  private head: string | undefined = '';
  private cuts: number[] = [];

  scan(chunk: string): number[] {
    this.cuts = [];
    let position = 0;
    while (position < chunk.length) {
      let lineEnd = find(LINE_BREAK, chunk, position);
      if (this.head !== undefined) this.extendHead(this.head + chunk.slice(position, lineEnd), lineEnd < chunk.length);
      if (lineEnd === chunk.length) break;
      if (this.state === 'in a document') lineEnd = skipToMarker(chunk, lineEnd);
      position = lineEnd + 1;
      this.head = '';
      this.lineStart = this.consumed + position;
      // After a carriage return the cut waits for the next line, so that CRLF is never parted.
      if (this.state === 'after an end marker' && chunk[lineEnd] === '\n') this.cut();
    }
    this.consumed += chunk.length;
    return this.cuts;
  }

  /** Classifies the current line as soon as enough of it has arrived. */
  private extendHead(text: string, isWholeLine: boolean): void {
    const head = text.replace(/^(\ufeff?)[ \t]+/, '$1 ').slice(0, HEAD_LENGTH);
    const isEnough = head.length === HEAD_LENGTH || (isWholeLine && head !== '');
    this.head = isEnough ? undefined : head;
    if (isEnough) this.classify(head);
  }

  private classify(head: string): void {
    const startsNextDocument = this.state === 'in a document' && START_MARKER.test(head);
    if (startsNextDocument || this.state === 'after an end marker') this.cut();
    if (END_MARKER.test(head)) this.state = 'after an end marker';
    else if (!NO_CONTENT.test(head)) this.state = 'in a document';
  }

  private cut(): void {
    this.cuts.push(this.lineStart);
    this.state = 'before a document';
  }
}

/** The offset of the next match, or the length of the text. */
function find(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

/**
 * Inside a document only a marker matters. From one line break, this finds the next that a marker may follow, or else
 * the last of the chunk, whose line goes on in the next chunk.
 */
function skipToMarker(chunk: string, lineBreak: number): number {
  let offset = find(BREAK_BEFORE_MARKER, chunk, lineBreak);
  while (chunk[offset] !== '\n' && chunk[offset] !== '\r') offset--;
  return offset;
}
