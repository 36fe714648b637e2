import {
  createMapper,
  DeclarationError,
  field,
  hook,
  marshal,
  marshalFor,
  model,
  t,
  unmarshal,
  unmarshalFor,
} from '@objmap/core';
import { describe, expect, test } from 'vitest';
import {
  byFormat,
  codecs,
  expectRead,
  expectReadIssues,
  expectRoundTrip,
  expectWords,
  expectWrite,
  make,
  thrown,
} from '../support/formats.js';

describe('declining passes a value down the whole order', () => {
  let asked: string[] = [];
  const pass = (name, ctx) => {
    asked.push(name);
    return ctx.decline();
  };
  class Token {
    n = 1;
    @marshalFor(() => Token) write(_, ctx) {
      return pass('own', ctx);
    }
    @unmarshalFor(() => Token) static read(_, ctx) {
      return pass('own', ctx);
    }
  }
  const mixin = (name) => hook(Token, { marshal: (_, ctx) => pass(name, ctx), unmarshal: (_, ctx) => pass(name, ctx) });

  @model({ mixins: [mixin("base's mixin")] })
  class Base {
    @marshalFor(Token) writeInBase(_, ctx) {
      return pass('base', ctx);
    }
    @unmarshalFor(Token) readInBase(_, ctx) {
      return pass('base', ctx);
    }
  }
  @model({ mixins: [mixin('mixin')] })
  class Derived extends Base {
    @field(Token, { marshalledBy: (_, ctx) => pass('field', ctx), unmarshalledBy: (_, ctx) => pass('field', ctx) })
    token = new Token();
    @marshalFor(Token) write(_, ctx) {
      return pass('class', ctx);
    }
    @unmarshalFor(Token) read(_, ctx) {
      return pass('class', ctx);
    }
  }
  const order = ['field', 'class', 'base', 'mixin', "base's mixin", 'call', 'defaults', 'own'];
  const call = { mixins: [mixin('call')] };
  const defaults = { mixins: [mixin('defaults')] };

  test('of a mapper', () => {
    asked = [];
    const mapper = createMapper(defaults);
    expect(mapper.marshal(new Derived(), call)).toEqual({ token: { n: 1 } });
    expect(mapper.unmarshal(Derived, { token: { n: 2 } }, call).token).toStrictEqual(make(Token, { n: 2 }));
    expect(asked).toEqual([...order, ...order]);
  });

  test.each(codecs)('of $name', ({ codec }) => {
    asked = [];
    const own = codec.with(defaults);
    expect(own.decode(Derived, own.encode(new Derived(), call), call)).toStrictEqual(new Derived());
    expect(asked).toEqual([...order, ...order]);
  });
});

test("a field's converter beats the class's hook", () => {
  class Pair {
    @field(t.int, { marshalledBy: () => 'field' }) a = 1;
    @field(t.int) b = 1;
    @marshalFor(t.int) write() {
      return 'class';
    }
  }
  expectWrite(new Pair(), { a: 'field', b: 'class' });
});

test("a class's general hook beats a call's hook for the format", () => {
  class Count {
    n = 1;
    @marshalFor(Number) write() {
      return 'class';
    }
  }
  expectWrite(new Count(), { n: 'class' }, { mixins: [hook(Number, { format: 'json', marshal: () => 'call' })] });
});

test('within one place, a hook for the format goes first, and guarded ones before the rest, as declared', () => {
  class Sizes {
    @marshalFor(t.int) general() {
      return 'general';
    }
    @marshalFor(t.int, { when: (n) => n > 10 }) large() {
      return 'large';
    }
    @marshalFor(t.int, { when: (n) => n > 5 }) medium() {
      return 'medium';
    }
    @marshalFor(t.int, { format: ['json', 'yaml'] }) text() {
      return 'text';
    }
    @marshalFor(t.int, { format: 'yaml', when: (n) => n > 10 }) largeYaml() {
      return 'large yaml';
    }
  }
  const data = byFormat({
    json: ['text', 'text', 'text'],
    yaml: ['text', 'text', 'large yaml'],
    other: ['general', 'medium', 'large'],
  });
  expectWrite([1, 6, 11], data, { type: t.array(t.int), mixins: [Sizes] });
});

