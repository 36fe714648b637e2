import type { Edit, EditContext } from '@objmap/core/codec';
import { sourceOfEdit } from '@objmap/internal/edits';
import { getOrCreate } from '@objmap/internal/maps';
import type { Settings } from '../options.js';
import { Outline, type Span } from '../outline.js';
import { ContainerWriter, type DocumentEditor } from './container-writer.js';
import { type Excerpt, ExcerptSource } from './excerpt.js';
import { finalSpace, hasLineBreak } from './gaps.js';
import type { WritingEdit } from './member-edits.js';
import { indentationAt, type Style, styleOf, writeValue } from './style.js';

/**
 * Applies edits to a document. Only the containers on the way to an edit are put together again. New values follow
 * the file's indentation and line breaks.
 */
export function edit(text: string, edits: readonly Edit[], settings: Settings, context?: EditContext): string {
  const outline = new Outline(text);
  const { root } = outline;
  // A document of JSON Lines must stay on its line.
  const style = styleOf(outline, settings.pretty && !context?.inSequence, settings.spacing);
  const body = new Editor(outline, style).rewrite(root, edits, 0, style.multiline ? style.lineBreak : '');
  return text.slice(0, root.start) + body + text.slice(root.end);
}

class Editor implements DocumentEditor {
  /** The documents that values are moved from, by their text. */
  readonly #sources = new Map<string, ExcerptSource>();

  constructor(
    readonly outline: Outline,
    readonly style: Style,
  ) {}

  rewrite(span: Span, edits: readonly Edit[], depth: number, space: string): string {
    const { text } = this.outline;
    const [first] = edits;
    if (!first) return text.slice(span.start, span.end);
    if (first.op !== 'remove' && first.path.length === depth) {
      // Only the root is replaced by an excerpt here, so no comma follows.
      const { above, value, beforeComma, trailing } = this.textOf(first, span, space);
      const endsLine = trailing.includes('//') && !/^[ \t]*(?:[\r\n]|\/\/|$)/.test(text.slice(span.end));
      return above + value + beforeComma + trailing + (endsLine ? this.style.lineBreak : '');
    }
    const content = new ContainerWriter(this, span, edits, depth, space).write();
    return text[span.start] + (content.trim() ? content : '') + text[span.end - 1];
  }

  textOf(edit: WritingEdit, container: Span, space: string): Excerpt {
    const source = sourceOfEdit(edit);
    if (!source) {
      return { above: '', value: writeValue(edit.value, this.style, space), beforeComma: '', trailing: '' };
    }
    const newLine = (): string =>
      hasLineBreak(space)
        ? finalSpace(space)
        : this.style.lineBreak + indentationAt(this.outline.text, container.start);
    return this.#sourceOf(source.text).cut(source.path, newLine);
  }

  #sourceOf(text: string = this.outline.text): ExcerptSource {
    return getOrCreate(
      this.#sources,
      text,
      () => new ExcerptSource(text === this.outline.text ? this.outline : new Outline(text)),
    );
  }
}
