import { afterAll, beforeAll, expect, test } from 'vitest';
import { type CompiledPages, compilePages } from './run-pages.js';

const fence = '```';
const block = (language: string, ...lines: string[]) => [`${fence}${language}`, ...lines, fence, ''].join('\n');
const ts = (...lines: string[]) => block('ts', ...lines);
const prints = (text: string) => `This prints:\n\n${block('text', text)}`;

const sound = [
  ts('const list = [1n];', "console.log('earlier');"),
  ts('list; // => [1n]', "await Promise.reject(new Error('a b c')); // throws: b", 'console.log(list);'),
  prints('[ 1n ]'),
].join('');

const faulty: Record<string, [page: string, fault: string]> = {
  value: [ts('1 + 1; // => 2', '[1]; // => [2]'), '3: expected [ 2 ], got [ 1 ]'],
  class: [ts('class A {}', 'new A(); // => {}'), '3: expected {}, got A {}'],
  silence: [ts("BigInt('1'); // throws: no"), '2: expected an error with "no", got none'],
  message: [ts("BigInt('x'); // throws: other"), '2: expected an error with "other", got Cannot convert'],
  output: [ts("console.log('a');") + prints('b'), '6: the example prints:\na'],
  orphan: [prints('b'), '3: no ts block comes before'],
  types: [`Text\n\n${ts('const n: number = null;')}`, '4: error TS2322'],
  crash: [`Text\n\n${ts('interface A {}', "BigInt('x');")}`, '5: uncaught SyntaxError'],
  branch: [ts('if (Date.now() < 0) {', '  1; // => 1', '}'), '3: this check never ran'],
  marker: [ts('1 // => 2'), '2: write "code; // => value"'],
  indented: ['- item\n\n  ```ts\n  1; // => 2\n  ```\n', '4: expected 2, got 1'],
};

let compiled: CompiledPages;
beforeAll(() => {
  const pages = Object.entries(faulty).map(([name, [page]]) => [name, page]);
  compiled = compilePages({ sound, ...Object.fromEntries(pages) });
}, 60_000);
afterAll(() => compiled.remove());

test('a sound page passes beside faulty ones', () => {
  expect(compiled.faultsOf('sound')).toEqual([]);
});

test.each(Object.keys(faulty))('a faulty page fails at its line: %s', (name) => {
  expect(compiled.faultsOf(name)).toEqual([expect.stringContaining(`${name}:${faulty[name][1]}`)]);
});
