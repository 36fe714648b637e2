import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { field, hook, t } from '@objmap/core';
import { standardSchema } from '@objmap/core/schema';
import { expect, test } from 'vitest';

class Line {
  @field(t.int) unitCount!: number;
}

const validate = (type, data, options?) => standardSchema(type, options)['~standard'].validate(data);

test('it names its version and vendor', () => {
  expect(standardSchema(Line)['~standard']).toMatchObject({ version: 1, vendor: 'objmap' });
});

test('sound data gives an instance', () => {
  const value = Object.assign(new Line(), { unitCount: 2 });
  expect(validate(Line, { unit_count: 2 }, { rename: 'snake_case' })).toStrictEqual({ value });
});

test('faulty data gives every issue with its path', () => {
  expect(validate(t.array(Line), [{ unitCount: 'two' }, {}]).issues).toMatchObject([
    { path: [0, 'unitCount'], message: 'expected an integer, got "two"' },
    { path: [1, 'unitCount'], message: 'missing; expected an integer' },
  ]);
});

test('a limit is an issue too', () => {
  const { issues } = validate(t.unknown, [[[]]], { limits: { depth: 2 } });
  expect(issues).toEqual([{ path: [], message: expect.stringContaining('limits.depth') }]);
});

test('hooks for JSON apply unless another format is named', () => {
  const mixins = [hook(Date, { format: 'json', from: Number, unmarshal: (time) => new Date(time) })];
  expect(validate(Date, 5, { mixins })).toEqual({ value: new Date(5) });
  expect(validate(Date, 5, { mixins, format: 'plain' }).issues).toHaveLength(1);
});

test('a wrong option is refused at once', () => {
  expect(() => standardSchema(Line, { coerse: true })).toThrow('coerce');
});

test('its types fit those of the specification', () => {
  const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
  const tsc = path('../../../node_modules/typescript/bin/tsc');
  expect(execFileSync(process.execPath, [tsc, '-p', path('.')], { encoding: 'utf8' })).toBe('');
});
