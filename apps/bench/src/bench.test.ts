import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { libraryNames, mapperNames } from './contenders/names.js';
import { pairedMedian } from './measure/median.js';
import { assertSame } from './measure/same.js';
import { rowsOf } from './report/table.js';
import { atMost, meanAtMost, ratio, verdictTables } from './report/targets.js';
import { seededWorkloads } from './workloads/workload.js';

// The built program runs in a process of its own, because class-transformer needs a global reflect-metadata.
test('every contender gives equal results on the seeded workloads', () => {
  const program = fileURLToPath(new URL('../dist/standard/equality.js', import.meta.url));
  const output = execFileSync(process.execPath, [program], { encoding: 'utf8' });
  const checked = rowsOf(JSON.parse(output)).map(({ labels, cells }) => [labels.workload, [...cells.keys()]]);
  const everyone = [...mapperNames, ...Object.values(libraryNames).flat()];
  expect(checked).toEqual(seededWorkloads.map((name) => [name, everyone]));
});

test.each([
  [{ a: [1, '2'] }, { a: [1, 2] }, '/a/1: string 2, not number 2'],
  [{}, { a: null }, '/a: undefined undefined, not object null'],
  [{ a: 1 }, {}, '/a: number 1'],
  [{}, new (class Point {})(), 'Object, not Point'],
  [new Date(1), new Date(2), 'the date'],
])('unequal results are refused: %j', (actual, expected, message) => {
  expect(() => assertSame('It', actual, expected)).toThrow(message);
});

test('a change of speed between two measurements does not move a ratio', () => {
  // The third pair straddles a slowdown. The plain medians would be 10 and 30.
  expect(pairedMedian([15, 30, 30], [10, 20, 10])).toBe(15);
});

test('a verdict goes by the worst row, and says what was not measured', () => {
  const figures = Object.entries({ read: 20, write: 35 }).flatMap(([job, value]) => [
    { row: { job }, column: 'no options', value: 10 },
    { row: { job }, column: 'options', value },
  ]);
  const targets = [
    atMost('Options cost little', 3, ratio('options', 'no options')),
    meanAtMost('On average too', 3, ratio('options', 'no options')),
    atMost('Mixins cost little', 3, ratio('mixins', 'no options')),
  ];
  const [table] = verdictTables(targets, rowsOf(figures));
  expect(table).toMatch(/On average.*met.*2\.65×, the geometric mean of 2/);
  expect(table).toMatch(/Options cost.*missed.*holds in 1 of 2; worst 3\.50× \(write\)/);
  expect(table).toMatch(/Mixins cost.*not measured/);
});
