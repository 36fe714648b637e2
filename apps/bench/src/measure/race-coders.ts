import type { CheckedCoder } from '../contenders/formats.js';
import type { Figure, Pace } from './job.js';
import { over, race } from './race.js';

/** Times decoding and encoding, in ns a call. The first coder is what the others are paired with. */
export function raceCoders(coders: readonly CheckedCoder[], labels: Figure['row'], pace: Pace): Figure[] {
  const entries = coders.flatMap((coder) => [
    { job: 'decode', column: coder.name, ...over(coder.wires, coder.decode) },
    { job: 'encode', column: coder.name, ...over(coder.values, coder.encode) },
  ]);
  return race(entries, pace).map(([{ job, column }, value]) => ({ row: { ...labels, job }, column, value }));
}
