import { lineBreakOf } from '@objmap/internal/lines';
import { stringify } from '../encode.js';
import type { Outline } from '../outline.js';
import { hasLineBreak } from './gaps.js';

/** How a document is laid out, which new text follows. */
export interface Style {
  readonly lineBreak: string;
  /** One level of indentation. */
  readonly indent: string;
  /** True when members stand on lines of their own. */
  readonly multiline: boolean;
  /** What follows a colon or a comma within a line: a space, or nothing. */
  readonly separator: string;
}

/** Finds the style of a document. The options decide where it shows none, as `{}` does. */
export function styleOf(outline: Outline, pretty: boolean, spacing: number): Style {
  const { text, root } = outline;
  const body = text.slice(root.start, root.end);
  // A line that starts with `*` is part of a block comment.
  const firstIndentation = /[\r\n]([ \t]+)[^\s*]/.exec(body)?.[1];
  const multiline = hasLineBreak(body) || (pretty && outline.members(root).length === 0);
  const spaced = multiline || /["\d\]}][:,] /.test(body);
  return {
    lineBreak: lineBreakOf(text),
    indent: firstIndentation ?? ' '.repeat(spacing),
    multiline,
    separator: spaced ? ' ' : '',
  };
}

/** Writes a new value that stands after the white space `space`. It takes several lines only if that starts a line. */
export function writeValue(value: unknown, style: Style, space: string): string {
  if (!style.separator) return stringify(value);
  // Strings hold tabs and line feeds only as escapes, so those in the output are all layout.
  const lines = stringify(value, '\t');
  if (hasLineBreak(space)) return lines.replaceAll('\t', style.indent).replaceAll('\n', space);
  return lines.replace(/,\n\t*/g, ', ').replace(/\n\t*/g, '');
}

/** The indentation of the line that holds an offset. */
export function indentationAt(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? '';
}
