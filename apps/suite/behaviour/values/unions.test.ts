import { field, MappingError, marshal, t, unmarshal } from '@objmap/core';
import { expect, test, vi } from 'vitest';
import { Color, hexColors } from '../support/color.js';
import {
  byFormat,
  expectRead,
  expectReadIssues,
  expectRoundTrip,
  expectWords,
  expectWrite,
  expectWriteIssues,
  formats,
  make,
  thrown,
} from '../support/formats.js';
import { Disc, Shape } from '../support/shapes.js';

class Mail {
  @field(String) address!: string;
}
class Post {
  @field(String) address!: string;
  @field(t.optional(String)) zip?: string;
}
class Phone {
  @field(t.int) digits!: number;
}

test('picks by the kind of value', () => {
  const type = t.array(t.union(String, Number, Boolean, t.array(t.int), Phone, t.literal(null)));
  expectRoundTrip(
    type,
    ['1', 1, true, [1], make(Phone, { digits: 1 }), null],
    ['1', 1, true, [1], { digits: 1 }, null],
  );
});

test('then by literal fields, before keys', () => {
  const add = t.object({ op: t.literal('add'), n: t.int, on: t.optional(String) });
  const due = t.object({ op: t.literal('due'), on: t.dateOnly });
  expectRead(t.union(add, due), { op: 'due', n: 1, on: '2031-03-04' }, { op: 'due', on: new Date('2031-03-04') });
  expectWrite({ op: 'due', on: new Date('2031-03-04') }, { op: 'due', on: '2031-03-04' }, { type: t.union(add, due) });
  expectReadIssues(t.union(add, due), { op: 'due', on: 'never' }, [['value', 'on']]);
});

test('then by required keys, then by the fewest unknown keys, then in order', () => {
  const type = t.union(Phone, Mail, Post);
  expectRoundTrip(type, make(Post, { address: 'a', zip: 'z' }), { address: 'a', zip: 'z' });
  expectRoundTrip(type, make(Mail, { address: 'a' }), { address: 'a' });
  expectRead(t.union(Post, Mail), { address: 'a' }, make(Post, { address: 'a' }));
});

test('counts keys as the data spells them', () => {
  const type = t.union(t.object({ userId: t.int }), t.object({ userId: t.int, teamId: t.int }));
  expectRoundTrip(type, { userId: 1, teamId: 2 }, { user_id: 1, team_id: 2 }, { rename: 'snake_case' });
});

test('tries members of one kind in order', () => {
  const day = new Date('2031-03-04');
  expectRoundTrip(t.array(t.union(t.dateOnly, String)), [day, 'soon'], ['2031-03-04', 'soon']);
  expectRead(t.union(String, t.dateOnly), '2031-03-04', '2031-03-04');
  expectRoundTrip(t.union(t.array(t.int), t.array(Boolean)), [true], [true]);
  expectRoundTrip(
    t.array(t.union(t.int, BigInt)),
    [1, 2n ** 60n],
    byFormat({ plain: [1, `${2n ** 60n}`], other: [1, 2n ** 60n] }),
  );
});

test('writes an instance by its own class when a base is a member too', () => {
  class Express extends Post {
    @field(t.int) hours = 2;
  }
  expectRoundTrip(t.union(Post, Express), make(Express, { address: 'a' }), { address: 'a', hours: 2 });
});

test('takes tagged families and hooked types as members', () => {
  const type = t.array(t.union(Mail, Shape, Color));
  const value = [make(Disc, { r: 1 }), new Color('#0af'), make(Mail, { address: 'a' })];
  expectRoundTrip(type, value, [{ kind: 'disc', r: 1 }, '#0af', { address: 'a' }], { mixins: [hexColors] });
});

test('is optional or nullable when a member is', () => {
  const type = t.object({ a: t.union(t.optional(t.int), String), b: t.union(t.nullable(t.int), String) });
  expect(unmarshal(type, {})).toEqual({ b: null });
});

test('says why each member failed', () => {
  const type = t.object({ to: t.union(Mail, Phone) });
  const data = { to: { address: [], digits: 'many' } };
  expectReadIssues(type, data, [['union', 'to']]);
  expectWords(
    thrown(MappingError, () => unmarshal(type, data)).message,
    'Mail',
    'address',
    'Phone',
    'digits',
    '"many"',
  );
  expectWriteIssues({ to: 5 }, [['union', 'to']], { type });
});

test("reports a lone candidate's own issues", () => {
  expectReadIssues(t.union(String, t.array(t.int)), [1, 'x'], [['type', 1]]);
});

test('passes on no warning from a member that failed', () => {
  const onWarning = vi.fn();
  const type = t.union(t.object({ a: t.int }), t.object({ a: String }));
  unmarshal(type, { a: 'x', extra: 1 }, { unknownKeys: 'warn', onWarning });
  expect(onWarning.mock.calls.map(([issue]) => issue.path)).toEqual([['extra']]);
});

test.each([
  ['reading', (type, data) => unmarshal(type, data)],
  ['writing', (type, data) => marshal(data, { type })],
])('stays linear when %s a recursive union whose members differ late', (_, run) => {
  let visits = 0;
  const counted = t.refine(t.int, () => ++visits < 10_000 || expect.unreachable(), '');
  const member = (last) => t.object({ n: counted, next: t.nullable(() => chain), last });
  const chain = t.union(member(t.int), member(Boolean));
  const nest = (leaf) => Array.from({ length: 18 }).reduce((next) => ({ n: 1, next, last: true }), leaf);
  expect(run(chain, nest(null))).toEqual(nest(null));
  const { message } = thrown(MappingError, () => run(chain, nest('broken')));
  expect(visits).toBeLessThan(200);
  expect(message.length).toBeLessThan(5000);
});

test.each(formats)('a large double beside a bigint member keeps its value in $name', ({ read, write }) => {
  const type = t.union(BigInt, Number);
  expect(read(type, write(2 ** 60, { type }))).toBe(2 ** 60);
});
