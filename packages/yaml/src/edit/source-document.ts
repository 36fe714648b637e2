import { isCollection, isSeq, type ParsedNode } from 'yaml';
import { tagOf } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';
import { Draft } from './draft.js';
import { Excerpt, type Position } from './excerpt.js';
import { rootSpan, type Span } from './spans.js';

/** A document that text is moved or copied from. Its text ends with a line break. */
export class SourceDocument {
  #draft: Draft | undefined;
  /** Each value's position, by its entry in a map or its node in a list. */
  readonly #positions = new Map<unknown, Position>();

  constructor(
    readonly text: string,
    readonly tree: Tree,
  ) {}

  /** The text of the value at a path. Undefined where it has none of its own, as a member of a `!!set`. */
  excerpt(path: readonly (string | number)[]): Excerpt | undefined {
    const { tree } = this;
    this.#draft ??= this.#index();
    let node: ParsedNode | null | undefined = tree.root;
    let member: unknown = node;
    for (const step of path) {
      const parent: ParsedNode | null | undefined = node && tree.resolve(node);
      if (!isCollection(parent) || tagOf(parent) === '!!set') return undefined;
      if (isSeq(parent) && tagOf(parent) !== '!!omap') {
        node = parent.items[Number(step)] as ParsedNode | undefined;
        member = node;
      } else {
        const entry = tree.entries(parent).get(String(step));
        node = entry?.value;
        member = entry;
      }
    }
    const position = this.#positions.get(member);
    return position && new Excerpt(new Draft(this.text, this.#draft.lineBreak), tree, position);
  }

  #index(): Draft {
    const root = rootSpan(this.text, this.tree.syntax);
    this.#positions.set(root.node, { span: root, index: 0 });
    const pending: Span[] = [root];
    for (const parent of pending) {
      const members: readonly unknown[] = isCollection(parent.node) ? parent.node.items : [];
      for (const [index, { value }] of parent.items.entries()) {
        this.#positions.set(members[index], { span: value, parent, index });
        pending.push(value);
      }
    }
    return new Draft(this.text);
  }
}
