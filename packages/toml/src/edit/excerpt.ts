// The text of a value that moves. A table may have to take another form in its new place, and keeps its comments if it does.
import type { Entry, Mention, Node, Span } from '../read/outline.js';
import { joinKeys, type Style, Writer } from '../write/writer.js';
import { commentsIn, isHeader, lastOf, pairsOf, type Source } from './source.js';

/** A value, a pair or a header, with the comments that belong to it. */
export interface Commented {
  readonly above: readonly string[];
  readonly text: string;
  /** The comment that ends its line, with the space before it. */
  readonly beside: string;
}

export function uncommented(text: string): Commented {
  return { above: [], text, beside: '' };
}

export const hasComments = ({ above, beside }: Commented): boolean => above.length > 0 || beside !== '';

export function commentLines(comments: readonly string[], indent = ''): string {
  return comments.map((comment) => `${indent}${comment}\n`).join('');
}

/** The whole lines for something that stands outside brackets. */
export function linesOf({ above, text, beside }: Commented, indent: string): string {
  return `${commentLines(above, indent)}${indent}${text}${beside}\n`;
}

export class Excerpt {
  constructor(
    private readonly source: Source,
    readonly node: Node,
    private readonly style: Style,
  ) {}

  get isTable(): boolean {
    return this.node.kind === 'table' || this.node.kind === 'inline table';
  }

  get hasHeaders(): boolean {
    return this.node === this.source.root || this.node.mentions.some(isHeader);
  }

  /** As one value. TOML 1.0 allows no comment inside an inline table, so those of a table go above it. */
  inline(): Commented {
    const { source, node, style } = this;
    if (node.value) return this.withComments(node.mentions[0]?.entry as Entry, source.slice(node.value));
    const members = [...(node.members?.values() ?? [])].map((member) => new Excerpt(source, member, style));
    if (node.kind === 'tables') {
      const items = members.map((item) => item.inline());
      const lines = items.map((item) => linesOf({ ...item, text: `${item.text},` }, style.itemIndent));
      return uncommented(`[\n${lines.join('')}]`);
    }
    const pairs = members.map((member) => member.inlinePair());
    const above = [...this.looseComments(), ...pairs.flatMap((pair) => [...pair.above, ...commentsIn(pair.beside)])];
    return { above, text: new Writer(style).braces(pairs.map(({ text }) => text)), beside: '' };
  }

  /** A table's own pairs, each with `prefix` before its key. */
  pairs(prefix: string): Commented[] {
    const { source } = this;
    return pairsOf(this.node).map((mention, index, all) => {
      const { entry } = mention;
      const rest = source.text.slice(entry.keys.at(-1)?.end, entry.end);
      const pair = this.withComments(entry, joinKeys(prefix, source.keyAfter(mention)) + rest);
      const followsSibling = all[index - 1]?.entry.index === entry.index - 1;
      if (!followsSibling && !this.node.brackets) return pair;
      // Comments that a blank line sets apart are inside the table all the same.
      const comments = commentsIn(source.slice(source.gap(entry.body, entry.index)));
      const previous = entry.body.entries[entry.index - 1];
      return { ...pair, above: comments.slice(previous && source.beside(previous) ? 1 : 0) };
    });
  }

  /** Under headers that start with `name`. The empty name makes a table the whole document. */
  sections(name: string, isItem: boolean): string {
    const { source, node } = this;
    if (node.kind === 'tables') return this.copySections(node.mentions, name);
    const subsections = node.mentions.filter((mention) => isHeader(mention) && mention.entry !== node.header);
    const title = isItem ? `[[${name}]]` : name && `[${name}]`;
    if (node.header) {
      const { header } = node;
      const own = title ? this.copySection(header, source.top(header), header, title) : this.withoutHeader(header);
      return own + this.copySections(subsections, name, header);
    }
    const pairs = this.pairs('').map((pair) => linesOf(pair, ''));
    const heading = node.value ? this.withComments(node.mentions[0]?.entry as Entry, title) : uncommented(title);
    const needsHeading = (isItem || pairs.length > 0 || subsections.length === 0) && (title || node.value);
    const own = (needsHeading ? linesOf(heading, '') : '') + pairs.join('') + this.closingComments();
    return own + (own && subsections.length > 0 ? '\n' : '') + this.copySections(subsections, name);
  }

  /** The comments between the last pair of an inline table and its closing brace, which TOML 1.1 allows. */
  private closingComments(): string {
    const { source } = this;
    const { brackets } = this.node;
    if (!brackets) return '';
    const last = brackets.entries.at(-1);
    const comments = commentsIn(source.slice(source.gap(brackets, brackets.entries.length)));
    return commentLines(comments.slice(last && source.beside(last) ? 1 : 0));
  }

  /** Sections under a new name. What stands between two of them stays, and elsewhere a blank line parts them. */
  private copySections(mentions: readonly Mention[], name: string, after?: Entry): string {
    const { source } = this;
    let previous = after;
    let text = '';
    for (const mention of mentions) {
      const { entry } = mention;
      const start = previous && lastOf(previous).index + 1 === entry.index ? this.bottomOf(previous) : undefined;
      const key = { start: entry.keys[0]?.start as number, end: entry.keys.at(-1)?.end as number };
      if (previous && start === undefined) text += '\n';
      text += this.copySection(entry, start ?? source.top(entry), key, joinKeys(name, source.keyAfter(mention)));
      previous = entry;
    }
    return text;
  }

  /** A section's text from `start` on, with a replacement for a part of its header. */
  private copySection(header: Entry, start: number, replaced: Span, replacement: string): string {
    const { text } = this.source;
    return text.slice(start, replaced.start) + replacement + text.slice(replaced.end, this.bottomOf(header));
  }

  /** A section's text, with only the comments of its header. */
  private withoutHeader(header: Entry): string {
    const { source } = this;
    const comments = [...source.above(header), ...commentsIn(source.beside(header))];
    return commentLines(comments) + source.text.slice(source.lineEnd(header), this.bottomOf(header));
  }

  private bottomOf(header: Entry): number {
    return this.source.bottom({ first: header, last: lastOf(header) });
  }

  private withComments(entry: Entry, text: string): Commented {
    return { above: this.source.above(entry), text, beside: this.source.beside(entry) };
  }

  private inlinePair(): Commented {
    const { entry, part } = this.node.mentions[0] as Mention;
    const value = this.inline();
    return { ...value, text: this.source.slice(entry.keys[part] as Span) + this.style.equals + value.text };
  }

  /** The comments in a table's own section that belong to none of its pairs. */
  private looseComments(): string[] {
    const { source } = this;
    const { header } = this.node;
    if (!header) return [];
    const pairs = pairsOf(this.node).map(({ entry }) => entry);
    const between = pairs.map((pair, index) =>
      source.text.slice(source.lineEnd(pairs[index - 1] ?? header), source.top(pair)),
    );
    const below = source.text.slice(source.lineEnd(lastOf(header)), this.bottomOf(header));
    return [...source.above(header), ...[source.beside(header), ...between, below].flatMap(commentsIn)];
  }
}
