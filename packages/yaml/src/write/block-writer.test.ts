import { SourceScalar } from '@objmap/core/codec';
import { expect, test } from 'vitest';
import { awkwardData, awkwardString, Random } from '../../test/random.js';
import { Tagged } from '../tagged.js';
import { writeDocument } from './block-writer.js';
import { write } from './write.js';

const rounds = Number(process.env.OBJMAP_FUZZ ?? 5000);

/** Anything that the core can hand to the format. */
function anyData(random, depth) {
  const inner = () => anyData(random, depth - 1);
  const kind = random.below(depth > 0 ? 12 : 7);
  if (kind < 3) return awkwardData(random, 1);
  if (kind === 3) return `${random.pick(['word', 'a', '/'])}${awkwardString(random)}${random.pick(['', 'tail'])}`;
  if (kind === 4) return new Uint8Array(random.pick([0, 1, 57, 58, 800])).fill(random.below(256));
  if (kind === 5)
    return random.pick([new SourceScalar(1.1, { string: '1.10' }), new SourceScalar('7', { string: '7' })]);
  if (kind === 6) return random.pick([-0, Number.NaN, 'k'.repeat(1021 + random.below(5)), `"${'k'.repeat(1021)}`]);
  if (kind === 7) return random.list(3, inner);
  if (kind === 8) return new Map(random.list(3, () => [inner(), inner()]));
  if (kind < 11)
    return Object.fromEntries(random.list(3, () => [`${awkwardString(random)}`.replace(/^<<$/, ''), inner()]));
  const value = inner();
  const hasTag = value instanceof Tagged || value instanceof Uint8Array;
  return hasTag ? value : new Tagged(random.pick(['!Ref', '!!python/tuple', 'tag:a,1:b']), value);
}

test(`writes the same bytes as the library for ${rounds} values`, { timeout: 0 }, () => {
  const random = new Random(Number(process.env.OBJMAP_SEED ?? 1));
  const differences = [];
  for (let round = 0; round < rounds; round++) {
    const data = anyData(random, 3);
    const [direct, library] = [writeDocument(data), write(data)];
    if (direct !== library) differences.push({ direct, library });
  }
  expect(differences.sort((a, b) => a.direct.length - b.direct.length).slice(0, 5)).toEqual([]);
});
