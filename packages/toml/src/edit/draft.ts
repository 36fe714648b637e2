// Where entries go in a document, and what goes with those that are removed.
import { getOrCreate } from '@objmap/internal/maps';
import type { Body, Entry, Mention, Node, Span } from '../read/outline.js';
import type { Indents } from '../write/writer.js';
import { BracketEditor } from './brackets.js';
import { type Commented, linesOf } from './excerpt.js';
import { isHeader, lastOf, runsOf, type Source } from './source.js';
import { Splices } from './splices.js';
import { type DocumentStyle, indentsOf } from './style.js';

/** Where a table's next pair goes. */
export interface PairPlace {
  /** The dotted key that leads to the table from there. */
  readonly prefix: string;
  /** Undefined between brackets. */
  readonly indent: string | undefined;
  add(pairs: readonly Commented[]): void;
}

/** Where a section goes. */
export interface SectionPlace {
  readonly indents: Indents;
  add(text: string): void;
}

function lastWhere(mentions: readonly Mention[], wantsHeader: boolean): Mention | undefined {
  for (let index = mentions.length - 1; index >= 0; index--) {
    if (isHeader(mentions[index] as Mention) === wantsHeader) return mentions[index];
  }
  return undefined;
}

/** A document, and the changes that are to be made to its text. `depth` is the length of a table's path. */
export class Draft {
  private readonly splices: Splices;
  private readonly lastRootPair: Entry | undefined;
  private readonly bracketEditors = new Map<Body, BracketEditor>();

  constructor(
    private readonly source: Source,
    private readonly style: DocumentStyle,
  ) {
    this.splices = new Splices(source.text, source.lineBreak, style.spacesSections);
    this.lastRootPair = lastWhere(source.root.mentions, false)?.entry;
  }

  result(): string {
    for (const editor of this.bracketEditors.values()) editor.finish();
    return this.splices.result();
  }

  replace(span: Span, text: string): void {
    this.splices.replace(span, text);
  }

  /** Removes all that writes a value. `withComments` takes those above its first entry too. */
  remove(node: Node, withComments: boolean): void {
    const { source } = this;
    for (const [index, run] of runsOf(node).entries()) {
      const { first, last } = run;
      const takesComments = withComments || index > 0;
      if (first.body.owner) {
        for (const entry of first.body.entries.slice(first.index, last.index + 1))
          this.brackets(first.body).remove(entry, takesComments || entry !== first);
      } else {
        const start = takesComments ? source.top(first) : source.lineStart(first);
        this.splices.removeLines({ start, end: source.bottom(run) });
      }
    }
  }

  /** Puts an item before the one at `index` of an array. */
  addItem(array: Body, index: number, item: Commented): void {
    this.brackets(array).add(index, item);
  }

  /** After the last pair of a table. One that is only implied, as `a` is by `[a.b]`, gets a header with its first pair. */
  placeForPairs(table: Node, depth: number): PairPlace {
    const { source } = this;
    const { brackets, header } = table;
    if (brackets) return this.placeInBrackets(brackets, brackets.entries.length, '');
    if (header) return this.placeAfter({ entry: lastOf(header), part: -1 }, depth);
    const lastPair = lastWhere(table.mentions, false);
    if (lastPair) return this.placeAfter(lastPair, depth);

    const firstHeader = table.mentions[0]?.entry;
    const offset = firstHeader ? source.top(firstHeader) : source.text.length;
    const isRoot = table === source.root;
    const indents = indentsOf(source, isRoot ? undefined : firstHeader);
    const lines = isRoot ? [] : [`${indents.header}[${source.nameOf(table)}]\n`];
    const insertion = { offset, role: isRoot ? 'pairs' : 'opening', depth, isSection: true } as const;
    let isInserted = false;
    return {
      prefix: '',
      indent: indents.pair,
      add: (pairs) => {
        for (const pair of pairs) lines.push(linesOf(pair, indents.pair));
        if (!isInserted) this.splices.insertLines({ ...insertion, lines });
        isInserted = true;
      },
    };
  }

  /** Directly after a pair, or a header. `mention` tells how much of its key the new pairs share. */
  placeAfter(mention: Mention, depth: number): PairPlace {
    const { source } = this;
    const { entry } = mention;
    const prefix = source.keyUpTo(mention);
    if (entry.body.owner) return this.placeInBrackets(entry.body, entry.index + 1, prefix);
    const indent = source.indentOf(entry);
    const add = (pairs: readonly Commented[]): void => {
      const lines = pairs.map((pair) => linesOf(pair, indent));
      this.splices.insertLines({ offset: source.lineEnd(entry), lines, role: 'pairs', depth, isSection: false });
    };
    return { prefix, indent, add };
  }

  /** After the last section that writes a part of a table. Undefined for a table between brackets. */
  placeAfterSections(table: Node, depth: number): SectionPlace | undefined {
    const { source } = this;
    const last = table.mentions.at(-1)?.entry;
    if (table.brackets || last?.body.owner) return undefined;
    const header = last?.kind === 'header' ? last : last?.header;
    const { lastRootPair } = this;
    let offset = source.text.length;
    if (header) offset = source.bottom({ first: header, last: lastOf(header) });
    else if (lastRootPair && table !== source.root) offset = source.lineEnd(lastRootPair);
    return this.placeForSection(offset, 'closing', depth, table === source.root ? table.mentions[0]?.entry : header);
  }

  /** Where a header and the comments above it start. */
  placeBefore(header: Entry, depth: number): SectionPlace {
    return this.placeForSection(this.source.top(header), 'opening', depth, header);
  }

  private placeForSection(offset: number, role: 'closing' | 'opening', depth: number, like?: Entry): SectionPlace {
    return {
      indents: indentsOf(this.source, like),
      add: (text) => this.splices.insertLines({ offset, lines: [text], role, depth, isSection: true }),
    };
  }

  private placeInBrackets(body: Body, index: number, prefix: string): PairPlace {
    const add = (pairs: readonly Commented[]): void => {
      for (const pair of pairs) this.brackets(body).add(index, pair);
    };
    return { prefix, indent: undefined, add };
  }

  private brackets(body: Body): BracketEditor {
    return getOrCreate(this.bracketEditors, body, () => new BracketEditor(this.source, body, this.style, this.splices));
  }
}
