// A document that is being edited, or that text is taken from: its lines, and which comments belong to which entry.
import type { Limits } from '@objmap/core';
import { type Body, type Entry, type Key, type Mention, type Node, outlineOf, type Span } from '../read/outline.js';
import { joinKeys } from '../write/writer.js';

/** Entries that follow each other directly, and belong to one value. */
export interface Run {
  readonly first: Entry;
  last: Entry;
}

export const isHeader = ({ entry }: Mention): boolean => entry.kind === 'header';

/** The entry itself, or the last pair below a header. */
export const lastOf = (entry: Entry): Entry => entry.lastPair ?? entry;

export const isComment = (line: string): boolean => line.trimStart().startsWith('#');

/** The comments in text that stands between entries. */
export function commentsIn(gap: string): string[] {
  return gap.match(/#[^\r\n]*/g) ?? [];
}

/** The entries that write a node, with the pairs below its headers. */
export function runsOf(node: Node): Run[] {
  const runs: Run[] = [];
  for (const { entry } of node.mentions) {
    const run = runs.at(-1);
    if (run?.last.body === entry.body && run.last.index + 1 === entry.index) run.last = lastOf(entry);
    else runs.push({ first: entry, last: lastOf(entry) });
  }
  return runs;
}

/** The pairs that are written for a table in its own body: those with a dotted key through it, or all below its header. */
export function pairsOf({ brackets, header, mentions }: Node): Mention[] {
  const entries = brackets?.entries ?? header?.body.entries.slice(header.index + 1, lastOf(header).index + 1);
  return entries?.map((entry) => ({ entry, part: -1 })) ?? mentions.filter((mention) => !isHeader(mention));
}

export class Source {
  /** The text, with a line break at its end. */
  readonly text: string;
  readonly root: Node;
  readonly document: Body;
  private startsWithTitle: boolean | undefined;

  constructor(
    text: string,
    readonly lineBreak: string,
    limits: Required<Limits>,
  ) {
    this.text = text === '' || text.endsWith('\n') ? text : text + lineBreak;
    ({ root: this.root, document: this.document } = outlineOf(this.text, limits));
  }

  find(path: readonly Key[]): Node | undefined {
    return path.reduce<Node | undefined>((node, key) => node?.members?.get(key), this.root);
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** What stands before the entry at `index`; past the last entry, before the end of the body. */
  gap({ entries, start, end }: Body, index: number): Span {
    return { start: entries[index - 1]?.end ?? start, end: entries[index]?.start ?? end };
  }

  /** A mention's key up to and with the name that it mentions. */
  keyUpTo({ entry: { keys }, part }: Mention): string {
    return part < 0 ? '' : this.text.slice(keys[0]?.start, keys[part]?.end);
  }

  /** The rest of a mention's key. */
  keyAfter({ entry: { keys }, part }: Mention): string {
    return part + 1 < keys.length ? this.text.slice(keys[part + 1]?.start, keys.at(-1)?.end) : '';
  }

  /** The name that a header has for a table outside brackets. */
  nameOf({ mentions: [first] }: Node): string {
    if (!first) return '';
    const { header } = first.entry;
    return joinKeys(header ? this.keyAfter({ entry: header, part: -1 }) : '', this.keyUpTo(first));
  }

  /** The white space before an entry, if nothing else precedes it on its line. */
  ownIndent({ body, index }: Entry): string | undefined {
    const gap = this.slice(this.gap(body, index));
    const lineStart = gap.lastIndexOf('\n') + 1;
    const isAtTop = index === 0 && !body.owner;
    return (lineStart > 0 || isAtTop) && !gap.includes(',', lineStart) ? gap.slice(lineStart) : undefined;
  }

  /** The entry itself if it starts a line, or else the nearest one around it that does. */
  lineOwner(entry: Entry): Entry {
    const { owner } = entry.body;
    return owner && this.ownIndent(entry) === undefined ? this.lineOwner(owner) : entry;
  }

  indentOf(entry: Entry): string {
    return this.ownIndent(this.lineOwner(entry)) ?? '';
  }

  lineStart(entry: Entry): number {
    return entry.start - (this.ownIndent(entry)?.length ?? 0);
  }

  /** Where an entry starts, with the comments directly above it. Those at the top of a file may be its title instead. */
  top(entry: Entry): number {
    const isFirst = entry === this.document.entries[0];
    if (isFirst) this.startsWithTitle ??= this.isBelowTitle(entry);
    return isFirst && this.startsWithTitle ? this.lineStart(entry) : this.topOfComments(entry);
  }

  /** The start of the line after an entry outside brackets. */
  lineEnd(entry: Entry): number {
    return this.text.indexOf('\n', entry.end) + 1;
  }

  /** Where a run outside brackets ends. A section also has the comments directly below it, unless they head the next. */
  bottom({ first, last }: Run): number {
    const lineEnd = this.lineEnd(last);
    const next = this.document.entries[last.index + 1];
    if (first.kind !== 'header' && last.kind !== 'header' && last.header === first.header) return lineEnd;
    const limit = next ? this.top(next) : this.text.length;
    let bottom = lineEnd;
    while (bottom < limit) {
      const nextLine = this.text.indexOf('\n', bottom) + 1;
      if (!isComment(this.text.slice(bottom, nextLine))) break;
      bottom = nextLine;
    }
    return bottom;
  }

  above(entry: Entry): string[] {
    return commentsIn(this.text.slice(this.top(entry), entry.start));
  }

  /** The comment that ends an entry's line, with the space before it. It is nobody's if other entries share that line. */
  beside({ body, index }: Entry): string {
    if (index > 0 && !this.slice(this.gap(body, index)).includes('\n')) return '';
    return /^(?:[ \t]*,)?([ \t]*#[^\r\n]*)/.exec(this.slice(this.gap(body, index + 1)))?.[1] ?? '';
  }

  private topOfComments(entry: Entry): number {
    let top = this.lineStart(entry);
    if (this.ownIndent(entry) === undefined) return top;
    const gapStart = this.gap(entry.body, entry.index).start;
    while (top > gapStart) {
      const lineStart = top < 2 ? 0 : this.text.lastIndexOf('\n', top - 2) + 1;
      if (lineStart < gapStart || !isComment(this.text.slice(lineStart, top))) break;
      top = lineStart;
    }
    return top;
  }

  /** A comment above a file's first entry speaks of the whole file, unless all entries like it have a comment too. */
  private isBelowTitle(first: Entry): boolean {
    const name = this.keyAfter({ entry: first, part: -1 });
    const items = this.root.mentions.filter((mention) => isHeader(mention) && this.keyAfter(mention) === name);
    const peers = items.length > 1 ? items : this.root.mentions.filter(({ entry }) => entry.kind === first.kind);
    return peers.length === 1 || peers.some(({ entry }) => this.topOfComments(entry) === this.lineStart(entry));
  }
}
