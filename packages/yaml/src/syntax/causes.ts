// The parser complains where it can go no further, in the terms of the grammar. These find the mistake that led there.
import {
  type IndentLevel,
  isClosingBracket,
  partnerOf,
  type Surroundings,
  surroundings,
  type Token,
} from './surroundings.js';

/** What is wrong, and where the change must be made. */
export type Cause = readonly [reason: string, offset: number];

/** The likely cause of the parser's complaint, if it is one of the common mistakes. */
export function causeOf(text: string, offset: number, complaint: string): Cause | undefined {
  const around = surroundings(text, offset);
  return (
    openQuote(text, complaint, around) ??
    template(text, offset) ??
    foreignComment(around) ??
    openBracket(complaint, around) ??
    badKey(text, complaint, around) ??
    nestedKey(complaint, around) ??
    badIndentation(text, complaint, around) ??
    textAfterValue(complaint, around)
  );
}

function isQuoted(token: Token): boolean {
  return token.type.endsWith('quoted-scalar');
}

function isLastLine(text: string, offset: number): boolean {
  return !text.includes('\n', offset);
}

function openQuote(text: string, complaint: string, { previous, token }: Surroundings): Cause | undefined {
  if (!previous || !isQuoted(previous)) return undefined;
  const { source, offset } = previous;
  const quote = source.charAt(0);
  // A quote that is left open may be closed by the one that opens a later value.
  const touchesNextToken = token?.offset === offset + source.length && token.type !== 'map-value-ind';
  const runsOn = source.includes('\n') && touchesNextToken;
  if (!runsOn && !complaint.startsWith('Missing closing')) return undefined;
  if (!runsOn && token && closesAtEndOfLine(text, quote, token.offset)) {
    const fix = `indent it further than the key or dash before the ${quote}, or close the ${quote} earlier`;
    return [`this line is inside quotes, and lacks their indentation; ${fix}`, token.offset];
  }
  const cutShort = isLastLine(text, offset) ? 'the input is cut short: ' : '';
  return [`${cutShort}this ${quote} is never closed`, offset];
}

