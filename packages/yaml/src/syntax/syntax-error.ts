import { ParseError } from '@objmap/core';

const OTHER_FORMATS: readonly (readonly [name: string, start: RegExp])[] = [
  ['XML or HTML', /^\s*<[?!a-z]/i],
  ['Markdown', /^\s*```/],
  ['JSON Lines', /^\s*[{[].*[}\]]\s*\n[{[]/],
  ['TOML or INI', /^(?:[#;].*\r?\n|\r?\n)*(?:\[.+\]\s*\n(?:[#;].*\r?\n)*)?[\w.-]+ *=/],
];

/** Turns a complaint of the parser into an error that names the likely cause. */
export function syntaxError(text: string, offset: number, complaint: string): ParseError {
  const at = Math.min(offset, text.length);
  const lineStart = at && text.lastIndexOf('\n', at - 1) + 1;
  const tab = indentingTab(text, lineStart);
  if (tab !== undefined || complaint.startsWith('Tabs')) {
    return new ParseError('a tab is used as indentation; YAML is indented with spaces', { offset: tab ?? at });
  }
  const pasted = /^(?: *-?|[^\n]*?:)\u00a0/.exec(text.slice(lineStart));
  if (pasted) {
    const reason = 'a no-break space (U+00A0) stands where YAML needs an ordinary space';
    return new ParseError(reason, { offset: lineStart + pasted[0].length - 1 });
  }
  return new ParseError(explain(text, at, complaint.charAt(0).toLowerCase() + complaint.slice(1)), { offset: at });
}

function explain(text: string, offset: number, reason: string): string {
  const opening = text.slice(0, 1024);
  const other = OTHER_FORMATS.find(([, start]) => start.test(opening));
  if (other) return `${reason}; the input looks like ${other[0]}, not YAML`;

  const rest = text.slice(offset);
  const unclosed = /^missing closing (.)quote|end with a (.)$/.exec(reason);
  if (unclosed && !rest.trim()) return `the input is cut short: a closing ${unclosed[1] ?? unclosed[2]} is missing`;
  if (reason.startsWith('implicit map keys need')) {
    return `expected a colon and a space after this key${rest.includes('\n') ? '' : '; the input may be cut short'}`;
  }
  if (reason.startsWith('nested mappings are not allowed')) {
    return 'a value holds ": " or runs into the next key; quote the value, or check the indentation of the next line';
  }
  return reason;
}

/** A tab makes its line continue the one before, so the parser may complain one line early. */
function indentingTab(text: string, lineStart: number): number | undefined {
  const match = /^(?:[^\n]*\n)??\t/.exec(text.slice(lineStart));
  return match ? lineStart + match[0].length - 1 : undefined;
}
