// Whatever passes through a user's code is an Error, and catching it hides neither a cycle nor a limit.
import { field, hook, LimitError, marshal, ObjmapError, t, unmarshal } from '@objmap/core';
import { json } from '@objmap/json';
import { describe, expect, test } from 'vitest';
import { formats, issuesOf, make, thrown } from '../support/formats.js';

class Box {
  @field(t.optional(t.unknown)) loose?: unknown;
  @field(t.optional(() => Box)) box?: object;
  @field(t.array(() => Box)) boxes: object[] = [];
  @field(t.record(() => Box)) named: Record<string, object> = {};
}

const cycles = {
  'a field': (box) => Object.assign(box, { box }),
  'a list': (box) => Object.assign(box, { boxes: [box] }),
  'a record': (box) => Object.assign(box, { named: { self: box } }),
  'two objects': (box) => Object.assign(box, { box: make(Box, { box }) }),
  'untyped data': (box) => Object.assign(box, { loose: { inner: [box] } }),
};

const reactions = {
  'returns a placeholder': () => ({}),
  'returns nothing': () => undefined,
  declines: (ctx) => ctx.decline(),
  'throws it again': (_, error) => {
    throw error;
  },
};

describe.each(Object.entries(reactions))('under a hook that catches what ctx.marshal throws and %s', (_, react) => {
  test.each(Object.entries(cycles))('a cycle through %s is reported', (_, tie) => {
    const caught = [];
    const catching = hook(Box, {
      marshal(box, ctx) {
        try {
          return ctx.marshal(box);
        } catch (error) {
          caught.push(error);
          return react(ctx, error);
        }
      },
    });
    for (const { name, write } of formats) {
      const codes = issuesOf(() => write(tie(new Box()), { mixins: [catching] }), name).map(([code]) => code);
      expect(codes, name).toContain('cycle');
    }
    expect(caught.filter((error) => !(error instanceof Error))).toEqual([]);
  });
});

test("a field's converter that catches hides no cycle", () => {
  const caught = [];
  const marshalledBy = (next, ctx) => {
    try {
      return ctx.marshal(next);
    } catch (error) {
      caught.push(error);
      return null;
    }
  };
  class Link {
    @field(t.unknown, { marshalledBy }) next: unknown = null;
  }
  const link = new Link();
  link.next = link;
  expect(issuesOf(() => marshal(link)).map(([code]) => code)).toContain('cycle');
  expect(caught.filter((error) => !(error instanceof Error))).toEqual([]);
});

describe('a reading hook sees only errors of objmap', () => {
  const spyOn = (type, caught) =>
    hook(type, {
      unmarshal(data, ctx) {
        try {
          return ctx.unmarshal(type, data);
        } catch (error) {
          caught.push(error);
          throw error;
        }
      },
    });
  const strangers = (caught) => caught.filter((error) => !(error instanceof ObjmapError));

  test('when a number needs its exact digits', () => {
    const caught = [];
    const Ids = t.array(BigInt);
    expect(json.decode(Ids, '[9007199254740993]', { mixins: [spyOn(Ids, caught)] })).toEqual([9007199254740993n]);
    expect(strangers(caught)).toEqual([]);
  });

  test('when there are too many issues', () => {
    const caught = [];
    const List = t.array(t.int);
    const options = { mixins: [spyOn(List, caught)], limits: { issues: 2 } };
    expect(issuesOf(() => unmarshal(List, ['a', 'b', 'c', 'd'], options))).toHaveLength(2);
    expect(strangers(caught)).toEqual([]);
  });

  test('when the data is too deep', () => {
    const caught = [];
    const options = { mixins: [spyOn(Box, caught)], limits: { depth: 2 } };
    thrown(LimitError, () => unmarshal(Box, { box: { box: { box: { box: {} } } } }, options));
    expect(strangers(caught)).toEqual([]);
  });
});
