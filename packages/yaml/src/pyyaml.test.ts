import { spawnSync } from 'node:child_process';
import { t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { awkwardData, Random } from '../test/random.js';
import { yaml } from './index.js';

function python(program, input = '') {
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 26, env: { ...process.env, PYTHONUTF8: '1' } };
  return spawnSync('/usr/bin/python3', ['-c', `import datetime, json, struct, sys, yaml\n${program}`], options);
}

function run(program, input?) {
  const { status, stdout, stderr } = python(program, input);
  expect(status, stderr).toBe(0);
  return stdout;
}

/** Each side describes a value with its exact types, in a form that JSON carries. */
const DESCRIBE = `
def describe(v):
    if v is None or isinstance(v, (bool, str)): return v
    if isinstance(v, int): return ['int', str(v)]
    if isinstance(v, float): return ['float', 'nan' if v != v else struct.pack('>d', v).hex()]
    if isinstance(v, bytes): return ['bytes', v.hex()]
    if isinstance(v, list): return ['list', [describe(item) for item in v]]
    return ['map', [[describe(key), describe(item)] for key, item in v.items()]]
`;

function described(value) {
  if (value === null || typeof value === 'boolean' || typeof value === 'string') return value;
  if (typeof value === 'bigint' || (Number.isSafeInteger(value) && !Object.is(value, -0))) return ['int', `${value}`];
  if (typeof value === 'number') {
    return [
      'float',
      Number.isNaN(value) ? 'nan' : Buffer.from(Float64Array.of(value).buffer).reverse().toString('hex'),
    ];
  }
  if (value instanceof Uint8Array) return ['bytes', Buffer.from(value).toString('hex')];
  if (Array.isArray(value)) return ['list', value.map(described)];
  return ['map', (value instanceof Map ? [...value] : Object.entries(value)).map((pair) => pair.map(described))];
}

const absent = python('').status !== 0;

describe.skipIf(absent)(`PyYAML${absent ? ' (skipped: /usr/bin/python3 has no yaml module)' : ''}`, () => {
  const random = new Random(2);
  const values = [
    ...Array.from({ length: 600 }, () => awkwardData(random)),
    [-0, Number.NaN, Infinity, -Infinity, Uint8Array.of(1, 2), new Uint8Array(200), new Uint8Array()],
    ...[1022, 1023, 1024, 1025].map((length) => ({ ['k'.repeat(length)]: 1 })),
  ];

  test('reads our output to the same values', () => {
    const all = [...values, new Map([7, 1.5, true, null, '7', 2n ** 64n].map((key) => [key, 'a']))];
    const program = `${DESCRIBE}print(json.dumps([describe(v) for v in yaml.safe_load_all(sys.stdin.read())]))`;
    expect(JSON.parse(run(program, yaml.encodeAll(all)))).toEqual(all.map(described));
  });

  test.each(['False', 'True'])('writes what we read to the same values (flow style: %s)', (flow) => {
    const program = `yaml.safe_dump_all(yaml.safe_load_all(sys.stdin.read()), sys.stdout, default_flow_style=${flow})`;
    expect(yaml.decodeAll(t.unknown, run(program, yaml.encodeAll(values)), { version: '1.1' })).toEqual(values);
  });

  test('writes sets, dates, anchors and number keys that a model reads with no option', () => {
    const text = run(`
shared = ['08901', '1e3', 'y']
print(yaml.safe_dump({'a': shared, 'b': shared, 'set': {1}, 'day': datetime.date(2024, 1, 2), 'keys': {2: 1e-9},
    'time': datetime.datetime(2024, 1, 2, 3, 4, 5, 6000, datetime.timezone(datetime.timedelta(hours=1)))}))`);
    const strings = t.array(t.string);
    const fields = { a: strings, b: strings, set: t.set(t.int), day: t.dateOnly, keys: t.map(t.int, t.number) };
    expect(yaml.decode(t.object({ ...fields, time: t.date }), text)).toEqual({
      a: ['08901', '1e3', 'y'],
      b: ['08901', '1e3', 'y'],
      set: new Set([1]),
      day: new Date('2024-01-02'),
      keys: new Map([[2, 1e-9]]),
      time: new Date('2024-01-02T02:04:05.006Z'),
    });
  });
});
