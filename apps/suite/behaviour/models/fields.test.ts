import { DeclarationError, field, MappingError, marshal, model, t, unmarshal } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { Color } from '../support/color.js';
import {
  expectRead,
  expectReadIssues,
  expectRewrite,
  expectRoundTrip,
  expectWords,
  expectWrite,
  expectWriteIssues,
  formats,
  make,
  thrown,
} from '../support/formats.js';

describe('unmarked fields', () => {
  class Point {
    x = 0;
    y = 0;
  }

  test('are mapped, and optional', () => {
    expectRoundTrip(Point, make(Point, { x: 1.5, y: 2 }), { x: 1.5, y: 2 });
    expectRead(Point, { y: 2 }, make(Point, { y: 2 }));
  });

  test('take their type from the initial value', () => {
    class Mixed {
      text = '';
      count = 0;
      flag = false;
      big = 0n;
      at = new Date(0);
      link = new URL('https://example.test/');
      bytes = new Uint8Array();
    }
    const value = make(Mixed, {
      big: 7n,
      at: new Date(5),
      link: new URL('https://example.test/a'),
      bytes: new Uint8Array([1]),
    });
    for (const { name, read, write } of formats) expect(read(Mixed, write(value)), name).toStrictEqual(value);
    const keys = Object.keys(value);
    expectReadIssues(
      Mixed,
      Object.fromEntries(keys.map((key) => [key, []])),
      keys.map((key) => ['type', key]),
    );
  });

  class Loose {
    note: unknown;
    list: unknown[] = [];
    nothing: unknown = null;
  }

  test('otherwise hold plain data', () => {
    const data = { note: { a: [1] }, list: ['a', null], nothing: 3 };
    expectRoundTrip(Loose, make(Loose, data), data);
    expectRoundTrip(Loose, new Loose(), { list: [], nothing: null });
  });

  test.each([
    ['a Date', new Date(0)],
    ['a Map', new Map()],
    ['a Set', new Set()],
    ['an instance', new Point()],
    ['bytes', new Uint8Array(1)],
  ])('refuse to write %s, which would not read back, and name the mend', (_, value) => {
    expectWriteIssues(make(Loose, { list: [value] }), [['unsupported', 'list', 0]]);
    expectWords(thrown(MappingError, () => marshal(make(Loose, { note: value }))).message, 'note', '@field(');
  });

  test('that start as an instance are not overwritten by plain data', () => {
    class Pin {
      at = new Point();
    }
    expect(() => marshal(new Pin())).toThrow('@field(');
    expect(() => unmarshal(Pin, { at: { x: 1 } })).toThrow('@field(');
  });

  test('are found on a blank instance, so later properties are not mapped', () => {
    expectWrite(make(Point, { z: 3 }), { x: 0, y: 0 });
  });

  test("include TypeScript's private ones, but no #private ones, functions or getters", () => {
    class Account {
      private pin = 1234;
      #token = 'secret';
      static count = 1;
      greet = () => 'hello';
      get token() {
        return this.#token;
      }
    }
    expectWrite(new Account(), { pin: 1234 });
    const account = unmarshal(Account, { token: 'x', '#token': 'x', greet: 'x' });
    expect([account.token, account.greet()]).toEqual(['secret', 'hello']);
  });
});

describe('marked members', () => {
  test('a getter with no setter is output only', () => {
    @model({ unknownKeys: 'error' })
    class Square {
      @field(Number) side = 1;
      @field(Number) get area(): number {
        return this.side ** 2;
      }
    }
    expectRoundTrip(Square, make(Square, { side: 3 }), { side: 3, area: 9 });
    expectRewrite(Square, { side: 2, area: 100 }, { side: 2, area: 4 });
    expectRewrite(Square, { side: 2 }, { side: 2, area: 4 });
  });

  class Dial {
    #level = 1;
    @field(t.int) get level(): number {
      return this.#level;
    }
    set level(level: number) {
      if (level > 11) throw new RangeError('it only goes to 11');
      this.#level = level;
    }
  }

  test('a getter with a setter goes both ways', () => {
    expectRewrite(Dial, { level: 11 }, { level: 11 });
    expectRewrite(Dial, {}, { level: 1 });
  });

  test('what a setter or a getter throws is an issue at its key', () => {
    class Broken {
      @field(t.int) get n(): number {
        throw new Error('not yet');
      }
    }
    expectReadIssues(Dial, { level: 12 }, [['hook', 'level']]);
    expectWriteIssues(new Broken(), [['hook', 'n']]);
  });

  test('an auto-accessor goes both ways', () => {
    class Lamp {
      @field(Boolean) accessor lit = false;
    }
    expectRewrite(Lamp, { lit: true }, { lit: true });
  });

  test('a field with options but no type takes the type of its initial value', () => {
    class Counter {
      @field({ name: 'n' }) count = 0;
    }
    expectRoundTrip(Counter, make(Counter, { count: 2 }), { n: 2 });
    expectReadIssues(Counter, { n: 'x' }, [['type', 'n']]);
  });
});

describe('inheritance', () => {
  class Animal {
    @field(String) name = '';
    @field(Number, { name: 'kg' }) weight = 0;
  }
  class Bird extends Animal {
    @field(t.int, { name: 'grams' }) override weight = 0;
    @field(Boolean) flies = true;
  }

  test('a subclass adds and replaces fields, and leaves its base alone', () => {
    expectRoundTrip(Bird, make(Bird, { weight: 20 }), { name: '', grams: 20, flies: true });
    expectRoundTrip(Animal, make(Animal, { weight: 1.5 }), { name: '', kg: 1.5 });
  });

  test("a subclass's initializer is its default", () => {
    class Robin extends Bird {
      override name = 'robin';
    }
    expectRewrite(Robin, {}, { name: 'robin', grams: 0, flies: true });
  });

  test.each(formats)("$name has the keys in order of declaration, the base's first", ({ write, fromWire }) => {
    class Parrot extends Bird {
      words = 3;
      @field(String) color = 'green';
    }
    expect(Object.keys(fromWire(write(new Parrot())))).toEqual(['name', 'grams', 'flies', 'words', 'color']);
  });

  test("a subclass's initializer does not undo its base's skip", () => {
    class Login {
      user = 'ada';
      @field(String, { skip: true }) password = '';
    }
    class Admin extends Login {
      override password = 'secret';
    }
    expectWrite(new Admin(), { user: 'ada' });
  });

  test('with no discriminator, a value is written by its own class and read as the declared one', () => {
    const type = t.array(Animal);
    expectWrite([new Bird()], [{ name: '', grams: 0, flies: true }], { type });
    expectRead(type, [{ name: 'tit', flies: true }], [make(Animal, { name: 'tit' })]);
  });
});

describe('a class with no declaration whose state cannot be seen', () => {
  class Hidden {
    #n = 1;
  }
  class Custom {
    n = 1;
    toJSON() {
      return 'one';
    }
  }

  test.each([
    ['no public field', Hidden, new Hidden()],
    ['a toJSON', Custom, new Custom()],
    ['a constructor that throws', Color, new Color('#0af')],
    ['built-in state', RegExp, /a/],
  ])('is refused for %s, with the hook to write', (_, Class, value) => {
    expectWords(thrown(DeclarationError, () => unmarshal(Class, {})).message, Class.name, /unmarshalFor|hook\(/);
    expect(() => marshal(value)).toThrow(/marshalFor|hook\(/);
  });

  test('is accepted once it has @model', () => {
    @model()
    class Empty {}
    expectRoundTrip(Empty, new Empty(), {});
  });
});
