import { safeUnmarshal, t } from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';

const JIRA = '2031-03-04T05:06:07.000+0000';

test.each([
  ['a date', Date, [JIRA, '20310304', 'Tue, 04 Mar 2031 05:06:07 GMT'], ['soon', '03/04/2030']],
  ['a day', t.dateOnly, ['20310304', '2031-03-04Z'], ['4 March']],
  ['bytes', Uint8Array, ['dGVz\r\ndA==\r\n'], ['dGVz dA==']],
  ['a boolean', t.coerce(Boolean), ['on', 'No', 'TRUE'], ['one', '']],
  ['a literal', t.coerce(t.literal(true)), ['Yes'], ['off']],
  ['a list', t.coerce(t.array(t.int)), ['7', 7], ['x', '', null, {}]],
  ['a tuple', t.coerce(t.tuple(String)), ['a'], ['']],
  ['a record', t.coerce(t.record(t.int)), [{ a: '' }], [{ a: 'x' }]],
  ['a field', t.coerce(t.object({ a: t.optional(t.int), b: t.int })), [{ a: '', b: 1 }], [{ b: '' }]],
])('only the input schema of %s takes its wider readings', (_, type, wider, wrong) => {
  const validator = (direction) => new Ajv2020({ allowUnionTypes: true }).compile(toJsonSchema(type, { direction }));
  const [input, both, output] = ['input', undefined, 'output'].map(validator);
  for (const data of [...wider, ...wrong]) {
    const isRead = wider.includes(data);
    const verdicts = [safeUnmarshal(type, data).ok, input(data), both(data), output(data)];
    expect(verdicts, JSON.stringify(data)).toEqual([isRead, isRead, false, false]);
  }
});
