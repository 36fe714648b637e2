import { field, model, t } from '@objmap/core';
import { expect, test, vi } from 'vitest';
import { Color } from '../support/color.js';
import {
  byFormat,
  expectRead,
  expectReadIssues,
  expectRoundTrip,
  expectWrite,
  expectWriteIssues,
  make,
} from '../support/formats.js';

class Span {
  constructor(readonly text: string) {}
  static parse(text: string) {
    return new this(text.toLowerCase());
  }
  shout() {
    return this.text.toUpperCase();
  }
}

test('a function converts the whole field', () => {
  class Post {
    @field(t.array(String), { marshalledBy: (tags) => tags.join(' '), unmarshalledBy: (text) => text.split(' ') })
    tags!: string[];
  }
  expectRoundTrip(Post, make(Post, { tags: ['a', 'b'] }), { tags: 'a b' });
  expectReadIssues(Post, {}, [['missing', 'tags']]);
});

test('a function gets null too', () => {
  class Cell {
    @field(t.nullable(t.int), {
      marshalledBy: (n) => n ?? 'none',
      unmarshalledBy: (data) => (data === null ? -1 : null),
    })
    n: number | null = null;
  }
  expectRoundTrip(Cell, new Cell(), { n: 'none' });
  expectRead(Cell, { n: null }, make(Cell, { n: -1 }));
});

test('a function is not called for an optional field that is absent', () => {
  const convert = vi.fn();
  class Cell {
    @field(t.optional(t.int), { marshalledBy: convert, unmarshalledBy: convert }) n?: number;
  }
  expectRoundTrip(Cell, new Cell(), {});
  expect(convert).not.toHaveBeenCalled();
});

test("a method name is called on the value, or on the field's class, and never for null", () => {
  class Task {
    @field(t.nullable(Span), { marshalledBy: 'shout', unmarshalledBy: 'parse' }) span: Span | null = null;
  }
  expectRoundTrip(Task, make(Task, { span: new Span('1h') }), { span: '1H' });
  expectRoundTrip(Task, new Task(), { span: null });
});

test("'new' constructs, also a class that has no mapping of its own", () => {
  class Pen {
    @field(Color, { marshalledBy: (color) => color.hex, unmarshalledBy: 'new' }) ink!: Color;
  }
  expectRoundTrip(Pen, make(Pen, { ink: new Color('#0af') }), { ink: '#0af' });
  expectReadIssues(Pen, { ink: 'blue' }, [['hook', 'ink']]);
});

test('there may be one for each format, and the others map as usual', () => {
  class Gauge {
    @field(t.int, {
      marshalledBy: { json: (n) => `${n}%`, yaml: 'toExponential' },
      unmarshalledBy: { json: (text) => Number.parseInt(text, 10), yaml: (text) => Number(text) },
    })
    level = 0;
  }
  const data = byFormat({ json: { level: '40%' }, yaml: { level: '4e+1' }, other: { level: 40 } });
  expectRoundTrip(Gauge, make(Gauge, { level: 40 }), data);
});

test('one direction leaves the other alone, and marks the field', () => {
  @model({ optIn: true })
  class Card {
    @field(String, { marshalledBy: (digits) => `…${digits.slice(-2)}` }) digits = '';
  }
  expectWrite(make(Card, { digits: 'x1234' }), { digits: '…34' });
  expectRead(Card, { digits: 'x1234' }, make(Card, { digits: 'x1234' }));
});

test('what a converter returns is marshalled, and what it throws is an issue', () => {
  class Link {
    @field(String, { marshalledBy: (text) => [new URL(text)] }) to = 'https://example.test';
  }
  expectWrite(new Link(), { to: ['https://example.test/'] });
  expectWriteIssues(make(Link, { to: 'nowhere' }), [['hook', 'to']]);
});

test('a converter gets plain data in every format', () => {
  class Raw {
    @field(String, { unmarshalledBy: (data) => JSON.stringify(data) }) text!: string;
  }
  expectRead(Raw, { text: { a: [1.5, true, 'x'], 7: null } }, make(Raw, { text: '{"7":null,"a":[1.5,true,"x"]}' }));
});
