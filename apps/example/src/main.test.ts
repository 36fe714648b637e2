import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** As `npm start` runs it for a user who stands in the folder of the samples. */
function start(...args: string[]) {
  const env = { ...process.env, INIT_CWD: path('../data') };
  return spawnSync(process.execPath, [path('../dist/main.js'), ...args], { env, encoding: 'utf8' });
}

test('takes the sample through four formats, each with its own dates and money', () => {
  const { status, stdout, stderr } = start();
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout.match(/reads back equal/g)).toHaveLength(4);
  expect(stdout).toContain('"id": 9007199254740993,\n  "placed_at": 1905240600,\n  "postcode": "08901"');
  expect(stdout).toContain('"cents": 1250');
  expect(stdout).toContain('price: 12.50 EUR');
  expect(stdout).toContain('<Order id="9007199254740993">');
  expect(stdout).toContain('<price currency="EUR">12.50</price>');
  // The pair [1250, "EUR"].
  expect(stdout.replaceAll('\n', '')).toContain('92cd04e2a3455552');
  expect(stdout).toContain('faulty.yaml:6:15 lines[0].quantity: expected an integer, got "three"');
});

test('reads a path from where the user stood, in place of the samples', () => {
  const { status, stdout, stderr } = start('./order.yaml');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain('== Read from ./order.yaml');
  expect(stdout).not.toContain('faulty');
});

test('a faulty file gives every issue and no stack trace', () => {
  const { status, stdout, stderr } = start('faulty.yaml');
  expect([status, stdout]).toEqual([1, '']);
  const places = stderr.trimEnd().split('\n');
  expect(places.map((line) => line.split(': ')[0])).toEqual([
    'faulty.yaml:1:1 postcode',
    'faulty.yaml:2:12 placed_at',
    'faulty.yaml:3:1 postcod',
    'faulty.yaml:6:15 lines[0].quantity',
    'faulty.yaml:7:12 lines[0].price',
  ]);
});

test('a file that is not there, or a second one, is a usage error', () => {
  expect(start('none.yaml')).toMatchObject({ status: 2, stderr: expect.stringMatching(/^cannot read none.yaml.*\n$/) });
  expect(start('a', 'b')).toMatchObject({ status: 2, stderr: expect.stringContaining('usage') });
});
