import { expect, test } from 'vitest';
import { RecentLines } from './recent-lines.js';

test.each(['utf8', 'utf16le'])('lines in %s come out whole wherever a chunk ends', (encoding) => {
  const bytes = Buffer.from('\ufeffé1\r\n😀2\n\nlast', encoding);
  for (let cut = 2; cut < bytes.length; cut++) {
    const lines = new RecentLines();
    lines.add(bytes.subarray(0, cut));
    lines.add(bytes.subarray(cut));
    expect([1, 2, 3, 4, 5].map((line) => lines.get(line))).toEqual(['é1', '😀2', '', 'last', undefined]);
  }
});

test('a long stream leaves only its last lines held', () => {
  const lines = new RecentLines();
  for (let line = 1; line <= 100; line++) {
    lines.add(Buffer.from(`${line}\n`));
    lines.release();
  }
  expect([98, 99, 100].map((line) => lines.get(line))).toEqual([undefined, '99', '100']);
});
