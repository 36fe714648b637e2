// MessagePack's direct path beside the closures, which go through plain data.
import { ObjmapError, t } from '@objmap/core';
import { defineCodec } from '@objmap/core/codec';
import { msgpack } from '@objmap/msgpack';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mutatedBytes } from '../../../packages/core/test/fuzzing.js';
import { format } from '../../../packages/msgpack/src/format.js';
import { draw } from './generator/built.js';
import { forAllModels, patience } from './generator/cases.js';
import { mutate } from './generator/mutate.js';
import { isPlain, printed } from './generator/snapshot.js';

let tookPlainData = false;

function noting(call) {
  return (...parameters) => {
    tookPlainData = true;
    return call(...parameters);
  };
}

const watched = defineCodec({ ...format, decode: noting(format.decode), encode: noting(format.encode) });

function outcomeOf(call, options) {
  const warnings = [];
  try {
    return { value: printed(call({ ...options, onWarning: (warning) => warnings.push(warning) })), warnings };
  } catch (error) {
    if (!(error instanceof ObjmapError)) throw error;
    return { error: error.name, message: error.message, issues: error.issues, warnings };
  }
}

/** Compares calls, and counts how they end and how many go the direct way. */
class Tally {
  cases = 0;
  direct = { values: 0, issues: 0, warned: 0 };

  compare(options, call) {
    const expected = outcomeOf((own) => call(msgpack, own), { ...options, jit: false });
    tookPlainData = false;
    expect(outcomeOf((own) => call(watched, own), options)).toEqual(expected);
    this.cases++;
    if (tookPlainData) return;
    if (expected.error === undefined) this.direct.values++;
    if (expected.issues) this.direct.issues++;
    if (expected.warnings.length > 0) this.direct.warned++;
  }

  report(what) {
    if (process.env.OBJMAP_RUNS) console.log(`${what}: ${this.cases} cases; direct: ${JSON.stringify(this.direct)}`);
  }
}

/** The same data, with the keys of some objects in another order. Maps keep the order that they are given. */
function rotated(data, seed) {
  if (Array.isArray(data)) return data.map((item, index) => rotated(item, seed + index));
  if (!isPlain(data)) return data;
  const entries = Object.entries(data).map(([key, value], index) => [key, rotated(value, seed + index)]);
  const first = Math.abs(seed) % (entries.length || 1);
  return new Map([...entries.slice(first), ...entries.slice(0, first)]);
}

const anyByte = fc.oneof(fc.integer({ min: 0x80, max: 0xdf }), fc.nat(255));
const damages = fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.array(anyByte, { maxLength: 1 })), {
  minLength: 8,
  maxLength: 8,
});

/** Copies of a document that each lack, gain or change one byte. */
function damaged(bytes, seed) {
  return draw(damages, seed).map((damage) => mutatedBytes(bytes, [damage]));
}

const tightLimits = { limits: { depth: 3, issues: 1 } };

test('the direct path writes the same bytes, and finds the same issues', patience, () => {
  const tally = new Tally();
  forAllModels(({ type, options, seeds, value }) => {
    for (const seed of seeds) {
      for (const given of [value(seed), mutate(value(seed), seed)]) {
        for (const more of [{ type }, { type, ...tightLimits }, { type: t.array(type) }, {}]) {
          const root = more.type === type ? given : [given, given];
          tally.compare({ ...options, ...more }, (codec, own) => codec.encode(root, own));
        }
      }
    }
  });
  tally.report('writing');
  expect(tally.direct.values).toBeGreaterThan(0.25 * tally.cases);
  expect(tally.direct.issues).toBeGreaterThan(0.05 * tally.cases);
});

test('the direct path reads the same values, and gives the same errors and warnings', patience, () => {
  const tally = new Tally();
  forAllModels(({ type: itemType, options, seeds, value }) => {
    // In a list, even a type that has no direct path of its own is read from one.
    const type = t.array(itemType);
    for (const seed of seeds) {
      const sound = msgpack.encode([value(seed)], { ...options, type });
      const data = () => msgpack.decode(t.unknown, sound);
      const changed = [seed, seed + 1].map((at) => mutate(data(), at, true));
      const inputs = [sound, ...changed.map((item) => msgpack.encode(item))];
      inputs.push(...[data(), ...changed].map((item) => msgpack.encode(rotated(item, seed))));
      for (const input of inputs) {
        for (const more of [{}, { unknownKeys: 'warn' }, tightLimits]) {
          tally.compare({ ...options, ...more }, (codec, own) => codec.decode(type, input, own));
        }
      }
      for (const input of damaged(inputs[3 * (seed & 1)], seed)) {
        tally.compare(options, (codec, own) => codec.decode(type, input, own));
      }
    }
  });
  tally.report('reading');
  expect(tally.direct.values).toBeGreaterThan(0.25 * tally.cases);
  expect(tally.direct.issues).toBeGreaterThan(0.05 * tally.cases);
  expect(tally.direct.warned).toBeGreaterThan(0);
});
