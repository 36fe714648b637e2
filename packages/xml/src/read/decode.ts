import { Parsed } from '@objmap/core/codec';
import type { Settings } from '../options.js';
import { parse } from '../syntax/parse.js';
import { isBlank } from '../syntax/tree.js';
import type { XmlNode } from './node.js';
import { namespacesAround } from './root.js';
import { RootNode } from './root-node.js';

/** Parses a document. What its elements mean is settled later, as the core asks each for the declared type. */
export function decode(text: string, settings: Settings): Parsed | undefined {
  if (isBlank(text)) return undefined;
  const tree = parse(text, settings);
  return parsedOf(new RootNode(tree.root, namespacesAround(settings), { ...tree, settings }));
}

/** A node as a document's data, in which the core can find each path. */
export function parsedOf(root: XmlNode): Parsed {
  return new Parsed(root, {
    locate(path, part) {
      let node: XmlNode = root;
      for (const step of path) {
        const child = node.child(step);
        if (!child) return node.offset('key');
        node = child;
      }
      return node.offset(part);
    },
  });
}
