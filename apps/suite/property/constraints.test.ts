// A constraint and its keywords in JSON Schema give the same verdict, with Ajv as the judge of the schema.
import { safeUnmarshal, t } from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from './ajv.js';
import { patience, runs } from './generator/cases.js';

const some = (model) => fc.record(model, { requiredKeys: [] });
const between = (min, max) => fc.integer({ min, max });
/** Quarters are exact in a double, so that Ajv's division is too. */
const quarters = (min, max) => between(4 * min, 4 * max).map((count) => count / 4);
const joined = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 9 }).map((all) => all.join(''));

const bounds = (numbers) =>
  some({
    min: numbers(-5, -1),
    exclusiveMin: numbers(-5, -1),
    max: numbers(1, 5),
    exclusiveMax: numbers(1, 5),
    multipleOf: numbers(1, 3),
  });
const sizes = { minItems: between(0, 2), maxItems: between(2, 3) };
const lengths = { minLength: between(0, 3), maxLength: between(3, 6) };
const entries = fc.dictionary(fc.constantFrom(...'abcde'), between(0, 1), { noNullPrototype: true });

const kinds = {
  numbers: [Number, bounds(quarters), quarters(-6, 6)],
  integers: [t.int, bounds(between), between(-6, 6)],
  bigints: [BigInt, bounds(between), between(-6, 6)],
  strings: [String, some({ ...lengths, pattern: fc.constantFrom(/^a/, 'b$', /^.{3}$/u) }), joined('a', 'b', '😀')],
  lists: [
    t.array(t.unknown),
    some({ ...sizes, uniqueItems: fc.boolean() }),
    fc.array(fc.oneof(between(0, 1), entries, fc.constant('0')), { maxLength: 4 }),
  ],
  sets: [t.set(t.int), some(sizes), fc.uniqueArray(between(0, 9), { maxLength: 4 })],
  records: [t.record(t.int), some(sizes), entries],
  maps: [t.map(String, t.int), some(sizes), entries],
};

const wrappers = [(type) => type, t.optional, t.nullable, (type) => t.union(type, t.literal(null))];

test.for(Object.keys(kinds))('Ajv accepts and refuses the same %s', patience, (kind) => {
  const [inner, constraints, data] = kinds[kind];
  const verdicts = new Set();
  const samples = fc.array(fc.option(data, { freq: 9 }), { minLength: 12, maxLength: 12 });
  // Two layers of constraints meet in one schema.
  const property = fc.property(
    constraints,
    constraints,
    fc.constantFrom(...wrappers),
    samples,
    (first, second, wrap, all) => {
      const type = t.refine(wrap(t.refine(inner, first)), second);
      const validate = compile(toJsonSchema(type));
      for (const sample of all) {
        const { ok } = safeUnmarshal(type, sample);
        verdicts.add(ok);
        expect(validate(sample), JSON.stringify(sample)).toBe(ok);
      }
    },
  );
  fc.assert(property, runs());
  expect(verdicts.size).toBe(2);
});

const hex = (length) => fc.string({ unit: fc.constantFrom(...'09afAF'), minLength: length, maxLength: length });
const separated = (part, separator, minLength, maxLength) =>
  fc.array(part, { minLength, maxLength }).map((all) => all.join(separator));
const octets = separated(fc.constantFrom('0', '9', '10', '199', '249', '255', '255', '256', '01'), '.', 3, 5);

const nearFormats = {
  email: fc
    .tuple(joined('a', 'b+', '.', "'"), joined('a', 'b.', 'c.d', '1', '-', '.', '@'))
    .map((parts) => parts.join('@')),
  hostname: joined('a', 'b.', '1', '-', '.', '_', 'x'.repeat(31), `${'y'.repeat(60)}.`),
  uuid: fc.tuple(hex(8), hex(4), hex(4), hex(4), fc.oneof(hex(12), hex(11), hex(13))).map((parts) => parts.join('-')),
  ipv4: octets,
  ipv6: fc.oneof(
    separated(fc.oneof(hex(1), hex(4), fc.constant('')), ':', 2, 9),
    joined('::', 'a:', '1:2:3:', '1.2.3.4', 'ffff', ':'),
  ),
  // Ajv reads a malformed authority as a path, so these have a sound one or none.
  uri: fc
    .tuple(
      fc.constantFrom('a:b', 'http://h/', 'x://u@[::1]:8/', '1:', 'a', 'a:?'),
      joined('a', '/', '?', '#', '%41', '%', ' ', '[', ':', '@'),
    )
    .map((parts) => parts.join('')),
};

test.for(Object.keys(nearFormats))('ajv-formats accepts and refuses the same texts as %s', patience, (format) => {
  const type = t.refine(String, { format });
  const validate = compile(toJsonSchema(type));
  const verdicts = new Set();
  const property = fc.property(nearFormats[format], (text) => {
    const { ok } = safeUnmarshal(type, text);
    verdicts.add(ok);
    expect(validate(text)).toBe(ok);
  });
  fc.assert(property, runs(25));
  expect(verdicts.size).toBe(2);
});
