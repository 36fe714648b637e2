import {
  afterUnmarshal,
  DeclarationError,
  defineModel,
  describeModel,
  field,
  hook,
  marshal,
  marshalFor,
  model,
  ObjmapError,
  safeUnmarshal,
  t,
  unmarshal,
  unmarshalFor,
  viewClass,
} from '@objmap/core';
import { expect, test } from 'vitest';
import { expectWords, formats, thrown } from '../support/formats.js';

/** A class `Shop` whose field `price` is declared with these arguments. */
function withField(...args) {
  class Shop {
    @field(t.optional(t.int)) unitCost: unknown;
    @field(...args) price: unknown;
  }
  return Shop;
}

function withModel(options, Base = class {}) {
  @model(options)
  class Shop extends Base {
    @field(t.int) unitCost = 0;
    @field(t.int) unit_cost = 0;
  }
  return Shop;
}

function withHook(decorator) {
  class Shop {
    n = 0;
    @decorator convert(value: unknown): unknown {
      return value;
    }
  }
  return Shop;
}

/** A family whose members `First` and `Second` have these options. */
function family(first, second) {
  @model({ discriminator: 'kind' })
  class Base {}
  @model(first)
  class First extends Base {}
  @model(second)
  class Second extends Base {}
  return Object.assign(Base, { members: [First, Second] });
}

const problemOf = (declare) => thrown(DeclarationError, () => unmarshal(declare(), { kind: 'a' })).message;

test.each([
  ['no type', [], ['@field(']],
  ['a type that is undefined, as in an import cycle', [t.array(undefined)], ['undefined', '() =>']],
  ['an arrow that gives no type', [() => undefined], ['undefined']],
  ['a bare Array', [Array], ['t.array(']],
  ['a bare Map', [Map], ['t.map(']],
  ['a bare Set', [Set], ['t.set(']],
  ['a bare Object', [Object], [/t\.(object|record|unknown)/]],
  ['a list literal', [[String]], ['t.array(']],
  ['a builder that is not called', [t.array], ['t.array']],
  ['the name of a type', ['string'], [/t\.string|String/]],
  ['a bare enum', [{ 0: 'Low', Low: 0 }], ['t.enum(']],
  ['a record with a key type', [t.record(String, t.int)], ['t.record takes one type']],
  ['a default inside t.optional', [t.optional(t.int, 5)], ['t.optional takes one type']],
  ['a map without a value type', [t.map(String)], ['a key type and a value type']],
  ['an empty union', [t.union()], ['t.union']],
  ['an empty literal', [t.literal()], ['t.literal']],
  ['a fallback outside its enum', [t.enum({ A: 'a' }, { fallback: 'b' })], ['fallback']],
  ['a custom type with a part missing', [t.custom({ from: String, marshal: String })], ['unmarshal']],
  ['the key of another field', [t.int, { name: 'unitCost' }], ['"unitCost"', 'name']],
  ['an alias that is the key of another field', [t.int, { aliases: ['unitCost'] }], ['"unitCost"']],
  ['an unknown option', [t.int, { defualt: 1 }], ['defualt', 'default']],
  ['an option of the wrong kind', [t.int, { aliases: 'cost' }], ['aliases', /list|array/]],
  ['a wrong skip', [t.int, { skip: 'write' }], ['skip', 'marshal']],
  ['a default of the wrong type', [t.int, { default: 'free' }], ['default', 'integer']],
  ['a default with a wrong element', [t.array(t.int), { default: [1.5] }], ['default', /integer|1\.5|inside|item/]],
  ['a default that is made with the wrong type', [t.int, { default: () => 'free' }], ['default', 'integer']],
  ['a method that the class lacks', [Date, { unmarshalledBy: 'prase' }], ['unmarshalledBy', 'prase', 'Date']],
  ['a converter that is no function', [t.int, { marshalledBy: 5 }], ['marshalledBy', 'function']],
])('a field with %s', (_, args, words) => {
  expectWords(
    problemOf(() => withField(...args)),
    'Shop.price',
    ...words,
  );
});

test.each([
  ['an unknown option', { optin: true }, ['optin', 'optIn']],
  ['an unknown style of name', { rename: 'snake' }, ['rename', 'snake_case']],
  ['a rename that gives two fields one key', { rename: 'snake_case' }, ['unitCost', '"unit_cost"', 'name']],
  ['a rename that gives no text', { rename: () => undefined }, ['rename']],
  ['a wrong unknownKeys', { unknownKeys: 'die' }, ['unknownKeys', 'error']],
  ['a construct that is no function', { construct: true }, ['construct', 'function']],
  ['a tag but no discriminator', { tag: 'a' }, ['tag', 'discriminator']],
  ['a fallback but no discriminator', { fallback: true }, ['fallback', 'discriminator']],
  ['a mixin with no hook', { mixins: [class Idle {}] }, ['Idle', 'hook']],
  ['a mixin that is undefined', { mixins: [undefined] }, ['mixins']],
])('a model with %s', (_, options, words) => {
  expectWords(
    problemOf(() => withModel(options)),
    'Shop',
    ...words,
  );
});

