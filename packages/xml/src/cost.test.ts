// A small document stays small as data, and when it is written back. `npm run bench:limits -- xml` checks the time.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { LimitError, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { warningsOf } from '../test/warnings.js';
import { xml } from './index.js';

const codec = xml.with({ root: 'r' });
const numbered = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('');
const URI = `urn:${'u'.repeat(16_400)}`;

describe('a very long namespace URI', () => {
  const names = numbered(1000, (index) => `<p:e${index}/>`);
  const prefixed = `<r xmlns:p="${URI}">${names}</r>`;
  const asDefault = `<r><w xmlns="${URI}">${names.replaceAll('p:', '')}</w></r>`;
  const asItems = `<r xmlns:p="${URI}">${'<a p:b=""/>'.repeat(2000)}</r>`;
  const asAttributes = `<r xmlns:p="${URI}"${numbered(1000, (index) => ` p:a${index}=""`)}/>`;

  test.for([
    ['untyped data', t.unknown, {}],
    ['kept keys', t.object({}), { unknownKeys: 'keep' }],
    ['the key *', t.object({ '*': t.array(t.unknown) }), { unknownKeys: 'keep' }],
  ])('is written back once from %s', ([, type, options]) => {
    for (const text of [prefixed, asDefault, asAttributes]) {
      const written = codec.encode(codec.decode(type, text, options), { type, pretty: false, declaration: false });
      expect(written === text).toBe(true);
    }
  });

  test('is shared by fewer untyped items under heapSize', () => {
    expect(() => xml.decode(t.array(t.unknown), asItems, { heapSize: 2 ** 29 })).toThrow(LimitError);
    expect(xml.decode(t.array(t.unknown), asItems)).toHaveLength(2000);
  });

  test('is cut short in the key of a warning', () => {
    const warnings = warningsOf(t.object({}), prefixed, { unknownKeys: 'warn' });
    expect(warnings[0].path).toEqual([expect.stringMatching(/^\{urn:u{44}…\}e0$/)]);
  });

  test.for([t.record(String), t.object({ '#xml': String })])(
    'is a LimitError where data has to repeat it often (%#)',
    (type) => {
      expect(JSON.stringify(xml.decode(type, `<r xmlns:p="${URI}"><p:e/></r>`))).toContain(URI);
      expect(() => xml.decode(type, `<r xmlns:p="${URI}">${names}${names}</r>`)).toThrow(LimitError);
    },
  );
});

test('many very long names are a LimitError', () => {
  const document = (count) => `<r>${numbered(count, (index) => `<${'a'.repeat(16_400)}${index}/>`)}</r>`;
  expect(Object.keys(xml.decode(t.unknown, document(10)))).toHaveLength(10);
  expect(() => xml.decode(t.unknown, document(101))).toThrow(LimitError);
});

test('a long key is not written for each of very many items', () => {
  expect(() => codec.encode({ ['k'.repeat(10_000)]: Array(10_000).fill('') })).toThrow(LimitError);
});

test('indentation stops growing in a deep document', () => {
  const data = xml.decode(t.unknown, `<r>${'<a>'.repeat(200)}${'</a>'.repeat(200)}</r>`);
  const written = codec.encode(data);
  expect(Math.max(...written.split('\n').map((line) => line.indexOf('<')))).toBe(80);
  expect(xml.decode(t.unknown, written)).toEqual(data);
});

describe('a value that is kept in memory does not hold its document', () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const [COUNT, LENGTH] = [20, 500_000];
  const document = (index) =>
    `<!DOCTYPE r SYSTEM "a-long-file-name.dtd"><r xmlns="urn:a-long-namespace" xmlns:a-very-long-prefix="urn:another-namespace">
      <an-element-with-a-long-name id="a-very-long-prefix:${index}">1234567890.123${index}</an-element-with-a-long-name>
      <b>some longer text &amp; more of it ${index}</b><entry key="a key that is rather long"/><b/><!--${'x'.repeat(LENGTH)}--></r>`;
  const first = (type) => t.object({ 'an-element-with-a-long-name': type });

  test.for([
    ['a string', first(String)],
    ['parts', first(t.object({ '@id': String, '#name': String, '#xml': String }))],
    ['untyped data', t.unknown],
    ['a map', t.map(String, t.unknown)],
    ['the key *', t.object({ '*': t.array(t.unknown) })],
    ['kept keys', t.object({}), { unknownKeys: 'keep' }],
  ])('%s', ([, type, options]) => {
    const heapUsed = () => {
      collect();
      return process.memoryUsage().heapUsed;
    };
    const before = heapUsed();
    const values = Array.from({ length: COUNT }, (_, index) =>
      xml.decode(type, document(index), { ...options, onWarning() {} }),
    );
    expect(heapUsed() - before).toBeLessThan((values.length * LENGTH) / 4);
  });
});
