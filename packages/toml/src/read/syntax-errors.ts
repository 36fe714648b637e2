// Words the parser's errors. No message quotes the document, since any value in it may be a secret.

interface Explanation {
  readonly reason: string;
  readonly index: number;
}

const MISSING_VALUE = 'the value is missing; write it on this line, or leave the key out, since TOML has no null';
const MISSING_EQUALS = 'expected "=" and a value after this key, on the same line';

/** By the start of the parser's own message. */
const reasons: readonly (readonly [start: string, reason: string])[] = [
  ['Unterminated string', 'a string is never closed; text of several lines goes in three quotes'],
  ['Unterminated table-key', 'expected "]" to close the table\'s name; a name with spaces goes in quotes'],
  ['Unterminated array', 'an array is never closed; expected "]"'],
  ['Unterminated inline table', 'an inline table is never closed; expected "}"'],
  ['Empty bare keys', 'expected the name of a table'],
  ['Must be a newline', 'expected the end of the line; text goes in quotes'],
  ['Expected equal', 'expected "=" after the key; a key with spaces goes in quotes'],
  ['Unspecified values', 'expected a value'],
  ['Expected comma', 'expected "," or the closing bracket'],
  ['Defining a key', 'this key or table is already defined'],
  ['Control characters', 'a control character must be written as an escape, such as \\u0007'],
  ['The key, equals sign', 'the line before is incomplete; a key, its "=" and its value stand on one line'],
  ['Underscores', 'an underscore in a number must stand between two digits'],
  ['Unexpected spaces', 'no space may stand inside "[[" or "]]"'],
  ['Three or more quotes', 'too many quotes in a row; escape one of them'],
  ['Unexpected invalid date', 'this day does not exist'],
  ['Unexpected invalid time', 'this time does not exist'],
  ['Leading zeros', 'a number cannot start with a zero; write octal with 0o, and text in quotes'],
  [
    'Invalid character in escape',
    "unknown escape; double the backslash, or use 'single quotes', which have no escapes",
  ],
  ['Consecutive dots', 'a key cannot have two dots in a row'],
  ['Keys cannot end', 'a key cannot end with a dot'],
  ['Keys cannot start', 'a key cannot start with a dot'],
];

/** The parser says only "unexpected" for most mistakes. These tell them apart by the line up to and with the culprit. */
const mistakes: readonly (readonly [line: RegExp, reason: string])[] = [
  [/[\u2018\u2019\u201c\u201d]$/, 'a typographic quote; TOML takes only " and \''],
  [/[\u00a0\u2000-\u200b\u202f\u3000\ufeff]$/, 'a no-break or invisible space; replace it with an ordinary one'],
  [/^\s*[/;]$/, 'a comment starts with "#"'],
  [/^\s*[{<]$/, 'expected a key or a [table]; the input looks like JSON or XML'],
  [/^\s*`$/, 'the input has a Markdown fence; remove the lines with ```'],
  [/^[^=]*:$/, 'expected "=" after the key, not ":"'],
  [/=/, 'expected a value; text goes in quotes, booleans are true and false, and TOML has no null'],
];

/** A line without its comment. Only its start is looked at, which keeps the pattern quick. */
function codeOf(line: string): string {
  return (/^(?:[^"'#]|"(?:[^"\\]|\\.)*"|'[^']*')*/.exec(line.slice(0, 1000))?.[0] ?? '').trimEnd();
}

/** The last line before `index` that holds more than a comment. The line of `index` counts as far as `index`. */
function lineBefore(index: number, text: string): { start: number; code: string } {
  for (let end = index; ; ) {
    const start = end > 0 ? text.lastIndexOf('\n', end - 1) + 1 : 0;
    const line = text.slice(start, end);
    if (start === 0 || !/^\s*(#|$)/.test(line)) return { start, code: codeOf(line) };
    end = start - 1;
  }
}

/** The parser notices that a pair is incomplete only in the next token, which may be many lines further down. */
function incompletePair(message: string, index: number, text: string): Explanation | undefined {
  if (/^(Unterminated string|Invalid|Control|Three)/.test(message)) return undefined;
  const lineStart = index > 0 ? text.lastIndexOf('\n', index - 1) + 1 : 0;
  const isAtEndOfPair = /^[\r\n#,}]?$/.test(text.charAt(index));
  for (const end of isAtEndOfPair ? [lineStart, index] : [lineStart]) {
    const { start, code } = lineBefore(end, text);
    if (code.endsWith('=')) return { reason: MISSING_VALUE, index: start + code.length };
  }
  const { start, code } = lineBefore(index, text);
  const isLoneKey =
    start < lineStart && /^(The key, equals sign|Expected equal)/.test(message) && /^[^=[]+$/.test(code);
  return isLoneKey ? { reason: MISSING_EQUALS, index: start + code.search(/\S/) } : undefined;
}

/** The reason for one of the parser's errors, and the index to point at. */
export function explain(message: string, index: number, text: string): Explanation {
  if (message.startsWith('Invalid code point')) {
    const inComment = message.endsWith('comments');
    return { reason: inComment ? 'a comment holds a control character' : 'this escape is no Unicode character', index };
  }
  const incomplete = incompletePair(message, index, text);
  if (incomplete) return incomplete;
  const known = reasons.find(([start]) => message.startsWith(start));
  if (known) return { reason: known[1], index };

  // The end of a long line tells enough, and keeps the patterns quick.
  const lineStart = index > 0 ? text.lastIndexOf('\n', index - 1) + 1 : 0;
  const line = text.slice(Math.max(lineStart, index - 200), index + 1);
  const mistake = mistakes.find(([pattern]) => pattern.test(line));
  const atEnd = index >= text.length;
  const reason = atEnd ? 'the input ends too early' : 'unexpected character; text and unusual keys go in quotes';
  return { reason: mistake?.[1] ?? reason, index };
}
