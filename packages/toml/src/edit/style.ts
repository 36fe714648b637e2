import type { Entry, Node } from '../read/outline.js';
import { DEFAULT_STYLE, type Indents, type Style } from '../write/writer.js';
import { isHeader, type Source } from './source.js';

/** How a document is laid out, which new text follows. */
export interface DocumentStyle extends Style {
  /** True unless the headers follow what is above them without a blank line. */
  readonly spacesSections: boolean;
}

function* nodesBelow(node: Node): Generator<Node> {
  for (const member of node.members?.values() ?? []) {
    yield member;
    yield* nodesBelow(member);
  }
}

/** So many values are enough to tell a style by. */
const SAMPLE_SIZE = 500;

function sampleOf(root: Node): Node[] {
  const sample: Node[] = [];
  for (const node of nodesBelow(root)) if (sample.push(node) === SAMPLE_SIZE) break;
  return sample;
}

/** The commonest of some choices. */
function commonest<T>(choices: readonly (T | undefined)[]): T | undefined {
  const counts = new Map<T, number>();
  for (const choice of choices) if (choice !== undefined) counts.set(choice, (counts.get(choice) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

export function styleOf(source: Source): DocumentStyle {
  const { text, root, document } = source;
  const sample = sampleOf(root);
  const usual = <T>(choiceOf: (node: Node, entry: Entry) => T | undefined): T | undefined =>
    commonest(sample.map((node) => choiceOf(node, node.mentions[0]?.entry as Entry)));

  const hasTightEquals = usual(({ value }, entry) =>
    value && entry.kind === 'pair' ? text[value.start - 1] === '=' : undefined,
  );
  const hasTightBraces = usual(({ kind, brackets }) =>
    kind === 'inline table' && brackets?.entries[0] ? brackets.entries[0].start === brackets.start : undefined,
  );
  const itemIndent = usual((_, entry) => {
    const { owner } = entry.body;
    return (owner && source.ownIndent(entry)?.slice(source.indentOf(owner).length)) || undefined;
  });
  const headers = root.mentions.filter((mention) => isHeader(mention) && mention.entry.index > 0);
  const hasBlankLineAbove = ({ index }: Entry): boolean =>
    /\n[ \t\r]*\n/.test(source.slice(source.gap(document, index)));
  return {
    equals: hasTightEquals ? '=' : DEFAULT_STYLE.equals,
    padding: hasTightBraces ? '' : DEFAULT_STYLE.padding,
    itemIndent: itemIndent ?? DEFAULT_STYLE.itemIndent,
    singleQuotes:
      usual(({ kind, value }) => (kind === 'string' && value ? text[value.start] === "'" : undefined)) ?? false,
    spacesSections: headers.length === 0 || headers.some(({ entry }) => hasBlankLineAbove(entry)),
  };
}

/** The indentation of a section, for a new one beside it. */
export function indentsOf(source: Source, header: Entry | undefined): Indents {
  if (!header) return { header: '', pair: '' };
  return { header: source.indentOf(header), pair: source.indentOf(header.lastPair ?? header) };
}
