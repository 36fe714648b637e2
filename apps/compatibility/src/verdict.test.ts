import { expect, test } from 'vitest';
import { problemsOf } from './verdict.js';

const outcome = (test, status) => ({ file: 'a.test.ts', test, status, message: 'expected 1' });
const corrections = [{ file: 'a.test.ts', test: 'old', reason: 'It was wrong.' }];

test('a failure is a problem unless it is listed', () => {
  expect(problemsOf([outcome('old', 'failed'), outcome('other', 'passed')], corrections, true)).toEqual([]);
  expect(problemsOf([outcome('old', 'failed'), outcome('other', 'failed')], corrections, true)).toEqual([
    expect.stringContaining('"other"'),
  ]);
});

test('a listed test must fail', () => {
  expect(problemsOf([outcome('old', 'passed')], corrections, false)).toEqual([expect.stringContaining('not needed')]);
});

test('a listed test must exist, unless only some tests ran', () => {
  expect(problemsOf([outcome('other', 'passed')], corrections, true)).toEqual([expect.stringContaining('no test')]);
  expect(problemsOf([outcome('other', 'passed')], corrections, false)).toEqual([]);
});

test('a run of no test is a problem', () => {
  expect(problemsOf([outcome('other', 'skipped')], [], false)).toEqual(['No test ran.']);
});
