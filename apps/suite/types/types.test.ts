import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const mistakes = readFileSync(here('mistakes.ts'), 'utf8').split('\n');

/** The class of mistakes.ts in which an error lies, if it lies there. */
function classOf(error) {
  const line = error.match(/^mistakes\.ts\((\d+)/)?.[1];
  return (
    line &&
    mistakes
      .slice(0, Number(line))
      .findLast((text) => text.startsWith('export class'))
      .split(' ')[2]
  );
}

describe.each([
  ['standard', 'tsconfig.json'],
  ['legacy', 'tsconfig.legacy.json'],
])('with %s decorators', (_, config) => {
  let errors: string[];
  beforeAll(() => {
    const tsc = here('../../../node_modules/typescript/bin/tsc');
    const { stdout, stderr } = spawnSync(process.execPath, [tsc, '-p', config, '--pretty', 'false'], {
      cwd: here('.'),
      encoding: 'utf8',
    });
    errors = (stdout + stderr).split(/\n(?! )/).filter(Boolean);
  }, 120_000);

  test('the type tests compile', () => {
    expect(errors.filter((error) => !classOf(error))).toEqual([]);
  });

  test.each([
    ['OtherType', ['string', 'number']],
    ['OptionalField', ['string', /undefined|optional/]],
    ['NullableType', ['string', 'null']],
    ['OtherElement', ['string[]', 'number[]']],
    ['UnknownOption', ['requird', 'required']],
    ['OtherDefault', ['string', 'number']],
    ['HookParameter', ['Date', 'string']],
    ['HookResult', ['Date', 'number']],
  ])('the message for %s is short, and names both sides', (name, words) => {
    const message = errors.filter((error) => classOf(error) === name).join('\n');
    for (const word of words) expect(message).toMatch(word);
    expect(message.split('\n').length, message).toBeLessThanOrEqual(8);
    expect(message.length, message).toBeLessThan(900);
  });

  test.each([
    ['OptionalField', 'the field may be undefined: wrap the type in t.optional'],
    ['UnannotatedLiteral', 'annotate it with their union'],
    ['HookResult', 'the hook must return its type'],
    ['EnumAsType', 'for an enum write t.enum(E)'],
    ['EnumWithOptions', 'for an enum write t.enum(E)'],
    ['EnumInList', 'for an enum write t.enum(E)'],
    ['ListAsType', 'for a list t.array(T)'],
    ['BareArray', 'write t.array(T)'],
    ['ListAsEnum', 'for a list of values write t.literal(a, b)'],
    ['UnsuitedConstraint', 'this constraint is for strings'],
  ])('the advice for %s comes first', (name, advice) => {
    const message = errors.find((error) => classOf(error) === name);
    // The compiler's own headings stand on the lines before.
    const line = message.split('\n').find((text) => text.includes(advice));
    expect(line?.replace(/^.*error TS\d+:|^ +/, '').search(/(Advice|Misfit)</), message).toBeLessThan(100);
  });
});
