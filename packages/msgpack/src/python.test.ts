import { execFileSync, spawnSync } from 'node:child_process';
import { defineModel, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { msgpack } from './index.js';

const PYTHON = '/usr/bin/python3';
const present = spawnSync(PYTHON, ['-c', 'import msgpack']).status === 0;

/** Each value as JavaScript has it, and as Python spells it. */
const pairs = [
  [[null, true, 0, -33, 2 ** 40, -(2 ** 40)], '[None, True, 0, -33, 2**40, -2**40]'],
  [[2n ** 64n - 1n, -(2n ** 63n), 2n ** 53n + 1n], '[2**64 - 1, -2**63, 2**53 + 1]'],
  [[0.1, -0, 1e20, -Infinity, Number.NaN], '[0.1, -0.0, 1e20, float("-inf"), float("nan")]'],
  [['', 'é𝄞', `\ufeff${'x'.repeat(300)}`], '["", "\\xe9\\U0001d11e", "\\ufeff" + "x" * 300]'],
  [Uint8Array.of(0, 255), 'b"\\x00\\xff"'],
  [
    [new Date(1e12), new Date(1e12 + 5), new Date(-1)],
    '[Timestamp(10**9), Timestamp(10**9, 5 * 10**6), Timestamp(-1, 999 * 10**6)]',
  ],
  [JSON.parse('{"__proto__": {"a": []}}'), '{"__proto__": {"a": []}}'],
  [new Map([[7, 'a']]).set('7', new Map([[null, 1]])), '{7: "a", "7": {None: 1}}'],
];

const python = (script, input) =>
  execFileSync(
    PYTHON,
    ['-c', `import sys\nfrom msgpack import *\nvalues = [${pairs.map((pair) => pair[1])}]\n${script}`],
    { input },
  );

describe.skipIf(!present)(`Python's msgpack${present ? '' : ' (skipped: python3-msgpack is not installed)'}`, () => {
  const values = pairs.map((pair) => pair[0]);

  test('reads our output to the same values and types', () => {
    const script = 'print(ascii(list(Unpacker(sys.stdin.buffer, strict_map_key=False))))\nprint(ascii(values))';
    const [read, expected] = python(script, msgpack.encodeAll(values)).toString().split('\n');
    expect(read).toBe(expected);
  });

  test('agrees on a class that is written as a list, both ways', () => {
    class Reading {
      sensor = '';
      unit: string | undefined;
      samples: number[] = [];
    }
    defineModel(Reading, {
      asArray: true,
      fields: { sensor: String, unit: t.optional(String), samples: t.array(Number) },
    });
    const reading = Object.assign(new Reading(), { sensor: 'é', samples: [1, 2.5] });
    const list = '["\\xe9", None, [1, 2.5]]';
    expect(python(`print(unpackb(sys.stdin.buffer.read()) == ${list})`, msgpack.encode(reading)).toString()).toBe(
      'True\n',
    );
    expect(msgpack.decode(Reading, python(`sys.stdout.buffer.write(packb(${list}))`))).toStrictEqual(reading);
  });

  test('writes what we read to the same values, and write to the same bytes', () => {
    const output = python('for value in values + [ExtType(5, b"abc")]: sys.stdout.buffer.write(packb(value))');
    const read = msgpack.decodeAll(t.unknown, output);
    expect(read).toEqual([...values, expect.objectContaining({ type: 5, data: Uint8Array.of(97, 98, 99) })]);
    expect(Buffer.from(msgpack.encodeAll(read))).toEqual(output);
  });
});
