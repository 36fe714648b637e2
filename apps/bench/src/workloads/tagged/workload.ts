import { asParsed, Random } from '../random.js';
import type { Workload } from '../workload.js';
import { Box, Disc, Drawing, Label, Wire } from './model.js';
import { readDrawing } from './read.js';
import { writeDrawing } from './write.js';

function inputs(count = 1000): unknown[] {
  const random = new Random(3);
  const length = (): number => random.int(100_000) / 100;
  const kinds = Object.entries({
    disc: () => ({ radius: length() }),
    box: () => ({ width: length(), height: length() }),
    label: () => ({ text: random.words(3), bold: random.int(2) === 0 }),
    wire: () => ({ joins: random.list(2 + random.int(3), () => random.int(1000)) }),
  });
  const shapes = random.list(count, (id) => {
    const [kind, ownFields] = random.pick(kinds);
    return { kind, id, x: length(), y: length(), ...ownFields() };
  });
  return [asParsed({ shapes })];
}

/** A thousand shapes, of four classes in random order, in one call. */
export const workload: Workload<Drawing> = {
  root: Drawing,
  subclasses: [Disc, Box, Label, Wire],
  inputs,
  byHand: { read: readDrawing, write: writeDrawing },
};