test.each([
  ['no type', () => marshalFor(), ['@marshalFor(']],
  ['an unknown option', () => unmarshalFor(Date, { form: t.int }), ['form', /from|format/]],
  ['from on writing', () => marshalFor(Date, { from: t.int }), ['from']],
  ['a guard that is no function', () => marshalFor(Date, { when: true }), ['when', 'function']],
  ['a from that is no type', () => unmarshalFor(Date, { from: 'number' }), ['"number" is not a type']],
  ['@field', () => field(t.int), ['method']],
])('a method with %s', (_, decorator, words) => {
  expectWords(
    problemOf(() => withHook(decorator())),
    'Shop.convert',
    ...words,
  );
});

test.each([
  ['a repeated tag', [{ tag: 'a' }, { tag: 'a' }], ['First', 'Second', '"a"']],
  ['two fallbacks', [{ fallback: true }, { fallback: true }], ['First', 'Second', 'fallback']],
  ['a tag that is no string or number', [{ tag: 'a' }, { tag: true }], ['Second', 'tag']],
])('a family with %s', (_, members, words) => {
  expectWords(
    problemOf(() => family(...members)),
    ...words,
  );
});

test.each([
  [
    'a static field',
    'Shop.count',
    'static',
    () => {
      class Shop {
        @field(t.int) static count = 0;
      }
      return Shop;
    },
  ],
  [
    'a symbol for a name',
    'Shop',
    'symbol',
    () => {
      const id = Symbol('id');
      class Shop {
        @field(t.int) [id] = 0;
      }
      return Shop;
    },
  ],
  [
    'two @field on one member',
    'Shop.n',
    /twice|once|already/,
    () => {
      class Shop {
        @field(t.int) @field(String) n = 0;
      }
      return Shop;
    },
  ],
  [
    'an initializer of the wrong type',
    'Shop.n',
    'integer',
    () => {
      class Shop {
        @field(t.int) n = 'none';
      }
      return Shop;
    },
  ],
  [
    'a check on a field',
    'Shop.check',
    'method',
    () => {
      class Shop {
        @afterUnmarshal() check = () => {};
      }
      return Shop;
    },
  ],
  [
    'a constructor that needs arguments',
    'Shop',
    'construct',
    () => {
      class Shop {
        @field(String) name: string;
        constructor(name: string) {
          this.name = name.trim();
        }
      }
      return Shop;
    },
  ],
  [
    'an unknown option in defineModel',
    'Shop.n',
    /nmae.*name/,
    () => {
      class Shop {}
      defineModel(Shop, { fields: { n: { type: t.int, nmae: 'x' } } });
      return Shop;
    },
  ],
  [
    'an unknown option in a view class',
    'Shop.n',
    /nmae.*name/,
    () => class Shop extends viewClass({ n: { type: t.int, nmae: 'x' } }) {},
  ],
])('a class with %s', (_, place, mend, declare) => {
  expectWords(problemOf(declare), place, mend);
});

test('t.generic with a field that the class lacks', () => {
  class Page {
    items = [];
  }
  expectWords(
    problemOf(() => t.generic(Page, { itmes: t.int })),
    'Page.itmes',
    '"items"',
  );
});

test('a decorator with no parentheses is not ignored', () => {
  const declare = () => {
    class Shop {
      @field price = 0;
    }
    return unmarshal(Shop, {});
  };
  expect(thrown(ObjmapError, declare).message).toContain('@field(');
});

test('hook() needs a function, and known options', () => {
  const use = (parts) => thrown(DeclarationError, () => marshal(1, { mixins: [hook(Number, parts)] })).message;
  expectWords(use({}), 'marshal', 'unmarshal');
  expectWords(use({ marshall: String }), 'marshall', /marshal\b/);
});

test('all that is wrong is listed at the first use, and at each later one', () => {
  @model({ renam: 'x' })
  class Shop {
    @field(Array) list: unknown;
    @field(t.int, { default: 'x' }) count: unknown;
    @marshalFor(Date, { wen: true }) write() {}
  }
  const { problems } = thrown(DeclarationError, () => describeModel(Shop));
  expect(problems.map((problem) => problem.match(/Shop(\.\w+)?/)[0]).sort()).toEqual([
    'Shop',
    'Shop.count',
    'Shop.list',
    'Shop.write',
  ]);
  expect(thrown(DeclarationError, () => safeUnmarshal(Shop, {})).problems).toEqual(problems);
  for (const { write } of formats) expect(thrown(DeclarationError, () => write(new Shop())).problems).toEqual(problems);
});

test('a wrong class is reported as such from within a union or a hook', () => {
  const Shop = withField(Array);
  expect(() => unmarshal(t.union(String, Shop), {})).toThrow(DeclarationError);
  expect(() =>
    unmarshal(Date, {}, { mixins: [hook(Date, { unmarshal: (data, ctx) => ctx.unmarshal(Shop, data) })] }),
  ).toThrow(DeclarationError);
});

test('a class cannot be declared again after its first use', () => {
  class Shop {
    n = 0;
  }
  marshal(new Shop());
  expectWords(thrown(DeclarationError, () => defineModel(Shop, { fields: { n: t.int } })).message, 'Shop', /use/);
});

test('an initial value that is wrong only inside is described so', () => {
  class Shop {
    @field(t.object({ name: String })) owner = { name: 1 };
  }
  expect(problemOf(() => Shop)).toContain('the initial value, an object, holds a value of the wrong type');
});
