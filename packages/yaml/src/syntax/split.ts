/** Enough of a line to tell what it is: a byte-order mark, a marker and the character after it. */
const HEAD = 5;

const START_MARKER = /^\ufeff?---(?![^ \t])/;
const END_MARKER = /^\.\.\.(?![^ \t])/;

/** A directive, a comment or a blank line. */
const NO_CONTENT = /^\ufeff?(%| ?#| ?$)/;

/**
 * Makes a scanner that finds where documents end. It needs no parser, because `---` and `...` at the start of a line
 * are markers wherever they stand, even inside quotes and block scalars.
 */
export function split(): (chunk: string) => number[] {
  let consumed = 0;
  let lineStart = 0;
  /** The start of the current line, with its indentation cut to one space; undefined once the line is classified. */
  let head: string | undefined = '';
  let state: 'before' | 'inside' | 'ended' = 'before';

  function classifyLine(line: string, cuts: number[]): void {
    if (state === 'ended' || (state === 'inside' && START_MARKER.test(line))) {
      cuts.push(lineStart);
      state = 'before';
    }
    if (END_MARKER.test(line)) state = 'ended';
    else if (!NO_CONTENT.test(line)) state = 'inside';
  }

  return (chunk) => {
    const cuts: number[] = [];
    const breaks = /[\r\n]/g;
    for (let from = 0; from < chunk.length; ) {
      const end = breaks.exec(chunk)?.index ?? chunk.length;
      const complete = end < chunk.length;
      if (head !== undefined) {
        head = `${head}${chunk.slice(from, end)}`.replace(/^(\ufeff?)[ \t]+/, '$1 ').slice(0, HEAD);
        if (head.length === HEAD || (complete && head)) {
          classifyLine(head, cuts);
          head = undefined;
        }
      }
      from = end + 1;
      if (!complete) break;
      head = '';
      lineStart = consumed + from;
      // After a bare carriage return the cut waits for the next line, so that CRLF is never parted.
      if (state === 'ended' && chunk[end] === '\n') {
        cuts.push(lineStart);
        state = 'before';
      }
    }
    consumed += chunk.length;
    return cuts;
  };
}
