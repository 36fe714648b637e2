import { type Node, ts } from 'ts-morph';

/** Replaces a range of a file's text. All other text stays byte for byte. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const inOrder = [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
  let result = '';
  let position = 0;
  for (const edit of inOrder) {
    result += text.slice(position, edit.start) + edit.text;
    position = Math.max(position, edit.end);
  }
  return result + text.slice(position);
}

/** The whitespace at the start of a node's first line. */
export function indentOf(node: Node): string {
  const text = node.getSourceFile().getFullText();
  const lineStart = text.lastIndexOf('\n', node.getStart() - 1) + 1;
  return text.slice(lineStart, node.getStart()).match(/^[ \t]*/)?.[0] ?? '';
}

/** The comments between a node's first token and its last. */
function commentsIn(node: Node): string[] {
  const source = node.getSourceFile().compilerNode;
  const comments = new Map<number, string>();
  const visit = (each: ts.Node): void => {
    if (ts.isJSDoc(each)) return;
    const ranges = [ts.getTrailingCommentRanges, ts.getLeadingCommentRanges].flatMap(
      (find) => find(source.text, each.pos) ?? [],
    );
    for (const { pos, end } of ranges) {
      if (pos > node.getStart() && end < node.getEnd()) comments.set(pos, source.text.slice(pos, end));
    }
    each.getChildren(source).forEach(visit);
  };
  visit(node.compilerNode);
  return [...comments].sort(([a], [b]) => a - b).map(([, comment]) => comment);
}

/**
 * Replaces a run of nodes, or removes it along with its space. A comment inside it is put before it, unless `kept`,
 * the new code for that place, has it already.
 */
export function replace(nodes: readonly Node[], code: string, newline: string, kept = code): Edit {
  const [first, last] = [nodes[0], nodes.at(-1)] as [Node, Node];
  const text = first.getSourceFile().getFullText();
  const [start, end] = [first.getStart(), last.getEnd()];
  const comments = nodes.flatMap(commentsIn).filter((comment) => !kept.includes(comment));
  const before = comments.map((comment) => comment + newline + indentOf(first)).join('');
  if (code !== '') return { start, end, text: before + code };

  const lineBefore = text.slice(text.lastIndexOf('\n', start) + 1, start);
  const space = lineBefore.trim() === '' ? /[ \t]*(\r?\n[ \t]*)?/y : /[ \t]*/y;
  space.lastIndex = end;
  const after = end + (space.exec(text)?.[0].length ?? 0);
  const endsLine = lineBefore.trim() !== '' && /[\r\n]/.test(text[after] ?? '') && before === '';
  return {
    start: endsLine ? start - (lineBefore.length - lineBefore.trimEnd().length) : start,
    end: after,
    text: before,
  };
}

/** Splits nodes into runs that have only whitespace between them. */
export function runsOf(nodes: readonly Node[]): Node[][] {
  const runs: Node[][] = [];
  for (const node of nodes) {
    const run = runs.at(-1);
    const gap = node.getSourceFile().getFullText().slice(run?.at(-1)?.getEnd(), node.getStart());
    if (run && gap.trim() === '') run.push(node);
    else runs.push([node]);
  }
  return runs;
}
