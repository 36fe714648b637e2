import { splitLines } from '@objmap/internal/lines';
import { type Alias, isAlias, isScalar, type ParsedNode } from 'yaml';
import type { Tree } from '../syntax/tree.js';
import { commentsAbove, itemBottom, restOfLine } from './comments.js';
import { NodeCopier } from './copy-node.js';
import { Draft, dedent, indent } from './draft.js';
import { flowLines } from './flow-lines.js';
import { type BlockFragment, DASH_WIDTH, type FlowFragment } from './fragment.js';
import {
  headerComment,
  type ItemSpan,
  isBlockCollection,
  isBlockScalar,
  keepsBlankLines,
  lastValue,
  outerStart,
  propertyOf,
  type Span,
  tokenEnd,
} from './spans.js';
import { flowText } from './style.js';

/** Where a value stands among its neighbours. The root has no parent. */
export interface Position {
  readonly span: Span;
  readonly parent?: Span;
  readonly index: number;
}

/** The text of a value that moves, with its comments. It can be written in any place, inside or outside brackets. */
export class Excerpt {
  /** The aliases and the anchored nodes in it, in the order of the text. */
  readonly links: Span[] = [];
  /** Those of them that hold in the new place. Any other anchor is left out, and any other alias is spelled out. */
  readonly keptLinks = new Set<ParsedNode>();
  /** The anchors that came too late for some alias, and so are never kept. */
  readonly abandonedAnchors = new Set<ParsedNode>();
  readonly #copier: NodeCopier;

  constructor(
    private readonly source: Draft,
    readonly tree: Tree,
    private readonly position: Position,
  ) {
    this.#copier = new NodeCopier(tree, () => false);
    this.#findLinks(position.span);
  }

  get node(): ParsedNode | null {
    return this.position.span.node;
  }

  /** `allowsBlockScalar` is false where a block scalar at the end would take in the lines after it. */
  asBlock(allowsBlockScalar: boolean): BlockFragment {
    const { span, parent } = this.position;
    if (this.#isInFlow || !span.node) {
      const { above, lines, beside } = this.asFlow();
      const [head = '', ...body] = withComment(lines, beside);
      return { above, head, body: indent(body, DASH_WIDTH), isCollection: false };
    }

    const draft = this.#adapted();
    const last = lastValue(span);
    if (isBlockScalar(last.node) && (!allowsBlockScalar || keepsBlankLines(last))) {
      const quoted = flowText(isScalar(last.node) ? last.node.source : null);
      draft.splice(last.start, last.end, quoted + headerComment(last));
    }
    const from = (parent && span.indicatorEnd) ?? outerStart(span);
    const [first = '', ...rest] = splitLines(draft.result(from, this.#bottom)).slice(0, -1);
    const above = this.#above;
    const head = first.trimStart();
    if (!isBlockCollection(span.node)) {
      const body = parent ? dedent(rest, this.#parentColumn) : indent(rest, DASH_WIDTH);
      return { above, head, body, isCollection: false };
    }
    const body = dedent(rest, draft.column(span.start));
    const isCompact = span.start < draft.lineEnd(from);
    return isCompact
      ? { above, head: '', body: [head, ...body], isCollection: true }
      : { above, head: head.trimEnd(), body, isCollection: true };
  }

  asFlow(): FlowFragment {
    const { span, parent, index } = this.position;
    const context = { draft: this.#adapted(), copier: this.#copier, keptLinks: this.keptLinks };
    if (!this.#isInFlow) return { above: this.#above, ...flowLines(context, span, this.#bottom) };
    const beside = restOfLine(this.source, parent?.items[index] as ItemSpan)?.comment ?? '';
    return { above: this.#above, lines: flowLines(context, span, span.end).lines, beside };
  }

  get #isInFlow(): boolean {
    const { parent } = this.position;
    return parent !== undefined && !isBlockCollection(parent.node);
  }

  get #parentColumn(): number {
    const { parent } = this.position;
    return parent ? this.source.column(parent.start) : 0;
  }

  get #above(): string[] {
    const { parent, index } = this.position;
    return parent ? commentsAbove(this.source, parent, index) : [];
  }

  get #bottom(): number {
    return itemBottom(this.source, this.position.span.end, this.#parentColumn);
  }

  #findLinks(span: Span): void {
    if (isAlias(span.node) || span.node?.anchor) this.links.push(span);
    for (const { key, value } of span.items) {
      if (key) this.#findLinks(key);
      this.#findLinks(value);
    }
  }

  /** The source, without the anchors and aliases that do not hold in the new place. */
  #adapted(): Draft {
    const draft = new Draft(this.source.text, this.source.lineBreak);
    for (const span of this.links) {
      if (this.keptLinks.has(span.node as ParsedNode)) continue;
      const anchor = propertyOf(span, 'anchor');
      if (!anchor) draft.splice(span.start, span.end, flowText(this.#copier.copy(span.node as Alias.Parsed)));
      else if (isScalar(span.node) && span.start === span.end && !span.node.tag) {
        // Between brackets, an item cannot be empty.
        draft.splice(anchor.offset, tokenEnd(anchor), 'null');
      } else draft.splice(anchor.offset, draft.skipSpaces(tokenEnd(anchor)));
    }
    return draft;
  }
}

/** Puts a comment, which may be empty, at the end of the last line. */
export function withComment(lines: readonly string[], comment: string): string[] {
  return comment === '' ? [...lines] : [...lines.slice(0, -1), `${lines.at(-1)} ${comment}`];
}
