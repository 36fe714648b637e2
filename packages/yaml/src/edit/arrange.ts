import { lineBreakOf } from '@objmap/internal/lines';
import { missingLineBreak } from './draft.js';

/** The comments and blank lines that a part starts with. */
const LEADING_COMMENTS = /^\ufeff?(?:[ \t]*(?:#[^\r\n]*)?(?:\r\n|\r(?!\n)|\n))*/;
const START_MARKER = /^\ufeff?---(?:\s|$)/;
const BARE_START_MARKER = /^---[ \t]*(?:\r\n?|\n)/;
const END_MARKER = /(?:^|[\r\n])\.\.\.(?:[ \t][^\r\n]*)?\s*$/;

/**
 * Puts the documents of a file in a new order. Each takes along all from its `---` up to the next. The comments that
 * head the file stay at its top, and the file starts with `---` only if it did before.
 */
export function arrange(parts: readonly string[], order: readonly (number | string)[]): string {
  const lineBreak = lineBreakOf(parts.join(''));
  const [first = ''] = parts;
  const header = headerOf(first);
  const texts = [first.slice(header.length), ...parts.slice(1)];
  const startedWithMarker = !startsBare(first);

  const arranged: string[] = [];
  for (const entry of order) {
    const text = typeof entry === 'string' ? entry.replace(/\r?\n/g, lineBreak) : (texts[entry] ?? '');
    const previous = arranged.pop();
    if (previous !== undefined)
      arranged.push(previous + endOfLine(previous, lineBreak), markerBetween(previous, text, lineBreak) + text);
    else arranged.push(startedWithMarker ? text : withoutMarker(text));
  }
  return header + arranged.join('');
}

function endOfLine(text: string, lineBreak: string): string {
  return missingLineBreak(text) === '' ? '' : lineBreak;
}

/** A part from its first line that is no comment. */
function contentOf(part: string): string {
  return part.replace(LEADING_COMMENTS, '');
}

/** True for a part whose document starts without `---`. */
function startsBare(part: string): boolean {
  const content = contentOf(part);
  return content !== '' && !content.startsWith('%') && !START_MARKER.test(content);
}

/** The comments above the first `---`. Without a marker, those that a blank line sets apart from the document. */
function headerOf(first: string): string {
  const comments = LEADING_COMMENTS.exec(first)?.[0] ?? '';
  if (!startsBare(first)) return comments;
  return /^.*(?:\n[ \t]*\r?\n|\r[ \t]*\r)/s.exec(comments)?.[0] ?? '';
}

/** What a document needs before it, to be told from the previous one. */
function markerBetween(previous: string, text: string, lineBreak: string): string {
  const content = contentOf(text);
  if (END_MARKER.test(previous) || START_MARKER.test(content) || /^\s*(?:#[^\r\n]*)?$/.test(content)) return '';
  return (content.startsWith('%') ? '...' : '---') + lineBreak;
}

/** An empty document needs its marker to be a document at all. */
function withoutMarker(text: string): string {
  const rest = text.replace(BARE_START_MARKER, '');
  return /^[^#.]/.test(contentOf(rest)) ? rest : text;
}
