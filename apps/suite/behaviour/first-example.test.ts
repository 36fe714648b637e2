import { MappingError, t } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import * as sample from './samples/order.js';
import { compileSample } from './support/compile.js';
import { make, thrown } from './support/formats.js';

const text = `id: 9007199254740993
placed_at: 2031-03-04T05:06:07Z
lines:
  - sku: bolt
    quantity: 40
  - sku: nut
`;

describe.each([
  ['tsc', () => sample],
  ['esbuild', () => compileSample('order')],
  ['esbuild, minified', () => compileSample('order', { minify: true })],
])('an order built by %s', (_, load) => {
  const { Order, Line, run } = load();
  const placedAt = new Date('2031-03-04T05:06:07Z');
  const lines = [
    { sku: 'bolt', quantity: 40 },
    { sku: 'nut', quantity: 1 },
  ];
  const id = 9007199254740993n;
  const order = make(Order, { id, placedAt, lines: lines.map((line) => make(Line, line)) });

  test('is read from YAML', () => {
    expect(run(text).order).toStrictEqual(order);
  });

  test.each([
    ['json', json, 1930367167],
    ['msgpack', msgpack, placedAt],
    ['yaml', yaml, '2031-03-04T05:06:07.000Z'],
  ])('is written as %s with the date in its own way, and read back', (name, codec, placed_at) => {
    const wire = run(text)[name];
    expect(codec.decode(t.unknown, wire)).toStrictEqual({ id, placed_at, lines });
    expect(codec.decode(Order, wire)).toStrictEqual(order);
  });

  test('fails with the path, the line and the column', () => {
    const { issues } = thrown(MappingError, () => run(text.replace(': 40', ': forty')));
    expect(issues).toMatchObject([{ code: 'type', path: ['lines', 0, 'quantity'], line: 5, column: 15 }]);
  });
});
