import { field, hook, marshal, model, t, unmarshal, view } from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { Tagged, yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import { thrownIssues } from '../support/formats.js';

const keeping = yaml.with({
  tags: 'keep',
  onWarning: (issue) => {
    throw new Error(issue.message);
  },
});

const ref = (name) => new Tagged('!Ref', name);

describe('untyped data', () => {
  test('has plain values inside a tag', () => {
    const data = keeping.decode(t.unknown, 'a: !Select [0, !Split {by: true, 200: [1.5]}]');
    expect(data).toStrictEqual({ a: new Tagged('!Select', [0, new Tagged('!Split', { by: true, 200: [1.5] })]) });
  });

  test('has its own copy for each alias', () => {
    const [first, second] = keeping.decode(t.unknown, '[&a !If [x], *a]');
    expect(second).toStrictEqual(first);
    expect(second).not.toBe(first);
    expect(second.value).not.toBe(first.value);
  });

  test('reports an issue inside a tag at its path and line', () => {
    const issues = thrownIssues(() => keeping.decode(t.unknown, 'a: !Mode\n  - 1\n  - 0755'));
    expect(issues).toMatchObject([{ code: 'ambiguous', path: ['a', 1], line: 3 }]);
  });

  test('writes instances, dates and sorted keys inside a tag', () => {
    class Point {
      @field(t.int, { name: 'X' }) x = 1;
    }
    const value = { a: new Tagged('!At', { z: new Point(), b: new Date(0) }) };
    const text = 'a: !At\n  b: "1970-01-01T00:00:00.000Z"\n  z:\n    X: 1\n';
    expect(yaml.encode(value, { sortedKeys: true })).toBe(text);
  });

  test('is frozen inside a tag under immutable', () => {
    const { a } = keeping.decode(t.unknown, 'a: !If [x]', { immutable: true });
    expect([Object.isFrozen(a), Object.isFrozen(a.value)]).toEqual([true, true]);
  });

  test('has as many levels as it would without tags', () => {
    const limits = { depth: 2 };
    const data = keeping.decode(t.unknown, '!a [!b [!c 1]]', { limits });
    expect(yaml.encode(data, { limits })).toBe('!a\n- !b\n  - !c 1\n');
  });

  test('cannot be written where a tag holds itself, another tag, bytes or nothing', () => {
    const inList = new Tagged('!a', []);
    inList.value.push(inList);
    expect(thrownIssues(() => yaml.encode({ inList }))).toMatchObject([{ code: 'cycle' }]);
    const itself = new Tagged('!a', null);
    itself.value = itself;
    for (const bad of [itself, new Tagged('!a', ref('b')), new Tagged('!a', new Uint8Array(1)), new Tagged('a', 1)]) {
      expect(thrownIssues(() => yaml.encode({ bad }))).toMatchObject([{ code: 'unsupported', path: ['bad'] }]);
    }
    expect(thrownIssues(() => yaml.encode({ bad: ref(undefined) }))).toMatchObject([
      { code: 'missing', path: ['bad'] },
    ]);
  });
});

describe('a field', () => {
  class Part {
    @field(t.optional(String)) tag?: string;
  }
  class Resource {
    @field(t.optional(Tagged)) role?: Tagged;
    @field(t.array(t.union(String, t.int, Part, Tagged))) items = [];
    unmarked = null;
  }

  test('of type Tagged, of a union with it or of no type reads and writes a tag', () => {
    const text = 'role: !GetAtt\n  - a\n  - 1\nitems:\n  - a\n  - 2\n  - !Ref b\n  - tag: c\nunmarked: !Ref d\n';
    const resource = keeping.decode(Resource, text);
    expect(resource.role).toStrictEqual(new Tagged('!GetAtt', ['a', 1]));
    expect(resource.items).toStrictEqual(['a', 2, ref('b'), Object.assign(new Part(), { tag: 'c' })]);
    expect(resource.unmarked).toStrictEqual(ref('d'));
    expect(yaml.encode(resource)).toBe(text);
  });

  test.each(['a', '{tag: "!Ref", value: a}', '[a]'])('of type Tagged refuses %s', (source) => {
    const issues = thrownIssues(() => keeping.decode(Resource, `role: ${source}`));
    expect(issues).toMatchObject([
      { code: 'type', path: ['role'], message: expect.stringContaining('a tagged value') },
    ]);
    const resource = Object.assign(new Resource(), { role: yaml.decode(t.unknown, source) });
    expect(thrownIssues(() => yaml.encode(resource))).toMatchObject([{ code: 'type', path: ['role'] }]);
  });

  test.each([
    ['a string', t.string, 'a'],
    ['a coerced string', t.coerce(String), 'a'],
    ['an integer', t.int, '1'],
    ['a boolean', t.boolean, 'true'],
    ['a date', t.date, '2030-01-02'],
    ['a nullable string', t.nullable(String), 'null'],
    ['a list', t.array(String), '[a]'],
    ['a record', t.record(t.unknown), '{a: 1}'],
    ['a map', t.map(String, t.unknown), '{a: 1}'],
    ['an object', t.object({ tag: String }), '{tag: a}'],
    ['a class', Part, '{tag: a}'],
  ])('that is %s refuses a tag', (_, type, source) => {
    const Holder = t.object({ a: type });
    const message = expect.stringContaining('got a value with the YAML tag !Ref');
    expect(thrownIssues(() => keeping.decode(Holder, `a: !Ref ${source}`))).toMatchObject([
      { code: 'type', path: ['a'], line: 1, message },
    ]);
    expect(thrownIssues(() => yaml.encode({ a: ref('b') }, { type: Holder }))).toMatchObject([
      { code: 'type', message },
    ]);
  });

  test('takes a Tagged from plain data, also in a view', () => {
    const data = { role: ref('a'), items: [ref('b')], unmarked: ref(['c']) };
    for (const resource of [unmarshal(Resource, data), view(Resource, data)]) {
      expect([resource.role, resource.items[0], resource.unmarked]).toStrictEqual([ref('a'), ref('b'), ref(['c'])]);
    }
  });

  test('of type Tagged has the schema of any value', () => {
    expect(toJsonSchema(t.array(Tagged))).toEqual(toJsonSchema(t.array(t.unknown)));
  });
});

describe('a hook', () => {
  class Password {
    constructor(readonly name: string) {}
  }
  const Secrets = hook(Password, {
    from: Tagged,
    unmarshal: (tagged, ctx) => (tagged.tag === '!secret' ? new Password(tagged.value) : ctx.decline()),
    marshal: (password) => new Tagged('!secret', password.name),
  });

  test('reads from a Tagged, and may write one', () => {
    const options = { mixins: [Secrets] };
    const passwords = keeping.decode(t.array(Password), '- !secret db\n', options);
    expect(passwords).toStrictEqual([new Password('db')]);
    expect(yaml.encode(passwords, options)).toBe('- !secret db\n');
    expect(thrownIssues(() => json.encode(passwords, options))).toMatchObject([{ code: 'unsupported', path: [0] }]);
  });

  test('from Tagged leaves other data to the built-in mapping', () => {
    const Variables = hook(String, { from: Tagged, unmarshal: ({ value }) => `$${value}` });
    expect(keeping.decode(t.array(String), '[!env HOME, 1.10]', { mixins: [Variables] })).toEqual(['$HOME', '1.10']);
  });

  test('reads what is under a tag by its own text', () => {
    const Versions = t.array(String);
    const Unwrap = hook(Versions, {
      from: Tagged,
      unmarshal: ({ value }, ctx) => ctx.unmarshal(t.array(String), value),
    });
    expect(keeping.decode(Versions, '!override [1.10]', { mixins: [Unwrap] })).toEqual(['1.10']);
    const Names = hook(String, { from: Tagged, unmarshal: ({ value }, ctx) => ctx.unmarshal(String, value) });
    expect(keeping.decode(Versions, '[!secret 007, !secret 1.10]', { mixins: [Names] })).toEqual(['007', '1.10']);
  });

  test('for Tagged writes it in another format', () => {
    const LongForm = hook(Tagged, { format: 'json', marshal: ({ tag, value }) => ({ [tag.slice(1)]: value }) });
    const value = { a: new Tagged('!Not', [ref('b')]) };
    expect(json.encode(value, { mixins: [LongForm], pretty: false })).toBe('{"a":{"Not":[{"Ref":"b"}]}}');
    expect(yaml.encode(value, { mixins: [LongForm] })).toBe('a: !Not\n  - !Ref b\n');
  });
});

describe.each([
  ['JSON', json.encode],
  ['MessagePack', msgpack.encode],
  ['plain data', marshal],
])('in %s', (_, write) => {
  test.each([undefined, t.unknown, t.record(Tagged), t.record(t.union(String, Tagged))])(
    'a Tagged is unsupported (%#)',
    (type) => {
      expect(thrownIssues(() => write({ a: ref('b') }, { type }))).toMatchObject([
        { code: 'unsupported', path: ['a'], message: expect.stringContaining('the YAML tag !Ref') },
      ]);
    },
  );
});

describe('kept unknown keys', () => {
  @model({ unknownKeys: 'keep' })
  class Open {
    @field(t.optional(String)) name?: string;
  }
  const warning = yaml.with({ onWarning: () => {} });

  test.each([
    'pw: !secret db\n',
    'version: !V 1.10\nmode: !M 0755\nnone: !reset null\nempty: !GetAZs\nquoted: !Q "5"\n',
    'a:\n  - b: !Join\n      - ","\n      - !Ref c\n',
    'a: !Thing\n  200: !Ref ok\n  b: 1\n',
    'a: !Ref b\n200: !Ref c\n',
  ])('keep their tags in %j under both settings', (text) => {
    for (const codec of [warning, keeping]) {
      const written = yaml.encode(codec.decode(Open, text));
      // An object puts a key such as "200" first, and has it as text.
      const lines = (each) => each.replaceAll('"200"', '200').split('\n').sort();
      expect(lines(written)).toEqual(lines(text));
    }
  });

  test('keep the tags that aliases and merges bring', () => {
    const [, open] = warning.decode(t.array(Open), '- &base {a: &s !secret db}\n- {<<: *base, b: *s, c: [*s]}');
    expect(yaml.encode(open)).toBe('a: !secret db\nb: !secret db\nc:\n  - !secret db\n');
  });

  test('keep their tags in an object that has one itself', () => {
    const open = warning.decode(Open, '!Thing {name: !Ref a, b: !Ref c}');
    expect(yaml.encode(open)).toBe('name: a\nb: !Ref c\n');
  });

  test("are written without their tags in other formats, unless they were read under 'keep'", () => {
    const text = 'a: !Join [1.5, !Ref b]\nc: !reset\n';
    expect(marshal(warning.decode(Open, text))).toStrictEqual({ a: [1.5, 'b'], c: null });
    expect(msgpack.decode(t.unknown, msgpack.encode(warning.decode(Open, text)))).toEqual({ a: [1.5, 'b'], c: null });
    expect(thrownIssues(() => json.encode(keeping.decode(Open, text)))).toMatchObject([
      { path: ['a'] },
      { path: ['c'] },
    ]);
  });
});
