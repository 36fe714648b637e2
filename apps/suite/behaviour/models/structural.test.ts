import { field, hook, model, t } from '@objmap/core';
import { test } from 'vitest';
import { expectWrite, expectWriteIssues, make } from '../support/formats.js';

class Team {
  @field(String) title!: string;
}
class User {
  @field(String, { name: 'user_name' }) name!: string;
  @field(t.array(Team)) teams: Team[] = [];
  @field(String, { skip: 'marshal' }) password!: string;

  @field(t.int)
  get teamCount() {
    return this.teams.length;
  }
}
const row = { name: 'ada', password: 'p', hash: 'h', teams: [{ title: 't', budget: 1 }] };
const written = { user_name: 'ada', teams: [{ title: 't' }], teamCount: 1 };
const as = (type, options = {}) => ({ type, structural: true, ...options });

test("a row is written as the class, with only the class's fields", () => {
  expectWrite(row, written, as(User));
  expectWriteIssues(row, [['type']], { type: User });
});

test('so is an instance of another class', () => {
  class Entity {}
  expectWrite(make(Entity, row), written, as(User));
});

test('the fields are still checked', () => {
  expectWriteIssues(
    { teams: [{ title: 5 }] },
    [
      ['missing', 'user_name'],
      ['type', 'teams', 0, 'title'],
    ],
    as(User),
  );
  expectWriteIssues('text', [['type']], as(User));
});

test('hooks and converters are not passed by', () => {
  class Org {
    @field(Team, { marshalledBy: (team) => team.title }) lead!: Team;
    @field(t.array(Team), { marshalledBy: (teams) => teams.length }) all!: Team[];
  }
  expectWrite({ lead: { title: 't' }, all: [{ title: 'u' }] }, { lead: 't', all: 1 }, as(Org));
  expectWrite({ title: 't' }, 'T', as(Team, { mixins: [hook(Team, { marshal: (team) => team.title.toUpperCase() })] }));
});

test("a row's tag names its subclass", () => {
  @model({ discriminator: 'kind' })
  abstract class Pet {}
  @model({ tag: 'cat' })
  class Cat extends Pet {
    @field(t.int) lives = 9;
  }
  expectWrite(
    [{ kind: 'cat', lives: 3, id: 1 }, new Cat()],
    [
      { kind: 'cat', lives: 3 },
      { kind: 'cat', lives: 9 },
    ],
    as(t.array(Pet)),
  );
  expectWriteIssues({ kind: 'dog' }, [['unsupported']], as(Pet));
});

test("a union takes an instance's own class, and for a row the class that has most of its properties", () => {
  class Squad {
    @field(String) title!: string;
    @field(t.int) size!: number;
  }
  const both = { title: 't', size: 2 };
  expectWrite([make(Squad, both), both], [both, both], as(t.array(t.union(Team, Squad))));
});

test('a cycle of rows is an issue', () => {
  class Link {
    @field(t.optional(() => Link)) next?: Link;
  }
  const link: { next?: object } = {};
  link.next = link;
  expectWriteIssues(link, [['cycle', 'next']], as(Link));
});

test("a union does not write a custom type's value as an object that has none of its contents", () => {
  class Box {
    constructor(readonly content: string) {}
  }
  const Boxed = t.custom({ from: String, unmarshal: (text) => new Box(text), marshal: (box) => box.content });
  expectWrite(new Box('a'), 'a', as(t.union(Boxed, t.object({ note: t.optional(String) }))));
});
