import { collectionOf, type NewItem, type TextChange } from './change.js';
import { itemTop, restOfLine } from './comments.js';
import type { Draft } from './draft.js';
import { Excerpt, withComment } from './excerpt.js';
import type { FlowFragment } from './fragment.js';
import { replaceInFlow, type Surroundings } from './replace-value.js';
import { type ItemSpan, isBarePair, outerStart, type Span } from './spans.js';
import type { ItemEditor } from './splice-block.js';
import { flowText } from './style.js';

/** Adds and removes the items of a map or list between brackets. */
export class FlowSplicer {
  readonly #draft: Draft;
  /** True for a space inside the brackets, as in `{ a: 1 }`. */
  readonly #isPadded: boolean;
  /** True when each item has its lines to itself. */
  readonly #isOnePerLine: boolean;
  /** How many items of the result are still to come. */
  #remaining: number;

  constructor(
    private readonly around: Surroundings,
    private readonly span: Span,
    private readonly change: TextChange,
    private readonly editItem: ItemEditor,
  ) {
    const { draft } = around;
    this.#draft = draft;
    this.#isPadded = draft.text[span.start + 1] === ' ';
    this.#isOnePerLine = !isBarePair(span.node) && span.items.every((item) => hasOwnLines(draft, item));
    const staying = span.items.filter((_, index) => !change.children.get(index)?.removed);
    this.#remaining = staying.length + [...change.inserts.values()].flat().length;
  }

  splice(): void {
    const { node, items, start, end } = this.span;
    if (items.length === 0) {
      this.#draft.splice(start + 1, start + 1, this.#joined(this.#newItems(0)));
      return;
    }
    // `[key: value]` holds a map without braces, which has room for one entry only.
    const needsBraces = isBarePair(node) && this.change.inserts.size > 0;
    if (needsBraces) this.#draft.splice(start, start, '{');
    for (const [index, item] of items.entries()) {
      const child = this.change.children.get(index);
      const appended = index === items.length - 1 ? this.#newItems(index + 1) : [];
      const top = itemTop(this.#draft, this.span, index);
      const hasCommentsAbove = top < item.start && top < this.#draft.lineStart(item.start);
      const at = this.#isOnePerLine || hasCommentsAbove ? top : item.start;
      this.#put(this.#newItems(index), at, item);
      if (child?.removed) {
        this.#put(appended, at, item);
        this.#remove(index, item, child);
      } else this.#keep(index, item, child, appended);
    }
    if (needsBraces) this.#draft.splice(end, end, '}');
  }

  #remove(index: number, item: ItemSpan, { withComments }: TextChange): void {
    const draft = this.#draft;
    if (withComments) this.#removeAbove(index, item);
    if (this.#isOnePerLine) {
      draft.splice(draft.lineStart(item.start), draft.nextLine(item.value.end));
      return;
    }
    draft.splice(item.start, item.value.end);
    if (item.comma !== undefined) removeComma(draft, item.comma);
    const rest = withComments ? restOfLine(draft, item) : undefined;
    if (rest) draft.splice(rest.start, rest.end);
  }

  #removeAbove(index: number, item: ItemSpan): void {
    const top = itemTop(this.#draft, this.span, index);
    if (top < item.start) this.#draft.splice(top, this.#draft.lineStart(item.start));
  }

  #keep(index: number, item: ItemSpan, child: TextChange | undefined, appended: readonly FlowFragment[]): void {
    const draft = this.#draft;
    const { end } = item.value;
    const isFresh = child?.replacement?.fresh;
    if (child && !isFresh) this.editItem({ ...this.around, position: 'flow' }, item, child);
    const beside = isFresh ? this.#rewrite(index, item, child) : '';

    if (appended.length > 0 && !this.#isOnePerLine) draft.splice(end, end, `, ${this.#joined(appended)}`);
    else {
      const needsComma = this.#countItem();
      if (needsComma && item.comma === undefined) draft.splice(end, end, ',');
      if (!needsComma && item.comma !== undefined) removeComma(draft, item.comma);
      if (appended.length > 0) this.#put(appended, draft.nextLine(end), item);
    }
    const rest = isFresh ? restOfLine(draft, item) : undefined;
    if (rest) draft.splice(rest.start, rest.end, beside);
  }

