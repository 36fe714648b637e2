import { ObjmapError, t } from '@objmap/core';
import { expect, test } from 'vitest';
import { Random } from '../test/random.js';
import { samples } from '../test/samples.js';
import { yaml } from './index.js';

const rounds = Number(process.env.OBJMAP_FUZZ ?? 1500);

const seeds = [
  ...samples,
  'a: !!binary aGk=\nb: !!timestamp 2024-01-02 03:04:05 +1\nc: !!set {x, 1}\nd: !!omap [k: 0x1F, 2: 1_0.5e+3]\n',
  '%YAML 1.1\n%TAG !e! tag:e,1:\n--- !e!a%20b\n0755: -1:30.5\n[1, {a: b}]: "\\u00e9\\x41\\\n\n x"\n...\n--- é😀\n',
].map((text) => [...new TextEncoder().encode(text)]);

const pieces = [
  ...'- ? : , [ ] { } # & * ! | > \' " % \\ 0 _ . e &a *a *base <<: !!int !!set !!omap !!binary --- ...'.split(' '),
  ...[' ', '  ', '\t', '\n', '\r', '\n- ', ': ', '? ', '\0', '\ufeff'],
].map((text) => [...new TextEncoder().encode(text)]);

const Entry = t.union(t.int, t.boolean, t.string, t.array(t.unknown), t.map(t.unknown, t.unknown));
const types = [t.unknown, t.record(t.nullable(Entry)), t.array(Entry), t.object({ a: t.bytes, b: t.date })];

function mutate(random, seed) {
  const bytes = [...seed];
  for (let count = 1 + random.below(3); count > 0; count--) {
    const at = random.below(bytes.length + 1);
    const from = random.below(bytes.length + 1);
    const kind = random.below(10);
    if (kind === 0) bytes.length = at;
    else if (kind === 1) bytes.splice(at, 1, random.below(256));
    else if (kind < 4) bytes.splice(at, 1 + random.below(12));
    else if (kind === 4) bytes.splice(at, 0, ...bytes.slice(from, from + random.below(30)));
    else bytes.splice(at, random.below(2), ...random.pick(pieces));
  }
  return Uint8Array.from(bytes);
}

test(`${rounds} mutated and truncated inputs each give a value or an ObjmapError`, { timeout: 0 }, () => {
  const random = new Random(3);
  const faults = [];
  let values = 0;
  for (let round = 0; round < rounds; round++) {
    const input = mutate(random, random.pick(seeds));
    const options = { version: random.pick([null, '1.1']), onWarning: () => {} };
    try {
      yaml[random.pick(['decode', 'decodeAll'])](random.pick(types), input, options);
      values++;
    } catch (error) {
      // The core wraps whatever a format throws, so a crash shows as a cause.
      if (error instanceof ObjmapError && !error.cause) continue;
      faults.push([new TextDecoder().decode(input), String(error.cause ?? error)]);
    }
  }
  expect(faults.slice(0, 5)).toEqual([]);
  expect(values).toBeGreaterThan(rounds / 20);
  expect(values).toBeLessThan(rounds / 2);
});
