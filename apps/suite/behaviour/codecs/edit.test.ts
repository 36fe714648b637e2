import { afterUnmarshal, field, hook, MappingError, model, ObjmapError, t } from '@objmap/core';
import { defineCodec } from '@objmap/core/codec';
import { json } from '@objmap/json';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import { make } from '../support/formats.js';

class User {
  @field(String) name!: string;
  @field(String) team!: string;
}

class Company {
  @field(t.array(User)) staff: User[] = [];
  @field(t.array(User)) alumni: User[] = [];
  @field(t.record(User)) byDesk: Record<string, User> = {};
  @field(t.optional(User)) owner?: User;
}

const bo = { name: 'bo', team: 'b', admin: true };
const al = { name: 'al', team: 'a', badge: 7 };
const cy = () => make(User, { name: 'cy', team: 'c' });
const noWarning = ({ message }) => expect.unreachable(message);

/** A format with only the released parts: it knows `op`, `path` and `value`, and writes the whole document again. */
const plainEditor = defineCodec({
  name: 'lines',
  encode: (data) => JSON.stringify(data),
  encodeItem: (data) => `${JSON.stringify(data)}\n`,
  decode: (text) => JSON.parse(text),
  split: () => (chunk) => [...chunk.matchAll(/\n/g)].map((match) => match.index + 1),
  edit(text, edits) {
    const rebuild = (data, path) => {
      const at = (key) => edits.filter((edit) => `${edit.path}` === `${[...path, key]}`);
      const member = (key) => {
        const edit = at(key).find(({ op }) => op !== 'insert');
        if (edit) return edit.op === 'set' ? [edit.value] : [];
        return key in data ? [rebuild(data[key], [...path, key])] : [];
      };
      if (typeof data !== 'object' || data === null) return data;
      if (Array.isArray(data)) {
        const inserted = (index) => at(index).flatMap(({ op, value }) => (op === 'insert' ? [value] : []));
        return [...data, undefined].flatMap((_, index) => [...inserted(index), ...member(index)]);
      }
      const keys = new Set([...Object.keys(data), ...edits.map((edit) => edit.path.at(-1))]);
      return Object.fromEntries([...keys].flatMap((key) => member(key).map((value) => [key, value])));
    };
    const whole = edits.find(({ path }) => path.length === 0);
    return JSON.stringify(whole ? whole.value : rebuild(JSON.parse(text), [])) + /\n?$/.exec(text)[0];
  },
});