/** True where the next such quote from `offset` on ends its line, as a closing quote does. */
function closesAtEndOfLine(text: string, quote: string, offset: number): boolean {
  const quotesOrEscapes = quote === '"' ? /\\.|"/gs : /''|'/g;
  quotesOrEscapes.lastIndex = offset;
  let match = quotesOrEscapes.exec(text);
  while (match && match[0] !== quote) match = quotesOrEscapes.exec(text);
  const endOfLine = /[ \t]*(?:\r?\n|$| #)/y;
  endOfLine.lastIndex = quotesOrEscapes.lastIndex;
  return match !== null && endOfLine.test(text);
}

/** `{{` or `{%` where a line's content, an item or a value starts. */
const TEMPLATE_START = /^ *(?:- +)*(?:[^\s"'#{][^"'#]*?: +)?(?=\{[{%])/;

function template(text: string, offset: number): Cause | undefined {
  const lineStart = offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
  const [line = ''] = text.slice(lineStart, lineStart + 200).split('\n');
  const before = TEMPLATE_START.exec(line)?.[0];
  if (before === undefined) return undefined;
  const reason = 'this is no YAML; a template needs quotes around the whole value, or has to be rendered first';
  return [reason, lineStart + before.length];
}

function foreignComment({ token }: Surroundings): Cause | undefined {
  const mark = token && /^(?:\/[/*]|;|<!--)/.exec(token.source);
  return mark ? [`a comment starts with #, not ${mark[0]}`, token.offset] : undefined;
}

function openBracket(complaint: string, { unclosed, token }: Surroundings): Cause | undefined {
  if (!unclosed) return undefined;
  const { open, wrong } = unclosed;
  const close = partnerOf(open);
  if (wrong) return [`expected ${close}, got ${wrong.source}`, wrong.offset];
  if (!token) return [`the input is cut short: this ${open.source} is never closed`, open.offset];
  const otherFix = complaint.includes('indented') ? ', or indent the lines inside it further' : '';
  return [`this ${open.source} is never closed; add the ${close}${otherFix}`, open.offset];
}

function badKey(text: string, complaint: string, { token }: Surroundings): Cause | undefined {
  if (!token || !/^Implicit (map )?keys need/.test(complaint)) return undefined;
  return missingColon(text, token);
}

/** Explains a line that should have been `key: value`. */
function missingColon(text: string, { source, offset }: Token): Cause {
  if (/^-\S/.test(source)) return ['expected a space after the "-" of a list item', offset];
  // `key=value` or `key:value`, but not `https://`.
  const match = /^[\w.-]+ *(=|:(?!\/\/))/.exec(source);
  if (match) {
    const reason = match[1] === ':' ? 'expected a space after this colon' : 'expected a colon and a space, not "="';
    return [reason, offset + match[0].length - 1];
  }
  const cutShort = isLastLine(text, offset) ? '; the input may be cut short' : '';
  return [`expected a colon and a space after this key${cutShort}`, offset];
}

/** An unquoted value goes on in the lines that are indented under it, and may so run into the colon of a key. */
function nestedKey(complaint: string, { token, next, levels }: Surroundings): Cause | undefined {
  if (!token || !complaint.startsWith('Nested mappings')) return undefined;
  const lastLineStart = token.source.lastIndexOf('\n') + 1;
  const runsIntoKey = token.type === 'scalar' && lastLineStart > 0 && next?.type === 'map-value-ind';
  if (!runsIntoKey) return ['a value holds ": "; put it in quotes', token.offset];
  const indent = token.source.slice(lastLineStart).search(/\S/);
  return misplacedLine(token.offset + lastLineStart + indent, indent, levels);
}

const INDENTATION_COMPLAINT = /same column|without - |at node end|token|implicit map key/;

function badIndentation(text: string, complaint: string, { token, levels }: Surroundings): Cause | undefined {
  if (token?.indent === undefined || !INDENTATION_COMPLAINT.test(complaint)) return undefined;
  if (isClosingBracket(token) || token.type === 'comma') return undefined;
  const { indent, offset } = token;
  const level = levels.find((each) => each.indent === indent);
  if (!level) return misplacedLine(offset, indent, levels);
  if (token.type === 'seq-item-ind') return ['this list item stands among keys; indent it under its own key', offset];
  if (level.first.type !== 'seq-item-ind') return loneValue(text, level);
  if (/^-\S/.test(token.source)) return missingColon(text, token);
  return ['this line stands among list items; start it with "- ", or change its indentation', offset];
}

/** A level whose first line is no key holds a lone value, so nothing may follow at that level. */
function loneValue(text: string, { first, lines }: IndentLevel): Cause | undefined {
  return lines === 1 && first.type === 'scalar' ? missingColon(text, first) : undefined;
}

function misplacedLine(offset: number, indent: number, levels: readonly IndentLevel[]): Cause | undefined {
  const outer = levels.filter((level) => level.indent < indent).pop();
  const inner = levels.find((level) => level.indent > indent);
  const advice = (from: number, to: string): string => `this line is indented by ${from}; indent it by ${to}`;

  // Of two lines that disagree, the one above is at fault if it is alone at an odd column, or opens the document.
  const isOffByOne = (level: IndentLevel): boolean => level.indent % 2 === 1 && Math.abs(level.indent - indent) === 1;
  const culprit = [inner, outer].find((level) => level?.lines === 1 && (!outer || isOffByOne(level)));
  if (culprit) return [`${advice(culprit.indent, `${indent}`)}, to line up with what follows`, culprit.first.offset];

  const choices = [outer, inner].flatMap((level) => (level ? [level.indent] : []));
  if (choices.length === 0) return undefined;
  const otherFix = inner ? '' : ', or remove the value of the key that it belongs under';
  return [`${advice(indent, choices.join(' or '))}, to line up with the lines above${otherFix}`, offset];
}

function textAfterValue(complaint: string, { previous, token }: Surroundings): Cause | undefined {
  if (!previous || !token || !/at node end|token/.test(complaint)) return undefined;
  if (isQuoted(previous)) {
    const escaping = previous.source[0] === '"' ? 'a " inside double quotes as \\"' : "a ' inside single quotes as ''";
    return [`text follows the closing quote; quote the whole value, and write ${escaping}`, token.offset];
  }
  if (!isClosingBracket(previous) || token.type !== 'scalar') return undefined;
  return [`text follows the closing ${previous.source}; if the whole value is text, put it in quotes`, token.offset];
}
