import { describe, expect, test } from 'vitest';
import { faultOfName } from '../print/class-names.js';
import { observe } from './observe.js';
import { printSkeleton } from './print.js';
import { emptyShape } from './shape.js';

function print(samples, name = 'Root', style = 'decorators') {
  const shape = emptyShape();
  for (const sample of samples) observe(shape, sample);
  return printSkeleton(shape, name, style);
}

/** The type that a key gets when it holds each of the values in turn. */
const typeOf = (values, key = 'x') =>
  print(values.map((value) => ({ [key]: value, other: 0 }))).match(/class Root \{\n {2}@field\((.*)\)\s/)[1];
const classesOf = (samples, name) => [...print(samples, name).matchAll(/class (\S+)/g)].map((match) => match[1]);
const keyed = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));

const orders = [
  { order_id: 1, placed_at: '2030-01-02T03:04:05Z', lines: [{ sku: 'a', price: 2 }], 'X-Trace': null },
  {
    order_id: 2,
    placed_at: '2030-01-02T03:04:05+01:00',
    lines: [{ sku: 'b', price: 2.5, gift: true }],
    'X-Trace': 't',
  },
];

test('prints decorated classes', () => {
  expect(print(orders, 'Order')).toBe(`import { field, model, t } from '@objmap/core';

export class Line {
  @field(String) sku!: string;
  @field(Number) price!: number;
  @field(t.optional(Boolean)) gift?: boolean;
}

@model({ rename: 'snake_case' })
export class Order {
  @field(t.int) orderId!: number;
  @field(Date) placedAt!: Date;
  @field(t.array(Line)) lines!: Line[];
  @field(t.nullable(String), { name: 'X-Trace' }) xTrace!: string | null;
}
`);
});

test('prints view classes', () => {
  expect(print([{ tag_name: 'v1', assets: [{ size: 1 }] }], 'Release', 'view')).toBe(
    `import { t, viewClass } from '@objmap/core';

export class Asset extends viewClass({
  size: t.int,
}) {}

export class Release extends viewClass({
  tagName: String,
  assets: t.array(Asset),
}, { rename: 'snake_case' }) {}
`,
  );
});

test('a root that is a list or a dictionary is a type of that name', () => {
  expect(print([[{ id: 1 }]], 'Orders')).toContain(
    'export const Orders = t.array(Order);\nexport type Orders = Order[];',
  );
  expect(print([{ 17: { id: 1 } }])).toContain('export const Root = t.record(RootItem);');
});

describe('types', () => {
  test.each([
    ['t.int', [1, 2]],
    ['Number', [1, 2.5]],
    ['Number', [-0]],
    ['Number', [1e21]],
    ['BigInt', [1, 2n ** 60n]],
    ['t.unknown', [1.5, 2n ** 60n]],
    ['t.unknown', [null]],
    ['t.nullable(t.union(String, t.int, Boolean))', [true, 1, null, 'a']],
    ['Date', ['2030-01-02T03:04:05.678Z', '2030-01-02T03:04:05.678000-05:00', '2030-01-02 03:04:05Z']],
    ['Date', [new Date(0)]],
    ['t.dateOnly', ['2030-01-02']],
    ['Uint8Array', [new Uint8Array(1)]],
    ['t.map(t.int, String)', [new Map([[1, 'a']])]],
    ['t.array(t.unknown)', [[]]],
    ['t.array(String)', [[], ['a']]],
    ['t.record(t.unknown)', [{}]],
  ])('%s fits %o', (type, values) => expect(typeOf(values)).toBe(type));

  test.each([
    ['a day that does not exist', ['2030-02-30']],
    ['microseconds', ['2030-01-02T03:04:05.678901Z']],
    ['a time with no offset', ['2030-01-02T03:04:05']],
    ['a day beside an instant', ['2030-01-02', '2030-01-02T03:04:05Z']],
    ['a date beside other text', ['2030-01-02', 'soon']],
  ])('%s stays text, because a Date would change it', (_, values) => expect(typeOf(values)).toBe('String'));

  test('the last element of the last sample counts', () => {
    const rows = Array.from({ length: 5000 }, () => ({ id: 1, note: 'a' }));
    expect(print([rows, [...rows, { id: null }]])).toContain(
      '@field(t.nullable(t.int)) id!: number | null;\n  @field(t.optional(String)) note?: string;',
    );
  });

  test('rows and points are tuples, and other lists of one length are not', () => {
    const thrice = (list) => [list, list, list];
    expect(typeOf(thrice(['a', 1]))).toBe('t.tuple(String, t.int)');
    expect(typeOf(thrice([1.5, 2.5]))).toBe('t.tuple(Number, Number)');
    expect(typeOf(thrice(['a', 'b']))).toBe('t.array(String)');
    expect(typeOf([[1, 2]])).toBe('t.array(t.int)');
    expect(typeOf([...thrice(['a', 1]), ['a']])).toBe('t.array(t.union(String, t.int))');
  });

  test('a tag that goes with keys of its own gives a class for each value', () => {
    const code = print([
      { type: 'click', x: 1 },
      { type: 'key_press', key: 'a' },
    ]);
    expect(code).toContain("export class KeyPress {\n  @field(t.literal('key_press')) type!: 'key_press';");
    expect(code).toContain('export const Root = t.union(Click, KeyPress);');
    const alike = ['a', 'b'].map((type) => ({ type, x: 1 }));
    expect(classesOf(alike)).toEqual(['Root']);
  });
});

