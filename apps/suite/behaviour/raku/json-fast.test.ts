import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AdditionalContentError, ParseError, t } from '@objmap/core';
import { json } from '@objmap/json';
import { expect, onTestFinished, test } from 'vitest';
import { issuesOf, thrown } from '../support/formats.js';

enum Tide {
  Ebb,
  Flood,
}
const tides = t.array(t.enum(Tide));
const compact = json.with({ pretty: false });

test('a file is loaded, added to and saved, again and again', () => {
  const folder = mkdtempSync(join(tmpdir(), 'objmap-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'rivers.json');
  writeFileSync(file, '{}');
  for (const river of ['Oder', 'Väddö']) {
    const stored = json.decode(t.unknown, readFileSync(file));
    writeFileSync(file, json.encode({ ...stored, [river]: { 'letter count': river.length } }));
  }
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual({ Oder: { 'letter count': 4 }, Väddö: { 'letter count': 5 } });
});

test('from-json is decode with t.unknown, and integers stay exact', () => {
  const text = '["reed",{"depth":1.5},123456789012345678901234567890]';
  const data = ['reed', { depth: 1.5 }, 123456789012345678901234567890n];
  expect(json.decode(t.unknown, text)).toStrictEqual(data);
  expect(compact.encode(data)).toBe(text);
});

test.each([
  ['pretty, with a spacing of 2, by default', {}, '[\n  [\n    1\n  ]\n]'],
  ['on one line with :!pretty', { pretty: false }, '[[1]]'],
  ['wider with :spacing', { spacing: 3 }, '[\n   [\n      1\n   ]\n]'],
  ['not spaced unless pretty', { spacing: 3, pretty: false }, '[[1]]'],
])('to-json is %s', (_, options, text) => {
  expect(json.encode([[1]], options)).toBe(text);
});

test.each([
  ['off by default', undefined, '{"bb":0,"c":0,"aaa":0}'],
  ['a flag', true, '{"aaa":0,"bb":0,"c":0}'],
  ['a comparator', (a, b) => a.length - b.length, '{"c":0,"bb":0,"aaa":0}'],
])(':sorted-keys is %s', (_, sortedKeys, text) => {
  expect(compact.encode({ bb: 0, c: 0, aaa: 0 }, { sortedKeys })).toBe(text);
});

test(':enums-as-value writes numbers in place of names', () => {
  expect(compact.encode([Tide.Ebb, Tide.Flood], { type: tides })).toBe('["Ebb","Flood"]');
  expect(compact.encode([Tide.Ebb, Tide.Flood], { type: tides, enumsAsValue: true })).toBe('[0,1]');
});

test('NaN and Inf are written on request, and never nulled unasked', () => {
  const odd = [NaN, Infinity, -Infinity];
  expect(compact.encode(odd, { nonFinite: 'literal' })).toBe('[NaN,Infinity,-Infinity]');
  expect(json.decode(t.array(Number), '[NaN,Inf,-Inf]', { nonFinite: 'literal' })).toEqual(odd);
  expect(compact.encode(odd, { nonFinite: 'null' })).toBe('[null,null,null]');
  expect(issuesOf(() => compact.encode([NaN]))).toEqual([['unsupported', 0]]);
});

test(':immutable freezes hashes and arrays, for a call or by default', () => {
  const text = '{"banks": ["left"]}';
  const results = [
    json.decode(t.unknown, text),
    json.decode(t.unknown, text, { immutable: true }),
    json.with({ immutable: true }).decode(t.unknown, text),
  ];
  expect(results.map((data) => [data, data.banks].map(Object.isFrozen))).toEqual([
    [false, false],
    [true, true],
    [true, true],
  ]);
});

test(':allow-jsonc is jsonc, and the error names it', () => {
  const text = '// depths\n[1, /* dry */ 2,]';
  expect(json.decode(t.unknown, text, { jsonc: true })).toEqual([1, 2]);
  expect(thrown(ParseError, () => json.decode(t.unknown, text)).message).toContain('jsonc');
});

test('defaults at import are `with`', () => {
  const own = json.with({ pretty: false, sortedKeys: true, enumsAsValue: true });
  expect(own.encode({ z: [Tide.Flood], a: [] }, { type: t.record(tides) })).toBe('{"a":[],"z":[1]}');
});

test('AdditionalContent has what was parsed and where the rest starts', () => {
  const first = thrown(AdditionalContentError, () => json.decode(t.unknown, '{"a":1}[2] "three"\n'));
  expect([first.parsed, first.restPosition]).toEqual([{ a: 1 }, 7]);
  const rest = '[2] "three"\n';
  const second = thrown(AdditionalContentError, () => json.decode(t.unknown, rest));
  expect([second.parsed, json.decode(t.unknown, rest.slice(second.restPosition))]).toEqual([[2], 'three']);
});
