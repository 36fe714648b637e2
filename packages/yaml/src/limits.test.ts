import { LimitError, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { yaml } from './index.js';

function refusal(read) {
  try {
    read();
  } catch (error) {
    expect(error).toBeInstanceOf(LimitError);
    return error;
  }
  throw new Error('the document was read');
}

describe('text that aliases expand to', { timeout: 60_000 }, () => {
  const long = 'x'.repeat(200_000);
  const aliases = (count) => `[${'*a,'.repeat(count)}]`;

  test.each([
    ['a value', `a: &a ${long}\nb: ${aliases(50_000)}`],
    ['a key', `a: &a\n  ? ${long}\n  : 1\nb: ${aliases(2000)}`],
    ['a merged value', `a: &a {k: ${long}}\nb: [${'{<<: *a},'.repeat(2000)}]`],
    ['an alias of aliases', `a: &a ${long}\nb: &b ${aliases(100)}\nc: [${'*b,'.repeat(100)}]`],
  ])('is bounded in %s', (_, text) => {
    const error = refusal(() => yaml.decode(t.unknown, text));
    expect(error.limit).toBe('aliasNodes');
    expect(error.message).toContain('characters of text from aliases');
    expect(refusal(() => yaml.update(text, {}, { type: t.unknown })).limit).toBe('aliasNodes');
  });

  test('is read within the budget, which a higher limit raises', () => {
    expect(yaml.decode(t.unknown, `a: &a ${long}\nb: ${aliases(1300)}`).b).toHaveLength(1300);
    const options = { limits: { aliasNodes: 2e6 } };
    expect(yaml.decode(t.unknown, `a: &a ${long}\nb: ${aliases(2600)}`, options).b).toHaveLength(2600);
  });
});

describe('a large document', { timeout: 60_000 }, () => {
  test('of 3 MB is read with the default options', () => {
    const entry = (index) => `  'pkg-${index}@1.0.0':\n    resolution: {integrity: sha512-${'A'.repeat(86)}==}\n`;
    const text = `packages:\n${Array.from({ length: 22_000 }, (_, index) => entry(index)).join('')}`;
    expect(text.length).toBeGreaterThan(3e6);
    expect(Object.keys(yaml.decode(t.unknown, text).packages)).toHaveLength(22_000);
  });

  test('that the library could not hold is refused where the scanner gave up', () => {
    const error = refusal(() => yaml.decode(t.unknown, `a: 1\r\nb: [${':,'.repeat(2 ** 21)}]`));
    expect(error).toMatchObject({ limit: 'bytes', line: 2, column: 5 });
    expect(error.message).toContain('could fill the memory; set the option limits.bytes');
  });
});
