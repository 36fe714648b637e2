import { field, MappingError, t, unmarshal } from '@objmap/core';
import { describe, expect, test, vi } from 'vitest';
import { expectRead, expectReadIssues, expectRoundTrip, expectWriteIssues, make, thrown } from '../support/formats.js';

describe('t.refine', () => {
  const port = t.refine(t.int, (n) => n > 0 && n < 65536, 'a port is from 1 to 65535');

  test('checks in both directions, with its message', () => {
    expectRoundTrip(port, 80, 80);
    expectReadIssues(t.array(port), [80, 0], [['value', 1]]);
    expectWriteIssues([80, 0], [['value', 1]], { type: t.array(port) });
    expect(thrown(MappingError, () => unmarshal(port, 0)).message).toContain('a port is from 1 to 65535');
  });

  test('sees the converted value, and never a faulty one', () => {
    const seen = vi.fn(() => true);
    const type = t.refine(t.array(t.dateOnly), seen, 'never');
    expectReadIssues(type, ['2031-03-04', 'x'], [['value', 1]]);
    expectWriteIssues([1], [['type', 0]], { type });
    expect(seen).not.toHaveBeenCalled();
    unmarshal(type, ['2031-03-04']);
    expect(seen.mock.calls).toEqual([[[new Date('2031-03-04')]]]);
  });

  test('keeps a type optional', () => {
    const type = t.object({ name: t.refine(t.optional(String), (name) => name !== '', 'not empty') });
    expect(unmarshal(type, {}).name).toBeUndefined();
  });

  test('turns what its predicate throws into an issue', () => {
    const type = t.refine(String, (text) => JSON.parse(text), 'holds JSON');
    expectReadIssues(t.array(type), ['{'], [['hook', 0]]);
  });
});

describe.each([
  ['t.coerce', (type) => t.coerce(type), {}],
  ['coerce: true', (type) => type, { coerce: true }],
])('%s', (_, wrap, options) => {
  test.each([
    ['42', t.int, 42],
    ['-1.5e3', Number, -1500],
    ['false', Boolean, false],
    ['true', Boolean, true],
    [42, String, '42'],
    [true, String, 'true'],
    [7, t.int, 7],
    [2n ** 63n, String, '9223372036854775808'],
  ])('converts %s', (data, type, value) => {
    expectRead(t.object({ v: wrap(type) }), { v: data }, { v: value }, options);
  });

  test('takes an empty text for a missing number', () => {
    expectReadIssues(t.object({ v: wrap(Number) }), { v: '' }, [['missing', 'v']], options);
  });

  test.each([[' '], ['12px'], [[]], [[1]], [null], [true], ['0x10'], ['1,5'], ['1e999']])(
    'makes no number of %j',
    (data) => {
      expectReadIssues(t.object({ v: wrap(Number) }), { v: data }, [['type', 'v']], options);
    },
  );

  test.each([[''], ['maybe'], [2], [[]]])('makes no boolean of %j', (data) => {
    expectReadIssues(wrap(Boolean), data, [['type']], options);
  });

  test('makes no string of a list, an object or null', () => {
    expectReadIssues(
      t.array(wrap(String)),
      [[], {}, null],
      [
        ['type', 0],
        ['type', 1],
        ['type', 2],
      ],
      options,
    );
  });

  test('rounds nothing into an integer', () => {
    expectReadIssues(
      t.array(wrap(t.int)),
      ['1.5', '9007199254740993'],
      [
        ['value', 0],
        ['value', 1],
      ],
      options,
    );
  });

  test('reaches under other modifiers and into lists', () => {
    expectRead(wrap(t.array(t.nullable(t.refine(t.int, (n) => n > 0, 'positive')))), ['1', null], [1, null], options);
  });

  test('prefers the member of a union that needs no coercion', () => {
    expectRead(t.array(wrap(t.union(Number, String))), ['42', 42], ['42', 42], options);
  });
});

test('t.coerce still checks what is written', () => {
  expectWriteIssues('42', [['type']], { type: t.coerce(t.int) });
});

describe('t.custom', () => {
  const csv = t.custom({
    from: String,
    marshal: (list: string[]) => list.join(','),
    unmarshal: (text) => text.split(','),
  });

  test("serves a field, an element and a map's key", () => {
    class Sheet {
      @field(csv) head: string[] = [];
      @field(t.array(csv)) rows: string[][] = [];
      @field(t.map(csv, t.int)) counts = new Map<string[], number>();
    }
    const sheet = make(Sheet, { head: ['a', 'b'], rows: [['c', 'd']], counts: new Map([[['e', 'f'], 1]]) });
    expectRoundTrip(Sheet, sheet, { head: 'a,b', rows: ['c,d'], counts: { 'e,f': 1 } });
  });

  test('checks the data against from, both ways', () => {
    expectReadIssues(t.array(csv), [[]], [['type', 0]]);
    const wrong = t.custom({ from: String, marshal: () => 1, unmarshal: () => 1 });
    expectWriteIssues([1], [['type', 0]], { type: t.array(wrong) });
  });

  test('converts through from', () => {
    const time = t.custom({
      from: t.dateOnly,
      marshal: (ms: number) => new Date(ms),
      unmarshal: (day) => day.getTime(),
    });
    expectRoundTrip(time, 86_400_000, '1970-01-02');
  });

  test('is not called for null under t.nullable', () => {
    expectRoundTrip(t.array(t.nullable(csv)), [null, ['a']], [null, 'a']);
  });

  test('turns what it throws into an issue', () => {
    const parsed = t.custom({
      from: String,
      marshal: (value) => JSON.stringify(value),
      unmarshal: (text) => JSON.parse(text),
    });
    expectReadIssues(t.array(parsed), ['{'], [['hook', 0]]);
    expectWriteIssues([1n], [['hook', 0]], { type: t.array(parsed) });
  });
});

describe('t.generic', () => {
  class Page<T> {
    @field(t.array(t.unknown), { name: 'data' }) items: T[] = [];
    @field(t.int) total = 0;
  }
  const page = (...items) => make(Page, { items, total: items.length });
  const days = t.generic(Page, { items: t.array(t.dateOnly) });

  test("supplies a field's type and keeps its options", () => {
    expectRoundTrip(days, page(new Date('2031-03-04')), { data: ['2031-03-04'], total: 1 });
    expectReadIssues(days, { data: ['x'] }, [['value', 'data', 0]]);
  });

  test('leaves the class and its other uses alone', () => {
    const type = t.tuple(days, t.generic(Page, { items: t.array(String) }), Page);
    const data = { data: ['2031-03-04'], total: 1 };
    expectRoundTrip(type, [page(new Date('2031-03-04')), page('2031-03-04'), page('2031-03-04')], [data, data, data]);
  });

  test('nests', () => {
    const data = { data: [{ data: ['2031-03-04'], total: 1 }], total: 1 };
    expectRoundTrip(t.generic(Page, { items: t.array(days) }), page(page(new Date('2031-03-04'))), data);
  });

  test('holds for an instance of a subclass', () => {
    class LastPage<T> extends Page<T> {}
    expectWriteIssues(make(LastPage, { items: ['x'] }), [['type', 'data', 0]], { type: days });
  });
});