  /** Writes a fresh value. Returns what is still to be written at the end of its line. */
  #rewrite(index: number, item: ItemSpan, { replacement, keepsAnchor, withComments }: TextChange): string {
    const draft = this.#draft;
    const { node } = item.value;
    const { above, lines, beside } = this.#fragmentOf({ value: replacement?.value });
    const endsLine = restOfLine(draft, item) !== undefined;
    const lineBreak = this.#isOnePerLine ? draft.lineBreak + ' '.repeat(draft.column(item.start)) : this.#lineBreak;
    if (withComments) this.#removeAbove(index, item);
    if (above.length > 0) {
      const newLine = draft.startsLine(item.start) ? '' : lineBreak;
      draft.splice(item.start, item.start, newLine + above.join(lineBreak) + lineBreak);
    }
    const anchor = keepsAnchor && node?.anchor ? `&${node.anchor} ` : '';
    const text = (endsLine || beside === '' ? lines : [...withComment(lines, beside), '']).join(lineBreak);
    replaceInFlow(draft, { ...item.value, start: outerStart(item.value) }, anchor + text);
    return beside === '' ? '' : ` ${beside}`;
  }

  /** Writes new items at `at`: directly before an old item, or at the start of a line above or below it. */
  #put(fragments: readonly FlowFragment[], at: number, neighbour: ItemSpan): void {
    for (const fragment of fragments) {
      const comma = this.#countItem() ? ',' : '';
      if (this.#isOnePerLine || at < neighbour.start) {
        const { above, lines, beside } = fragment;
        const withComma = [...lines.slice(0, -1), lines.at(-1) + comma];
        this.#draft.spliceLines(
          at,
          at,
          [...above, ...withComment(withComma, beside)],
          this.#draft.column(neighbour.start),
        );
      } else this.#draft.splice(at, at, this.#joined([fragment]) + comma + (this.#remaining > 0 ? ' ' : ''));
    }
  }

  /** Counts off an item of the result, and says whether a comma follows it. */
  #countItem(): boolean {
    this.#remaining--;
    return this.#remaining > 0 || this.span.items.at(-1)?.comma !== undefined;
  }

  /** A line break, and enough indentation for any text between these brackets. */
  get #lineBreak(): string {
    return this.#draft.lineBreak + ' '.repeat(Math.max(this.around.column, 0) + this.around.indentation.indent);
  }

  /** Items that share a line, unless their comments need more. */
  #joined(fragments: readonly FlowFragment[]): string {
    const texts = fragments.map(({ above, lines, beside }) => {
      const all = [...above, ...withComment(lines, beside)];
      if (all[0]?.startsWith('#')) all.unshift('');
      if (beside !== '') all.push('');
      return all.join(this.#lineBreak);
    });
    return texts.join(', ');
  }

  #newItems(index: number): FlowFragment[] {
    return (this.change.inserts.get(index) ?? []).map((item) => this.#fragmentOf(item));
  }

  #fragmentOf(item: NewItem): FlowFragment {
    const { key, value } = item;
    if (value instanceof Excerpt) {
      const fragment = value.asFlow();
      const [first, ...rest] = fragment.lines;
      return key ? { ...fragment, lines: [`${this.#textOf({ value: key.value })}: ${first}`, ...rest] } : fragment;
    }
    return { above: [], lines: [this.#textOf(item)], beside: '' };
  }

  #textOf(item: NewItem): string {
    const bracketWidth = this.#isPadded ? '[ '.length : '['.length;
    return flowText(collectionOf([item], item.key !== undefined), this.#isPadded).slice(bracketWidth, -bracketWidth);
  }
}

/** Takes the spaces after a comma with it, unless a comment needs them. */
function removeComma(draft: Draft, comma: number): void {
  const next = draft.skipSpaces(comma + 1);
  draft.splice(comma, draft.text[next] === '#' ? comma + 1 : next);
}

function hasOwnLines(draft: Draft, item: ItemSpan): boolean {
  const rest = draft.startsLine(item.start) ? restOfLine(draft, item) : undefined;
  return rest !== undefined && (item.comma ?? 0) < rest.end;
}
