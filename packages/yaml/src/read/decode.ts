import { Parsed } from '@objmap/core/codec';
import { quote } from '@objmap/internal/wording';
import { isScalar } from 'yaml';
import { HeapLimitError } from '../heap-budget.js';
import type { Settings } from '../options.js';
import { scan } from '../scan/scan.js';
import { parseDocument } from '../syntax/parse-document.js';
import { Tree } from '../syntax/tree.js';
import { locate } from './locate.js';
import { NodeReader } from './node-reader.js';

/** Reads the first document of a text: with the scanner if it is an ordinary one, and otherwise with the library. */
export function decode(text: string, settings: Settings): Parsed {
  const scanned = scan(text, settings);
  if ('data' in scanned) return new Parsed(scanned.data, { locate: locator(text, settings) });
  try {
    return decodeWithLibrary(text, settings);
  } catch (error) {
    // What aliases expand to has a place of its own.
    if (!(error instanceof HeapLimitError) || error.offset !== undefined) throw error;
    const cause = 'this document has an error or rare syntax near here, and then has so many values that reading it';
    throw new HeapLimitError(settings, { offset: scanned.gaveUpAt }, cause);
  }
}

/** Reads any document, or says what is wrong with it. The scanner is tested against this. */
export function decodeWithLibrary(text: string, settings: Settings): Parsed {
  const { document, version, rest, ignored } = parseDocument(text, settings);
  if (!document) return new Parsed(undefined);
  const reader = new NodeReader(version, settings);
  for (const { source, offset } of ignored) {
    reader.warn(`the directive ${quote(source)} is not known, and is ignored`, offset);
  }
  const { contents } = document;
  const data = reader.readRoot(contents);
  const empty = data === null && isScalar(contents) && !contents.source && !contents.tag;
  const { warnings, droppedTags } = reader;
  const withTags = droppedTags?.withTags.bind(droppedTags);
  return new Parsed(data, { empty, rest, warnings, withTags, locate: locator(text, settings) });
}

/** Parses at the first issue: the library's nodes take many times the memory of the data, so they are not kept. */
function locator(text: string, settings: Settings): NonNullable<Parsed['details']['locate']> {
  let tree: Tree | 'too large' | undefined;
  return (path, part) => {
    tree ??= parseTree(text, settings);
    return tree === 'too large' ? undefined : locate(tree, path, part);
  };
}

/** In a document that only the scanner can hold, an issue has its path but no line. */
function parseTree(text: string, settings: Settings): Tree | 'too large' {
  try {
    return new Tree(parseDocument(text, settings));
  } catch (error) {
    if (error instanceof HeapLimitError) return 'too large';
    throw error;
  }
}
