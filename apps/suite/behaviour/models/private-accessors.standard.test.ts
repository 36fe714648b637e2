// A decorator on a private getter or setter reaches only its own half of the pair.
import { field, marshal, t, unmarshal, view } from '@objmap/core';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { expectReadIssues, formats } from '../support/formats.js';

class GetterFirst {
  #state = 1;
  @field(t.int) get #a() {
    return this.#state;
  }
  @field() set #a(value) {
    this.#state = value;
  }
}

class SetterFirst {
  #state = 1;
  @field(t.int) set #a(value) {
    this.#state = value;
  }
  @field() get #a() {
    return this.#state;
  }
}

class Inherits extends GetterFirst {}

describe.each([GetterFirst, SetterFirst, Inherits].map((Class) => [Class.name, Class]))(
  '%s, with both halves marked,',
  (_, Class) => {
    test('is read and written as a public pair is', () => {
      expect(marshal(unmarshal(Class, { a: 5 }))).toEqual({ a: 5 });
      expect(marshal(unmarshal(Class, {}))).toEqual({ a: 1 });
      expect(marshal(view(Class, { a: 5 }))).toEqual({ a: 5 });
    });

    test('is checked', () => {
      expectReadIssues(Class, { a: 'five' }, [['type', 'a']]);
    });
  },
);

test('a key for a marked getter whose setter is not marked is an issue that names the fix', () => {
  class HalfMarked {
    #state = 1;
    @field(t.int) get #a() {
      return this.#state;
    }
    set #a(value) {
      this.#state = value;
    }
  }
  class Derived extends HalfMarked {}
  for (const Class of [HalfMarked, Derived]) {
    expectReadIssues(Class, { a: 5 }, [['hook', 'a']]);
    expect(() => unmarshal(Class, { a: 5 })).toThrow('HalfMarked.#a cannot be reached; put @field() on it too');
    expect(marshal(unmarshal(Class, {}))).toEqual({ a: 1 });
  }
});

test('a private getter with no setter is only written', () => {
  class Computed {
    @field(t.int) get #a() {
      return 1;
    }
    set #ab(_value) {}
  }
  expect(marshal(unmarshal(Computed, { a: 5 }))).toEqual({ a: 1 });
});

describe('where the compiler has hidden the setter', () => {
  function compiled(options) {
    const source = `return class { #state = 1; @field(t.int, options) get #a() { return this.#state; } set #a(v) {} }`;
    const { code } = transformSync(`export default () => { ${source} }`, { target: 'es2021', format: 'cjs' });
    const module = { exports: {} };
    new Function('module', 'field', 't', 'options', code)(module, field, t, options);
    return module.exports.default();
  }

  function warningsOf({ read, write }, Class, values) {
    const warnings = [];
    for (const a of values) read(Class, write({ a }), { onWarning: (warning) => warnings.push(warning) });
    return warnings;
  }

  test.each(formats)('a value that is ignored gives one warning in $name', (format) => {
    const Class = compiled({});
    expect(warningsOf(format, Class, [1])).toEqual([]);
    expect(warningsOf(format, Class, [5, 6])).toMatchObject([
      { path: ['a'], message: expect.stringContaining('put @field() on that too') },
    ]);
    expect(warningsOf(format, compiled({ skip: 'unmarshal' }), [5])).toEqual([]);
  });
});
