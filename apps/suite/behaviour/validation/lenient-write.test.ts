import { field, hook, marshal, model, t, unmarshal } from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { toml } from '@objmap/toml';
import { xml } from '@objmap/xml';
import { expect, test } from 'vitest';
import { formats, make } from '../support/formats.js';

const lenient = { lenientWrite: true };

class User {
  @field(String, { minLength: 3 }) name!: string;
  @field(t.refine(t.int, (age) => age >= 18, 'too young')) age!: number;
  @field(t.array(t.refine(String, { format: 'email' })), { required: true }) emails!: string[];
  @field(String, { skip: 'marshal' }) password!: string;
  @field(String, { groups: ['admin'] }) note!: string;
}

test('an old row is written, and its protected fields stay hidden', () => {
  const row = { name: 'a', age: 1, emails: ['b'] };
  const user = make(User, { ...row, password: 'x', note: 'y' });
  for (const { write, read } of formats) {
    expect(read(t.unknown, write(user, lenient))).toEqual(row);
    expect(() => write(user)).toThrow('expected at least 3 characters');
  }
  expect(marshal({ ...user }, { ...lenient, type: User, structural: true })).toEqual(row);
});

test('an undefined field is left out, in every format', () => {
  const user = make(User, { age: 20 });
  for (const { write, read } of formats) expect(read(t.unknown, write(user, lenient))).toStrictEqual({ age: 20 });
  expect(toml.encode(user, lenient)).toBe('age = 20\n');
  expect(xml.encode(user, { ...lenient, pretty: false })).toContain('<User><age>20</age></User>');
});

test('a list keeps the places of its fields', () => {
  @model({ asArray: true })
  class Point {
    @field(t.int) x!: number;
    @field(t.int) y!: number;
  }
  expect(marshal(make(Point, { y: 2 }), lenient)).toEqual([null, 2]);
});

test('types are still checked, and reading is as strict as ever', () => {
  expect(() => marshal(make(User, { name: 5 }), lenient)).toThrow('name: expected a string, got 5');
  expect(() => marshal(make(User, { name: null }), lenient)).toThrow('name: expected a string, got null');
  expect(() => unmarshal(User, { name: 'a' }, lenient)).toThrow(/at least 3 characters.*age: missing/s);
});

test('it holds through hooks, and a union still prefers the member that fits', () => {
  const Short = t.refine(String, { maxLength: 1 });
  const mixins = [hook(Short, { marshal: (text) => `short ${text}` })];
  expect(marshal('abc', { ...lenient, mixins, type: Short })).toBe('short abc');
  expect(marshal('abc', { ...lenient, mixins, type: t.union(Short, String) })).toBe('abc');
  expect(marshal('abc', { ...lenient, type: t.union(Short, t.int) })).toBe('abc');
});

test('XML writes a union whose value breaks a constraint', () => {
  const type = t.object({ a: t.union(t.refine(t.int, { min: 5 }), Boolean), b: String });
  expect(xml.encode({ a: 1 }, { ...lenient, type, root: 'r', pretty: false })).toContain('<r><a>1</a></r>');
});

test('the output schema promises no more than is checked', () => {
  const { properties, required } = toJsonSchema(User, { ...lenient, direction: 'output' });
  expect([properties.name, required]).toEqual([{ type: 'string' }, undefined]);
});

test('a union does not write a value as a member that has none of its keys', () => {
  const phone = t.object({ phone: t.refine(String, { minLength: 5 }), country: String });
  const options = { ...lenient, type: t.union(t.object({ email: String }), phone) };
  expect(marshal({ phone: '1', country: 'fr' }, options)).toEqual({ phone: '1', country: 'fr' });
  expect(marshal({ phone: '1' }, options)).toEqual({ phone: '1' });
  expect(() => marshal({ phone: 1 }, options)).toThrow('phone: expected a string');
});

test('a union chooses the member that it would choose without the option', () => {
  const [first, second] = [t.object({ a: t.int }), t.object({ b: String })];
  const write = (value, ...members) => marshal(value, { ...lenient, type: t.union(...members) });
  expect(write([{ b: 'x' }], t.array(first), t.array(second))).toEqual([{ b: 'x' }]);
  expect(write({ v: { b: 'x' } }, t.object({ v: first }), t.object({ v: second }))).toEqual({ v: { b: 'x' } });
  expect(write({ b: 'x' }, t.union(first, t.int), second)).toEqual({ b: 'x' });
});

test("a row is not taken for another member of a union, which would show the row's hidden field", () => {
  class Invitation {
    @field(String) code!: string;
    @field(String) password!: string;
  }
  const options = { ...lenient, structural: true, type: t.union(Invitation, User) };
  expect(marshal({ name: 'a', password: 'x' }, options)).toEqual({ name: 'a' });
});

test('an incomplete instance is written as its own class, though another member fits it in full', () => {
  const login = t.object({ name: String, password: String });
  const user = make(User, { name: 'a', password: 'x' });
  expect(marshal(user, { ...lenient, type: t.union(login, User) })).toEqual({ name: 'a' });
});
