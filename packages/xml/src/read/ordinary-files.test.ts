// What files that other programs write have in them.
import { field, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { named } from '../../test/named.js';
import { warningMessagesOf } from '../../test/warnings.js';
import { xml } from '../index.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

test.for(['\n    AQID\n    BA==\n  ', '\r\n\tAQID\r\n\tBA==', 'AQID BA==', 'AQID&#13;\nBA=='])(
  '%j is base64',
  (text) => {
    const bytes = Uint8Array.of(1, 2, 3, 4);
    const type = t.object({ '@a': Uint8Array, b: t.optional(Uint8Array) });
    expect(xml.decode(type, `<r a="${text}"><b>${text}</b></r>`)).toEqual({ '@a': bytes, b: bytes });
    expect(xml.decode(t.union(Uint8Array, String), `<r>${text}</r>`)).toBeTypeOf('string');
  },
);

describe('an empty element or attribute', () => {
  class Stock {
    @field(t.int) count = 5;
    @field(Date, { default: () => new Date(0) }) at!: Date;
    @field(t.union(t.int, Boolean), named('@limit')) limit: number | boolean = false;
    @field(t.nullable(Number)) price: number | null = 1;
    @field(t.array(t.nullable(t.literal('a')))) grade = [];
    @field(t.nullable(String)) note: string | null = 'none';
  }

  test('is the default or null, where the type has no empty value', () => {
    expect(xml.decode(Stock, '<r limit=""><count/><at> </at><price/><grade/><note/></r>')).toEqual({
      count: 5,
      at: new Date(0),
      limit: false,
      price: null,
      grade: [null],
      note: '',
    });
  });

  test('is still an issue without either', () => {
    expect(() => xml.decode(t.object({ count: t.int }), '<r><count/></r>')).toThrow('count: expected an integer');
  });

  test('goes to the member of a union that takes it as it is', () => {
    expect(xml.decode(t.union(Stock, t.object({ count: String })), '<r><count/></r>')).toEqual({ count: '' });
    expect(xml.decode(t.union(Stock, Boolean), '<r><count/></r>')).toBeInstanceOf(Stock);
  });
});

test.for([
  ['item', '<r xmlns="urn:a"><item xmlns="urn:b"/></r>', 'the namespace urn:a', '<item> is in the namespace urn:b'],
  ['item', '<r><item xmlns="urn:b"/></r>', 'no namespace', '<item> is in the namespace urn:b'],
  ['m:item', '<m:r xmlns:m="urn:m"><item/></m:r>', 'the namespace urn:m', '<item> is in no namespace'],
  [
    'm:Body/list/item',
    '<m:r xmlns:m="urn:m"><m:Body><b:list xmlns:b="urn:b"/></m:Body></m:r>',
    'no namespace',
    '<list> is in the namespace urn:b',
  ],
])('the list %s warns of elements in another namespace (%#)', ([key, text, expected, found]) => {
  expect(warningMessagesOf(t.object({ [key]: t.array(String) }), text, { namespaces: { m: 'urn:m' } })).toEqual([
    expect.stringContaining(`the model expects ${expected}, but the document's ${found}`),
  ]);
});

test('a record warns of a value that stands in an attribute', () => {
  const warning = [expect.stringContaining("its attributes are no part of the record's value")];
  expect(warningMessagesOf(t.record(String), '<m><entry key="a" value="1"/></m>')).toEqual(warning);
  expect(warningMessagesOf(t.map(String, t.array(String)), '<m><a value="1"/></m>')).toEqual(warning);
  expect(warningMessagesOf(t.record(String), '<m><entry key="a"/><b xml:lang="en"/><c unit="m">1</c></m>')).toEqual([]);
});

test.for(['noNamespaceSchemaLocation', 'schemaLocation', 'type'])('xsi:%s is no unknown key', (name) => {
  const hint = `xsi:${name}="x"`;
  const type = t.object({ a: String, m: t.record(String), 'w/b': t.array(t.int) });
  const text = `<r ${XSI} ${hint}><a ${hint}/><m ${hint}/><w ${hint}/></r>`;
  expect(xml.decode(type, text, { unknownKeys: 'error' })).toEqual({ a: '', m: {}, 'w/b': [] });
  expect(warningMessagesOf(type, text, { unknownKeys: 'warn' })).toEqual([]);
  expect(() => xml.decode(type, text.replaceAll(name, 'other'), { unknownKeys: 'error' })).toThrow('unknown key');
});
