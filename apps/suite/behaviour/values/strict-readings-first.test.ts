import { hook, marshal, t, unmarshal } from '@objmap/core';
import { expect, test } from 'vitest';
import { expectRead } from '../support/formats.js';

const JIRA = '2031-03-04T05:06:07.000+0000';
const date = new Date('2031-03-04T05:06:07Z');

test.each([
  ['a date', t.union(Date, String), JIRA],
  ['base64', t.union(Uint8Array, String), 'line\nfeed'],
  ['a boolean', t.coerce(t.union(Boolean, String)), 'on'],
  ['a list', t.coerce(t.union(t.array(String), Date, String)), 'a'],
  ['an empty text', t.coerce(t.union(t.object({ a: t.optional(t.int) }), t.object({ a: String }))), { a: '' }],
  ['a deep value', t.union(t.array(t.record(t.union(t.int, Date))), t.array(t.record(String))), [{ a: JIRA }]],
])('a union does not take the wider reading of %s while a member fits without', (_, type, data) => {
  expectRead(type, data, data);
});

test('a union takes the wider reading where no member fits without, and its inner unions still choose', () => {
  expectRead(t.union(t.int, Date), JIRA, date);
  const Inner = t.union(t.object({ a: Date }), t.object({ a: String }));
  expectRead(t.union(t.int, t.tuple(Inner, Date)), [{ a: JIRA }, JIRA], [{ a: JIRA }, date]);
});

class Stamp {
  constructor(readonly from: string) {}
}

test('a hook whose `from` fits without a wider reading comes first', () => {
  const fromDate = hook(Stamp, { from: Date, unmarshal: () => new Stamp('date') });
  const fromText = hook(Stamp, { from: String, unmarshal: () => new Stamp('text') });
  expectRead(Stamp, JIRA, new Stamp('text'), { mixins: [fromDate, fromText] });
  expectRead(Stamp, JIRA, new Stamp('date'), { mixins: [fromDate] });
});

test('a hook that catches the failure of ctx.unmarshal sees it, and one that does not gets the wider reading', () => {
  const read = (data, ctx) => new Stamp(ctx.unmarshal(Date, data).toISOString());
  function readOrKeep(data, ctx) {
    try {
      return read(data, ctx);
    } catch {
      return new Stamp('caught');
    }
  }
  expectRead(Stamp, JIRA, new Stamp('caught'), { mixins: [hook(Stamp, { unmarshal: readOrKeep })] });
  expectRead(Stamp, JIRA, new Stamp(date.toISOString()), { mixins: [hook(Stamp, { unmarshal: read })] });
});

test('a hook that fails runs once, unless a wider reading could help', () => {
  let calls = 0;
  function count(data, ctx) {
    calls++;
    return ctx.unmarshal(Date, data);
  }
  const mixins = [hook(Date, { unmarshal: count })];
  expect(() => unmarshal(t.union(t.int, Date), 'soon', { mixins })).toThrow('expected a date');
  expect(calls).toBe(1);
});

test('nested unions read each value a bounded number of times', () => {
  let reads = 0;
  const Counted = t.refine(Date, () => ++reads > 0, 'never');
  const Node = t.union(
    t.object({ at: Counted, next: () => Node, a: t.int }),
    t.object({ at: Counted, next: () => Node, a: String }),
    Date,
  );
  let data: unknown = JIRA;
  for (let depth = 0; depth < 100; depth++) data = { at: '2031-03-04', next: data, a: 'x' };
  expect(JSON.stringify(unmarshal(Node, data))).toContain(date.toISOString());
  expect(reads).toBeLessThanOrEqual(100 * 6);
});

test('a union that writes takes what merely behaves as a Map last', () => {
  class Pairs {
    size = 0;
    get() {}
    has() {}
    keys() {}
    entries() {}
    *[Symbol.iterator]() {}
  }
  const Either = t.union(t.map(String, t.int), Pairs);
  expect(marshal(new Pairs(), { type: Either })).toEqual({ size: 0 });
});

test.each(['17 May 2030', '2030/05/17', 'Fri, 17 May 2030 09:30:00 PST'])(
  'a reading that came later waits for the older wider ones: %s',
  (when) => {
    const [Dated, Labelled] = [Date, String].map((type) => t.object({ when: type, done: Boolean }));
    const read = (type, done) => unmarshal(t.array(type), [{ when, done }], { coerce: true })[0].when;
    expect(read(t.union(Dated, Labelled), 'on')).toBe(when);
    expect(read(t.union(t.union(Dated, t.int), Labelled), 'on')).toBe(when);
    expect(read(t.union(t.union(Dated, t.int), t.int), 'on')).toBeInstanceOf(Date);
  },
);