describe('dictionaries', () => {
  test.each([
    ['x', { 205: 'a', 207: 'b' }],
    ['x', { '2030-01-02': 1 }],
    ['x', { '3f2b8c1e-5d4a-4b6f-9c7d-0a1b2c3d4e5f': true }],
    ['x', { '/pets': 1, '/pets/{id}': 2 }],
    ['x', { 'example.org': 1, 'example.net': 2 }],
    ['x', keyed(60, (index) => [`word${index}`, index])],
    ['x', keyed(1500, (index) => [`k${index}`, index % 2 ? 'a' : 1])],
    ['x', { ann: { age: 1 }, bo: { age: 2 }, cy: { age: 3 } }],
    ['services', { web: { image: 'a', ports: [1] }, db: { image: 'b' } }],
    ['devDependencies', { vitest: '4' }],
    ['totals_by_region', { north: 1 }],
  ])('the keys under %s are data (%#)', (key, value) => expect(typeOf([value], key)).toMatch(/^t\.record\(/));

  test.each([
    ['x', [{ 'First Name': 'a', 'Last Name': 'b' }]],
    ['x', [{ '@id': 'a', $ref: 'b' }]],
    ['x', [{ 'log.level': 'a' }, { 'log.level': 'b' }]],
    ['x', [{ from: { lat: 1 }, to: { lat: 2 } }]],
    ['created_by_user', [{ first: 'a', last: 'b' }]],
    ['sizes', [1, 2].map((w) => ({ small: { w }, medium: { w }, large: { w } }))],
  ])('the keys under %s are fields (%#)', (key, values) => expect(typeOf(values, key)).toMatch(/^[A-Z]/));
});

describe('classes', () => {
  const address = { street: 'a', city: 'b' };

  test('like shapes share one, named by what their keys share', () => {
    expect(classesOf([{ billing_address: address, shipping_address: address }])).toEqual(['Address', 'Root']);
    const sizes = { small: { w: 1, h: 1 }, large: { w: 2, h: 2 } };
    expect(classesOf([{ sizes }, { sizes }])).toEqual(['Size', 'Sizes', 'Root']);
  });

  test('the same keys with other types do not share', () => {
    expect(classesOf([{ a: { x: 1, y: 2 }, b: { x: 'a', y: 'b' } }])).toEqual(['A', 'B', 'Root']);
  });

  test('a tree is one recursive class', () => {
    const tree = { name: 'a', children: [{ name: 'b', children: [{ name: 'c' }] }] };
    expect(classesOf([tree], 'Folder')).toEqual(['Folder']);
    expect(print([tree], 'Folder')).toContain('@field(t.optional(t.array(() => Folder))) children?: Folder[];');
  });

  test('names avoid globals and each other', () => {
    const sample = { date: { a: 1 }, records: [{ b: 1 }], root: { c: 1 }, job: { error: { d: 1 } }, '': { e: 1 } };
    expect(classesOf([sample])).toEqual(['DateData', 'RecordData', 'RootData', 'JobError', 'Job', 'RootItem', 'Root']);
    const rivals = { car: { spec: { doors: 1 } }, boat: { spec: { sails: 1 } }, id: 1 };
    expect(classesOf([rivals])).toEqual(['CarSpec', 'Car', 'BoatSpec', 'Boat', 'Root']);
  });

  test('a new key elsewhere renames nothing', () => {
    expect(classesOf([{ categories: [{ id: 1 }], owner: address }])).toEqual(['Category', 'Owner', 'Root']);
    expect(classesOf([{ extra: { z: 1 }, categories: [{ id: 1 }], owner: address }])).toEqual([
      'Extra',
      'Category',
      'Owner',
      'Root',
    ]);
  });

  test('the root may not take a name that the code needs', () => {
    for (const name of ['order', 't', 'My Order', '', 'String', 'Record']) expect(faultOfName(name)).toBeDefined();
    expect(faultOfName('Order')).toBeUndefined();
  });
});

test('properties are camelCase, distinct and harmless', () => {
  const keys = ['user_id', 'userId', 'HTTPStatus', 'constructor', '2fa', '+1', '-1', 'größe', "it's\n\u202e"];
  const code = print([Object.fromEntries(keys.map((key) => [key, 1]))]);
  expect([...code.matchAll(/ (\S+)!:/g)].map((match) => match[1]).join(' ')).toBe(
    'userId2 userId httpStatus constructorValue _2fa plus1 minus1 größe itS',
  );
  expect(code).toContain("{ name: 'it\\'s\\u{a}\\u{202e}' }");
});
