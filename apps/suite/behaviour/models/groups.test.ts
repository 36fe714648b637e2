import { createMapper, DeclarationError, describeModel, field, marshal, model, t, unmarshal, view } from '@objmap/core';
import { defineCodec } from '@objmap/core/codec';
import { expect, test } from 'vitest';
import { expectRead, expectReadIssues, expectRewrite, expectWrite, make, thrown } from '../support/formats.js';

class User {
  @field(String) name = 'ada';
  @field(t.int, { groups: ['admin', 'audit'], aliases: ['count'] }) logins = 0;
  @field(String, { groups: ['self'] }) email!: string;
}
const user = make(User, { logins: 7, email: 'a@example.org' });

test('a field is written only in a call that names one of its groups', () => {
  expectWrite(user, { name: 'ada' });
  expectWrite(user, { name: 'ada' }, { groups: [] });
  expectWrite(user, { name: 'ada', logins: 7 }, { groups: ['audit'] });
  expectWrite([{ user }], [{ user: { name: 'ada', logins: 7, email: 'a@example.org' } }], {
    groups: ['self', 'admin'],
  });
});

test('outside its groups it is neither read nor required', () => {
  expectRead(User, { logins: 9, email: 'x' }, new User());
  expectRead(User, { count: 9 }, make(User, { logins: 9 }), { groups: ['admin'] });
  expectReadIssues(User, {}, [['missing', 'email']], { groups: ['self'] });
  expect(view(User, { logins: 9 }).logins).toBe(0);
});

test('its keys are then unknown, and never kept', () => {
  expectReadIssues(User, { logins: 9 }, [['unknown_key', 'logins']], { unknownKeys: 'error' });
  expectRewrite(User, { logins: 9, count: 9, other: 1 }, { name: 'ada', other: 1 }, { unknownKeys: 'keep' });
});

test("a call's groups replace its mapper's", () => {
  const admin = createMapper({ groups: ['admin'] });
  expect(admin.marshal(user)).toStrictEqual({ name: 'ada', logins: 7 });
  expect(admin.marshal(user, { groups: [] })).toStrictEqual({ name: 'ada' });
});

test('a fresh array builds nothing anew', () => {
  let renames = 0;
  @model({ rename: (name) => (renames++ >= 0 ? name : '') })
  class Counted extends User {}
  unmarshal(Counted, {}, { groups: ['admin', 'audit'] });
  const before = renames;
  unmarshal(Counted, {}, { groups: ['admin', 'audit'] });
  expect([before > 0, renames]).toEqual([true, before]);
});

test('describeModel lists every field with its groups', () => {
  expect(describeModel(User).fields.map((one) => one.groups)).toEqual([undefined, ['admin', 'audit'], ['self']]);
});

test('a field needs at least one group', () => {
  class Nobody {
    @field(String, { groups: [] }) name = '';
  }
  expect(thrown(DeclarationError, () => marshal(new Nobody())).message).toContain('one or more names');
});

test("a format's own option named groups goes before the call option", () => {
  const codec = defineCodec<string, { groups: number }>({
    name: 'grouped',
    options: { groups: { default: 1, expected: 'a number', accepts: (value) => typeof value === 'number' } },
    encode: (data, { groups }) => `${groups} ${JSON.stringify(data)}`,
    decode: (text) => JSON.parse(text),
  });
  expect(codec.encode(user, { groups: 3 })).toBe('3 {"name":"ada"}');
});
