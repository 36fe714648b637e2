import { t } from '@objmap/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, mutatedText } from '../../core/test/fuzzing.js';
import { xml } from './index.js';

const runs = { seed: 15, numRuns: Number(process.env.OBJMAP_FUZZ ?? 1500) };
const codec = xml.with({ root: 'doc', onWarning: () => {} });

const Doc = t.object({
  '@id': t.int,
  'tags/tag': t.array(String),
  at: t.optional(t.nullable(Date)),
  by: t.record(t.union(t.int, t.array(Boolean))),
  '*': t.array(t.unknown),
});

const sample = `<?xml version="1.0"?>
<!DOCTYPE doc [<!ENTITY e "x">]>
<doc id="7" xmlns="urn:a" xmlns:p="urn:p" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <tags><tag>a &amp; b</tag><tag><![CDATA[<c>]]></tag></tags>
  <at xsi:nil="true"/><!-- note -->
  <by><entry key="a b">1</entry><__proto__>true</__proto__><?empty none?></by>
  <p:x p:y='&#233;' xml:lang="en">one <b xmlns="urn:b">two</b> three</p:x>
</doc>`;

const pieces = [
  ...'<>/&;"\'=:?!-[] \n\r\t@#*{}%0é',
  '<a>',
  '</a>',
  '<tag/>',
  'p:',
  ']]>',
  '?>',
  'xmlns',
  'entry',
  'key',
];
const mutation = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', '\0', '\ud83d', ...pieces));

test('damaged input gives a value or an ObjmapError, and a value reads back as it is written', { timeout: 0 }, () => {
  const outcomes = { read: 0, refused: 0 };
  const property = fc.property(fc.array(mutation, { maxLength: 2 }), fc.nat(9 * sample.length), (mutations, length) => {
    const text = mutatedText(sample, mutations).slice(0, length);
    for (const type of [t.unknown, Doc]) {
      const read = attempt(() => codec.decode(type, text, { unknownKeys: 'warn' }));
      outcomes[read ? 'read' : 'refused']++;
      if (!read) continue;
      const written = codec.encode(read.value, { type });
      const readBack = codec.decode(type, written);
      // An untyped attribute `@{uri}x` is written with a new prefix, and reads back under that. It is the same XML.
      if (JSON.stringify(read.value).includes('"@{')) expect(codec.encode(readBack, { type })).toBe(written);
      else expect(readBack).toEqual(read.value);
    }
  });
  fc.assert(property, runs);
  expect(outcomes.read).toBeGreaterThan(runs.numRuns / 5);
  expect(outcomes.refused).toBeGreaterThan(runs.numRuns / 5);
});

test('any string stays text, in an element, an attribute or a key', { timeout: 0 }, () => {
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 }),
    fc.constantFrom('@a', '#text', '#name', '*', 'a/b', 'xsi:nil', '{urn:a}b', '{}a', '@xmlns:p', '__proto__', 'entry'),
    fc.string({ unit: 'grapheme' }),
  );
  const type = t.object({
    '@a': String,
    '#text': t.optional(String),
    b: t.array(String),
    c: t.map(String, t.array(String)),
    d: t.record(t.object({ '@e': String })),
  });
  const property = fc.property(text, text, fc.array(text, { maxLength: 2 }), (first, second, list) => {
    const value = {
      '@a': first,
      '#text': second,
      b: list,
      c: new Map([[first, list]]),
      d: { [second]: { '@e': first } },
    };
    for (const pretty of [true, false])
      expect(codec.decode(type, codec.encode(value, { type, pretty }))).toEqual(value);
    // In untyped data, `{uri}x` is a name in a namespace, which reads back with an `@xmlns` key.
    if (/^@?\{/.test(first) || /^@?\{/.test(second)) return;
    // `@xmlns` is no ordinary key there: it puts the element and its children in a namespace.
    if (first === '@xmlns') return;
    const untyped = { [first]: second, b: { [second]: [first, first] } };
    expect(xml.decode(t.record(t.unknown), codec.encode({ a: untyped }))).toEqual({ a: untyped });
  });
  fc.assert(property, runs);
});
