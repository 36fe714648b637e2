import { field, marshal, model, omitClass, partialClass, pickClass, t, unmarshal, unmarshalInto } from '@objmap/core';
import { describe, expect, test } from 'vitest';

const rewritten = (type, data, options?) => marshal(unmarshal(type, data, options), options);

@model({ unknownKeys: 'keep', rename: 'snake_case' })
class User {
  @field(String) name = '';
  @field(Boolean, { aliases: ['admin'] }) isAdmin = false;
}

describe('a field that a derived class left out', () => {
  const Public = omitClass(User, ['isAdmin']);
  const input = { name: 'Ada', is_admin: true, admin: true, note: 'x' };

  test.each([
    ['omitClass', Public],
    ['pickClass', pickClass(User, ['name'])],
    ['a class derived from that', partialClass(Public)],
    ['a subclass of that', class extends Public {}],
  ])('is never kept by %s', (_name, Derived) => {
    expect(rewritten(Derived, input)).toEqual({ name: 'Ada', note: 'x' });
    expect(marshal(unmarshalInto(new Derived(), input))).toEqual({ name: 'Ada', note: 'x' });
  });

  test('is not taken by a flattened record', () => {
    class Row {
      @field(Public, { flatten: true }) user = new Public();
      @field(t.record(t.unknown), { flatten: true }) rest = {};
    }
    expect(unmarshal(Row, input).rest).toEqual({ note: 'x' });
  });

  test('is read by a subclass or a neighbour that declares it', () => {
    class Again extends Public {
      @field(Boolean) isAdmin = false;
    }
    const Rights = pickClass(User, ['isAdmin']);
    class Both {
      @field(Public, { flatten: true }) user = new Public();
      @field(Rights, { flatten: true }) rights = new Rights();
    }
    const data = { name: 'Ada', is_admin: true };
    expect([rewritten(Again, data), rewritten(Both, data)]).toEqual([data, data]);
  });
});

describe("under unknownKeys: 'keep'", () => {
  const keep = { unknownKeys: 'keep' };

  test.each([{ groups: ['admin'] }, { skip: true }, { skip: 'unmarshal' }])(
    'nothing is kept beside a flattened record with %j, because any key could be its own',
    (options) => {
      class Account {
        @field(String) name = '';
        @field(t.record(String), { flatten: true, ...options }) rights = {};
      }
      expect(rewritten(Account, { name: 'Ada', role: 'admin' }, keep)).toEqual({ name: 'Ada' });
    },
  );

  test('the keys of a protected part inside another part are not kept', () => {
    class Rights {
      @field(String) role = 'guest';
    }
    class Inner {
      @field(Rights, { flatten: true, groups: ['admin'] }) rights = new Rights();
    }
    class Outer {
      @field(Inner, { flatten: true }) inner = new Inner();
    }
    expect(rewritten(Outer, { role: 'admin', note: 'x' }, keep)).toEqual({ note: 'x' });
  });
});
