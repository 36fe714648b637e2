import { type Alias, isAlias, isMap, isScalar, type Node, Pair, type ParsedNode, Scalar, YAMLMap, YAMLSeq } from 'yaml';
import { SCALAR_TAGS } from '../read/tagged-scalar.js';
import { type Entry, tagOf } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';
import { Verbatim } from '../write/scalars.js';

/** Unquoted text that would not be that same scalar in every place: as a key, in brackets, at the start of a line. */
const BOUND_TO_ITS_PLACE = /[\n,[\]{}]|:$|^(?:---|\.\.\.|<<$)/;

/**
 * Copies nodes for writing elsewhere in their document, with their tags and the spelling of their scalars, and without
 * their anchors. Merges are spelled out, and so is each alias that `keeps` refuses.
 */
export class NodeCopier {
  constructor(
    private readonly tree: Tree,
    private readonly keeps: (alias: Alias.Parsed) => boolean,
  ) {}

  copy(source: ParsedNode | null): Node {
    if (!source) return new Scalar(null);
    if (isAlias(source) && this.keeps(source)) return new Scalar(new Verbatim(`*${source.source}`));
    const node = this.tree.resolve(source);
    let copy: Scalar | YAMLMap | YAMLSeq;
    if (isScalar(node)) copy = copyScalar(node);
    else if (isMap(node)) {
      const items = Array.from(this.tree.entries(node).values(), (entry) => new Pair(...this.copyEntry(entry)));
      copy = Object.assign(new YAMLMap(), { items, flow: node.flow });
    } else copy = Object.assign(new YAMLSeq(), { items: node.items.map((item) => this.copy(item)), flow: node.flow });
    return Object.assign(copy, { tag: node.tag });
  }

  copyEntry({ key, value }: Entry): [key: Node, value: Node] {
    return [this.copyKey(key), this.copy(value)];
  }

  copyKey(key: ParsedNode): Node {
    const node = this.tree.resolve(key);
    return isScalar(node) && !node.source ? new Scalar('') : this.copy(node);
  }
}

function copyScalar(node: Scalar.Parsed): Scalar {
  const { source, type } = node;
  if (type !== 'PLAIN') return Object.assign(new Scalar(source), { type });
  if (!source) return new Scalar(SCALAR_TAGS.has(tagOf(node) ?? '') ? '' : null);
  return new Scalar(BOUND_TO_ITS_PLACE.test(source) ? source : new Verbatim(source));
}
