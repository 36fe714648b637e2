import { field, MappingError, model, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { named } from '../../test/named.js';
import { XmlClass, xml } from '../index.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const compact = xml.with({ root: 'r', pretty: false });

/** The document without its declaration, once it has read back equal; or the code and path of each issue. */
function written(key, fieldType, value) {
  const type = t.object({ [key]: fieldType });
  let text: string;
  try {
    text = compact.encode({ [key]: value }, { type });
  } catch (error) {
    expect(error).toBeInstanceOf(MappingError);
    return error.issues.map(({ code, path }) => [code, ...path]);
  }
  expect(compact.decode(type, text)).toEqual({ [key]: value });
  return text.slice(DECLARATION.length);
}

test('a class with no XML option has child elements, and its own name for the root', () => {
  class Line {
    @field(String) sku = 'A';
  }
  class Order extends XmlClass() {
    @field(t.array(Line)) lines = [new Line(), new Line()];
    @field(t.array(String)) tags: string[] = [];
    @field(String) note = '';
  }
  const text = new Order().toXml();
  expect(text).toBe(`${DECLARATION}
<Order>
  <lines>
    <sku>A</sku>
  </lines>
  <lines>
    <sku>A</sku>
  </lines>
  <note/>
</Order>
`);
  expect(Order.fromXml(text)).toEqual(new Order());
});

test.for([
  ['a', String, '<&>\r\n"', '<r><a>&lt;&amp;&gt;&#13;\n"</a></r>'],
  ['@a', String, '<"\t\r\n', '<r a="&lt;&quot;&#9;&#13;&#10;"/>'],
  ['a', t.array(Number), [-0, Infinity, 1e20], '<r><a>-0</a><a>INF</a><a>1e+20</a></r>'],
  ['a', t.nullable(String), null, `<r ${XSI}><a xsi:nil="true"/></r>`],
  ['@a', t.nullable(String), null, '<r/>'],
  ['a', t.array(String), [], '<r/>'],
  ['a', t.optional(t.array(String)), [], '<r><?empty a?></r>'],
  ['a/b', t.array(t.int), [], '<r><a/></r>'],
  ['a/b', t.array(t.int), [1], '<r><a><b>1</b></a></r>'],
  ['a/b', t.nullable(t.array(t.int)), null, `<r ${XSI}><a xsi:nil="true"/></r>`],
  ['a', t.array(t.array(t.int)), [[1], []], '<r><a><item>1</item></a><a/></r>'],
  ['#text', String, '', '<r/>'],
  ['#text', t.optional(String), '', '<r><![CDATA[]]></r>'],
  ['a b', t.int, 1, '<r><entry key="a b">1</entry></r>'],
  [
    'a',
    t.record(t.int),
    { 'x/y': 1, '@z': 2, b: 3 },
    '<r><a><entry key="x/y">1</entry><entry key="@z">2</entry><b>3</b></a></r>',
  ],
  ['a', t.union(t.int, t.array(t.int)), [1, 2], '<r><a>1</a><a>2</a></r>'],
  ['a', t.union(String, t.int), '5', '<r><a>5</a></r>'],
  ['*', t.array(t.unknown), [{ '#name': 'b', '#text': 'x' }], '<r><b>x</b></r>'],
])('case %#: the key %s', ([key, type, value, text]) => {
  expect(written(key, type, value)).toBe(text);
});

test.for([
  ['a control character', 'a', String, 'bell\x07', ['a']],
  ['a lone surrogate', '@a', String, '\ud83d', ['@a']],
  ['a control character in a key', 'a', t.record(t.int), { '\0': 1 }, ['a', '\0']],
  ['a list in an attribute', '@a', t.array(t.int), [1], ['@a']],
  ['a null attribute that would read as missing', '@a', t.optional(t.nullable(t.int)), null, ['@a']],
  ['one item in a union with its type', 'a', t.union(t.int, t.array(t.int)), [1], ['a']],
  ['a number in a union with text', 'a', t.array(t.union(String, t.int)), ['x', 5], ['a', 1]],
  ['a nullable list of one null', 'a', t.nullable(t.array(t.nullable(t.int))), [null], ['a']],
  ['another name under a fixed key', 'a', t.object({ '#name': String }), { '#name': 'b' }, ['a']],
  ['an attribute "key" in an entry', 'a', t.record(t.object({ '@key': t.int })), { 1: { '@key': 1 } }, ['a', '1']],
])('%s is unsupported', ([, key, type, value, path]) => {
  expect(written(key, type, value)).toEqual([['unsupported', ...path]]);
});

test('a root that is no class needs a name', () => {
  expect(() => xml.encode([1])).toThrow("give it one with XML's option root");
  expect(compact.encode([1, 2])).toBe(`${DECLARATION}<r><item>1</item><item>2</item></r>`);
  expect(compact.decode(t.array(t.int), compact.encode([1]))).toEqual([1]);
});

test('untyped data beside a union is still only text', () => {
  const type = t.object({ a: t.union(Boolean, t.int), b: t.unknown });
  expect(compact.decode(type, compact.encode({ a: 5, b: [1] }, { type }))).toEqual({ a: 5, b: '1' });
});

test('an element with text is not indented inside', () => {
  expect(xml.encode({ '#text': 'x', a: { b: '1' } }, { root: 'r' })).toBe(`${DECLARATION}\n<r>x<a><b>1</b></a></r>\n`);
});

describe('namespaces', () => {
  test('each is declared once, where its class begins', () => {
    @model({ byFormat: { xml: { namespaces: { '': 'urn:inner', s: 'urn:t' } } } })
    class Inner {
      @field(t.int, named('@s:n')) n = 1;
      @field(t.int) m = 2;
    }
    @model({
      rename: 'PascalCase',
      byFormat: { xml: { root: 's:Envelope', namespaces: { s: 'urn:s' }, pretty: false } },
    })
    class Envelope {
      @field(Inner, named('s:Body')) body = new Inner();
      @field(t.int, named('@id')) id = 3;
    }
    const text = xml.encode(new Envelope());
    expect(text.slice(DECLARATION.length)).toBe(
      '<s:Envelope xmlns:s="urn:s" id="3"><ns1:Body xmlns:ns1="urn:s" xmlns="urn:inner" xmlns:s="urn:t" s:n="1"><m>2</m></ns1:Body></s:Envelope>',
    );
    expect(xml.decode(Envelope, text, { unknownKeys: 'error' })).toEqual(new Envelope());
  });

  test('kept keys return to their namespaces and wrappers', () => {
    class Item {
      @field(t.array(t.int), named('a/b')) list: number[] = [];
    }
    const text = '<r xmlns:p="urn:p/1" p:x="1"><a n="2"><b>3</b><c>4</c></a><p:y>5</p:y></r>';
    expect(compact.encode(xml.decode(Item, text, { unknownKeys: 'keep' })).slice(DECLARATION.length)).toBe(
      '<r xmlns:p="urn:p/1" p:x="1"><a n="2"><b>3</b><c>4</c></a><p:y>5</p:y></r>',
    );
  });
});

test("a class whose name is no XML name, as a minifier's may be, needs the option root", () => {
  class $e {
    id = 1;
  }
  expect(() => xml.encode(new $e())).toThrow(`its class's name "$e" is no XML name`);
  expect(xml.encode(new $e(), { root: 'order', pretty: false })).toContain('<order><id>1</id></order>');
});
