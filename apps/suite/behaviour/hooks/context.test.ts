import { createMapper, describeModel, field, hook, marshal, t, unmarshal } from '@objmap/core';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import {
  byFormat,
  expectRead,
  expectReadIssues,
  expectRoundTrip,
  expectWrite,
  expectWriteIssues,
  formats,
  make,
  thrownIssues,
} from '../support/formats.js';

class Node {
  @field(String, { name: 'id', doc: 'A name' }) name = '';
  @field(t.array(() => Node)) children: Node[] = [];
}

test.each(formats)('ctx has the format, the field and the context in $name', ({ name, read, write }) => {
  const seen = [];
  const look = (value, ctx) => {
    seen.push([ctx.format, ctx.field, ctx.context]);
    return value;
  };
  const options = { mixins: [hook(String, { marshal: look, unmarshal: look })], context: { user: 'ada' } };
  read(Node, write(new Node(), options), options);
  write('root', { ...options, type: String });
  const inField = [name, describeModel(Node).fields[0], options.context];
  expect(seen).toEqual([inField, inField, [name, undefined, options.context]]);
  expect(seen[0][2]).toBe(options.context);
});

test("a call's context beats the mapper's, and does not outlast the call", () => {
  const mapper = createMapper({ context: 'mapper', mixins: [hook(Number, { marshal: (_, ctx) => ctx.context })] });
  expect(
    [{ context: 'call' }, {}, { context: null }].map((options) => mapper.marshal(1, { ...options, type: Number })),
  ).toEqual(['call', 'mapper', null]);
});

test('ctx.marshal and ctx.unmarshal wrap the default mapping, and the hook still serves the values inside', () => {
  const wrapped = hook(Node, {
    marshal: (node, ctx) => ({ node: ctx.marshal(node) }),
    unmarshal: (data, ctx) => ctx.unmarshal(Node, data.node),
  });
  const tree = make(Node, { name: 'a', children: [make(Node, { name: 'b' })] });
  expectRoundTrip(
    Node,
    tree,
    { node: { id: 'a', children: [{ node: { id: 'b', children: [] } }] } },
    { mixins: [wrapped] },
  );
});

test('ctx.unmarshal builds a subclass', () => {
  class Leaf extends Node {
    weight = 0;
  }
  const mixins = [
    hook(Node, { unmarshal: (data, ctx) => ('weight' in data ? ctx.unmarshal(Leaf, data) : ctx.decline()) }),
  ];
  expectRead(Node, { children: [{ weight: 2 }] }, make(Node, { children: [make(Leaf, { weight: 2 })] }), { mixins });
});

test("ctx.marshal takes a type, and keeps the call's options", () => {
  const mixins = [
    hook(Date, { marshal: (startsOn, ctx) => ctx.marshal({ startsOn }, t.object({ startsOn: t.dateOnly })) }),
  ];
  expectWrite(new Date(0), { starts_on: '1970-01-01' }, { mixins, rename: 'snake_case' });
});

test('faults under ctx.marshal and ctx.unmarshal keep their codes and whole paths', () => {
  const mixins = [
    hook(Node, { marshal: (node, ctx) => ctx.marshal(node), unmarshal: (data, ctx) => ctx.unmarshal(Node, data) }),
  ];
  expectReadIssues(Node, { children: [{ id: [] }] }, [['type', 'children', 0, 'id']], { mixins });
  expectWriteIssues([make(Node, { name: 1 })], [['type', 0, 'id']], { type: t.array(Node), mixins });
});

test('a hook may make a call of its own', () => {
  const mixins = [
    hook(Node, {
      marshal: (node) => JSON.stringify(marshal(node)),
      unmarshal: (text) => unmarshal(Node, JSON.parse(text)),
    }),
  ];
  expectRoundTrip(t.array(Node), [new Node()], ['{"id":"","children":[]}'], { mixins });
});

describe('what a hook returns', () => {
  const returning = (result) => ({ type: t.array(Boolean), mixins: [hook(Boolean, { marshal: () => result })] });

  test('is final where it is plain data', () => {
    const mixins = [
      hook(Boolean, { marshal: () => ({ keyName: 'a', none: null }) }),
      hook(String, { marshal: () => 'again' }),
    ];
    expectWrite(true, { keyName: 'a', none: null }, { type: Boolean, mixins, rename: 'snake_case', skipNull: true });
  });

  test('is otherwise marshalled by its run-time type', () => {
    const at = new Date(0);
    const rest = { node: { id: '', children: [] }, set: [1] };
    const data = byFormat({ msgpack: [{ at, ...rest }], other: [{ at: at.toISOString(), ...rest }] });
    expectWrite([true], data, returning({ at, node: new Node(), set: new Set([1]) }));
  });

  test('does not go through the same hook again', () => {
    const mixins = [hook(Date, { marshal: (date) => new Date(date.getTime() + 1000) })];
    expectWrite(new Date(0), byFormat({ msgpack: new Date(1000), other: '1970-01-01T00:00:01.000Z' }), { mixins });
  });

  test('may be null, but not a function or a cycle', () => {
    const loop = [];
    loop.push(loop);
    expectWrite([true], [null], returning(null));
    expectWriteIssues([true], [['unsupported', 0, 'run']], returning({ run() {} }));
    expectWriteIssues([true], [['cycle', 0, 0]], returning(loop));
  });

  test('is an issue when the hook forgot to return', () => {
    expectWriteIssues([true], [['hook', 0]], returning(undefined));
  });

  test('may not be a promise', () => {
    const mixins = [
      hook(String, { marshal: async (text) => text, unmarshal: async () => Promise.reject(new Error('late')) }),
    ];
    expect(() => marshal(new Node(), { mixins })).toThrow(/id: .*synchronous/);
    expect(() => unmarshal(Node, { id: 'a' }, { mixins })).toThrow(/id: .*synchronous/);
  });
});

test.each([new RangeError('no vowels'), 'no vowels'])(
  'what a hook or its guard throws is an issue with the cause: %s',
  (cause) => {
    const fail = () => {
      throw cause;
    };
    for (const parts of [
      { marshal: fail, unmarshal: fail },
      { marshal: String, unmarshal: String, when: fail },
    ]) {
      const mixins = [hook(String, parts)];
      const issues = [
        ['hook', 'id'],
        ['hook', 'children', 0, 'id'],
      ];
      expectWriteIssues(make(Node, { children: [new Node()] }), issues, { mixins });
      expectReadIssues(Node, { id: 'a', children: [{ id: 'b' }] }, issues, { mixins });
      const [issue] = thrownIssues(() => marshal(new Node(), { mixins }));
      expect(issue.cause).toBe(cause);
      expect(issue.message).toContain('no vowels');
    }
  },
);

test("ctx.unmarshal still reads YAML's spellings of a number in a key", () => {
  class Scale {
    @field(t.map(Number, String), { unmarshalledBy: (data, ctx) => ctx.unmarshal(t.map(Number, String), data) })
    steps = new Map<number, string>();
  }
  expect([...yaml.decode(Scale, 'steps: { 0x10: a, -.inf: b, 1.5: c }').steps.keys()]).toEqual([16, -Infinity, 1.5]);
});
