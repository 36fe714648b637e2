import { Parsed } from '@objmap/core/codec';
import { isScalar } from 'yaml';
import type { Settings } from '../options.js';
import { parseDocument } from '../syntax/parse-document.js';
import { Tree } from '../syntax/tree.js';
import { locate } from './locate.js';
import { NodeReader } from './node-reader.js';

/** Reads the first document of a text. */
export function decode(text: string, settings: Settings): Parsed {
  const { document, version, rest, ignored } = parseDocument(text, settings);
  if (!document) return new Parsed(undefined);
  const reader = new NodeReader(version, settings);
  for (const { source, offset } of ignored) {
    reader.warn(`the directive ${JSON.stringify(source.slice(0, 48))} is not known, and is passed over`, offset);
  }
  const { contents } = document;
  const data = reader.read(contents);
  const empty = data === null && isScalar(contents) && !contents.source && !contents.tag;
  return new Parsed(data, { empty, rest, warnings: reader.warnings, locate: locator(text, settings) });
}

/** Parses again at the first issue: the nodes take many times the memory of the data, so they are not kept. */
function locator(text: string, settings: Settings): NonNullable<Parsed['details']['locate']> {
  let tree: Tree | undefined;
  return (path, part) => {
    tree ??= new Tree(parseDocument(text, settings));
    return locate(tree, path, part);
  };
}
