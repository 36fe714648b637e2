import { DeclarationError, defineModel, field, hook, marshal, t, unmarshal, unmarshalInto, view } from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { xml } from '@objmap/xml';
import { yaml } from '@objmap/yaml';
import { expect, test } from 'vitest';
import { formats, make, thrownIssues } from '../support/formats.js';

const trim = (text) => text.trim();
const holderOf = (type, options = {}) => defineModel(class {}, { fields: { item: { type, ...options } } });

class Signup {
  @field(String, { normalize: (text) => text.trim().toLowerCase(), format: 'email' }) email!: string;
}

test('it runs before the checks, in every way of reading', () => {
  const data = { email: ' Kit@Example.org ' };
  const read = [
    ...formats.map(({ read, toWire }) => read(Signup, toWire(data))),
    xml.decode(Signup, `<a><email>${data.email}</email></a>`),
    view(Signup, data),
    unmarshalInto(new Signup(), data),
  ];
  for (const { email } of read) expect(email).toBe('kit@example.org');
});

test('it leaves writing, schemas and unchanged text alone', () => {
  expect(marshal(make(Signup, { email: 'Kit@Example.org' }))).toEqual({ email: 'Kit@Example.org' });
  expect(toJsonSchema(t.refine(String, { normalize: trim }))).toEqual(toJsonSchema(String));
  expect(yaml.edit(Signup, 'email: Kit@Example.org\n', () => {})).toBe('email: Kit@Example.org\n');
});

test('it gets only values of the type, and never null or undefined', () => {
  const Holder = holderOf(t.nullish(String), { normalize: trim });
  expect([{}, { item: null }].map((data) => unmarshal(Holder, data).item)).toEqual([undefined, null]);
  expect(() => unmarshal(Holder, { item: 5 })).toThrow('expected a string, got 5');
  expect(unmarshal(t.refine(t.coerce(t.int), { normalize: Math.abs }), '-5')).toBe(5);
});

test("it runs before the checks of the field's own type too, and after that type's normalizer", () => {
  const Code = t.refine(t.refine(String, { normalize: trim, maxLength: 2 }), (text) => text === 'AB', 'not AB');
  const Holder = holderOf(t.optional(t.nullable(Code)), { normalize: (text) => text.toUpperCase().slice(0, 2) });
  expect(unmarshal(Holder, { item: '  abc' }).item).toBe('AB');
  expect(() => unmarshal(Holder, { item: ' xy' })).toThrow('not AB');
  expect(
    xml.decode(Holder, '<a xmlns:x="http://www.w3.org/2001/XMLSchema-instance"><item x:nil="true"/></a>').item,
  ).toBe(null);
});

test('it runs after a converter or a hook', () => {
  const pad = (data) => ` ${data} `;
  const options = { normalize: trim, maxLength: 1 };
  expect(unmarshal(holderOf(String, { ...options, unmarshalledBy: pad }), { item: 1 }).item).toBe('1');
  const mixins = [hook(String, { unmarshal: pad })];
  expect(unmarshal(holderOf(String, options), { item: 1 }, { mixins }).item).toBe('1');
});

test('its result is checked as the type, at any depth', () => {
  const read = (type, normalize, data) => unmarshal(t.refine(type, { normalize }), data);
  expect(() => read(t.int, (number) => number / 2, 3)).toThrow('normalize returned 1.5, not an integer');
  expect(() => read(String, () => {}, 'a')).toThrow('normalize returned undefined, not a string');
  expect(() => read(t.array(t.refine(t.int, { min: 1 })), (list) => [...list, 0], [1])).toThrow(
    '[1]: expected at least 1',
  );
  expect(read(t.nullable(String), (text) => text || null, '')).toBe(null);
});

test('one that throws gives an issue, which shows no secret', () => {
  const normalize = (text) => {
    throw new Error(`cannot take ${text}`);
  };
  const issuesOf = (secret) => thrownIssues(() => unmarshal(holderOf(String, { normalize, secret }), { item: 'abc' }));
  expect(issuesOf(false)).toMatchObject([{ code: 'hook', path: ['item'], message: 'cannot take abc' }]);
  expect(issuesOf(true)).toEqual([{ code: 'hook', path: ['item'], message: expect.not.stringContaining('abc') }]);
});

test('it must be a function', () => {
  expect(() => unmarshal(holderOf(String, { normalize: 'trim' }), {})).toThrow(DeclarationError);
  expect(() => unmarshal(t.refine(String, { normalize: 'trim' }), 'a')).toThrow(DeclarationError);
});

test.each([
  ['https://example.org/a b?c#d', true],
  ['HTTP://localhost:3000', true],
  ['https://bücher.example', true],
  [' https://example.org', false],
  ['https://example.org\u0000', false],
  ['javascript:alert(1)', false],
  ['ftp://example.org', false],
  ['example.org', false],
  ['https://', false],
  ['', false],
])("format: 'url' on %j", (text, isAccepted) => {
  const Url = t.refine(String, { format: 'url' });
  if (isAccepted) expect(unmarshal(Url, text)).toBe(text);
  else expect(() => unmarshal(Url, text)).toThrow('expected an http or https URL');
  expect(toJsonSchema(Url).format).toBe('uri');
});
