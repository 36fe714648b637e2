// Adds and removes the entries of an array or an inline table. Only the text between the entries that stay is written again.
import { addToGroup } from '@objmap/internal/maps';
import type { Body, Entry } from '../read/outline.js';
import type { Style } from '../write/writer.js';
import type { Commented } from './excerpt.js';
import type { Source } from './source.js';
import type { Splices } from './splices.js';

const hasLineBreak = (text: string): boolean => text.includes('\n');

const countLineBreaks = (text: string): number => text.split('\n').length - 1;

const hasComments = ({ above, beside }: Commented): boolean => above.length > 0 || beside !== '';

/** What stands between two entries, without the comma. */
interface Gap {
  /** The comment on the line where the gap starts. */
  readonly beside: string;
  /** The rest, which leads up to the next entry. */
  readonly lead: string;
}

function splitGap(gap: string): Gap {
  const text = gap.replace(/#[^\r\n]*|(?<![ \t])[ \t]*,/g, (found) => (found.startsWith('#') ? found : ''));
  const beside = /^[ \t]*#[^\r\n]*/.exec(text)?.[0] ?? '';
  return { beside, lead: text.slice(beside.length) };
}

/** The white space that ends a text, without blank lines. */
function finalSpace(text: string): string {
  const space = text.slice(text.trimEnd().length);
  return space.slice(Math.max(0, space.lastIndexOf('\n')));
}

/** The text between two entries that stay, as it is being written. */
class Stretch {
  text = '';
  /** The white space of a removed entry, which the next one takes over. */
  inherited: string | undefined;
  private endsInComment = false;

  /** `newLine` is a line break with the indentation of the entries. */
  constructor(private readonly newLine: string) {}

  add(space: string, text: string, newLine: string = this.newLine): void {
    this.text += (this.endsInComment && !hasLineBreak(space) ? newLine : space) + text;
    this.endsInComment = false;
  }

  /** `comments` starts with its own white space. */
  addComments(comments: string): void {
    if (comments === '') return;
    const text = comments.trimStart();
    this.add(comments.slice(0, -text.length), text);
    this.endsInComment = true;
  }

  inherit(space: string): void {
    if (this.inherited === undefined || countLineBreaks(space) > countLineBreaks(this.inherited)) this.inherited = space;
  }

  /** The space for the next entry, which would otherwise have `own`. */
  takeSpace(own: string): string {
    const { inherited } = this;
    this.inherited = undefined;
    return inherited === undefined || (hasLineBreak(own) && countLineBreaks(own) >= countLineBreaks(inherited)) ? own : inherited;
  }
}

export class BracketEditor {
  /** For each entry that is removed: whether the comments above it go too. */
  private readonly removed = new Map<Entry | undefined, boolean>();
  /** By the index of the entry that they precede. */
  private readonly added = new Map<number, Commented[]>();
  private readonly isArray: boolean;
  private readonly outerLine: string;

  constructor(
    private readonly source: Source,
    private readonly body: Body,
    private readonly style: Style,
    private readonly splices: Splices,
  ) {
    this.isArray = source.text[body.start - 1] === '[';
    this.outerLine = `\n${source.indentOf(body.owner as Entry)}`;
  }

  remove(entry: Entry, withComments: boolean): void {
    this.removed.set(entry, withComments);
  }

  add(index: number, entry: Commented): void {
    const allowsComments = this.isArray || hasLineBreak(this.gapAt(0).lead);
    if (!allowsComments) this.commentOuterLine([...entry.above, entry.beside.trimStart()].filter(Boolean));
    addToGroup(this.added, index, allowsComments ? entry : { ...entry, above: [], beside: '' });
  }

  finish(): void {
    const { source, body, removed, added } = this;
    const { entries } = body;
    for (let first = 0; first <= entries.length; first++) {
      if (!added.has(first) && !removed.has(entries[first])) continue;
      let last = first;
      while (removed.has(entries[last])) last++;
      const text = this.rewrite(first, last);
      const isEmpty = first === 0 && last === entries.length && text.trim() === '';
      this.splices.replace({ start: source.gap(body, first).start, end: source.gap(body, last).end }, isEmpty ? '' : text);
      first = last;
    }
  }

  /** The new text for the gaps from `first` to `last`. The entries between them are removed. */
  private rewrite(first: number, last: number): string {
    const { source, body } = this;
    const { entries } = body;
    const next = entries[last];
    const spaces = this.spacesNear(first);
    const stretch = new Stretch(spaces.newLine);
    let remaining = next ? 1 : 0;
    for (let index = first; index <= last; index++) remaining += this.added.get(index)?.length ?? 0;
    const comma = (): string => (remaining-- > 0 || (!next && this.hasTrailingComma(spaces.first)) ? ',' : '');

    if (first > 0) stretch.text = comma();
    else {
      remaining--;
      stretch.inherit(spaces.first);
    }
    for (let index = first; ; index++) {
      const { beside, lead } = this.gapAt(index);
      const isCommentOfRemoved = index > first && source.beside(entries[index - 1] as Entry) !== '';
      if (!isCommentOfRemoved) stretch.addComments(beside);
      for (const entry of this.added.get(index) ?? []) {
        const space = stretch.takeSpace(hasComments(entry) ? spaces.newLine : spaces.usual);
        for (const [at, comment] of entry.above.entries()) stretch.addComments((at === 0 ? space : spaces.newLine) + comment);
        stretch.add(entry.above.length > 0 ? spaces.newLine : space, entry.text + comma());
        stretch.addComments(entry.beside);
      }
      if (index === last) return next ? this.leadTo(stretch, last === 0 && !hasLineBreak(lead) ? spaces.usual : lead) : this.close(stretch, lead, spaces.first);
      this.skip(stretch, entries[index] as Entry, lead);
    }
  }

  /** Keeps what stays of the text that led up to a removed entry. */
  private skip(stretch: Stretch, entry: Entry, lead: string): void {
    const { source } = this;
    const ownLength = this.removed.get(entry) ? source.lineStart(entry) - source.top(entry) : 0;
    const indent = source.ownIndent(entry) ?? '';
    const kept = ownLength > 0 ? lead.slice(0, -indent.length - ownLength) + indent : lead;
    const comments = kept.trimEnd();
    stretch.addComments(comments);
    if (hasLineBreak(kept)) stretch.inherit(kept.slice(comments.length));
  }

  private leadTo(stretch: Stretch, lead: string): string {
    const comments = lead.trimStart();
    stretch.add(stretch.takeSpace(lead.slice(0, lead.length - comments.length)), comments);
    return stretch.text;
  }

  private close(stretch: Stretch, lead: string, firstSpace: string): string {
    const wasEmptyLine = this.body.entries.length === 0 && !hasLineBreak(lead);
    const rest = lead.trimStart();
    const space = wasEmptyLine ? firstSpace : lead.slice(0, lead.length - rest.length);
    stretch.add(wasEmptyLine && hasLineBreak(space) ? this.outerLine : space, rest, this.outerLine);
    return stretch.text;
  }

  /** The white space before the first entry, before any other near `index`, and before one that must start a line. */
  private spacesNear(index: number): { first: string; usual: string; newLine: string } {
    const { length } = this.body.entries;
    const innerLine = this.outerLine + this.style.itemIndent;
    const opening = finalSpace(this.gapAt(0).lead);
    let first = opening;
    if (length === 0) {
      const opensUp = hasLineBreak(opening) || this.added.get(0)?.some(hasComments);
      first = opensUp ? innerLine : this.isArray ? '' : this.style.padding;
    }
    const alone = hasLineBreak(first) ? first : ' ';
    const usual = length > 1 ? finalSpace(this.gapAt(Math.max(1, Math.min(index, length - 1))).lead) : alone;
    return { first, usual, newLine: [usual, first].find(hasLineBreak) ?? innerLine };
  }

  private hasTrailingComma(firstSpace: string): boolean {
    const { source, body } = this;
    if (body.entries.length === 0) return this.isArray && hasLineBreak(firstSpace);
    return source.slice(source.gap(body, body.entries.length)).replace(/#.*/g, '').includes(',');
  }

  private gapAt(index: number): Gap {
    return splitGap(this.source.slice(this.source.gap(this.body, index)));
  }

  /** TOML 1.0 allows no comment inside an inline table, so they go above the line that the table is on. */
  private commentOuterLine(comments: readonly string[]): void {
    const { start } = this.source.lineOwner(this.body.owner as Entry);
    if (comments.length > 0) this.splices.replace({ start, end: start }, comments.join(this.outerLine) + this.outerLine);
  }
}
