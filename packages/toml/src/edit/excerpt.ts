// The text of a value that moves. A table may have to take another form in its new place, and keeps its comments if it does.
import type { Entry, Mention, Node, Span } from '../read/outline.js';
import { joinKeys, type Style, Writer } from '../write/writer.js';
import { commentsIn, isHeader, lastOf, pairsOf, type Run, runsOf, type Source } from './source.js';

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

/** The whole lines for something that stands outside brackets. */
export function linesOf({ above, text, beside }: Commented, indent: string): string {
  return [...above, text + beside].map((line) => `${indent}${line}\n`).join('');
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
    if (node.kind === 'table') {
      return { above: runsOf(node).flatMap((run) => this.commentsOf(run)), text: this.valueOf(node), beside: '' };
    }
    const items = this.items().map((item) => item.inline());
    const lines = items.map((item) => linesOf({ ...item, text: `${item.text},` }, style.itemIndent));
    return uncommented(`[\n${lines.join('')}]`);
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
      const own = this.copySection(header, source.top(header), header, title);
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
    return comments.slice(last && source.beside(last) ? 1 : 0).map((comment) => `${comment}\n`).join('');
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

  private bottomOf(header: Entry): number {
    return this.source.bottom({ first: header, last: lastOf(header) });
  }

  private items(): Excerpt[] {
    return [...(this.node.members?.values() ?? [])].map((item) => new Excerpt(this.source, item, this.style));
  }

  private withComments(entry: Entry, text: string): Commented {
    return { above: this.source.above(entry), text, beside: this.source.beside(entry) };
  }

  /** A node as one value, with no comments but those inside the arrays that it holds. */
  private valueOf(node: Node): string {
    const { source, style } = this;
    if (node.value) return source.slice(node.value);
    const members = [...(node.members?.values() ?? [])];
    if (node.kind === 'tables') return `[${members.map((item) => this.valueOf(item)).join(', ')}]`;
    const pairs = members.map((member) => {
      const { entry, part } = member.mentions[0] as Mention;
      return source.slice(entry.keys[part] as Span) + style.equals + this.valueOf(member);
    });
    return new Writer(style).braces(pairs);
  }

  private commentsOf(run: Run): string[] {
    const { source } = this;
    const { first, last } = run;
    const { body } = first;
    const between = body.entries.slice(first.index + 1, last.index + 1).map(({ index }) => source.slice(source.gap(body, index)));
    const after = body.owner ? source.beside(last) : source.text.slice(last.end, source.bottom(run));
    return [...source.above(first), ...[...between, after].flatMap(commentsIn)];
  }
}
