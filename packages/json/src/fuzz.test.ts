import { t } from '@objmap/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, expectSomeAccepted, mutatedBytes } from '../../core/test/fuzzing.js';
import { json } from './index.js';

const Row = t.object({ id: t.bigint, at: t.optional(Date), tags: t.array(String), by: t.map(t.int, t.number) });

const samples = [
  '{"id":9007199254740993,"at":"2024-02-29T12:00:00Z","tags":["é\\n\\u00e9𝄞"],"by":{"1":-1.5e3}}',
  '// note\n{ "id": 1, /* c */ "tags": [], "by": { "2": NaN, "3": -Infinity, }, "__proto__": [[null, true]] }\r\n',
  '{"id":1,"tags":[],"by":{}}\n{"id":2,"tags":["a"],"by":{"4":1e308}}\n',
].map((text) => Buffer.from(text));

const numRuns = Number(process.env.OBJMAP_FUZZ ?? 2000);

const byte = fc.oneof(fc.constantFrom(...Buffer.from('{}[]",:\\/*\n -.e019')), fc.nat(255));
const mutation = fc.tuple(fc.nat(), fc.nat(3), fc.array(byte, { maxLength: 2 }));

test('damaged input gives a value or an ObjmapError, and the careful reader agrees with JSON.parse', {
  timeout: 0,
}, () => {
  const lenient = json.with({ jsonc: true, nonFinite: 'literal' });
  const successes = { typed: 0, sequence: 0, lenient: 0, strict: 0 };
  const property = fc.property(
    fc.constantFrom(...samples),
    fc.array(mutation, { maxLength: 3 }),
    fc.nat(400),
    (sample, mutations, length) => {
      const bytes = Buffer.from(mutatedBytes(sample, mutations).slice(0, length));
      if (attempt(() => lenient.decode(Row, bytes))) successes.typed++;
      if (attempt(() => json.decodeAll(Row, bytes))?.value.length) successes.sequence++;

      const text = bytes.toString();
      const one = attempt(() => lenient.decode(t.unknown, text));
      if (one) successes.lenient++;
      if (one) expect(lenient.decodeAll(t.unknown, text)).toEqual([one.value]);
      const strict = attempt(() => json.decode(t.unknown, text));
      if (strict) successes.strict++;
      // A low limit on digits takes the text past JSON.parse.
      expect(attempt(() => json.decode(t.unknown, text, { limits: { digits: 300 } }))).toEqual(strict);
    },
  );
  fc.assert(property, { seed: 11, numRuns });
  expectSomeAccepted(successes, numRuns);
});
