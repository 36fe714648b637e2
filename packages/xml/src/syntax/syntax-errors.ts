// Words the parser's errors. No message quotes the document, since any value in it may be a secret, and a "<" or an "&"
// in a secret makes the rest of it look like a name.

import { ParseError } from '@objmap/core';
import { splitLines } from '@objmap/internal/lines';
import type { Entities } from './entities.js';
import { tagStart } from './offsets.js';
import type { Element } from './tree.js';

/** Where the parser stopped. */
interface Stop {
  readonly text: string;
  /** The offset of the last character that it read. */
  readonly offset: number;
  /** The end of the last tag that it accepted. */
  readonly soundEnd: number;
  /** The innermost element that is still open, and the one that was closed last. */
  readonly open: Element | undefined;
  readonly closed: Element | undefined;
  readonly entities: Entities;
}

/** By the start of the parser's own message. */
const reasons: readonly (readonly [start: string, reason: string])[] = [
  ['disallowed character in tag name', 'this character cannot stand in a tag; in text, write "<" as &lt;'],
  ['disallowed character in attribute name', 'expected an attribute or the end of the tag; in text, write "<" as &lt;'],
  ['attribute without value', 'an attribute needs a value in quotes, such as name="value"'],
  ['unquoted attribute value', "an attribute's value goes in straight quotes, \" or '"],
  ['no whitespace between attributes', 'expected a space after the attribute; inside its value, write " as &quot;'],
  ['duplicate attribute', 'this tag gives an attribute twice'],
  ['documents may contain only one root', 'a second root element; a document has only one'],
  ['document must contain a root', 'the input has no element'],
  ['unmatched closing tag', 'this closing tag has no start tag'],
  ['weird empty close tag', 'a closing tag needs a name'],
  ['malformed comment', 'a comment cannot hold "--"'],
  ['malformed character entity', 'this reference is to no character that XML allows'],
  ['an XML declaration must be at the start', 'nothing may come before <?xml …?>, not even a blank line'],
  ['incorrect syntax', 'expected <!--, <![CDATA[ or <!DOCTYPE, in capitals'],
  ['the string "]]>"', 'write "]]>" in text as ]]&gt;'],
  ['unexpected end', 'the input ends too early'],
];

export function syntaxError(message: string, stop: Stop): ParseError {
  const { text, open, closed } = stop;
  const at = (offset: number, reason: string): ParseError => new ParseError(reason, { offset: Math.max(offset, 0) });

  const reference = open || /entity/.test(message) ? badReference(stop) : undefined;
  if (reference !== undefined) {
    const isEntity = /^&[\w.:-]+;/.test(text.slice(reference, reference + 100));
    const reason = isEntity
      ? 'an unknown entity; only &lt; &gt; &amp; &quot; &apos; and numbers such as &#160; are read, and none from a DOCTYPE that is external or holds markup; give its text in the option entities'
      : 'write "&" as &amp;';
    return at(reference, reason);
  }
  if (message.startsWith('unexpected close tag') && closed) {
    const opened = placeOf(text, tagStart(text, closed.contentStart));
    return at(tagStart(text, stop.offset), `this closing tag does not match the start tag at ${opened}`);
  }
  if (message.startsWith('unclosed tag') && open) {
    return at(tagStart(text, open.contentStart), 'this element is never closed; the input may be cut short');
  }
  if (message.startsWith('text data outside')) return textOutsideRoot(stop);
  if (message === 'disallowed character.') {
    const isBracket = text[stop.offset] === '<';
    const reason = isBracket
      ? 'an attribute\'s value is never closed, or holds a "<", which is written &lt;'
      : 'XML does not allow this character, such as a control character';
    return at(stop.offset, reason);
  }
  // The parser's other messages are clear, and hold nothing of the document.
  const reason = reasons.find(([start]) => message.startsWith(start))?.[1] ?? message.replace(/\.$/, '');
  return at(stop.offset, reason);
}

/** The offset of an `&` that starts no known reference. The parser reads on from one to the next `;`, however far. */
function badReference({ text, soundEnd, offset, entities }: Stop): number | undefined {
  const closers: Readonly<Record<string, string>> = {
    '<!--': '-->',
    '<![CDATA[': ']]>',
    '<?': '?>',
    '<!DOCTYPE': ']>',
  };
  const tokens = /<!--|<!\[CDATA\[|<\?|<!DOCTYPE(?=[^>]*\[)|&(?!(?:#\d+|#x[\da-fA-F]+);)(?:([^\s&;<]+);)?/g;
  tokens.lastIndex = soundEnd;
  for (let match = tokens.exec(text); match && match.index <= offset; match = tokens.exec(text)) {
    const [token, name] = match;
    if (name !== undefined && entities.isKnown(name)) continue;
    if (token.startsWith('&')) return match.index;
    const end = text.indexOf(closers[token] as string, tokens.lastIndex);
    if (end < 0) break;
    tokens.lastIndex = end;
  }
  return undefined;
}

function textOutsideRoot({ text, offset, closed }: Stop): ParseError {
  // The parser has read to the end of the text, which starts after the last ">".
  const after = text.lastIndexOf('>', offset - 1) + 1;
  const start = after + Math.max(text.slice(after).search(/[^ \t\r\n]/), 0);
  const isFirst = after === 0;
  let reason = closed ? 'text after the root element' : 'text before the root element; XML starts with "<"';
  if (text.startsWith('```', start)) reason = 'the input has a Markdown fence; remove the lines with ```';
  else if (isFirst && /[{[]/.test(text.charAt(start))) reason = 'expected "<"; the input looks like JSON or TOML';
  return new ParseError(reason, { offset: start });
}

function placeOf(text: string, offset: number): string {
  const lines = splitLines(text.slice(0, offset));
  return `line ${lines.length}, column ${(lines.at(-1) as string).length + 1}`;
}
