import { afterUnmarshal, field, hook, MappingError, model, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { named } from '../../test/named.js';
import { xml } from '../index.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const strict = xml.with({ onWarning: ({ message }) => expect.unreachable(message) });
const make = (Class, fields) => Object.assign(new Class(), fields);
const lines = (...parts) => parts.join('\n');

/** The text after some keys have been assigned, which `edit` and `update` must agree on. */
function assigned(type, text, changes, options?) {
  const edited = strict.edit(type, text, (value) => Object.assign(value, changes), options);
  expect(strict.update(text, Object.assign(strict.decode(type, text, options), changes), options)).toBe(edited);
  return edited;
}

describe('a changed scalar', () => {
  const Text = t.object({ a: String });

  test.for([
    ['<a>1.0</a>', '1.1', '<a>1.1</a>'],
    ['<a  x="1" >old</a >', 'new', '<a  x="1" >new</a >'],
    ['<a />', 'x', '<a>x</a>'],
    ['<a>x</a>', '', '<a></a>'],
    ['<a><![CDATA[<b>]]></a>', '<i> & ]]> \r', '<a><![CDATA[<i> & ]]]]><![CDATA[> ]]>&#13;<![CDATA[]]></a>'],
    ['<a>\n  <![CDATA[x]]>\n</a>', 'y', '<a><![CDATA[y]]></a>'],
    ['<a><![CDATA[]]></a>', 'y', '<a><![CDATA[y]]></a>'],
    ['<a>&#169; 2029 &#x26; co</a>', '© 2030 & co', '<a>&#169; 2030 &#x26; co</a>'],
    ['<a>&#x1F600;</a>', '😁', '<a>😁</a>'],
    ['<a><!-- why -->1<?pi?></a>', '2', '<a><!-- why -->2<?pi?></a>'],
    ['<a>x</a>', '</a><b>&amp;', '<a>&lt;/a&gt;&lt;b&gt;&amp;amp;</a>'],
    ['<a>]]x></a>', ']]>', '<a>]]&gt;</a>'],
    ['<a>1\r\n2</a>', '1\n2\n3', '<a>1\r\n2\r\n3</a>'],
  ])('in %j becomes %j', ([before, value, after]) => {
    expect(assigned(Text, `<r>${before}</r>`, { a: value })).toBe(`<r>${after}</r>`);
  });

  test('keeps the quotes and the line breaks of an attribute', () => {
    const type = t.object({ '@a': String, '@b': String });
    expect(assigned(type, `<r a = 'x' b="M 0\n   L 1"/>`, { '@a': `"it's"\n`, '@b': 'M 0    L 2' })).toBe(
      `<r a = '"it&apos;s"&#10;' b="M 0\n   L 2"/>`,
    );
  });

  test('keeps the padding of a number, and unchanged ones keep their spelling', () => {
    const type = t.object({ a: Number, b: Number, c: Boolean, d: t.decimal });
    expect(assigned(type, '<r><a>\n 1 \n</a><b>1.50</b><c>1</c><d> 1.0 </d></r>', { a: 2, d: '2.50' })).toBe(
      '<r><a>\n 2 \n</a><b>1.50</b><c>1</c><d> 2.50 </d></r>',
    );
  });

  test('leaves all that surrounds the root, and the entities, as they are', () => {
    const document = (text) =>
      `\ufeff<?xml version='1.0'?>\r\n<!DOCTYPE r [<!ENTITY e "tea">]>\r\n<?style x?><r><a>${text}</a></r><!-- end -->`;
    expect(assigned(Text, document('&e;&nbsp;1'), { a: 'tea\u00a02' }, { entities: { nbsp: '\u00a0' } })).toBe(
      document('&e;&nbsp;2'),
    );
  });

  test('stays in its place in mixed content', () => {
    const change = (value) => Object.assign(value, { '#text': 'Steep  hours.' });
    expect(xml.edit(t.unknown, '<p>Steep <b>three</b> minutes.</p>', change, { onWarning() {} })).toBe(
      '<p>Steep <b>three</b> hours.</p>',
    );
  });

  test('becomes null and back', () => {
    const type = t.object({ a: t.nullable(t.int), '@b': t.nullable(t.int) });
    const nil = `<r><a unit="m" ${XSI} xsi:nil="true"></a></r>`;
    expect(assigned(type, '<r b="1"><a unit="m">1</a></r>', { a: null, '@b': null })).toBe(nil);
    expect(assigned(type, nil, { a: 2 })).toBe(`<r><a unit="m" ${XSI}>2</a></r>`);
  });

  test('can be markup, or the root', () => {
    expect(assigned(t.object({ '#xml': String }), '<r x="1">a<b/></r>', { '#xml': '<i>c</i>' })).toBe(
      '<r x="1"><i>c</i></r>',
    );
    expect(strict.edit(t.int, '<r x="1"> 1 </r>', (_, replace) => replace(2))).toBe('<r x="1"> 2 </r>');
  });

  test('that XML cannot hold is an issue at its path', () => {
    const type = t.object({ a: t.array(t.object({ b: String })) });
    const change = ({ a }) => a.push({ b: '\0' });
    expect(() => xml.edit(type, '<r/>', change)).toThrow(MappingError);
    expect(() => xml.edit(type, '<r/>', change)).toThrow('a[0].b: XML cannot hold');
    expect(() => xml.edit(type, '<r><a><b/></a></r>', change)).toThrow('a[1].b: XML cannot hold');
  });
});

describe('a new key', () => {
  const optional = t.optional(String);
  const Fields = t.object({
    a: optional,
    b: optional,
    c: optional,
    '@id': optional,
    'w/x': optional,
    'w/@y': optional,
  });

  test.for([
    ['<r>\n\t<a/>\n\t<other/>\n\t<c/>\n</r>', { b: '1' }, '<r>\n\t<a/>\n\t<b>1</b>\n\t<other/>\n\t<c/>\n</r>'],
    ['<r>\n <!-- c -->\n <c/>\n</r>', { a: '1', b: '' }, '<r>\n <a>1</a>\n <b/>\n <!-- c -->\n <c/>\n</r>'],
    ['<r>\r\n  <a /> <!-- a -->\r\n</r>', { b: '' }, '<r>\r\n  <a /> <!-- a -->\r\n  <b />\r\n</r>'],
    ['<r><other/></r>', { a: '1' }, '<r><other/><a>1</a></r>'],
    ['<r/>', { a: '1', '@id': '2' }, '<r id="2">\n  <a>1</a>\n</r>'],
    ['<r>\n  <!-- none -->\n</r>', { a: '1' }, '<r>\n  <!-- none -->\n  <a>1</a>\n</r>'],
    ["<r x='1'\n   z='2'/>", { '@id': '3' }, "<r x='1'\n   z='2'\n   id='3'/>"],
    ['<r>\n  <c/>\n</r>', { 'w/x': '1', 'w/@y': '2' }, '<r>\n  <c/>\n  <w y="2">\n    <x>1</x>\n  </w>\n</r>'],
    ['<r>\n  <w/>\n</r>', { 'w/x': '1' }, '<r>\n  <w>\n    <x>1</x>\n  </w>\n</r>'],
    ['<r>one <a/> two</r>', { b: '1' }, '<r>one <a/><b>1</b> two</r>'],
  ])('goes into %j by the order of the fields', ([text, changes, edited]) => {
    expect(assigned(Fields, text, changes)).toBe(edited);
  });

  test("takes the document's prefixes, and declares only what is new", () => {
    @model({ byFormat: { xml: { namespaces: { '': 'urn:d', geo: 'urn:g', x: 'urn:x' } } } })
    class Place {
      @field(optional, named('geo:point')) point?: string;
      @field(optional, named('@x:id')) id?: string;
      @field(t.optional(() => Place)) inner?: Place;
    }
    const start = '<d:r xmlns:d="urn:d" xmlns:g="urn:g" xmlns:x="urn:other"';
    expect(assigned(Place, `${start}><x:o/></d:r>`, { id: '1', inner: make(Place, { point: '2' }) })).toBe(
      `${start} xmlns:ns1="urn:x" ns1:id="1"><x:o/><d:inner><g:point>2</g:point></d:inner></d:r>`,
    );
  });

  test('of a record follows its entries', () => {
    expect(assigned(t.record(String), '<r><entry key="a">1</entry></r>', { b: '2' })).toBe(
      '<r><entry key="a">1</entry><entry key="b">2</entry></r>',
    );
    expect(assigned(t.record(String), '<r><a>1</a></r>', { b: '2', '@c': '3' })).toBe(
      '<r><a>1</a><b>2</b><entry key="@c">3</entry></r>',
    );
  });

  test('of untyped data may be a repeat, an attribute or a prefix', () => {
    const changes = { a: ['1', '2'], '@xmlns:p': 'urn:p', '@p:b': '3' };
    expect(assigned(t.unknown, '<r><a>1</a><c/></r>', changes)).toBe(
      '<r xmlns:p="urn:p" p:b="3"><a>1</a><a>2</a><c/></r>',
    );
  });

  test('marks whitespace that was text, so that it stays text beside a child', () => {
    expect(assigned(t.object({ '#text': String, a: optional }), '<r> </r>', { a: '1' }, { onWarning() {} })).toBe(
      '<r><![CDATA[]]> <a>1</a></r>',
    );
  });

  test('is not a default that has stayed', () => {
    class Pool {
      @field(t.int, named('@size')) size = 1;
      @field(t.int, named('limits/idle')) idle = 2;
    }
    class Config {
      @field(Pool) pool = new Pool();
      @field(t.int) port = 80;
    }
    expect(strict.edit(Config, '<r><port/></r>', ({ pool }) => pool.idle++)).toBe(
      '<r><pool><limits><idle>3</idle></limits></pool><port/></r>',
    );
  });

  test('has references for what the declared encoding may lack', () => {
    const start = '<?xml version="1.0" encoding="ISO-8859-1"?>';
    expect(assigned(Fields, `${start}<r><a>x</a></r>`, { a: '€', b: '𝄞' })).toBe(
      `${start}<r><a>&#8364;</a><b>&#119070;</b></r>`,
    );
  });
});

class Host {
  @field(String, named('@name')) name!: string;
  @field(t.optional(t.int)) port?: number;
}

class Fleet {
  @field(t.array(Host), named('host')) hosts: Host[] = [];
  @field(t.optional(t.array(Host)), named('spares/spare')) spares?: Host[];
  @field(t.optional(t.record(Host))) roles?: Record<string, Host>;
}

describe('objects', () => {
  const a = ['  <!-- about a -->', '  <host name="a" rack="1">', '    <port>1</port>', '  </host> <!-- beside a -->'];
  const b = ['  <host name="b" rack="2"/>'];
  const text = lines('<fleet>', ...a, '  <switch/>', ...b, '</fleet>');

  test('are added beside those of their name', () => {
    expect(strict.edit(Fleet, text, ({ hosts }) => hosts.splice(1, 0, make(Host, { name: 'c' })))).toBe(
      lines('<fleet>', ...a, '  <host name="c"/>', '  <switch/>', ...b, '</fleet>'),
    );
  });

  test('take their comments with them when they go or move', () => {
    expect(strict.edit(Fleet, text, ({ hosts }) => hosts.shift())).toBe(
      lines('<fleet>', '  <switch/>', ...b, '</fleet>'),
    );
    expect(strict.edit(Fleet, text, ({ hosts }) => hosts.reverse()).replace('  <switch/>\n', '')).toBe(
      lines('<fleet>', ...b, ...a, '</fleet>'),
    );
  });

  test('are renamed and indented for their new place, and can change on the way', () => {
    const change = (fleet) => {
      fleet.spares = fleet.hosts.splice(0, 1);
      fleet.spares[0].port = 2;
    };
    const spare = a.map((line) => `  ${line.replace('host', 'spare').replace('>1<', '>2<')}`);
    expect(strict.edit(Fleet, text, change)).toBe(
      lines('<fleet>', '  <switch/>', ...b, '  <spares>', ...spare, '  </spares>', '</fleet>'),
    );
  });

  test('bring the prefixes that they need', () => {
    const moved = strict.edit(Fleet, '<f><spares xmlns:p="urn:p"><spare name="a" p:x="1"/></spares></f>', (fleet) => {
      fleet.hosts = fleet.spares.splice(0);
    });
    expect(moved).toBe('<f><host xmlns:p="urn:p" name="a" p:x="1"/><spares xmlns:p="urn:p"></spares></f>');
  });

  test('stay in place when their key is renamed', () => {
    const rename = (from, to) => (fleet) => {
      fleet.roles[to] = fleet.roles[from];
      delete fleet.roles[from];
    };
    const roles = (first) => `<f><roles>${first}<z name="z"/></roles></f>`;
    const entry = roles('<entry name="a" rack="1" key="a b"></entry>');
    expect(strict.edit(Fleet, roles('<db name="a" rack="1"></db>'), rename('db', 'a b'))).toBe(entry);
    expect(strict.edit(Fleet, entry, rename('a b', 'db'))).toBe(roles('<db name="a" rack="1"></db>'));
  });

  test('are found in a list that the model sorts as it reads', () => {
    class Sorted extends Fleet {
      @afterUnmarshal() sort() {
        this.hosts.reverse();
      }
    }
    expect(strict.edit(Sorted, text, ({ hosts }) => hosts[1].port++)).toBe(text.replace('>1<', '>2<'));
  });

  test('are found behind a union and a hook', () => {
    const type = t.object({ a: t.union(t.int, Host), b: Host });
    const mixins = [hook(Host, { unmarshal: (data, ctx) => ctx.unmarshal(Host, data) })];
    const change = (value) => Object.assign(value.a, { name: 'x' }) && Object.assign(value.b, { name: 'y' });
    const document = (first, second) => `<r><a rack="1" name="${first}"/><b name="${second}"><!-- c --></b></r>`;
    expect(strict.edit(type, document('a', 'b'), change, { mixins })).toBe(document('x', 'y'));
  });

  test('keep their names under "*", and the tag of another class takes the prefix of the document', () => {
    @model({ discriminator: '@xsi:type', byFormat: { xml: { namespaces: { m: 'urn:g' } } } })
    class Tea {}
    @model({ tag: 'm:Blend' })
    class Blend extends Tea {}
    @model({ tag: 'm:Single' })
    class Single extends Tea {}
    const type = t.object({ '*': t.array(t.unknown), tea: Tea });
    const start = `<r xmlns:g="urn:g" ${XSI}>`;
    const text = `${start}<a>1</a><b/><tea xsi:type="g:Blend" id="1"/></r>`;
    const value = strict.decode(type, text);
    expect(value.tea).toBeInstanceOf(Blend);
    value['*'].reverse();
    expect(strict.update(text, Object.assign(value, { tea: new Single() }))).toBe(
      `${start}<b/><a>1</a><tea xsi:type="g:Single" id="1"/></r>`,
    );
  });

  test.for(['@role', '#text', 'perm/role', 'perm/@role'])('that are flattened take a hidden %s along', (key) => {
    class Login {
      @field(String, named('@user')) user!: string;
      @field(t.optional(String), { groups: ['admin'], ...named(key) }) role?: string;
    }
    class Server {
      @field(Login, { flatten: true }) login!: Login;
    }
    const type = t.object({ a: Server, b: Server });
    const server = (user, role) => make(Server, { login: make(Login, { user, role }) });
    const asAdmin = { groups: ['admin'] };
    const swap = ({ a, b }) => {
      [a.login, b.login] = [b.login, a.login];
    };
    for (const role of ['guest', undefined]) {
      const [alice, bob] = [server('alice', 'admin'), server('bob', role)];
      const text = xml.encode({ a: alice, b: bob }, { ...asAdmin, type, root: 'r' });
      expect(xml.decode(type, strict.edit(type, text, swap), asAdmin)).toEqual({ a: bob, b: alice });
    }
  });

  test('can replace the root, which keeps its name', () => {
    const change = (_, replace) => replace(make(Host, { name: 'b' }));
    expect(strict.edit(Host, '<!-- c --><h xmlns="urn:h" name="a" rack="1"/>', change)).toBe(
      '<!-- c --><h xmlns="urn:h" name="b"/>',
    );
  });
});

describe('a removed value', () => {
  const Lists = t.object({ 'w/a': t.optional(t.nullable(t.array(t.int))), b: t.optional(t.array(t.int)) });

  test.for([
    ['<r>\n  <b>1</b>\n  <b>2</b> <!-- c -->\n</r>', { b: [1] }, '<r>\n  <b>1</b>\n  <!-- c -->\n</r>'],
    ['<r>\n  <x/>\n\n  <b>1</b>\n  <b>2</b>\n</r>', { b: [2] }, '<r>\n  <x/>\n\n  <b>2</b>\n</r>'],
    ['<r>\n  <x/>\n\n  <b>1</b>\n\n  <y/>\n</r>', { b: undefined }, '<r>\n  <x/>\n\n  <y/>\n</r>'],
    ['<r>\n  <b>1</b> <b>2</b>\n</r>', { b: [2] }, '<r>\n  <b>2</b>\n</r>'],
    ['<r><b>1</b></r>', { b: [] }, '<r><?empty b?></r>'],
    ['<r><?empty b?></r>', { b: [1] }, '<r>\n  <b>1</b>\n</r>'],
    ['<r><w><a>1</a></w></r>', { 'w/a': [] }, '<r><w></w></r>'],
    ['<r><w><a>1</a></w><x/></r>', { 'w/a': undefined }, '<r><x/></r>'],
    [`<r ${XSI}><w><a>1</a></w></r>`, { 'w/a': null }, `<r ${XSI}><w xsi:nil="true"></w></r>`],
    [`<r ${XSI}><w xsi:nil="true"/></r>`, { 'w/a': [1] }, `<r ${XSI}><w><a>1</a></w></r>`],
  ])('leaves %j tidy', ([text, changes, edited]) => {
    expect(assigned(Lists, text, changes)).toBe(edited);
  });

  test('leaves no whitespace that would be read as text', () => {
    expect(strict.edit(t.unknown, '<r><a>\n  <b/>\n</a></r>', ({ a }) => delete a.b)).toBe('<r><a></a></r>');
    expect(strict.edit(t.unknown, '<r><a x="1">\n  <b/>\n</a></r>', ({ a }) => delete a.b)).toBe(
      '<r><a x="1"></a></r>',
    );
  });
});

test('bytes are read in their declared encoding, with a warning that the result is a string', () => {
  const text = '<?xml version="1.0" encoding="ISO-8859-1"?><r><a>café</a><b>1</b></r>';
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  const change = (value) => value.b++;
  expect(xml.edit(t.object({ b: t.int }), Buffer.from(text, 'latin1'), change, { onWarning })).toBe(
    text.replace('>1<', '>2<'),
  );
  expect(warnings).toEqual([expect.stringContaining('save it in the encoding that it declares')]);
});

test('a change that would read back as another value is refused', () => {
  const type = t.object({ a: t.union(String, t.int) });
  expect(() => xml.edit(type, '<r><a>x</a></r>', (value) => Object.assign(value, { a: 5 }))).toThrow(
    'cannot be made in place',
  );
});
