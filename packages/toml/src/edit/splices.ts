// Puts the new text together. All offsets are those of the old text.
import type { Span } from '../read/outline.js';
import { isComment } from './source.js';

/** Whole lines that are added at the start of a line. */
export interface Insertion {
  readonly offset: number;
  readonly lines: readonly string[];
  /**
   * A pair belongs to the header above it, and a subtable to the item above it. So where several insertions meet, the
   * pairs go first, then the tables that close something, from the deepest on, and then those that open something.
   */
  readonly role: 'pairs' | 'closing' | 'opening';
  readonly depth: number;
  /** True if blank lines should set it apart. */
  readonly isSection: boolean;
}

interface Splice extends Span {
  readonly text: string;
}

interface Block {
  readonly text: string;
  readonly isSection?: boolean;
}

const ROLE_ORDER = { pairs: 0, closing: 1, opening: 2 };

function inTextOrder(a: Insertion, b: Insertion): number {
  const byDepth = a.role === 'opening' ? a.depth - b.depth : b.depth - a.depth;
  return a.offset - b.offset || ROLE_ORDER[a.role] - ROLE_ORDER[b.role] || byDepth;
}

/** The length of the blank lines that start a text. */
function blankStart(lines: string): number {
  return lines.slice(0, lines.length - lines.trimStart().length).lastIndexOf('\n') + 1;
}

/** A text without the blank lines that end it. */
function withoutBlankEnd(lines: string): string {
  const contentEnd = lines.trimEnd().length;
  return contentEnd === 0 ? '' : lines.slice(0, lines.indexOf('\n', contentEnd) + 1);
}

function endsWithComment(lines: string): boolean {
  return isComment(lines.slice(lines.lastIndexOf('\n', lines.length - 2) + 1));
}

export class Splices {
  private readonly withinLines: Splice[] = [];
  private readonly insertions: Insertion[] = [];
  private readonly removals: Span[] = [];

  constructor(
    private readonly text: string,
    private readonly lineBreak: string,
    private readonly spacesSections: boolean,
  ) {}

  /** Replaces a part of an entry. */
  replace({ start, end }: Span, text: string): void {
    this.withinLines.push({ start, end, text: this.withLineBreaks(text) });
  }

  insertLines(insertion: Insertion): void {
    this.insertions.push(insertion);
  }

  removeLines(lines: Span): void {
    this.removals.push(lines);
  }

  result(): string {
    const blocks = this.blocks();
    const output: string[] = [];
    let previous: Block | undefined;
    for (const [index, block] of blocks.entries()) {
      const isSetApart = !previous || withoutBlankEnd(previous.text) !== previous.text;
      // The blank lines on both sides of something that is gone do not add up.
      const text = index > 0 && isSetApart ? block.text.slice(blankStart(block.text)) : block.text;
      if (text === '') continue;
      const meetsSection = previous && !isSetApart && (previous.isSection || block.isSection) && blankStart(text) === 0;
      if (meetsSection && (this.spacesSections || endsWithComment(previous?.text ?? ''))) output.push(this.lineBreak);
      output.push(text);
      previous = { ...block, text };
    }
    const lostItsEnd = this.removals.some(({ end }) => end === this.text.length);
    return lostItsEnd ? withoutBlankEnd(output.join('')) : output.join('');
  }

  /** The stretches of old lines that stay, and the new lines between them. */
  private blocks(): Block[] {
    const cuts = [
      ...this.insertions
        .sort(inTextOrder)
        .map((insertion) => ({ start: insertion.offset, end: insertion.offset, insertion })),
      ...this.removals.map((removal) => ({ ...removal, insertion: undefined })),
      { start: this.text.length, end: this.text.length, insertion: undefined },
    ].sort((a, b) => a.start - b.start);
    const splices = this.withinLines.sort((a, b) => b.start - a.start || b.end - a.end);
    const blocks: Block[] = [];
    let position = 0;
    for (const { start, end, insertion } of cuts) {
      let text = '';
      for (let splice = splices.at(-1); splice && splice.start < start; splice = splices.at(-1)) {
        text += this.text.slice(position, splice.start) + splice.text;
        position = splice.end;
        splices.pop();
      }
      blocks.push({ text: text + this.text.slice(position, start) });
      if (insertion)
        blocks.push({ text: this.withLineBreaks(insertion.lines.join('')), isSection: insertion.isSection });
      position = Math.max(position, end);
    }
    return blocks;
  }

  /** Inside a string, too, both kinds of line break mean the same. */
  private withLineBreaks(text: string): string {
    return text.replace(/\r?\n/g, this.lineBreak);
  }
}
