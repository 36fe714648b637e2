// The text of a value that moves.
import { splitLines } from '@objmap/internal/lines';
import type { Outline, Span } from '../outline.js';
import { gapBefore, hasLineBreak, splitLeading, textBeforeComma } from './gaps.js';
import { indentationAt } from './style.js';

/** A value's text, and the comments that belong to it. */
export interface Excerpt {
  /** The comments directly above it, with the white space after them. */
  readonly above: string;
  readonly value: string;
  /** The comments between the value and its comma. */
  readonly beforeComma: string;
  /** The comments that end its line. */
  readonly trailing: string;
}

/** Finds the members of a document by their paths. */
export class ExcerptSource {
  readonly #indexes = new Map<Span, number>();

  constructor(readonly outline: Outline) {}

  /** Cuts out the value at a path. Its further lines will start with `newLine`: a line break and an indentation. */
  cut(path: readonly (string | number)[], newLine: () => string): Excerpt {
    const { outline } = this;
    let parent: Span | undefined;
    let member = outline.root;
    for (const step of path) {
      parent = member;
      member = outline.find(parent, step) as Span;
    }
    const reindent = (text: string): string =>
      hasLineBreak(text) ? replaceIndentation(text, indentationAt(outline.text, member.from), newLine()) : text;
    const value = reindent(commentsAfterKey(outline.text, member) + outline.text.slice(member.start, member.end));
    if (!parent) return { above: '', value, beforeComma: '', trailing: '' };

    const index = this.#indexOf(parent, member);
    const beforeComma = textBeforeComma(outline, member);
    return {
      above: reindent(splitLeading(gapBefore(outline, parent, index).leading).own),
      value,
      beforeComma: beforeComma.trim() ? reindent(beforeComma) : '',
      trailing: reindent(gapBefore(outline, parent, index + 1).trailing),
    };
  }

  #indexOf(parent: Span, member: Span): number {
    if (!this.#indexes.has(member)) {
      for (const [index, sibling] of this.outline.members(parent).entries()) this.#indexes.set(sibling, index);
    }
    return this.#indexes.get(member) as number;
  }
}

/** The comments between a key and its value, with the white space after them. */
function commentsAfterKey(text: string, { keyEnd, colon, start }: Span): string {
  if (keyEnd === undefined || colon === undefined) return '';
  return (text.slice(keyEnd, colon) + text.slice(colon + 1, start)).trimStart();
}

/** Moves all lines but the first from one indentation to another. Empty lines stay empty. */
function replaceIndentation(text: string, oldIndentation: string, newLine: string): string {
  const lineBreak = newLine.replace(/[ \t]+$/, '');
  const [first, ...rest] = splitLines(text);
  const moved = rest.map((line, index) => {
    if (line === '' && index < rest.length - 1) return lineBreak;
    return newLine + (line.startsWith(oldIndentation) ? line.slice(oldIndentation.length) : line.trimStart());
  });
  return first + moved.join('');
}
