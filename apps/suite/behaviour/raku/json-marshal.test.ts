import { field, t } from '@objmap/core';
import { json } from '@objmap/json';
import { expect, test } from 'vitest';
import { expectRoundTrip, expectWrite, make } from '../support/formats.js';

class Isbn {
  constructor(readonly parts: string[]) {}
  dashed() {
    return this.parts.join('-');
  }
}

test('public attributes are written and come back; those with no accessor are not', () => {
  class Book {
    title = '';
    pages = 0;
    #shelf = 'B2';
  }
  expectRoundTrip(Book, make(Book, { title: 'Tides', pages: 212 }), { title: 'Tides', pages: 212 });
});

test('marshalled-by a method name calls it on the value, and not on a value that is absent', () => {
  class Book {
    @field(t.nullable(Isbn), { marshalledBy: 'dashed' }) isbn: Isbn | null = null;
  }
  expectWrite([make(Book, { isbn: new Isbn(['0', '19']) }), new Book()], [{ isbn: '0-19' }, { isbn: null }]);
});

test('marshalled-by code may return any plain data, and deals with an absent value itself', () => {
  class Book {
    @field(t.nullable(Isbn), { marshalledBy: (isbn) => (isbn ? { parts: isbn.parts } : false) }) isbn: Isbn | null =
      null;
  }
  expectWrite([make(Book, { isbn: new Isbn(['0']) }), new Book()], [{ isbn: { parts: ['0'] } }, { isbn: false }]);
});

test(':opt-in writes what has any trait but json-skip', () => {
  class Loan {
    @field() marked = 1;
    @field({ name: 'as' }) named = 2;
    @field({ skipNull: true }) sparse = 3;
    @field(Isbn, { marshalledBy: 'dashed' }) converted = new Isbn(['4']);
    @field({ skip: 'marshal' }) skipped = 5;
    borrower = 'ada';
  }
  expectWrite(new Loan(), { marked: 1, as: 2, sparse: 3, converted: '4' }, { optIn: true });
  expectWrite(new Loan(), { marked: 1, as: 2, sparse: 3, converted: '4', borrower: 'ada' });
});

test(':skip-null drops what has no value, and empty lists and hashes', () => {
  class Shelf {
    label = null;
    books = [];
    @field(t.record(t.int)) counts = {};
    width = 0;
  }
  expectRoundTrip(Shelf, new Shelf(), { width: 0 }, { skipNull: true });
  expectRoundTrip(Shelf, new Shelf(), { label: null, books: [], counts: {}, width: 0 });
});

test('json-skip-null does so for one attribute, whatever the call says', () => {
  class Shelf {
    @field(t.nullable(String), { skipNull: true }) label = null;
    @field(t.array(String), { skipNull: true }) books = [];
    @field(t.nullable(String)) room = null;
  }
  expectRoundTrip(Shelf, new Shelf(), { room: null }, { skipNull: false });
});

test(':sorted-keys and :!pretty reach the JSON', () => {
  class Size {
    width = 2;
    height = 1;
  }
  expect(json.encode(new Size())).toBe('{\n  "width": 2,\n  "height": 1\n}');
  expect(json.encode(new Size(), { sortedKeys: true, pretty: false })).toBe('{"height":1,"width":2}');
});
