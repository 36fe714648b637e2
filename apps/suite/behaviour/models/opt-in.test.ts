import { createMapper, field, model, t } from '@objmap/core';
import { expect, test } from 'vitest';
import { expectRead, expectReadIssues, expectRewrite, expectWrite, make } from '../support/formats.js';

@model({ optIn: true })
class User {
  @field(String) name = 'ada';
  @field({ skip: 'unmarshal' }) session = 's1';
  admin = false;
}

class Open {
  @field(String) name = 'ada';
  admin = false;
}

test('only marked fields are mapped, in both directions, and skip alone is no mark', () => {
  expectWrite(new User(), { name: 'ada' });
  expectRead(User, { name: 'eve', admin: true, session: 's2' }, make(User, { name: 'eve' }));
});

test('it holds in subclasses', () => {
  class Staff extends User {
    @field(t.int) desk = 4;
    salary = 100;
  }
  expectWrite(new Staff(), { name: 'ada', desk: 4 });
  expectRead(Staff, { salary: 999 }, new Staff());
});

test('it holds wherever the class is nested', () => {
  class Team {
    @field(t.array(User)) users = [new User()];
    @field(t.unknown) extra: unknown = { lead: new User() };
    size = 1;
  }
  expectWrite(new Team(), { users: [{ name: 'ada' }], extra: { lead: { name: 'ada' } }, size: 1 });
  expectRead(t.record(User), { a: { admin: true } }, { a: new User() });
});

test("a call's optIn: false does not open such a class", () => {
  expectWrite(new User(), { name: 'ada' }, { optIn: false });
});

test("nothing overrides a call's optIn: true", () => {
  @model({ optIn: false })
  class Exposed extends Open {}
  expectWrite([new Open(), new Exposed()], [{ name: 'ada' }, { name: 'ada' }], { optIn: true });
  expectRead(Exposed, { admin: true }, new Exposed(), { optIn: true });
  expect(createMapper({ optIn: false }).marshal(new Exposed(), { optIn: true })).toStrictEqual({ name: 'ada' });
  expectWrite(new Exposed(), { name: 'ada', admin: false });
});

test('the key of an unmarked field is unknown, and never kept', () => {
  expectReadIssues(User, { admin: true }, [['unknown_key', 'admin']], { unknownKeys: 'error' });
  expectRewrite(User, { admin: true, extra: 1 }, { name: 'ada', extra: 1 }, { unknownKeys: 'keep' });
  expectRewrite(User, { Admin: true }, { Name: 'ada' }, { unknownKeys: 'keep', rename: 'PascalCase' });
});
