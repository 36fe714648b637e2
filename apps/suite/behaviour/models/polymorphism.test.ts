import { field, MappingError, marshal, model, t, unmarshal } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import {
  expectRead,
  expectReadIssues,
  expectRewrite,
  expectRoundTrip,
  expectWords,
  expectWrite,
  expectWriteIssues,
  make,
  thrown,
} from '../support/formats.js';
import { Box, Disc, Shape } from '../support/shapes.js';

const disc = make(Disc, { r: 2 });

test('the tag picks the subclass at any depth', () => {
  const type = t.record(t.array(t.nullable(Shape)));
  const data = { a: [{ kind: 'disc', r: 2 }, null, { kind: 'box', label: 'b', side: 1 }] };
  expectRoundTrip(type, { a: [disc, null, make(Box, { label: 'b', side: 1 })] }, data, { unknownKeys: 'error' });
});

test('the tag is written first, also with no declared type, and once when keys are kept', () => {
  expect(Object.keys(marshal(disc))).toEqual(['kind', 'r']);
  expectRewrite(Shape, { r: 2, kind: 'disc', x: 1 }, { kind: 'disc', r: 2, x: 1 }, { unknownKeys: 'keep' });
});

test.each([
  ['an unknown tag', Shape, { kind: 'blob' }, [['value', 'kind']]],
  ['a tag that every object inherits', Shape, { kind: 'constructor' }, [['value', 'kind']]],
  ['no tag', Shape, { r: 2 }, [['missing', 'kind']]],
  ["a sibling's tag", Disc, { kind: 'box', side: 1 }, [['value', 'kind']]],
  ['a fault in the subclass', Shape, { kind: 'disc', r: 'x' }, [['type', 'r']]],
  ['a list', Shape, [], [['type']]],
])('%s is an issue', (_, type, data, issues) => {
  expectReadIssues(type, data, issues);
});

test('an unknown tag lists the known ones', () => {
  expectWords(thrown(MappingError, () => unmarshal(Shape, { kind: 'blob' })).message, '"disc"', '"box"', '"blob"');
});

test('the tag may be missing when the declared class has one', () => {
  expectRead(Disc, { r: 2 }, disc);
});

test('a subclass inherits its tag', () => {
  class Coin extends Disc {}
  expectWrite(make(Coin, { r: 2 }), { kind: 'disc', r: 2 });
  expectRead(Coin, { kind: 'disc', r: 2 }, make(Coin, { r: 2 }));
  expectRead(Shape, { kind: 'disc', r: 2 }, disc);
});

test('a class with no tag cannot be written, nor a sibling where another is declared', () => {
  class Blob extends Shape {}
  expectWriteIssues([new Blob()], [['unsupported', 0]], { type: t.array(Shape) });
  expectWriteIssues([disc], [['type', 0]], { type: t.array(Box) });
});

test('tags may be numbers, and subclasses may come late and in depth', () => {
  @model({ discriminator: 'op' })
  class Packet {}
  @model({ tag: 0 })
  class Ping extends Packet {}
  const type = t.array(Packet);
  expectRoundTrip(type, [new Ping()], [{ op: 0 }]);
  expectReadIssues(
    type,
    [{ op: 1 }, { op: '0' }],
    [
      ['value', 0, 'op'],
      ['type', 1, 'op'],
    ],
  );

  @model({ tag: 1 })
  class TimedPing extends Ping {
    ms = 5;
  }
  expectRoundTrip(type, [new TimedPing(), new Ping()], [{ op: 1, ms: 5 }, { op: 0 }]);
  expectRead(Ping, { op: 1 }, new TimedPing());
});

test('two families may use one tag', () => {
  @model({ discriminator: 'kind' })
  class Medium {}
  @model({ tag: 'disc' })
  class Record extends Medium {}
  expectRoundTrip(t.tuple(Medium, Shape), [new Record(), disc], [{ kind: 'disc' }, { kind: 'disc', r: 2 }]);
});

test('the discriminator may be a field too, whose key `rename` then leaves alone', () => {
  @model({ discriminator: 'type', rename: 'PascalCase' })
  class Event {
    @field(String) type!: string;
  }
  @model({ tag: 'click' })
  class Click extends Event {
    override type = 'click';
  }
  expectRoundTrip(Event, new Click(), { type: 'click' });
});

describe('a fallback', () => {
  @model({ discriminator: 'type' })
  class Message {
    @field(t.int) id!: number;
  }
  @model({ tag: 'text' })
  class Text extends Message {}
  @model({ fallback: true })
  class Other extends Message {}

  test.each(['poll', 7])('keeps the tag %j and the unknown keys, and writes them back', (type) => {
    const data = { type, id: 1, choices: ['a', { b: null }] };
    expectRead(Message, data, make(Other, { id: 1 }));
    expectRewrite(Message, data, data);
    expectRewrite(Message, data, data, { unknownKeys: 'error' });
  });

  test('hides no other fault', () => {
    expectReadIssues(Message, { type: 'text', id: 'x' }, [['type', 'id']]);
    expectReadIssues(Message, { id: 1 }, [['missing', 'type']]);
    expectReadIssues(Text, { type: 'poll', id: 1 }, [['value', 'type']]);
  });
});

test('an abstract base is only ever constructed as one of its subclasses', () => {
  const made = new Set();
  @model({ discriminator: 'type' })
  abstract class Job {
    @field() retries = 3;
    constructor() {
      made.add(new.target);
    }
  }
  @model({ tag: 'mail' })
  class Mail extends Job {}

  expectRewrite(Job, { type: 'mail' }, { type: 'mail', retries: 3 });
  expect([...made]).toEqual([Mail]);
});

test('a field that holds a coerced tag gets the tag itself, so that it can be written', () => {
  @model({ discriminator: 'v' })
  abstract class Message {}
  @model({ tag: 2 })
  class Second extends Message {
    @field(t.unknown) v: unknown = 2;
  }
  expectRead(Message, { v: '2' }, new Second(), { coerce: true });
});
