import { afterUnmarshal, DeclarationError, field, marshal, marshalFor, model, t, unmarshal } from '@objmap/core';
import { describe, expect, test } from 'vitest';

/** What a compiler that follows the proposal of 2018 hands to a decorator. */
const element = (kind, key?, placement?, descriptor?) =>
  Object.defineProperty({ kind, key, placement, descriptor }, Symbol.toStringTag, { value: 'Descriptor' });

/** Decorates as such a compiler does: the finisher runs once the class exists. */
const finish = (Class, decorator, given) => (decorator(given) ?? given).finisher(Class);

describe('decorators of 2018', () => {
  test('declare fields, hooks and the class', () => {
    class User {
      userName;
      password;
      static write = (date) => date.getTime();
      since = new Date(5);
    }
    finish(User, field(String, { minLength: 2 }), element('field', 'userName', 'own', {}));
    finish(User, field(String, { skip: 'marshal' }), element('field', 'password', 'own', {}));
    finish(User, marshalFor(Date), element('method', 'write', 'static', { value: User.write }));
    expect(finish(User, model({ rename: 'snake_case' }), element('class'))).toBe(User);

    expect(marshal(unmarshal(User, { user_name: 'ann', password: 'x' }))).toEqual({ user_name: 'ann', since: 5 });
    expect(() => unmarshal(User, { user_name: 'a', password: 'x' })).toThrow('user_name');
  });

  test('hold inside a decorator that drops their result', () => {
    class User {
      id;
      name;
    }
    const id = (...args) => void field(t.int)(...args);
    finish(User, id, element('field', 'id', 'own', {}));
    expect(() => unmarshal(User, { id: 'x' })).toThrow('expected an integer');
  });

  test.each([field, model, marshalFor, afterUnmarshal])('need their parentheses: %o', (maker) => {
    expect(() => maker(element('field', 'id', 'own', {}))).toThrow('with parentheses');
  });
});

describe('a call that objmap does not know is refused', () => {
  class User {
    greet() {}
  }
  const calls = {
    'no arguments': [],
    'an unknown description': [{ kind: 'field', key: 'id' }],
    'a prototype alone': [User.prototype],
    'null as the context': [User.prototype, null],
    "a method's parameter": [User.prototype, 'greet', 0],
  };

  test.each(Object.entries(calls))('%s', (_, args) => {
    for (const decorator of [field(String), marshalFor(Date), afterUnmarshal(), model()]) {
      expect(() => decorator(...args)).toThrow(DeclarationError);
    }
  });

  test("@field on a constructor's parameter", () => {
    expect(() => field(String)(User, undefined, 0)).toThrow('put it on a member of a class');
  });

  test('@model on a member', () => {
    expect(() => {
      class Shop {
        @model({ rename: 'snake_case' }) open() {}
      }
      return Shop;
    }).toThrow('put it on a class');
  });
});
