import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { dataFolder, needsData } from '../../core/test/public-data.js';
import { json } from './index.js';

function filesOf(folder, pattern) {
  const names = readdirSync(join(dataFolder, folder), { recursive: true }).filter((name) => pattern.test(name));
  expect(names).not.toEqual([]);
  return names.map((name) => [name, readFileSync(join(dataFolder, folder, name))]);
}

describe.skipIf(!dataFolder)(`public data${needsData}`, () => {
  test('JSONTestSuite: all 95 valid documents, through both readers, in a sequence, and written back', () => {
    const files = filesOf('json-test-suite', /^y_.*\.json$/);
    expect(files).toHaveLength(95);
    for (const [name, bytes] of files) {
      const expected = JSON.parse(bytes.toString());
      expect(json.decode(t.unknown, bytes), name).toEqual(expected);
      expect(json.decode(t.unknown, `/**/${bytes}`, { jsonc: true }), name).toEqual(expected);
      expect(json.decodeAll(t.unknown, `${bytes}\n${bytes}`), name).toEqual([expected, expected]);
      expect(json.decode(t.unknown, json.encode(expected)), name).toEqual(expected);
    }
  });

  test('update keeps real files byte for byte, and one change alters one line', () => {
    const codec = json.with({ jsonc: true });
    for (const [name, bytes] of filesOf('real-world', /\.jsonc?$/)) {
      const text = bytes.toString();
      const value = codec.decode(t.unknown, bytes);
      expect(codec.update(text, value), name).toBe(text);

      let parent = value;
      while (typeof Object.values(parent)[0] === 'object') parent = Object.values(parent)[0];
      parent[Object.keys(parent)[0]] = 'changed';
      const [before, after] = [text, codec.update(text, value)].map((version) => version.split('\n'));
      expect(after, name).toHaveLength(before.length);
      expect(after.filter((line, at) => line !== before[at])).toEqual([expect.stringContaining('"changed"')]);
    }
  });

  test('editAll changes one line of a real file for one value', () => {
    const files = [...filesOf('real-world', /\.(jsonc?|ndjson|jsonl)$/)];
    expect(files.length).toBeGreaterThan(1);
    for (const [name, bytes] of files) {
      const change = (documents) => {
        let parent = documents[documents.length >> 1];
        while (typeof Object.values(parent)[0] === 'object') parent = Object.values(parent)[0];
        parent[Object.keys(parent)[0]] = 'changed';
      };
      const before = bytes.toString().split('\n');
      const after = json.editAll(t.unknown, bytes, change, { jsonc: true }).split('\n');
      expect(after, name).toHaveLength(before.length);
      expect(after.filter((line, at) => line !== before[at])).toEqual([expect.stringContaining('"changed"')]);
    }
  });

  test('real JSON Lines are read line for line', () => {
    for (const [name, bytes] of filesOf('real-world', /\.(ndjson|jsonl)$/)) {
      const lines = bytes.toString().trimEnd().split('\n');
      expect(json.decodeAll(t.unknown, bytes), name).toEqual(lines.map((line) => JSON.parse(line)));
    }
  });
});
