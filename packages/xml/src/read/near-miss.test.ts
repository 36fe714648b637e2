// A field whose name nearly fits the document is told the name that would.
import { t } from '@objmap/core';
import { expect, test } from 'vitest';
import { warningMessagesOf } from '../../test/warnings.js';
import { xml } from '../index.js';

test.each([
  ['version', '<r version="2"/>', '@version'],
  ['@version', '<r><version>2</version></r>', 'version'],
  ['lang', '<r xml:lang="2"/>', '@xml:lang'],
  ['a/id', '<r><a id="2"/></r>', 'a/@id'],
  [
    'creator',
    '<r xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:creator>2</dc:creator></r>',
    '{http://purl.org/dc/elements/1.1/}dc:creator',
  ],
  ['creator', '<r><creator xmlns="urn:dc">2</creator></r>', '{urn:dc}creator'],
])('the missing field %s is told its name in %s', (key, text, name) => {
  for (const unknownKeys of ['ignore', 'keep'] as const) {
    expect(() => xml.decode(t.object({ [key]: String }), text, { unknownKeys })).toThrow(
      `missing; expected a string; the data has "${name}": give the field that name, in a class with byFormat: { xml: { name: "${name}" } }`,
    );
  }
  expect(xml.decode(t.object({ [name]: String }), text)).toEqual({ [name]: '2' });
});

test('a typo is still a typo', () => {
  expect(() => xml.decode(t.object({ version: String }), '<r><Version>2</Version></r>')).toThrow(
    'did you mean "version"?',
  );
});

test.each([
  ['items', '<item>a</item>', 'item'],
  ['item', '<Item>a</Item>', 'Item'],
  ['entries', '<entry>a</entry>', 'entry'],
  ['children', '<child>a</child>', 'child'],
  ['item', '<items><item>a</item></items>', 'items/item'],
  ['items', '<list><item>a</item></list>', 'list/item'],
  ['tags/tag', '<tag>a</tag>', 'tag'],
  ['tags/tag', '<tags><Tag>a</Tag></tags>', 'tags/Tag'],
  ['tags/tag', '<Tags><tag>a</tag></Tags>', 'Tags/tag'],
])('the empty list %s warns of %s', (key, inner, name) => {
  const text = `<r>${inner}</r>`;
  expect(warningMessagesOf(t.object({ [key]: t.array(String) }), text)).toEqual([
    expect.stringContaining(
      `the list "${key}" has no elements, and no field takes "${name}": give the field that name`,
    ),
  ]);
  expect(xml.decode(t.object({ [name]: t.array(String) }), text)).toEqual({ [name]: ['a'] });
});

test.each([
  ['items', '<items>a</items><item>b</item>'],
  ['items', '<title>a</title>'],
  ['link', '<author><name>a</name><link>b</link></author>'],
  ['category', '<m:category xmlns:m="urn:m">a</m:category>'],
  ['to/address', '<cc><address>a</address></cc>'],
])('the list %s does not warn of %s', (key, inner) => {
  expect(warningMessagesOf(t.object({ [key]: t.array(String) }), `<r>${inner}</r>`)).toEqual([]);
});
