import { t } from '@objmap/core';
import { yaml } from '@objmap/yaml';
import { expect, test } from 'vitest';
import { numerals, Sample } from './numerals.js';
import { observe } from './observe.js';
import { printSkeleton } from './print.js';
import { emptyShape } from './shape.js';

const read = (text) => yaml.decode(Sample, text, { mixins: numerals, version: '1.2' });

test.each([
  ['1.10', 'String'],
  ['08901, 10115', 'String'],
  ['+49151, ~', 't.nullable(String)'],
  ['0x1F, word', 'String'],
  ['1.10, true', 't.union(String, Boolean)'],
  ['1.0, 2.5, true', 't.union(t.float, Boolean)'],
  ['1.123456789012345678, 2, 0.5', 't.decimal'],
  ['12, -3', 't.int'],
  ['1.5, .inf, 1.0e+21', 'Number'],
  ['9007199254740993', 'BigInt'],
  ['1.10, !!float 2.5', 'Number'],
])('[%s] holds %s', (items, type) => {
  const shape = emptyShape();
  observe(shape, read(`a: {b: [${items}]}`));
  expect(printSkeleton(shape, 'Root', 'decorators')).toContain(`@field(t.array(${type})) b`);
});

test('all else is read as t.unknown reads it', () => {
  const text = 'a: [~, yes, "1", {}, []]\n200: !!binary aGk=\nc: !!timestamp 2030-01-02\nd: {[k]: v}\n';
  expect(read(text)).toEqual(yaml.decode(t.unknown, text));
  expect(read('')).toBe(null);
  expect(() => read('a: [12e4567]')).toThrow('1:5 a[0]: 12e4567 is too large');
});
