import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { parseAllDocuments, visit } from 'yaml';
import { dataFolder, needsData, readData } from '../../../core/test/public-data.js';
import { yaml } from '../index.js';

/** Each edit reads the whole file several times, so only some values of each are tried. */
const VALUES_PER_FILE = 12;

/** For each scalar of one line, the paths that lead to it. Aliases and merges give it several. */
function pathsByScalar(text) {
  const documents = parseAllDocuments(text, { merge: true });
  let count = 0;
  for (const document of documents) {
    visit(document, {
      Scalar(role, node) {
        if (role !== 'key') node.value = text.slice(...node.range.slice(0, 2)).includes('\n') ? null : `#${count++}`;
      },
    });
  }
  const paths = new Map();
  const collect = (data, path) => {
    if (typeof data === 'string') paths.set(data, [...(paths.get(data) ?? []), path]);
    else for (const [key, member] of Object.entries(data ?? {})) collect(member, [...path, key]);
  };
  collect(
    documents.map((document) => document.toJS()),
    [],
  );
  return [...paths.values()];
}

describe.skipIf(!dataFolder)(`real files${needsData}`, () => {
  const names = dataFolder ? readdirSync(join(dataFolder, 'real-world'), { recursive: true }) : [];

  test.each(names.filter((name) => /\.ya?ml$/.test(name)))('in %s, changing one value changes one line', (name) => {
    const text = readData('real-world', name);
    expect(yaml.editAll(t.unknown, text, () => {})).toBe(text);
    const scalars = pathsByScalar(text);
    const step = Math.ceil(scalars.length / VALUES_PER_FILE);
    const tried = scalars.filter((paths, index) => paths.length > 1 || index % step === 0);
    expect(tried.length).toBeGreaterThan(VALUES_PER_FILE / 2);

    for (const paths of tried) {
      const edited = yaml.editAll(t.unknown, text, (documents) => {
        for (const path of paths)
          path.slice(0, -1).reduce((data, key) => data[key], documents)[path.at(-1)] = 'changed';
      });
      const [before, after] = [text.split('\n'), edited.split('\n')];
      expect(after).toHaveLength(before.length);
      expect(after.filter((line, index) => line !== before[index])).toEqual([expect.stringContaining('changed')]);
    }
  });
});
