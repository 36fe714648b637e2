// Generated code for classes that are lists, and for unknown keys, beside the closures. Generated code hands whatever is
// unusual to the closures, so agreement alone would prove nothing: each test also counts the calls that never got there.
import { marshal, t, unmarshal } from '@objmap/core';
import { msgpack } from '@objmap/msgpack';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { ItemWriter } from '../../../packages/core/src/features/positional/map-list.js';
import { ObjectReader } from '../../../packages/core/src/kernel/objects/read-object.js';
import { Reader } from '../../../packages/msgpack/src/read/reader.js';
import { Writer } from '../../../packages/msgpack/src/write/writer.js';
import { reportOf } from './agreement.js';
import { caseOf, patience, runs } from './generator/cases.js';
import { mutate } from './generator/mutate.js';
import { isPlain } from './generator/snapshot.js';
import { modelSpecs } from './generator/spec.js';
import { Tally } from './generator/tally.js';

afterEach(() => vi.restoreAllMocks());

/** The same spec with `asArray` on every class, at any depth. Half of them end in an optional field. */
function asLists(spec) {
  if (Array.isArray(spec)) return spec.map(asLists);
  if (!isPlain(spec)) return spec;
  const copy = Object.fromEntries(Object.entries(spec).map(([name, part]) => [name, asLists(part)]));
  const last = copy.fields?.length % 2 === 1 && copy.fields.at(-1);
  if (last) last.type = { kind: 'optional', of: last.type };
  return 'layers' in copy || 'members' in copy ? { ...copy, asArray: true } : copy;
}

/** Checks models whose root is a class or a family, and then that enough cases reached each kind. */
function forAllClasses(change, least, check) {
  const tally = new Tally(least);
  const specs = modelSpecs.filter(({ type }) => type.kind === 'class' || type.kind === 'family');
  fc.assert(
    fc.property(specs, (spec) => check(caseOf({ ...spec, type: change(spec.type) }), tally.reach)),
    { ...runs(), includeErrorInReport: true },
  );
  tally.expectEnough(runs().numRuns);
}

/** Runs a call on both engines, and expects the same. `savedCalls` is true if only the closures called the spy. */
function compare(spy, options, call) {
  const callsIn = (jit) => {
    spy.mockClear();
    return { report: reportOf({ ...options, jit }, call), calls: spy.mock.calls.length };
  };
  const [closures, generated] = [callsIn(false), callsIn(true)];
  expect(generated.report).toEqual(closures.report);
  return { ...closures.report, savedCalls: closures.calls > 0 && generated.calls === 0 };
}

/** Where that field is optional, the object's list gets shorter. */
function withoutLastField(object) {
  const last = Object.keys(object).at(-1);
  if (last !== undefined) Reflect.set(object, last, undefined);
  return object;
}

const kindOf = ({ issues }) => (issues ? 'issues' : 'values');

test('lists are written by generated code, and straight to MessagePack', patience, () => {
  const byClosure = vi.spyOn(ItemWriter.prototype, 'store');
  const asData = vi.spyOn(Writer.prototype, 'value');
  const shortened = vi.spyOn(Writer.prototype, 'shortenList');
  const least = { 'generated values': 100, 'generated issues': 30, 'direct values': 50, shortened: 10 };
  forAllClasses(asLists, least, ({ type, options, seeds, value }, reach) => {
    for (const given of seeds.flatMap((seed) => [
      value(seed),
      mutate(value(seed), seed),
      withoutLastField(value(seed)),
    ])) {
      const plain = compare(byClosure, options, (own) => marshal(given, { ...own, type }));
      reach(`generated ${kindOf(plain)}`, plain.savedCalls);

      shortened.mockClear();
      const binary = compare(byClosure, options, (own) => {
        asData.mockClear();
        return msgpack.encode(given, { ...own, type });
      });
      reach(`direct ${kindOf(binary)}`, binary.savedCalls && !asData.mock.calls.some(([data]) => Array.isArray(data)));
      reach('shortened', shortened.mock.calls.length > 0);
    }
  });
});

test('lists are read by generated code, and straight from MessagePack', patience, () => {
  const byClosure = vi.spyOn(ObjectReader.prototype, 'read');
  const asData = vi.spyOn(Reader.prototype, 'value');
  const least = { 'generated values': 200, 'generated issues': 100, 'direct values': 100, 'direct issues': 25 };
  forAllClasses(asLists, least, ({ type, options, seeds, value }, reach) => {
    for (const seed of seeds) {
      const sound = () => marshal(value(seed), { ...options, type, format: 'msgpack' });
      const ofOtherLengths = Array.isArray(sound()) ? [sound().slice(0, -1), [...sound(), 1]] : [];
      for (const data of [sound(), mutate(sound(), seed, true), ...ofOtherLengths].filter(Array.isArray)) {
        for (const more of [{}, { unknownKeys: 'warn' }]) {
          const call = { ...options, ...more, format: 'msgpack' };
          const plain = compare(byClosure, call, (own) => unmarshal(type, data, own));
          reach(`generated ${kindOf(plain)}`, plain.savedCalls);

          const bytes = msgpack.encode(data, { type: t.unknown });
          const binary = compare(byClosure, call, (own) => {
            asData.mockClear();
            return msgpack.decode(type, bytes, own);
          });
          const tookList = asData.mock.results.some((result) => Array.isArray(result.value));
          reach(`direct ${kindOf(binary)}`, binary.savedCalls && !tookList);
        }
      }
    }
  });
});

test('generated code finds every unknown key, and looks closer only if there is one', patience, () => {
  const looksCloser = vi.spyOn(ObjectReader.prototype, 'finish');
  const least = { 'with none': 200, refused: 200, warned: 200 };
  forAllClasses(
    (spec) => ({ ...spec, asArray: false }),
    least,
    ({ type, options, seeds, value }, reach) => {
      for (const seed of seeds) {
        const entries = Object.entries(marshal(value(seed), { ...options, type }));
        const at = Math.abs(seed) % (entries.length + 1);
        const withStray = entries.toSpliced(at, 0, ['stray key', 1]);
        const replaced = entries.toSpliced(at, 1, ['stray key', 1]);
        for (const data of [entries, entries.toReversed(), withStray, replaced].map(Object.fromEntries)) {
          for (const unknownKeys of ['error', 'warn', 'keep']) {
            const found = compare(looksCloser, { ...options, unknownKeys }, (own) => unmarshal(type, data, own));
            reach('with none', found.savedCalls);
            reach('refused', found.issues?.some(({ code }) => code === 'unknown_key') ?? false);
            reach(
              'warned',
              found.warnings.some(({ code }) => code === 'unknown_key'),
            );
          }
        }
      }
    },
  );
});
