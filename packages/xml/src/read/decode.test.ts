import { DeclarationError, field, marshal, model, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { named } from '../../test/named.js';
import { warningsOf } from '../../test/warnings.js';
import { xml } from '../index.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** The value of `a`, or the code of its first issue. */
function read(type, content, key = 'a') {
  const result = xml.safeDecode(t.object({ [key]: type }), `<r ${XSI}>${content}</r>`);
  return result.ok ? result.value[key] : `issue: ${result.error.issues[0].code}`;
}

describe('the declared type settles what the text cannot', () => {
  const Part = t.object({ b: t.optional(String) });
  const NIL = '<a xsi:nil="true"/>';

  test.for([
    [String, '', 'issue: missing'],
    [t.array(String), '', []],
    [t.set(String), '', new Set()],
    [t.optional(t.array(String)), '', undefined],
    [t.nullable(t.array(String)), '', null],
    [t.optional(t.array(String)), '<?empty a?>', []],
    [String, '<a/>', ''],
    [t.optional(String), '<a/>', ''],
    [t.int, '<a/>', 'issue: type'],
    [t.optional(t.int), '<a/>', undefined],
    [t.optional(Date), '<a> </a>', undefined],
    [t.optional(t.literal('x')), '<a/>', undefined],
    [Part, '<a/>', {}],
    [t.record(String), '<a/>', {}],
    [t.array(String), '<a/>', ['']],
    [t.nullable(String), NIL, null],
    [t.nullable(Part), NIL, null],
    [t.nullable(t.array(String)), NIL, null],
    [t.array(t.nullable(String)), NIL, [null]],
    [String, NIL, 'issue: type'],
    [t.nullable(t.int), '<a xsi:nil="true">5</a>', 'issue: type'],
    [String, '<a xsi:nil="false">x</a>', 'x'],
    [String, '<a/><a/>', 'issue: type'],
    [Part, '<a/><a/>', 'issue: type'],
    [t.array(t.int), '<a>1</a><b/><a>2</a>', [1, 2]],
    [t.tuple(t.int, Boolean), '<a>1</a><a>1</a>', [1, true]],
    [t.array(t.array(t.int)), '<a><x>1</x><x>2</x></a><a/>', [[1, 2], []]],
    [String, '<a> 007 </a>', ' 007 '],
    [String, '<a>x<![CDATA[<y>]]><!-- z -->&#13;</a>', 'x<y>\r'],
    [String, '<a>x <b>y</b></a>', 'issue: type'],
    [t.int, '<a>\n  +007\n</a>', 7],
    [Number, '<a>-INF</a>', -Infinity],
    [Number, '<a>1e999</a>', 'issue: type'],
    [BigInt, '<a> 9007199254740993 </a>', 9007199254740993n],
    [Boolean, '<a> True </a>', true],
    [Date, '<a>\n 2030-05-17T09:30:00Z\n</a>', new Date('2030-05-17T09:30:00Z')],
    [t.literal('x', ' y'), '<a> x </a>', 'x'],
    [t.literal('x', ' y'), '<a> y</a>', ' y'],
    [t.literal(1, 2), '<a>2</a>', 2],
    [Uint8Array, '<a>\n  AQI=\n</a>', Uint8Array.of(1, 2)],
    [t.map(t.int, Boolean), '<a><entry key="7">1</entry></a>', new Map([[7, true]])],
    [t.record(String), '<a>text</a>', 'issue: type'],
    [t.union(t.int, String), '<a>5</a>', 5],
    [t.union(t.int, String), '<a>007</a>', '007'],
    [t.union(String, t.int), '<a>5</a>', '5'],
    [t.union(Boolean, t.int), '<a>1</a>', 1],
    [t.union(t.literal('auto'), t.int), '<a>5</a>', 5],
    [t.union(t.array(t.int), t.int), '<a>5</a>', 5],
    [t.union(t.int, t.array(t.int)), '<a>5</a><a>6</a>', [5, 6]],
    [t.union(Boolean, t.array(t.int)), '<a>5</a>', [5]],
    [t.union(Part, String), '<a>x</a>', 'x'],
    [t.union(String, Part), '<a><b>x</b></a>', { b: 'x' }],
    [t.unknown, '<a n="1"><b>2</b><b/><c>true</c></a>', { '@n': '1', b: ['2', ''], c: 'true' }],
  ])('case %#', ([type, content, value]) => {
    expect(read(type, content)).toEqual(value);
  });

  test('a wrapper holds a list', () => {
    const list = t.optional(t.nullable(t.array(t.int)));
    expect(read(list, '<a><b>1</b><b>2</b></a>', 'a/b')).toEqual([1, 2]);
    expect(read(list, '<a/>', 'a/b')).toEqual([]);
    expect(read(list, NIL, 'a/b')).toBeNull();
    expect(read(list, '', 'a/b')).toBeUndefined();
    expect(read(t.int, '<a><b c="1"/></a>', 'a/b/@c')).toBe(1);
  });

  test('an unmarked list asks for a type', () => {
    class Post {
      tags = ['x'];
    }
    expect(() => xml.decode(Post, '<Post><tags>x</tags></Post>')).toThrow('give tags a type');
    expect(() => xml.encode(new Post())).toThrow('give tags a type');
  });
});

describe('namespaces', () => {
  class Entry {
    @field(String, named('dc:creator')) creator!: string;
    @field(String) title!: string;
  }
  @model({ byFormat: { xml: { root: 'feed', namespaces: { '': 'urn:atom', dc: 'urn:dc' } } } })
  class Feed {
    @field(String, named('@xml:lang')) language = 'en';
    @field(t.array(Entry), named('entry')) entries: Entry[] = [];
  }

  test('names match by URI, never by prefix', () => {
    const text = `<a:feed xmlns:a="urn:atom" xmlns="urn:dc" xmlns:dc="urn:other" xml:lang="de">
      <a:entry><dc:creator>no</dc:creator><creator>Kit</creator><title>no</title><a:title>Hi</a:title></a:entry>
    </a:feed>`;
    expect(marshal(xml.decode(Feed, text))).toEqual({ language: 'de', entries: [{ creator: 'Kit', title: 'Hi' }] });
  });

  test("without a declared default, the root's is taken", () => {
    expect(xml.decode(t.object({ a: t.int }), '<r xmlns="urn:r"><a xmlns="urn:x">1</a><a>2</a></r>')).toEqual({ a: 2 });
  });

  test('the root is checked only where it is given', () => {
    expect(() => xml.decode(Feed, '<rss/>')).toThrow('1:1: expected the root element <feed>, got <rss>');
    expect(() => xml.decode(Feed, '<feed/>')).toThrow('in the namespace urn:atom, but it is in no namespace');
    expect(() => xml.decode(t.int, '<b>1</b>', { root: 'a' })).toThrow('expected the root element <a>');
    expect(xml.decode(t.int, '<b>1</b>')).toBe(1);
  });

  test('a prefix that nothing declares, and a wrong option, are errors of the declaration', () => {
    @model({ byFormat: { xml: { rooot: 'a' } } })
    class Misspelled {
      @field(String) a = '';
    }
    expect(() => xml.decode(Entry, '<entry/>')).toThrow(DeclarationError);
    expect(() => xml.decode(Misspelled, '<a/>')).toThrow('Misspelled: byFormat.xml has no option rooot');
    expect(() => xml.with({ namespaces: { xml: 'urn:x' } })).toThrow('namespaces');
  });

  test('a key with a colon that is not meant for XML is an entry, unless the document has such an element', () => {
    const Page = t.object({ 'og:title': String });
    const text = xml.encode({ 'og:title': 'Hi' }, { type: Page, root: 'r' });
    expect(text).toContain('<entry key="og:title">Hi</entry>');
    expect(xml.decode(Page, text)).toEqual({ 'og:title': 'Hi' });
    expect(() => xml.decode(Page, '<r xmlns:og="urn:og"><og:title>Hi</og:title></r>')).toThrow(DeclarationError);
  });

  test('untyped data keeps prefixes, and says what they stand for', () => {
    const text = '<r xmlns="urn:r" xmlns:p="urn:p"><a><p:b p:c="1"/><d xmlns="urn:d">2</d></a></r>';
    const a = { 'p:b': { '@p:c': '1' }, d: { '@xmlns': 'urn:d', '#text': '2' } };
    expect(xml.decode(t.unknown, text)).toEqual({ '@xmlns': 'urn:r', '@xmlns:p': 'urn:p', a });
    expect(xml.decode(t.object({ a: t.unknown }), text)).toEqual({ a: { '@xmlns:p': 'urn:p', ...a } });
  });
});

describe('subclasses', () => {
  function family(discriminator) {
    @model({ discriminator: 'kind', byFormat: { xml: { discriminator } } })
    abstract class Shape {}
    @model({ tag: 'disc' })
    class Disc extends Shape {
      @field(t.array(t.int)) r: number[] = [];
    }
    @model({ fallback: true })
    class Other extends Shape {}
    return { Shape, Disc, Other };
  }

  test.for([
    ['kind', 'a', '<a><r>1</r><kind> disc </kind></a><a><kind>star</kind></a>'],
    ['@kind', 'a', '<a kind="disc"><r>1</r></a><a kind="star"/>'],
    ['@xsi:type', 'a', '<a xmlns:n="urn:n" xsi:type="n:disc"><r>1</r></a><a xsi:type="star"/>'],
    ['#name', '*', '<disc><r>1</r></disc><star/>'],
  ])(
    'the discriminator %s chooses one, and a fallback keeps its tag for any format',
    ([discriminator, key, content]) => {
      const { Shape, Disc, Other } = family(discriminator);
      const shapes = read(t.array(Shape), content, key);
      expect(shapes.map((shape) => shape.constructor)).toEqual([Disc, Other]);
      expect(marshal(shapes)).toEqual([{ kind: 'disc', r: [1] }, { kind: 'star' }]);
      const type = t.object({ [key]: t.array(Shape) });
      const again = xml.decode(type, xml.encode({ [key]: shapes }, { type, root: 'r' }));
      expect(marshal(again[key])).toEqual(marshal(shapes));
    },
  );
});

describe('issues', () => {
  const Order = t.object({ '@id': t.int, note: String, 'lines/line': t.array(t.object({ n: t.int })) });
  const text = `<order id="x" rush="1">
  <note lang="en">a</note>
  <lines>stray
    <line><n>one</n></line>
    <line n="2"/>
    <line><n>3</n><n>4</n></line>
  </lines>
</order>`;

  test('each has the line and column of its value, key or element', () => {
    const { issues } = xml.safeDecode(Order, text, { unknownKeys: 'error' }).error;
    expect(issues.map(({ line, column, code, path }) => `${line}:${column} ${code} ${path.join(' ')}`).sort()).toEqual([
      '1:11 type @id',
      '1:15 unknown_key @rush',
      '2:9 unknown_key note @lang',
      '3:10 unknown_key lines/#text',
      '4:14 type lines/line 0 n',
      '5:11 unknown_key lines/line 1 @n',
      '5:5 missing lines/line 1 n',
      '6:19 type lines/line 2 n',
    ]);
  });

  test('the messages name the fix', () => {
    const { message } = xml.safeDecode(Order, text).error;
    expect(message).toMatch(/\[1\]\.n: missing.*"@n"/);
    expect(message).toContain('[2].n: expected an integer, got a list (the element is there 2 times)');
  });

  test('mixed content and a lost order are warnings', () => {
    const mixed = '<p>\n<q>a <b>b</b> c</q></p>';
    expect(warningsOf(t.object({ q: t.object({ '#text': String }) }), mixed)).toMatchObject([
      { line: 2, path: ['q'], message: expect.stringContaining('mixed content') },
    ]);
    expect(warningsOf(t.unknown, mixed)[0].message).toContain('mixed content');
    expect(warningsOf(t.unknown, '<r><a/><b/><a/></r>')[0].message).toContain('their order is lost');
    expect(warningsOf(t.unknown, '<r><a/><a/><b/></r>')).toEqual([]);
    expect(warningsOf(t.object({}), mixed)).toEqual([]);
  });
});
