import { MappingError, ParseError, t } from '@objmap/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, mutatedText } from '../../core/test/fuzzing.js';
import { toml } from './index.js';

const runs = { seed: 15, numRuns: Number(process.env.OBJMAP_FUZZ ?? 1500) };

const Config = t.object({ name: String, at: Date, server: t.array(t.object({ port: t.int })) });

const sample = `# A comment
name = "caf\\u00e9 \\"x\\""
at = 2030-05-17T09:30:00.25+02:00
"__proto__".'a b' = [1_000, -0.0, 0xff, inf, [true, 07:32], { x = 2030-05-17, y.z = 9007199254740993 }]
text = """
one \\
  two"""
[[server]]
port = 80
[server.tls]
key = '''a'b'''
`;

const pieces = [...'[]{}=,."\'#\\\n\r\t 0_-+:TZe\0é\ud83d', '"""', "'''", '[[', ']]', '__proto__', '\\u'];
const mutation = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', ...pieces));

/** No mutation comes near a limit, so a LimitError would be a fault. */
const refusals = [ParseError, MappingError];

test('damaged input gives a value or an ObjmapError, and a value reads back as it is written', { timeout: 0 }, () => {
  const outcomes = { read: 0, refused: 0 };
  const property = fc.property(fc.array(mutation, { maxLength: 3 }), fc.nat(4 * sample.length), (mutations, length) => {
    const text = mutatedText(sample, mutations).slice(0, length);
    attempt(() => toml.decode(Config, text), refusals);
    const read = attempt(() => toml.decode(t.unknown, text), refusals);
    outcomes[read ? 'read' : 'refused']++;
    if (read && text.isWellFormed()) expect(toml.decode(t.unknown, toml.encode(read.value))).toEqual(read.value);
  });
  fc.assert(property, runs);
  expect(outcomes.read).toBeGreaterThan(runs.numRuns / 10);
  expect(outcomes.refused).toBeGreaterThan(runs.numRuns / 10);
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test('any table reads back as it was written', { timeout: 0 }, () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...pieces.filter((piece) => piece.isWellFormed())) }),
  );
  const { table } = fc.letrec((tie) => ({
    table: fc.dictionary(text, tie('value'), { maxKeys: 3, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.double(), fc.integer(), fc.boolean()),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.array(tie('table'), { maxLength: 2 }),
      tie('table'),
    ),
  }));
  fc.assert(
    fc.property(table, (value) => {
      expect(toml.decode(t.unknown, toml.encode(value))).toEqual(value);
    }),
    { ...runs, numRuns: Math.ceil(runs.numRuns / 3) },
  );
});
