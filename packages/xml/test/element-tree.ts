// Python's own XML parser, as an independent judge of what an edit writes.
import { execFileSync, spawnSync } from 'node:child_process';

const PYTHON = '/usr/bin/python3';

export const hasElementTree = spawnSync(PYTHON, ['-c', 'import xml.etree.ElementTree']).status === 0;

/** Completes the title of a suite that needs it. */
export const needsElementTree = hasElementTree ? '' : ' (skipped: Python 3 is not installed)';

/** An element with its names as `{uri}x`. Its `text` is all that stands directly in it. */
export interface PythonElement {
  readonly tag: string;
  readonly attributes: Record<string, string>;
  readonly text: string;
  readonly children: PythonElement[];
}

const SCRIPT = `
import json, sys
from xml.etree import ElementTree

def described(element):
    text = (element.text or '') + ''.join(child.tail or '' for child in element)
    return {'tag': element.tag, 'attributes': element.attrib, 'text': text, 'children': [described(child) for child in element]}

def read(text):
    try: return described(ElementTree.fromstring(text))
    except ElementTree.ParseError: return None

print(json.dumps([read(text) for text in json.loads(sys.stdin.buffer.read())]))
`;

/** Each text's root, or null where Python refuses it. */
export function readWithElementTree(texts: readonly string[]): (PythonElement | null)[] {
  return JSON.parse(
    execFileSync(PYTHON, ['-c', SCRIPT], { input: JSON.stringify(texts), maxBuffer: 2 ** 30 }).toString(),
  );
}
