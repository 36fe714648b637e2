import { DeclarationError, field, marshalFor, model, t, unmarshal, unmarshalFor } from '@objmap/core';
import { expect, test } from 'vitest';
import {
  expectReadIssues,
  expectRewrite,
  expectRoundTrip,
  expectWords,
  formats,
  make,
  thrown,
} from '../support/formats.js';

class Owner {
  @field() name!: string;
}

test('@field() takes its type from the annotation', () => {
  class Car {
    @field() seats!: number;
    @field() sold!: boolean;
    @field() serial!: bigint;
    @field() built!: Date;
    @field() photo!: Uint8Array;
    @field({ name: 'keeper' }) owner!: Owner;
  }
  const owner = make(Owner, { name: 'Ada' });
  const car = make(Car, { seats: 4, sold: true, serial: 7n, built: new Date(0), photo: new Uint8Array([1]), owner });
  for (const { name, read, write } of formats) expect(read(Car, write(car)), name).toStrictEqual(car);
  const keys = ['seats', 'sold', 'serial', 'built', 'photo', 'keeper'];
  expectReadIssues(
    Car,
    Object.fromEntries(keys.map((key) => [key, []])),
    keys.map((key) => ['type', key]),
  );
});

test('such a field is required unless it has a default', () => {
  class Form {
    @field() note?: string;
    @field() copies: number = 1;
  }
  expectReadIssues(Form, {}, [['missing', 'note']]);
  expectRewrite(Form, { note: 'a' }, { note: 'a', copies: 1 });
});

test('a type that is given beats the annotation', () => {
  class Count {
    @field(t.int) n!: number;
  }
  expectReadIssues(Count, { n: 1.5 }, [['value', 'n']]);
});

test('hooks take their type from the parameter and the return type', () => {
  class Millis {
    @marshalFor() write(date: Date) {
      return date.getTime();
    }
    @unmarshalFor() read(time: number): Date {
      return new Date(time);
    }
  }
  @model({ mixins: [Millis] })
  class Ping {
    @field() at!: Date;
  }
  expectRoundTrip(Ping, make(Ping, { at: new Date(5) }), { at: 5 });
});

test('where the annotation does not tell, the error says which type to write', () => {
  class Vague {
    @field() names!: string[];
    @field() either!: string | number;
    @field() lookup!: Map<string, number>;
    @unmarshalFor() read(time: number) {
      return new Date(time);
    }
  }
  const { problems } = thrown(DeclarationError, () => unmarshal(Vague, {}));
  const about = (member) => problems.find((problem) => problem.includes(`Vague.${member}`)) ?? problems.join();
  expectWords(about('names'), 't.array(');
  expectWords(about('either'), '@field(');
  expectWords(about('lookup'), 't.map(');
  expectWords(about('read'), '@unmarshalFor(');
});
