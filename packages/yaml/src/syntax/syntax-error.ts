import { ParseError } from '@objmap/core';
import { causeOf } from './causes.js';
import { plainWords } from './plain-words.js';

const OTHER_FORMATS: readonly (readonly [name: string, start: RegExp])[] = [
  ['XML or HTML', /^\s*<[?!a-z]/i],
  ['Markdown', /^\s*```/],
  ['JSON Lines', /^\s*[{[].*[}\]]\s*\n[{[]/],
  ['TOML or INI', /^(?:[#;].*\r?\n|\r?\n)*(?:\[.+\]\s*\n(?:[#;].*\r?\n)*)?[\w.-]+ *=/],
];

/** How much of a text is compared with other formats: enough to get past a heading of comments. */
const OPENING_LENGTH = 1024;

/** Turns a complaint of the parser into an error that names the likely cause. */
export function syntaxError(text: string, offset: number, complaint: string): ParseError {
  const conflict = text.search(/^<{7}(?: |$)/m);
  if (conflict >= 0) return new ParseError('a merge conflict starts here; resolve it', { offset: conflict });
  const at = Math.min(offset, text.length);
  const lineStart = at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
  const tab = indentingTab(text, lineStart);
  if (tab !== undefined || complaint.startsWith('Tabs')) {
    return new ParseError('a tab is used as indentation; YAML is indented with spaces', { offset: tab ?? at });
  }
  const noBreakSpace = /^(?: *-?|[^\n]*?:)\u00a0/.exec(text.slice(lineStart));
  if (noBreakSpace) {
    const reason = 'a no-break space (U+00A0) stands where YAML needs an ordinary space';
    return new ParseError(reason, { offset: lineStart + noBreakSpace[0].length - 1 });
  }
  const [reason, place] = causeOf(text, at, complaint) ?? [plainWords(complaint), at];
  const opening = text.slice(0, OPENING_LENGTH);
  const other = OTHER_FORMATS.find(([, start]) => start.test(opening));
  return new ParseError(other ? `${reason}; the input looks like ${other[0]}, not YAML` : reason, { offset: place });
}

/** A tab makes its line continue the one before, so the parser may complain one line early. */
function indentingTab(text: string, lineStart: number): number | undefined {
  const match = /^(?:[^\n]*\n)??\t/.exec(text.slice(lineStart));
  return match ? lineStart + match[0].length - 1 : undefined;
}
