import { afterUnmarshal, defineModel, describeModel, field, model, t, unmarshal } from '@objmap/core';
import { describe, expect, test, vi } from 'vitest';
import {
  expectRead,
  expectReadIssues,
  expectRewrite,
  expectRoundTrip,
  expectWrite,
  make,
  thrownIssues,
} from '../support/formats.js';

test('a private constructor runs', () => {
  class Ticket {
    @field(t.int) seat!: number;
    #issued = false;
    private constructor() {
      this.#issued = true;
    }
    get issued() {
      return this.#issued;
    }
  }
  expect(unmarshal(Ticket, { seat: 1 }).issued).toBe(true);
});

test('an initializer runs for each instance', () => {
  let last = 0;
  class Row {
    @field(t.int) id = ++last;
  }
  const [first, second] = unmarshal(t.array(Row), [{}, {}]);
  expect(second.id - first.id).toBe(1);
});

describe('construct', () => {
  const construct = vi.fn(({ startsOn }) => new Trip(startsOn));

  @model({ construct, rename: 'snake_case' })
  class Trip {
    @field(t.dateOnly) readonly startsOn: Date;
    @field(t.optional(String)) note?: string;
    @field(t.int, { default: 1 }) nights!: number;
    unmarked = 'x';
    constructor(startsOn: Date) {
      if (startsOn.getTime() < 0) throw new RangeError('too early');
      this.startsOn = new Date(startsOn);
    }
  }
  const day = new Date('2031-03-04');

  test('gets the converted values by property; the rest is filled, and only marked fields are mapped', () => {
    const trip = Object.assign(new Trip(day), { note: 'sea', nights: 1 });
    expectRoundTrip(Trip, trip, { starts_on: '2031-03-04', note: 'sea', nights: 1 });
    expectRead(Trip, { starts_on: '2031-03-04', note: 'sea', unmarked: 'y' }, trip);
    expect(construct.mock.lastCall[0]).toEqual({ startsOn: day, note: 'sea', nights: 1 });
  });

  test('is not called with faulty values', () => {
    construct.mockClear();
    expectReadIssues(Trip, { nights: 'x' }, [
      ['missing', 'starts_on'],
      ['type', 'nights'],
    ]);
    expect(construct).not.toHaveBeenCalled();
  });

  test('turns what it throws into an issue', () => {
    expectReadIssues(t.array(Trip), [{ starts_on: '1950-01-01' }], [['hook', 0]]);
  });

  test('keeps what the constructor made of a value, and may freeze the instance', () => {
    @model({ construct: ({ code }) => new Country(code), unknownKeys: 'keep' })
    class Country {
      @field(String) readonly code: string;
      constructor(code: string) {
        this.code = code.toUpperCase();
        Object.freeze(this);
      }
    }
    expectRewrite(Country, { code: 'fi', extra: 1 }, { code: 'FI', extra: 1 });
  });

  test('does not let an initializer win over the data', () => {
    @model({ construct: ({ code }) => new Coupon(code) })
    class Coupon {
      @field(String) code: string;
      @field(t.int) uses = 1;
      constructor(code: string) {
        this.code = code;
      }
    }
    expectRewrite(
      t.array(Coupon),
      [{ code: 'a', uses: 5 }, { code: 'b' }],
      [
        { code: 'a', uses: 5 },
        { code: 'b', uses: 1 },
      ],
    );
  });

  test('must return an instance of the class being read', () => {
    class Cruise extends Trip {}
    expectReadIssues(Cruise, { starts_on: '2031-03-04' }, [['hook']]);
  });
});

describe('@afterUnmarshal', () => {
  const calls = [];
  class Range {
    @field(t.int) low!: number;
    @field(t.int) high!: number;
    @afterUnmarshal() check() {
      calls.push(`range ${this.low}`);
      if (this.low > this.high) throw new RangeError('low is above high');
    }
  }
  class Nested extends Range {
    @field(Range) inner!: Range;
    @afterUnmarshal() checkInner() {
      calls.push('nested');
    }
  }

  test("runs once on each filled object: inner ones first, and a base's before its subclass's", () => {
    calls.length = 0;
    unmarshal(Nested, { low: 1, high: 9, inner: { low: 2, high: 3 } });
    expect(calls).toEqual(['range 2', 'range 1', 'nested']);
  });

  test("turns what it throws into an issue at the object's path", () => {
    expectReadIssues(t.array(Range), [{ low: 2, high: 1 }], [['hook', 0]]);
    const [issue] = thrownIssues(() => unmarshal(Range, { low: 2, high: 1 }));
    expect(issue.cause).toStrictEqual(new RangeError('low is above high'));
    expect(issue.message).toContain('low is above high');
  });

  test('runs neither on a faulty object nor on writing', () => {
    calls.length = 0;
    expectReadIssues(Range, { low: 2 }, [['missing', 'high']]);
    // These two would be read back.
    expectWrite(make(Range, { low: 2, high: 1 }), { low: 2, high: 1 }, { except: ['toml', 'xml'] });
    expect(calls).toEqual([]);
  });

  test('may change an object that is frozen afterwards', () => {
    class Word {
      text = '';
      @afterUnmarshal() trim() {
        this.text = this.text.trim();
      }
    }
    expectRead(Word, { text: ' a ' }, make(Word, { text: 'a' }), { immutable: true });
  });

  test('may not be asynchronous', () => {
    class Late {
      n = 0;
      @afterUnmarshal() async check() {}
    }
    expect(() => unmarshal(Late, {})).toThrow('synchronous');
  });
});

describe('defineModel', () => {
  class Foreign {}
  defineModel(Foreign, {
    fields: {
      itemId: t.int,
      note: { type: t.optional(String), name: 'n', doc: 'Free text' },
      parts: { type: t.array(() => Foreign), default: [] },
    },
    rename: 'snake_case',
    doc: 'An item',
  });

  test('declares a class with no decorators', () => {
    const part = make(Foreign, { itemId: 2, parts: [] });
    expectRoundTrip(Foreign, make(Foreign, { itemId: 1, note: 'a', parts: [part] }), {
      item_id: 1,
      n: 'a',
      parts: [{ item_id: 2, parts: [] }],
    });
    expectReadIssues(Foreign, {}, [['missing', 'item_id']]);
  });

  test('mixes with decorators in one chain', () => {
    class Local extends Foreign {
      @field(Boolean) inStock = true;
    }
    expectRewrite(Local, { item_id: 1 }, { item_id: 1, parts: [], in_stock: true });
  });

  test('describeModel gives one read-only description', () => {
    const description = describeModel(Foreign);
    expect(description).toMatchObject({
      doc: 'An item',
      fields: [{ name: 'item_id' }, { name: 'n', doc: 'Free text' }, { name: 'parts' }],
    });
    expect(describeModel(Foreign)).toBe(description);
    expect([description, description.fields, description.fields[0]].map(Object.isFrozen)).toEqual([true, true, true]);
  });
});
