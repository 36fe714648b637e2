import type { TextChange } from './change.js';
import { itemBottom, itemTop } from './comments.js';
import type { Draft } from './draft.js';
import { Excerpt } from './excerpt.js';
import type { Surroundings } from './replace-value.js';
import { newItemLines, rewriteValue } from './rewrite-value.js';
import { type ItemSpan, keepsBlankLines, lastValue, type Span } from './spans.js';

/** Makes the changes inside an item that stays. */
export type ItemEditor = (around: Surroundings, item: ItemSpan, change: TextChange) => void;

/** Adds and removes the lines of a map or list that is written without brackets. */
export class BlockSplicer {
  readonly #draft: Draft;
  readonly #column: number;
  /** In `- key: value`, the first entry shares its line with what encloses it. */
  readonly #isCompact: boolean;
  /** True when a blank line parts each item from the next, and is to do so after items have moved. */
  readonly #isSpaced: boolean;
  /** The latest old item that stays. */
  #previous: ItemSpan | undefined;
  /** True once any item, old or new, has its place. */
  #hasItems = false;

  constructor(
    private readonly around: Surroundings,
    private readonly span: Span,
    private readonly change: TextChange,
    private readonly editItem: ItemEditor,
  ) {
    this.#draft = around.draft;
    this.#column = around.draft.column(span.start);
    this.#isCompact = !around.draft.startsLine(span.start);
    this.#isSpaced = movesWholeItems(change) && this.#hasOnlyBlankGaps();
  }

  splice(): void {
    const { span, change } = this;
    const changesFirstLine = change.inserts.has(0) || change.children.get(0)?.removed;
    if (this.#isCompact && changesFirstLine) {
      this.#draft.trimmed(span.start, this.#bottom(span.items.length - 1), () => this.#spliceItems());
    } else this.#spliceItems();
  }

  #spliceItems(): void {
    for (const [index, item] of this.span.items.entries()) {
      this.#insertBefore(index);
      const child = this.change.children.get(index);
      if (child?.removed) this.#remove(index, item, child);
      else this.#keep(index, item, child);
    }
    this.#insertBefore(this.span.items.length);
  }

  #insertBefore(index: number): void {
    const newItems = this.change.inserts.get(index);
    if (!newItems) return;
    const at = index === 0 ? this.#top(0) : this.#bottom(index - 1);
    const allowsBlockScalar = index === 0 || this.#draft.endsBlock(at, this.#column);
    for (const item of newItems) {
      const lines = newItemLines(item, this.around.indentation, allowsBlockScalar);
      this.#draft.spliceLines(at, at, this.#isSpaced && this.#hasItems ? ['', ...lines] : lines, this.#column);
      this.#hasItems = true;
    }
  }

  /** An item takes with it the comments on its lines and those indented under it. */
  #remove(index: number, item: ItemSpan, { withComments }: TextChange): void {
    const draft = this.#draft;
    if (this.#isSpaced) {
      draft.splice(index === 0 ? this.#top(0) : this.#bottom(index - 1), this.#bottom(index));
      return;
    }
    const sharesLine = this.#isCompact && index === 0;
    const from = withComments || sharesLine ? this.#top(index) : draft.lineStart(item.start);
    const followsBlankLine = !sharesLine && from > 0 && draft.lineBefore(from)[0].trim() === '';
    const followsKeptBlanks = this.#previous !== undefined && keepsBlankLines(lastValue(this.#previous.value));
    draft.splice(from, pastBlankLines(draft, this.#bottom(index), followsBlankLine || followsKeptBlanks));
  }

  #keep(index: number, item: ItemSpan, child: TextChange | undefined): void {
    const draft = this.#draft;
    if (this.#isSpaced && index > 0 && !this.#hasItems) draft.splice(this.#bottom(index - 1), this.#top(index));
    if (index === 0 && this.#hasItems) {
      if (this.#isSpaced) draft.spliceLines(this.#top(0), this.#top(0), [''], 0);
      if (this.#isCompact) draft.splice(item.start, item.start, ' '.repeat(this.#column));
    }
    this.#previous = item;
    this.#hasItems = true;
    if (!child) return;

    const around: Surroundings = { ...this.around, position: item.key ? 'value' : 'item', column: this.#column };
    if (!child.replacement?.fresh) {
      this.editItem(around, item, child);
      return;
    }
    const top = this.#top(index);
    if (child.withComments && top < item.start) draft.splice(top, draft.lineStart(item.start));
    const nextLine = draft.lineBreak + ' '.repeat(this.#column);
    for (const comment of rewriteValue(around, item.value, child)) {
      draft.splice(item.start, item.start, comment + nextLine);
    }
  }

  #top(index: number): number {
    return itemTop(this.#draft, this.span, index);
  }

  #bottom(index: number): number {
    return itemBottom(this.#draft, (this.span.items[index] as ItemSpan).value.end, this.#column);
  }

  #hasOnlyBlankGaps(): boolean {
    const gaps = this.span.items.slice(1).map((_, at) => this.#draft.text.slice(this.#bottom(at), this.#top(at + 1)));
    return gaps.length > 0 && gaps.every((gap) => /^[\r\n]+$/.test(gap));
  }
}

/** True when items arrive or leave with their comments, and none leaves without them. */
function movesWholeItems({ children, inserts }: TextChange): boolean {
  const removals = [...children.values()].filter((child) => child.removed);
  if (removals.length > 0) return removals.every((removal) => removal.withComments);
  return [...inserts.values()].flat().some(({ value }) => value instanceof Excerpt);
}

/** Passes the blank lines after a removed item if they are `unwanted`, or if a block scalar could take them for text. */
function pastBlankLines(draft: Draft, start: number, unwanted: boolean): number {
  let end = start;
  let mustGo = unwanted;
  for (const [line, next] of draft.linesFrom(start)) {
    if (/[^ \t]/.test(line)) break;
    mustGo ||= line !== '';
    end = next;
  }
  return mustGo ? end : start;
}