describe.each([
  ['json', json],
  ['yaml', yaml],
  ['a format that cannot move text', plainEditor],
])('in %s', (_, codec) => {
  const edit = (type, data, change, options?) =>
    codec.decode(t.unknown, codec.edit(type, codec.encode(data), change, { onWarning: noWarning, ...options }));

  function update(type, data, change, options?) {
    const text = codec.encode(data);
    const value = codec.decode(type, text, options);
    change(value);
    const warnings = [];
    const updated = codec.update(text, value, { ...options, onWarning: (issue) => warnings.push(issue) });
    for (const { message } of warnings) expect(message).toContain('use edit');
    return { data: codec.decode(t.unknown, updated), paths: warnings.map(({ path }) => path) };
  }

  describe('edit', () => {
    test('with no change gives the text back, with its byte-order mark', () => {
      const text = `\ufeff${codec.encode({ staff: [bo], more: 1 })}`;
      expect(codec.edit(Company, Buffer.from(text), () => 'ignored')).toBe(text);
    });

    test.each(['ignore', 'keep'])("gives a new object nothing, under unknownKeys: '%s'", (unknownKeys) => {
      const twin = () => make(User, { name: 'bo', team: 'b' });
      const change = (company) => Object.assign(company, { staff: [twin()], byDesk: { x: twin() }, owner: twin() });
      const plain = { name: 'bo', team: 'b' };
      expect(edit(Company, { staff: [bo], byDesk: { x: bo }, owner: bo }, change, { unknownKeys })).toEqual({
        staff: [plain],
        byDesk: { x: plain },
        owner: plain,
      });
    });

    test('follows an object that changes in every field, to any place', () => {
      const moved = { name: 'x', team: 'z', admin: true };
      const take = (company) => Object.assign(company.staff.shift(), { name: 'x', team: 'z' });
      const before = { staff: [bo, al] };
      expect(edit(Company, before, (c) => c.staff.push(take(c)))).toEqual({ staff: [al, moved] });
      expect(edit(Company, before, (c) => c.alumni.push(take(c)))).toEqual({ staff: [al], alumni: [moved] });
      expect(edit(Company, before, (c) => (c.byDesk.d = take(c)))).toEqual({ staff: [al], byDesk: { d: moved } });
      expect(edit(Company, before, (c) => (c.owner = take(c)))).toEqual({ staff: [al], owner: moved });
    });

    test('keeps the unmapped keys under a renamed key', () => {
      const change = (c) => (c.byDesk = { new: c.byDesk.old });
      expect(edit(Company, { byDesk: { old: bo } }, change)).toEqual({ byDesk: { new: bo } });
    });

    test('tells equal objects apart', () => {
      const twins = [bo, { ...bo, admin: false }];
      expect(edit(t.array(User), twins, (users) => users.reverse())).toEqual([twins[1], bo]);
      expect(edit(t.array(User), twins, (users) => users.shift())).toEqual([twins[1]]);
    });

    test('follows objects in a Set and a Map', () => {
      const type = t.object({ set: t.set(User), map: t.map(String, User) });
      const change = ({ set, map }) => map.set('k', [...set][0]) && set.delete(map.get('k'));
      expect(edit(type, { set: [bo, al], map: {} }, change)).toEqual({ set: [al], map: { k: bo } });
    });

    test('follows objects through a list that the model sorts and filters', () => {
      class Roster {
        @field(t.array(User)) users: User[] = [];

        @afterUnmarshal()
        tidy() {
          this.users = this.users.filter(({ team }) => team !== 'none').sort((a, b) => a.name.localeCompare(b.name));
        }
      }
      const idle = { name: 'zed', team: 'none' };
      const change = ({ users }) => (users[0].team = 'x');
      expect(edit(Roster, { users: [idle, bo, al] }, change)).toEqual({ users: [idle, bo, { ...al, team: 'x' }] });
    });

    test('follows objects through a hook that changes the shape around them', () => {
      class Group {
        constructor(public users: User[]) {}
      }
      const group = hook(Group, {
        unmarshal: (data, ctx) => new Group(Object.values(data).map((user) => ctx.unmarshal(User, user))),
        marshal: ({ users }) => users,
      });
      expect(edit(Group, { x: bo, z: al }, ({ users }) => users.reverse(), { mixins: [group] })).toEqual([al, bo]);
    });

    test('edits a flattened field under its alias, and a class that is written as a list', () => {
      class Address {
        @field(String, { aliases: ['town'] }) city!: string;
      }
      @model({ byFormat: { list: { asArray: true } } })
      class Pair {
        @field(User) first!: User;
        @field(User) second!: User;
      }
      class Office {
        @field(Address, { flatten: true }) address!: Address;
        @field(t.record(Pair), { flatten: true }) desks!: Record<string, Pair>;
      }
      const change = ({ address, desks }) => {
        address.city = 'b';
        Object.assign(desks.x, { first: desks.x.second, second: cy() });
        delete desks.z;
      };
      const wanted = { town: 'b', x: [al, { name: 'cy', team: 'c' }] };
      expect(edit(Office, { town: 'a', x: [bo, al], z: [bo, bo] }, change, { format: 'list' })).toEqual(wanted);
    });

    test('replaces the root', () => {
      expect(edit(t.array(User), [bo, al], (users, replace) => replace(users.slice(1)))).toEqual([al]);
      expect(edit(User, bo, (_, replace) => replace(cy()))).toEqual({ name: 'cy', team: 'c' });
      expect(edit(t.int, 1, (number, replace) => replace(number + 1))).toBe(2);
    });

    test('hands over a value that can be changed, even under immutable', () => {
      expect(edit(User, bo, (user) => (user.team = 'x'), { immutable: true })).toEqual({ ...bo, team: 'x' });
    });

    test('gives the warnings of the text once', () => {
      const warnings = [];
      const onWarning = ({ path }) => warnings.push(path);
      edit(User, bo, (user) => (user.team = 'x'), { unknownKeys: 'warn', onWarning });
      expect(warnings).toEqual([['admin']]);
    });

    test('refuses a promise, a missing function and a faulty value', () => {
      expect(() => edit(User, bo, async () => {})).toThrow('returned a promise');
      expect(() => edit(User, bo, {})).toThrow(ObjmapError);
      expect(() => edit(User, bo, (user) => (user.name = 1))).toThrow(MappingError);
    });
  });

  describe('editAll', () => {
    const editAll = (type, documents, change) =>
      codec.decodeAll(t.unknown, codec.editAll(type, codec.encodeAll(documents), change));

    test('moves, changes, adds and removes documents', () => {
      const change = (users) => users.splice(0, 3, cy(), users[2], Object.assign(users[0], { team: 'x' }));
      const wanted = [{ name: 'cy', team: 'c' }, al, { ...bo, team: 'x' }];
      expect(editAll(User, [bo, { ...bo, gone: 1 }, al], change)).toEqual(wanted);
    });

    test('follows an object into another document', () => {
      const change = ([first, second]) => second.staff.push(first.staff.pop());
      expect(editAll(Company, [{ staff: [bo] }, { staff: [al] }], change)).toEqual([
        { staff: [] },
        { staff: [al, bo] },
      ]);
    });

    test('names the document of an issue', () => {
      expect(() => editAll(User, [bo, { name: 1 }], () => {})).toThrow('document 2');
      expect(() => editAll(User, [bo, al], (users) => (users[1].name = 1))).toThrow('document 2');
    });
  });

  describe('update', () => {
    test('writes with the type that it remembered', () => {
      const change = (value) => Object.assign(value, { d: new Date('2031-03-05'), maxN: 2 });
      const type = t.object({ d: t.dateOnly, maxN: t.int });
      const { data } = update(type, { d: '2031-03-04', max_n: 1 }, change, { rename: 'snake_case' });
      expect(data).toEqual({ d: '2031-03-05', max_n: 2 });
    });

    const Row = t.object({ x: t.int, y: t.int, z: t.int });
    test.each([
      ['its own number', (i) => ({ x: i, y: 0, z: 0 }), (row) => row.z++],
      ['a place in a grid', (i) => ({ x: i % 20, y: Math.floor(i / 20), z: 0 }), (row) => row.z++],
      ['a value that others had', (i) => ({ x: i, y: 0, z: i % 3 }), (row) => row.z++],
    ])('keeps the unmapped keys of 400 changed items, each with %s', (_, rowAt, change) => {
      const rows = Array.from({ length: 400 }, (_, index) => ({ ...rowAt(index), own: index }));
      const added = { x: -1, y: -1, z: -1 };
      const changeAll = (list) => list.reverse().map(change) && list.splice(7, 0, added);
      const { data, paths } = update(t.array(Row), rows, changeAll);
      changeAll(rows);
      expect(data).toEqual(rows);
      expect(paths).toEqual([]);
    });

    test.each([
      ['a new item takes the place of an old one', (c) => (c.staff[0] = cy()), ['staff', 0]],
      ['a key is renamed', (c) => (c.byDesk = { new: c.byDesk.old }), ['byDesk', 'old']],
      ['an item goes to another list', (c) => c.alumni.push(c.staff.shift()), ['staff', 0]],
      ['a new object takes a key', (c) => (c.byDesk.old = cy()), ['byDesk', 'old']],
    ])('warns when %s', (_, change, path) => {
      expect(update(Company, { staff: [bo], byDesk: { old: al } }, change).paths).toEqual([path]);
    });

    test('warns when a new item gets a kept key', () => {
      expect(update(t.array(User), [bo], (users) => users.fill(cy()), { unknownKeys: 'keep' }).paths).toEqual([[0]]);
    });

    test('warns when one of two equal items goes', () => {
      expect(update(t.array(User), [bo, { ...bo, admin: false }], (users) => users.shift()).paths).toEqual([[0]]);
    });

    test('warns when two objects change keys', () => {
      const swap = (c) => Object.assign(c.byDesk, { x: c.byDesk.z, z: c.byDesk.x });
      expect(update(Company, { byDesk: { x: bo, z: { ...al, team: 'b' } } }, swap).paths).toHaveLength(2);
    });

    test.each([
      ['a field changes', (c) => (c.staff[0].team = 'x')],
      ['an item is removed', (c) => c.staff.shift()],
      ['an item is added', (c) => c.staff.unshift(cy())],
      ['items change places', (c) => c.staff.reverse()],
      ['an item with no unmapped key is replaced', (c) => c.alumni.fill(cy())],
    ])('gives no warning when %s', (_, change) => {
      expect(update(Company, { staff: [bo, al], alumni: [{ name: 'di', team: 'd' }] }, change).paths).toEqual([]);
    });

    test("lets an object that was read under 'keep' bring its own keys, or none", () => {
      @model({ unknownKeys: 'keep' })
      class Keeper extends User {}
      const plain = { name: 'di', team: 'd' };
      const swap = (all) => Object.assign(all, { x: all.w, w: all.z, z: all.x });
      expect(update(t.record(Keeper), { x: bo, z: al, w: plain }, swap)).toEqual({
        data: { x: plain, z: bo, w: al },
        paths: [],
      });
    });
  });
});

test('editAll needs a format that has sequences', () => {
  const codec = defineCodec({ name: 'single', encode: String, decode: Number, edit: (_, [{ value }]) => `${value}` });
  expect(codec.edit(t.int, '1', (_, replace) => replace(2))).toBe('2');
  expect(() => codec.editAll(t.int, '1', () => {})).toThrow('single has no sequences');
});
