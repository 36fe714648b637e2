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

test('white space that a field trims away is a blank input', () => {
  const normalize = (text) => text.trim();
  const spaces = formDataOf([['item', ' \t']]);
  const url = { normalize, format: 'url' };
  expect(validate(holderOf(String, url), spaces).issues).toMatchObject([{ code: 'missing' }]);
  expect(validate(holderOf(t.optional(String), url), spaces).value.item).toBeUndefined();
  expect(validate(holderOf(t.optional(t.refine(String, url))), spaces).value.item).toBeUndefined();
  expect(validate(holderOf(String, { normalize }), spaces).value.item).toBe('');
  expect(validate(holderOf(String), spaces).value.item).toBe(' \t');
});

test('other text that a field normalizes to nothing is no blank input', () => {
  const digits = holderOf(t.optional(String), { normalize: (text) => text.replace(/\D/g, ''), minLength: 5 });
  expect(validate(digits, { item: 'none' }).issues).toMatchObject([{ rule: 'minLength' }]);
});

test('a box that must be ticked is the literal true', () => {
  const terms = holderOf(t.literal(true), { message: 'Accept the terms' });
  expect(validate(terms, formDataOf([['item', 'on']])).value.item).toBe(true);
  for (const unticked of [new FormData(), { item: false }])
    expect(validate(terms, unticked).issues).toMatchObject([{ message: 'Accept the terms' }]);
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

describe('controls that were left blank', () => {
  class Alerts {
    @field(Boolean) byMail = true;
    @field(t.int) perDay = 3;
  }
  class Settings {
    @field(Alerts) alerts = new Alerts();
  }

  test('unticked boxes are false in an object that has a default, and an optional object stays absent', () => {
    const settings = holderOf(Settings, { default: () => new Settings() });
    expect(validate(settings, new FormData()).value.item.alerts).toStrictEqual(make(Alerts, { byMail: false }));
    expect(validate(holderOf(t.optional(Alerts)), new FormData()).value.item).toBeUndefined();
    const home = make(Address, { postCode: 'ab' });
    expect(validate(holderOf(Address, { default: () => home }), new FormData()).value.item).toBe(home);
  });

  test('false, for a group of boxes, is an empty list', () => {
    expect(validate(holderOf(t.array(String)), { item: false }).value.item).toEqual([]);
    expect(validate(holderOf(t.array(Boolean)), { item: false }).value.item).toEqual([false]);
  });

  test('a blank number is missing in an instance too', () => {
    expect(validate(Alerts, make(Alerts, { perDay: Number.NaN })).value).toStrictEqual(new Alerts());
  });

  test('an object that a hook reads is missing as a whole', () => {
    const mixins = [hook(Alerts, { from: t.string, unmarshal: () => new Alerts() })];
    expect(validate(holderOf(Alerts), new FormData(), { mixins }).issues).toMatchObject([{ code: 'missing' }]);
  });

  test('a query string is read as a FormData is', () => {
    const { value } = validate(Settings, new URLSearchParams('alerts.perDay=5'));
    expect(value.alerts).toStrictEqual(make(Alerts, { byMail: false, perDay: 5 }));
  });

  test('the names that React adds for a server action are no unknown keys', () => {
    const data = formDataOf(Object.entries({ $ACTION_REF_1: '', '$ACTION_1:0': '{}', byMail: 'on' }));
    expect(validate(Alerts, data, { unknownKeys: 'error' })).toStrictEqual({ value: new Alerts() });
  });
});

describe('a file', () => {
  const file = new File(['text'], 'notes.txt');
  const fileListOf = (...files) => ({ ...files, length: files.length, [Symbol.toStringTag]: 'FileList' });

  test('is taken as it is, from a FormData and from the list of an input', () => {
    for (const input of [{ item: file }, formDataOf([['item', file]]), { item: fileListOf(file) }]) {
      expect(validate(holderOf(File), input).value.item).toBe(file);
      expect(validate(holderOf(t.array(Blob)), input).value.item).toEqual([file]);
    }
  });

  test('is missing where none was chosen', () => {
    for (const input of [new FormData(), formDataOf([['item', new File([], '')]]), { item: fileListOf() }]) {
      expect(validate(holderOf(File), input).issues).toMatchObject([{ code: 'missing', path: ['item'] }]);
      expect(validate(holderOf(t.array(File)), input).value.item).toEqual([]);
    }
  });

  test('is checked', () => {
    const Small = t.refine(File, ({ size }) => size < 3, 'too large');
    expect(validate(holderOf(Small), { item: file }).issues[0].message).toContain('too large');
    expect(validate(holderOf(File), { item: 'notes.txt' }).issues[0].message).toContain('expected a file');
    expect(pathsOf(validate(holderOf(File), { item: fileListOf(file, file) }))).toEqual(['item']);
  });
});

test("an instance of a subclass keeps its accessors' values", () => {
  @model({ discriminator: 'kind' })
  class Shape {}
  @model({ tag: 'square' })
  class Square extends Shape {
    #side = 1;
    @field(t.int) get side() {
      return this.#side;
    }
    set side(side) {
      this.#side = side;
    }
  }
  expect(validate(Shape, Object.assign(new Square(), { side: 4 })).value.side).toBe(4);
});

describe("with direction: 'output'", () => {
  const direction = 'output';

  test("it writes under the properties' names, and leaves protected fields out", () => {
    expect(validate(Signup, signup, { direction, rename: 'kebab-case' }).value).toStrictEqual({
      emailAddress: 'a',
      birthYear: 1990,
      startsAt: startsAt.toJSON(),
      homeAddress: { postCode: '0150', isHome: true },
      friends: [],
      isAdmin: false,
    });
    expect(pathsOf(validate(Signup, make(Signup, { ...signup, birthYear: 'x' }), { direction }))).toEqual([
      'birthYear',
    ]);
  });

  test('groups and formats hide fields, also in flattened parts, in lists and under t.unknown', () => {
    class Keys {
      @field(String) label = 'a';
      @field(String, { groups: ['admin'] }) token = 'x';
      @field(String, { byFormat: { json: { skip: true } } }) pin = 'x';
    }
    class Owner {
      @field(Keys, { flatten: true }) keys = new Keys();
      @field(t.unknown) more = [new Keys()];
    }
    expect(validate(Owner, new Owner(), { direction }).value).toEqual({ keys: { label: 'a' }, more: [{ label: 'a' }] });
  });

  test('its data is what FormOutput says', () => {
    enum Size {
      Small,
    }
    const type = t.tuple(t.enum(Size), BigInt, Uint8Array, t.set(Date), t.map(t.int, t.decimal));
    const value = [Size.Small, 1n, Uint8Array.of(1), new Set([startsAt]), new Map([[1, '1.50']])];
    expect(validate(type, value, { direction }).value).toEqual([0, '1', 'AQ==', [startsAt.toJSON()], { 1: '1.50' }]);
    expect(() => formSchema(type, { direction: 'out' })).toThrow('the option direction must be');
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
