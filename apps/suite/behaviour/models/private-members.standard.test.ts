import { afterUnmarshal, field, marshalFor, t, unmarshal, unmarshalFor, view } from '@objmap/core';
import { expect, test } from 'vitest';
import { expectReadIssues, expectRewrite, expectRoundTrip, expectWrite, make } from '../support/formats.js';

class Safe {
  @field(t.int) #code = 0;
  @field(t.optional(String), { name: 'hint' }) #reminder?: string;
  #opened = 0;

  opens(code: number) {
    return code === this.#code;
  }
}

test('a marked #private field is mapped, under its name without the #', () => {
  expectRewrite(Safe, { code: 42, hint: 'life', opened: 1 }, { code: 42, hint: 'life' });
  expectReadIssues(Safe, { code: 'x' }, [['type', 'code']]);
  expect(unmarshal(Safe, { code: 42 }).opens(42)).toBe(true);
});

test('the methods of a view see #private fields', () => {
  expect(view(Safe, { code: 42 }).opens(42)).toBe(true);
});

test('a base and a subclass each keep their own #private field of one name', () => {
  class Vault extends Safe {
    @field(t.int, { name: 'outer' }) #code = 0;
  }
  expectRewrite(Vault, { code: 1, outer: 2 }, { code: 1, outer: 2 });
});

test('#private getters and accessors are mapped', () => {
  class Meter {
    @field(t.int) accessor #reading = 0;
    @field(t.int) get #double() {
      return this.#reading * 2;
    }
  }
  expectRewrite(Meter, { reading: 2, double: 9 }, { reading: 2, double: 4 });
});

test('#private methods may be hooks and checks', () => {
  class Stamp {
    @field(Date) at = new Date(0);
    @marshalFor(Date) #write(date: Date) {
      return date.getTime();
    }
    @unmarshalFor(Date, { from: t.int }) #read(time: number) {
      return new Date(time);
    }
    @afterUnmarshal() #check() {
      if (this.at.getTime() < 0) throw new Error('too early');
    }
  }
  expectRoundTrip(Stamp, make(Stamp, { at: new Date(5) }), { at: 5 });
  expectReadIssues(Stamp, { at: -5 }, [['hook']]);
});

test('a class expression may be decorated', () => {
  const Day = class {
    @field(t.dateOnly) on = new Date(0);
  };
  expectWrite(new Day(), { on: '1970-01-01' });
});
