// Reads files and their syntax trees, for the steps of the build that rewrite code.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
// TypeScript 7 has no stable compiler API.
import ts from 'ts6';

/** The files below a folder whose paths match. The paths have `/` on every system. */
export function filesIn(folder, pattern) {
  const paths = readdirSync(folder, { recursive: true }).map((path) => path.replaceAll(sep, '/'));
  return paths
    .filter((path) => pattern.test(path))
    .sort()
    .map((path) => ({ path, text: readFileSync(join(folder, path), 'utf8') }));
}

/** A node and all nodes inside it. */
export function nodesIn(root) {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

/** All nodes of a file's syntax tree. */
export function nodesOf({ path, text }) {
  return nodesIn(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));
}
