import { defineModel, field, hook, model, t } from '@objmap/core';
import { formSchema, standardSchema } from '@objmap/core/schema';
import { describe, expect, test } from 'vitest';
import { make } from '../support/formats.js';

const validate = (type, input, options?) => formSchema(type, options)['~standard'].validate(input);
const pathsOf = ({ issues }) => issues.map(({ path }) => path.join('.'));
const holderOf = (type, options = {}) => defineModel(class {}, { fields: { item: { type, ...options } } });

function formDataOf(entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

@model({ rename: 'kebab-case' })
class Address {
  @field(String, { minLength: 2, aliases: ['zip'] }) postCode!: string;
  @field(Boolean) isHome = true;
}

@model({ rename: 'snake_case', unknownKeys: 'error' })
class Signup {
  @field(String, { name: 'mail', byFormat: { json: { name: 'e' } } }) emailAddress!: string;
  @field(t.int) birthYear!: number;
  @field(Date) startsAt!: Date;
  @field(Address) homeAddress!: Address;
  @field(t.array(t.object({ fullName: String }))) friends = [];
  @field(String, { skip: 'marshal' }) password = '';
  @field(Boolean, { skip: 'unmarshal' }) isAdmin = false;
}

const startsAt = new Date('2030-05-17');
const input = { emailAddress: 'a', birthYear: 1990, startsAt, homeAddress: { postCode: '0150' }, password: 'x' };
const signup = make(Signup, { ...input, homeAddress: make(Address, input.homeAddress) });

test("keys and paths are the properties' names at every depth", () => {
  expect(validate(Signup, input, { rename: 'kebab-case' })).toStrictEqual({ value: signup });
  const wrong = { ...input, emailAddress: undefined, mail: 'a', homeAddress: { zip: 'ab' }, friends: [{}] };
  expect(pathsOf(validate(Signup, wrong))).toEqual([
    'emailAddress',
    'homeAddress.postCode',
    'friends.0.fullName',
    'mail',
  ]);
});

test('it takes an instance, and sets no protected field', () => {
  expect(validate(Signup, make(Signup, { ...signup, isAdmin: true }))).toStrictEqual({ value: signup });
});

test('it coerces unless that is turned off, and a blank number or date is missing', () => {
  const typed = { ...input, birthYear: '1990', startsAt: '2030-05-17' };
  expect(validate(Signup, typed).value).toStrictEqual(signup);
  expect(pathsOf(validate(Signup, typed, { coerce: false }))).toEqual(['birthYear']);
  const { issues } = validate(Signup, { ...input, birthYear: Number.NaN, startsAt: new Date('') });
  expect(issues.map(({ code }) => code)).toEqual(['missing', 'missing']);
});

test('flattened and positional classes are nested objects, and a tag is under its property', () => {
  @model({ discriminator: '@type', asArray: true })
  class Shape {
    @field(String, { name: '@type' }) kind!: string;
  }
  @model({ tag: 'circle' })
  class Circle extends Shape {
    @field(t.int) radius!: number;
  }
  const { value } = validate(holderOf(Shape, { flatten: false }), { item: { kind: 'circle', radius: 1 } });
  expect(value.item).toStrictEqual(make(Circle, { kind: 'circle', radius: 1 }));
  expect(validate(Shape, make(Circle, { radius: 1 })).value).toStrictEqual(value.item);
  expect(pathsOf(validate(holderOf(Address, { flatten: true }), { item: {} }))).toEqual(['item.postCode']);
});

describe("a value that already has the field's type is taken", () => {
  class Money {
    constructor(readonly cents: number) {}
  }
  const fromSeconds = (seconds) => new Date(seconds * 1000);
  const Price = t.custom({ from: t.int, unmarshal: (cents) => new Money(cents), marshal: ({ cents }) => cents });
  const mixins = [hook(Date, { unmarshal: fromSeconds }), hook(Money, { unmarshal: (cents) => new Money(cents) })];

  test.each([
    ['past a hook', holderOf(Date), new Date(5000), 5],
    ['past a converter', holderOf(Date, { unmarshalledBy: fromSeconds }), new Date(5000), 5],
    ['for a class with hooks', holderOf(Money), new Money(5), 5],
    ['for a custom type', holderOf(Price), new Money(5), 5],
    ['for a list', holderOf(t.array(String), { unmarshalledBy: (text) => text.split(',') }), ['a', 'b'], 'a,b'],
    ['for a Map', holderOf(t.map(t.int, BigInt)), new Map([[1, 2n]]), { 1: '2' }],
  ])('%s', (_, Holder, value, data) => {
    for (const item of [value, data]) expect(validate(Holder, { item }, { mixins }).value.item).toStrictEqual(value);
  });

  test('and checked', () => {
    expect(pathsOf(validate(holderOf(Date, { min: startsAt }), { item: new Date(0) }, { mixins }))).toEqual(['item']);
    expect(pathsOf(validate(holderOf(Price), { item: new Money(0.5) }))).toEqual(['item']);
  });
});

describe('a FormData', () => {
  const entries = Object.entries({ emailAddress: 'a', birthYear: '1990', startsAt: '2030-05-17', password: 'x' });

  test('has nested names, and an absent boolean is false', () => {
    const nested = [
      ['homeAddress.postCode', '0150'],
      ['friends[0].fullName', 'Kit'],
      ['friends.2.fullName', 'Sam'],
    ];
    expect(validate(Signup, formDataOf([...entries, ...nested])).value).toStrictEqual(
      make(Signup, {
        ...signup,
        homeAddress: make(Address, { postCode: '0150', isHome: false }),
        friends: [{ fullName: 'Kit' }, { fullName: 'Sam' }],
      }),
    );
    expect(validate(Address, formDataOf(Object.entries({ postCode: 'ab', isHome: 'on' }))).value.isHome).toBe(true);
  });

  test('with no name of a nested object reports its fields, and with no box of a list gives an empty one', () => {
    expect(pathsOf(validate(Signup, formDataOf(entries)))).toEqual(['homeAddress.postCode']);
    const tagsOf = (...tags) => validate(holderOf(t.array(String)), formDataOf(tags.map((tag) => ['item[]', tag])));
    expect([tagsOf(), tagsOf('a'), tagsOf('a', 'b')].map(({ value }) => value.item)).toEqual([[], ['a'], ['a', 'b']]);
  });

  test('whose names clash or reach for a prototype changes nothing else', () => {
    const odd = Object.entries({ 'homeAddress.postCode': 'ab', 'birthYear.x': '1', '__proto__.isAdmin': 'on' });
    expect(pathsOf(validate(Signup, formDataOf([...entries, ...odd])))).toEqual(['birthYear.x', '__proto__']);
    expect({}.isAdmin).toBeUndefined();
  });
});

describe('standardSchema', () => {
  test("with direction: 'output' writes, and leaves protected fields out", () => {
    const { validate, jsonSchema } = standardSchema(Signup, { direction: 'output' })['~standard'];
    expect(validate(signup).value).toEqual({
      e: 'a',
      birth_year: 1990,
      starts_at: startsAt.toJSON(),
      home_address: { 'post-code': '0150', 'is-home': true },
      friends: [],
      is_admin: false,
    });
    expect(pathsOf(validate(make(Signup, { ...signup, birthYear: 'x' })))).toEqual(['birth_year']);
    for (const side of ['input', 'output']) {
      expect(jsonSchema[side]({ target: 'draft-07' }).properties).not.toHaveProperty('password');
    }
  });

  test('with no direction warns once of an instance that has a protected field', () => {
    const warningsFor = (value, options = {}) => {
      const warnings = [];
      const { validate } = standardSchema(t.unknown, { ...options, onWarning: (w) => warnings.push(w) })['~standard'];
      for (let count = 0; count < 2; count++) validate(value);
      return warnings.map(({ message }) => message);
    };
    expect(warningsFor({ page: [signup] })).toEqual([expect.stringMatching(/Signup.*direction: 'output'/)]);
    expect([warningsFor(input), warningsFor(new Address()), warningsFor(signup, { direction: 'input' })]).toEqual([
      [],
      [],
      [],
    ]);
    expect(() => standardSchema(Signup, { direction: 'out' })).toThrow('the option direction must be');
  });
});
