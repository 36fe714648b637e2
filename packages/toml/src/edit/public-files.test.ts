import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { t } from '@objmap/core';
import fc from 'fast-check';
import { parseTOML, traverseNodes } from 'toml-eslint-parser';
import { describe, expect, test } from 'vitest';
import { dataFolder, needsData, readData } from '../../../core/test/public-data.js';
import { hasTomllib, needsTomllib, readWithTomllib } from '../../test/tomllib.js';
import { toml } from '../index.js';

const isContainer = (value) => typeof value === 'object' && !(value instanceof Date);

/** Each value below `parent`, with its path. */
function placesIn(parent, path = []) {
  return Object.keys(parent).flatMap((key) => {
    const place = { parent, key, path: [...path, key] };
    return isContainer(parent[key]) ? [place, ...placesIn(parent[key], place.path)] : [place];
  });
}

function realFiles() {
  const names = readdirSync(join(dataFolder, 'real-world/toml'), { recursive: true });
  return names.filter((name) => name.endsWith('.toml')).map((name) => readData('real-world/toml', name));
}

function validCases() {
  return JSON.parse(readData('toml-test/cases.json'))
    .filter(({ versions, expected }) => versions.includes('1.1.0') && expected !== null)
    .map(({ base64 }) => Buffer.from(base64, 'base64').toString());
}

function otherThan(value) {
  if (value instanceof Date) return new Date(Date.UTC(2031, 4, 17));
  return { string: 'changed', boolean: !value }[typeof value] ?? 4711;
}

/** What differs between two texts. */
function difference(before, after) {
  let start = 0;
  while (start < before.length && before[start] === after[start]) start++;
  let end = 0;
  while (end < Math.min(before.length, after.length) - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  return { start, end: before.length - end };
}

function expectOnlyTheValueChanges(text) {
  for (const [index, { parent, key, path }] of placesIn(toml.decode(t.unknown, text)).entries()) {
    if (isContainer(parent[key])) continue;
    let wanted: unknown;
    const edited = toml.edit(t.unknown, text, (data) => {
      const place = placesIn(data)[index];
      place.parent[place.key] = otherThan(place.parent[place.key]);
      wanted = data;
    });
    expect(toml.decode(t.unknown, edited), `${path}`).toEqual(wanted);
    const { start, end } = difference(text, edited);
    const isInOneValue = scalarRanges(text).some(([from, to]) => from <= start && end <= to);
    expect(isInOneValue, `${path}: ${text.slice(start, end)}`).toBe(true);
  }
}

const rangesByText = new Map();

function scalarRanges(text) {
  if (!rangesByText.has(text)) {
    const ranges = [];
    const enterNode = (node) => node.type === 'TOMLValue' && ranges.push(node.range);
    traverseNodes(parseTOML(text, { tomlVersion: '1.1' }), { enterNode, leaveNode() {} });
    rangesByText.set(text, ranges);
  }
  return rangesByText.get(text);
}

const SYNTAX_AS_TEXT = [
  '"\n[evil]\nx = "',
  "'''",
  '"""',
  '# no comment',
  '\\',
  'a.b',
  '',
  '1979-05-27',
  '\r\n\0',
  ']]',
];

const newValues = fc.oneof(
  fc.constantFrom(...SYNTAX_AS_TEXT, 7, -0.5, true),
  fc
    .constantFrom('{}', '[]', '[{}]', '[1, {"a": []}]', '{"a": {"b": [{"c": 1}, {"d": {}}]}, "e": "\\n"}')
    .map(JSON.parse),
);

const steps = fc.array(
  fc.record({
    action: fc.constantFrom('set', 'add', 'remove', 'move', 'move', 'copy', 'empty'),
    from: fc.nat(),
    to: fc.nat(),
    key: fc.constantFrom('new', 'other', ...SYNTAX_AS_TEXT),
    value: newValues,
  }),
  { minLength: 1, maxLength: 4 },
);

function take({ parent, key }) {
  const value = parent[key];
  if (Array.isArray(parent)) parent.splice(Number(key), 1);
  else delete parent[key];
  return value;
}

function applyStep(root, { action, from, to, key, value }) {
  const put = (member, outside = []) => {
    const inside = placesIn(root).map((place) => place.parent[place.key]);
    const parents = [root, ...inside.filter((parent) => isContainer(parent) && !outside.includes(parent))];
    const parent = parents[to % parents.length];
    if (Array.isArray(parent)) parent.splice(from % (parent.length + 1), 0, member);
    else parent[key] = member;
  };
  const places = placesIn(root);
  const place = places[from % places.length];
  const old = place?.parent[place.key];
  const within = isContainer(old) ? [old, ...placesIn(old).map((inner) => inner.parent[inner.key])] : [];
  if (!place || action === 'add') put(structuredClone(value));
  else if (action === 'set') place.parent[place.key] = structuredClone(value);
  else if (action === 'remove') take(place);
  else if (action === 'move') put(take(place), within);
  else if (action === 'copy') put(old, within);
  else for (const name of Object.keys(place.parent).reverse()) take({ parent: place.parent, key: name });
}

/** Makes seeded changes to each text, by `edit` and by `update`. */
function randomEdits(texts, count) {
  const seed = Number(process.env.OBJMAP_SEED ?? 1);
  return texts.flatMap((text, index) =>
    fc.sample(steps, { seed: seed * 1000 + index, numRuns: count, unbiased: true }).flatMap((actions) => {
      const change = (data) => {
        for (const step of actions) applyStep(data, step);
      };
      const wanted = toml.decode(t.unknown, text);
      change(wanted);
      const context = `${text}\n${JSON.stringify(actions)}`;
      return [() => toml.edit(t.unknown, text, change), () => toml.update(text, wanted)].map((write) => {
        let edited: string;
        expect(() => (edited = write()), context).not.toThrow();
        expect(toml.decode(t.unknown, edited), context).toEqual(wanted);
        return edited;
      });
    }),
  );
}

function expectPythonToAgree(texts) {
  for (const [index, data] of readWithTomllib(texts).entries()) {
    expect(data, texts[index]).toEqual(toml.decode(t.unknown, texts[index]));
  }
}

describe.skipIf(!dataFolder)(`edits to public files${needsData}`, { timeout: 120_000 }, () => {
  test('no change gives the same text', () => {
    for (const text of [...realFiles(), ...validCases()]) {
      expect(toml.edit(t.unknown, text, () => {})).toBe(text);
      expect(toml.update(text, toml.decode(t.unknown, text))).toBe(text);
    }
  });

  test('changing any one scalar changes only its text', () => {
    expect(realFiles().length).toBeGreaterThanOrEqual(3);
    for (const text of [...realFiles(), ...validCases().map((text) => text.replace(/^\ufeff/, ''))])
      expectOnlyTheValueChanges(text);
  });

  test.skipIf(!hasTomllib)(`random changes give the right data, for Python too${needsTomllib}`, () => {
    const count = Number(process.env.OBJMAP_RUNS ?? 40) / 10;
    const texts = validCases();
    // Python knows neither TOML 1.1 nor the year 0, and has its own precision for times.
    const readings = readWithTomllib(texts);
    const isCommon = (text, index) => isDeepStrictEqual(readings[index], toml.decode(t.unknown, text));
    const common = texts.filter(isCommon);
    expect(common.length).toBeGreaterThan(190);
    expectPythonToAgree(randomEdits([...realFiles(), ...common], count));
    randomEdits(
      texts.filter((text, index) => !isCommon(text, index)),
      count,
    );
  });
});
