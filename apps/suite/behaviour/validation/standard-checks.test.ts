// t.refine with a validator of another library.
import { DeclarationError, defineModel, MappingError, marshal, t, unmarshal } from '@objmap/core';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { expectReadIssues, expectRoundTrip, expectWriteIssues, thrown } from '../support/formats.js';

const checkOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

test.each([
  ['zod', z.string().startsWith('sku-', 'not a SKU')],
  ['valibot', v.pipe(v.string(), v.startsWith('sku-', 'not a SKU'))],
  ['a function', Object.assign(() => true, checkOf(z.string().startsWith('sku-', 'not a SKU')['~standard'].validate))],
])('a schema of %s checks on reading and on writing', (_, schema) => {
  const type = t.array(t.refine(String, schema));
  expectRoundTrip(type, ['sku-1'], ['sku-1']);
  expectReadIssues(
    type,
    ['x', []],
    [
      ['value', 0],
      ['type', 1],
    ],
  );
  expectWriteIssues(['x'], [['value', 0]], { type });
  expect(thrown(MappingError, () => unmarshal(type, ['x'])).message).toBe('[0]: not a SKU');
});

test.each([
  ['zod', z.object({ ports: z.array(z.number().max(9)) })],
  ['valibot', v.object({ ports: v.array(v.pipe(v.number(), v.maxValue(9))) })],
])('each issue of %s keeps its path', (_, schema) => {
  const type = t.object({ server: t.refine(t.object({ ports: t.array(t.int) }), schema) });
  expectReadIssues(type, { server: { ports: [10, 1, 11] } }, [
    ['value', 'server', 'ports', 0],
    ['value', 'server', 'ports', 2],
  ]);
});

test("the schema sees the program's value, and what it would make of it is not used", () => {
  expect(unmarshal(t.refine(Date, z.date().min(new Date(0))), '2030-01-01')).toEqual(new Date('2030-01-01'));
  expect(unmarshal(t.refine(String, z.string().trim()), ' x ')).toBe(' x ');
  const Holder = defineModel(class {}, {
    fields: { n: { type: t.refine(t.int, z.number().max(1, 'big')), unmarshalledBy: Number } },
  });
  expect(() => unmarshal(Holder, { n: '2' })).toThrow('n: big');
});

test('it looks through t.optional and t.nullable, but not past a null that is data', () => {
  expect(unmarshal(t.array(t.refine(t.nullable(String), z.string())), [null])).toEqual([null]);
  expect(marshal([undefined], { type: t.array(t.refine(t.optional(String), z.string())) })).toEqual([null]);
  expectReadIssues(t.array(t.refine(t.unknown, z.string())), [null], [['value', 0]]);
});

test('a failure with an empty list of issues is still a failure', () => {
  expectReadIssues(
    t.refine(
      String,
      checkOf(() => ({ issues: [] })),
    ),
    'a',
    [['value']],
  );
});

test('an asynchronous schema is an issue that says so', () => {
  const type = t.refine(
    String,
    z.string().refine(async () => true),
  );
  expect(() => unmarshal(type, 'a')).toThrow('checks are synchronous');
});

test('a message is refused, not dropped', () => {
  expect(() => unmarshal(t.refine(String, { minLength: 1 }, 'empty'), 'a')).toThrow(DeclarationError);
  expect(() => unmarshal(t.refine(String, z.string(), 'wrong'), 'a')).toThrow(DeclarationError);
});
