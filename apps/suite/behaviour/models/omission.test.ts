import { field, marshal, model, t, view } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import {
  byFormat,
  expectRead,
  expectReadIssues,
  expectRoundTrip,
  expectWrite,
  expectWriteIssues,
  make,
} from '../support/formats.js';

describe('skipIf', () => {
  class Post {
    @field(t.int, { skipIf: (likes) => likes === 0 }) likes = 0;
    @field(String, { skipIf: (_note, ctx) => ctx.context !== 'staff' || ctx.format === 'yaml' }) note = 'n';
  }

  test('sees the value and the context', () => {
    expectWrite(new Post(), {});
    expectWrite(make(Post, { likes: 2 }), byFormat({ yaml: { likes: 2 }, other: { likes: 2, note: 'n' } }), {
      context: 'staff',
    });
  });

  test('has no say in reading', () => {
    expectRead(Post, { note: 'x' }, make(Post, { note: 'x' }));
  });

  test('what it throws is an issue at the field', () => {
    class Broken {
      @field(String, { skipIf: (text) => JSON.parse(text) }) text = '{';
    }
    expectWriteIssues(new Broken(), [['hook', 'text']]);
  });
});

describe('skipDefaults', () => {
  class Retry {
    @field(t.int) times = 3;
  }
  @model({ skipDefaults: true })
  class Server {
    host = 'localhost';
    @field(t.int, { default: 80 }) port!: number;
    @field(t.array(String), { default: () => ['a'] }) tags!: string[];
    @field(Retry) retry = new Retry();
    @field(Date) since = new Date(0);
    @field(t.nullable(String)) proxy!: string | null;
    @field(Number) offset = 0;
  }
  const usual = { port: 80, tags: ['a'], proxy: null };

  test('leaves out what a missing key reads back as', () => {
    expectRoundTrip(Server, make(Server, usual), {});
  });

  test('keeps every other value', () => {
    const other = { host: 'h', port: 81, tags: ['b'], proxy: 'p', offset: -0 };
    const server = make(Server, { ...other, retry: make(Retry, { times: 4 }) });
    expectRoundTrip(Server, server, { ...other, retry: { times: 4 } });
  });

  test('the field beats the class, which beats the call, and a required key stays', () => {
    @model({ skipDefaults: false })
    class Mixed {
      @field(t.int, { skipDefaults: true }) a = 1;
      @field(t.int) b = 1;
      @field(t.int, { skipDefaults: true, required: true }) c = 1;
    }
    expectWrite([new Mixed(), new Retry()], [{ b: 1, c: 1 }, {}], { skipDefaults: true });
  });

  test('a default that differs from object to object is never left out', () => {
    let next = 1;
    class Event {
      id = next++;
      at = new Date();
      @field(Number, { default: () => Date.now() }) stamp = Date.now();
    }
    const written = [1, 2, 3, 4].map((id) => marshal(make(Event, { id }), { skipDefaults: true }));
    expect(written.map((data) => Object.keys(data as object).join())).toEqual(Array(4).fill('id,at,stamp'));
  });

  test('a class with construct leaves out only what has the option default', () => {
    @model({ skipDefaults: true, construct: () => new Made() })
    class Made {
      @field(t.nullable(String)) label: string | null = 'x';
      @field(t.int, { default: 1 }) size = 1;
    }
    expectRoundTrip(Made, make(Made, { label: null }), { label: null });
  });
});

describe('nullAsMissing', () => {
  @model({ nullAsMissing: true })
  class Row {
    @field(t.array(String)) tags: string[] = ['new'];
    @field(t.optional(String)) note?: string;
    @field(t.nullable(t.int)) parent: number | null = 1;
    @field(String, { aliases: ['title'] }) name!: string;
  }

  test('null reads as a missing key, unless the field is nullable', () => {
    const data = { tags: null, note: null, parent: null, name: null, title: 'n' };
    expectRead(Row, data, make(Row, { parent: null, name: 'n' }));
    expectReadIssues(Row, { name: null }, [['missing', 'name']]);
    expect(view(Row, data).tags).toEqual(['new']);
  });

  test('null in an optional field is written as a missing key, and elsewhere stays an issue', () => {
    expectWrite(make(Row, { note: null, parent: null, name: 'n' }), { tags: ['new'], parent: null, name: 'n' });
    expectWriteIssues(make(Row, { tags: null, name: 'n' }), [['type', 'tags']]);
  });

  test('it is an option of a field and of a call too', () => {
    class Page {
      @field(t.int, { nullAsMissing: true }) size = 10;
      @field(t.int) start = 0;
    }
    expectReadIssues(Page, { size: null, start: null }, [['type', 'start']]);
    expectRead(Page, { size: null, start: null }, new Page(), { nullAsMissing: true });
  });
});
