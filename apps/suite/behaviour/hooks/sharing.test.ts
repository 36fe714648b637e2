import { createMapper, field, hook, marshalFor, model, t, unmarshal, unmarshalFor } from '@objmap/core';
import { expect, test } from 'vitest';
import { codecs, expectRoundTrip, expectWrite, make } from '../support/formats.js';

const at = new Date(6000);

class Scaled {
  constructor(readonly scale = 1000) {}
  @marshalFor(Date) write(date: Date) {
    return date.getTime() / this.scale;
  }
  @unmarshalFor(Date, { from: t.number }) read(n: number) {
    return new Date(n * this.scale);
  }
}
const shouting = hook(String, { marshal: (text) => text.toUpperCase(), unmarshal: (text) => text.toLowerCase() });

class Visit {
  @field(Date) at = at;
  @field(String) by = 'ada';
}

test('mixin functions share hooks and fields, and stack', () => {
  const Stamped = (Base) => {
    class WithStamp extends Base {
      @field(Date) at = at;
      @marshalFor(Date) writeDate(date: Date) {
        return date.getTime();
      }
      @unmarshalFor(Date, { from: t.int }) readDate(time: number) {
        return new Date(time);
      }
    }
    return WithStamp;
  };
  const Numbered = (Base) => {
    class WithNumber extends Base {
      @field(t.int) n = 1;
    }
    return WithNumber;
  };
  class Memo extends Stamped(Numbered(class {})) {
    @field(t.array(Date)) seen = [at];
  }
  class Badge extends Stamped(class {}) {}
  expectRoundTrip(Memo, new Memo(), { n: 1, at: 6000, seen: [6000] });
  expectRoundTrip(Badge, new Badge(), { at: 6000 });
});

test('`this` is the object being written, and on reading an instance whose methods work', () => {
  class Price {
    @field(String) currency = 'EUR';
    @field(Number) amount = 0;
    #separator = ' ';
    words(text: string) {
      return text.split(this.#separator);
    }
    @marshalFor(Number) write(amount: number) {
      return `${amount} ${this.currency}`;
    }
    @unmarshalFor(Number, { from: t.string }) read(text: string) {
      return Number(this.words(text)[0]);
    }
  }
  expectRoundTrip(
    t.array(Price),
    [make(Price, { currency: 'SEK', amount: 5 }), new Price()],
    [
      { currency: 'SEK', amount: '5 SEK' },
      { currency: 'EUR', amount: '0 EUR' },
    ],
  );
});

test('`this` is the outer object again after a nested one', () => {
  class Folder {
    @field(t.array(() => Folder)) children: Folder[] = [];
    @field(t.int) depth = 0;
    @field(String) name = '';
    @marshalFor(String) write(name: string) {
      return `${name}@${this.depth}`;
    }
  }
  const root = make(Folder, { name: 'a', children: [make(Folder, { name: 'b', depth: 1 })] });
  expectWrite(root, { children: [{ children: [], depth: 1, name: 'b@1' }], depth: 0, name: 'a@0' });
});

test('the methods of `this` work on reading in a class with construct', () => {
  @model({ construct: ({ text }) => new Label(text) })
  class Label {
    @field(String) text: string;
    constructor(text: string) {
      this.text = text;
    }
    clean(text: string) {
      return text.trim();
    }
    @unmarshalFor(String, { from: t.string }) read(text: string) {
      return this.clean(text);
    }
  }
  expect(unmarshal(Label, { text: ' a ' })).toStrictEqual(new Label('a'));
});

test('a mixin class is made once, and lends its hooks but not its fields', () => {
  let made = 0;
  class Counted extends Scaled {
    serial = ++made;
  }
  @model({ mixins: [Counted] })
  class First extends Visit {}
  @model({ mixins: [Counted] })
  class Second extends Visit {}
  for (const Class of [First, Second]) expectRoundTrip(Class, new Class(), { at: 6, by: 'ada' });
  expectRoundTrip(Visit, new Visit(), { at: 6, by: 'ada' }, { mixins: [Counted] });
  expect(made).toBe(1);
});

test('instances of one mixin keep their own state', () => {
  @model({ mixins: [new Scaled(2000)] })
  class Halved extends Visit {}
  expectRoundTrip(Halved, new Halved(), { at: 3, by: 'ada' });
  for (const scale of [1, 10, 100])
    expectRoundTrip(Visit, new Visit(), { at: 6000 / scale, by: 'ada' }, { mixins: [new Scaled(scale)] });
});

test('mixins add up down a class chain', () => {
  @model({ mixins: [Scaled] })
  class Base extends Visit {}
  @model({ mixins: [shouting] })
  class Derived extends Base {}
  expectRoundTrip(Derived, new Derived(), { at: 6, by: 'ADA' });
});

test('mixins add up over a mapper or a codec, `with` and the call', () => {
  const mapper = createMapper({ mixins: [Scaled] });
  expect(mapper.with({ mixins: [shouting] }).marshal(new Visit())).toEqual({ at: 6, by: 'ADA' });
  expect(mapper.marshal(new Visit(), { mixins: [shouting] })).toEqual({ at: 6, by: 'ADA' });
  expect(mapper.marshal(new Visit())).toEqual({ at: 6, by: 'ada' });
  for (const { codec } of codecs) {
    const wire = codec
      .with({ mixins: [Scaled] })
      .with({ mixins: [shouting] })
      .encode(new Visit());
    expect(codec.decode(t.unknown, wire)).toEqual({ at: 6, by: 'ADA' });
  }
});

test('an override of a hook method takes effect with no decorator', () => {
  class Negated extends Scaled {
    override write(date: Date) {
      return -super.write(date);
    }
  }
  expectWrite(new Visit(), { at: -6, by: 'ada' }, { mixins: [Negated] });
});

test('an array of mixins that is changed between calls is read again', () => {
  const mixins: object[] = [Scaled];
  expectWrite(new Visit(), { at: 6, by: 'ada' }, { mixins });
  mixins.push(shouting);
  expectWrite(new Visit(), { at: 6, by: 'ADA' }, { mixins });
});