describe('from', () => {
  class Moments {
    @unmarshalFor(Date, { from: t.int }) seconds(seconds: number) {
      return new Date(seconds * 1000);
    }
    @unmarshalFor(Date, { from: t.tuple(t.dateOnly, t.int) }) offset([day, ms]: [Date, number]) {
      return new Date(day.getTime() + ms);
    }
    @unmarshalFor(Date, { from: t.string, when: (text) => text.startsWith('@') }) ticks(text: string) {
      return new Date(Number(text.slice(1)));
    }
  }
  const options = { mixins: [Moments] };

  test('picks the hook whose type the input reads as, and converts the input first', () => {
    const data = [2, ['1970-01-02', 1], '@7', '1970-01-01'];
    expectRead(
      t.array(Date),
      data,
      [2000, 86_400_001, 7, 0].map((time) => new Date(time)),
      options,
    );
  });

  test('gives one issue when nothing fits: that of the nearest miss', () => {
    expectReadIssues(t.array(Date), [{}], [['type', 0]], options);
    expectReadIssues(t.array(Date), [['x', 1]], [['value', 0, 0]], options);
  });

  test('may be the type of the hook itself', () => {
    expectRead(String, ' a ', 'a', { mixins: [hook(String, { from: String, unmarshal: (text) => text.trim() })] });
  });

  test('gets an exact large integer', () => {
    const mixins = [hook(String, { from: BigInt, unmarshal: (id) => `id${id}` })];
    expectRead(t.array(String), [2n ** 53n + 1n], ['id9007199254740993'], { mixins });
  });
});

test('the option format selects hooks outside a codec', () => {
  const mixins = [
    hook(t.int, { format: 'plain', marshal: () => 'plain' }),
    hook(t.int, { format: 'sql', marshal: () => 'sql' }),
  ];
  expectRoundTrip(t.int, 1, 1, { mixins, except: ['plain'] });
  expect(marshal(1, { type: t.int, mixins })).toBe('plain');
  expect(marshal(1, { type: t.int, mixins, format: 'sql' })).toBe('sql');
});

describe('two mixins that claim one type', () => {
  class Seconds {
    @marshalFor(Date) seconds(date: Date) {
      return date.getTime() / 1000;
    }
  }
  class Millis {
    @marshalFor(Date) millis(date: Date) {
      return date.getTime();
    }
  }
  class Event {
    @field(Date) at = new Date(2000);
  }

  test('are an error that names both', () => {
    @model({ mixins: [Seconds, Millis] })
    class Torn extends Event {}
    expectWords(thrown(DeclarationError, () => marshal(new Torn())).message, 'Torn', 'Seconds', 'Millis', 'Date');
    expectWords(
      thrown(DeclarationError, () => marshal(new Event(), { mixins: [Seconds, Millis] })).message,
      'Seconds',
      'Millis',
    );
  });

  test('are settled by a hook of the class', () => {
    @model({ mixins: [Seconds, Millis] })
    class Settled extends Event {
      @marshalFor(Date) write() {
        return 'mine';
      }
    }
    expectWrite(new Settled(), { at: 'mine' });
  });

  test.each([
    ['one is guarded', [Seconds, hook(Date, { when: () => true, marshal: () => 'guarded' })], 'guarded'],
    [
      'one is for a format',
      [Seconds, hook(Date, { format: 'json', marshal: () => 'json' })],
      byFormat({ json: { at: 'json' }, other: { at: 2 } }),
    ],
    ['they go in different directions', [Seconds, hook(Date, { unmarshal: () => new Date(0) })], 2],
    ['they are one mixin listed twice', [Seconds, Seconds], 2],
  ])('are no conflict when %s', (_, mixins, at) => {
    expectWrite(new Event(), typeof at === 'object' ? at : { at }, { mixins });
  });

  test('conflict on reading too', () => {
    const mixins = [hook(Date, { unmarshal: () => new Date(0) }), hook(Date, { unmarshal: () => new Date(1) })];
    expect(() => unmarshal(Event, { at: 1 }, { mixins })).toThrow(DeclarationError);
  });
});

describe('a scalar goes by its own meaning first, in every format alike', () => {
  test('among hooks', () => {
    const mixins = [
      hook(Date, { from: t.string, unmarshal: () => new Date(0) }),
      hook(Date, { from: t.int, unmarshal: (time) => new Date(time) }),
    ];
    expectRead(Date, 5, new Date(5), { mixins });
  });

  test('and between a hook and the built-in mapping', () => {
    const minutes = hook(t.int, { from: t.string, unmarshal: (text) => Number(text.slice(0, -1)) * 60 });
    expectRead(t.array(t.int), ['2m', 45], [120, 45], { mixins: [minutes] });
  });
});
