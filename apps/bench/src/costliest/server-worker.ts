// The process for one input under a server's settings. It prints a `Scaling` as JSON, unless it runs out of memory.
import { resultOf } from './attempt.js';
import { SERVER_BYTES } from './codecs.js';
import { type CostlyInput, loadInputs, MOST_TIMES, type Scaling } from './input.js';

/** By this much a refused document shrinks, until it is accepted. */
const SHRINKING = 0.8;

const SMALLEST_SIZE = 30_000;

/** A ratio that is too high is measured again, since other work on the machine only ever adds time. */
const ROUNDS = 3;

const [format = '', name = ''] = process.argv.slice(2);
const input = (await loadInputs(format)).inputs[name] as CostlyInput;

/** Processor time, which depends less on other processes than the clock does. It includes the garbage collector's. */
function timed(size: number, count = 1): { result: string; seconds: number } {
  const start = process.cpuUsage();
  // One small result alone would be gone before the collector had to move it.
  const kept: unknown[] = [];
  let result = '';
  for (let run = 0; run < count; run++) result = resultOf(input, size, kept);
  const { user, system } = process.cpuUsage(start);
  return { result, seconds: (user + system) / 1e6 / count };
}

// The costliest document of a kind is the largest that is accepted.
let size = SERVER_BYTES;
let large = timed(size);
const refusal = large.result === 'LimitError' ? large.seconds : undefined;
while (large.result === 'LimitError' && size * SHRINKING >= SMALLEST_SIZE) {
  size *= SHRINKING;
  large = timed(size);
}

let { seconds } = large;
let times = Number.POSITIVE_INFINITY;
for (let round = 0; round < ROUNDS && times > MOST_TIMES; round++) {
  if (round > 0) seconds = Math.min(seconds, timed(size).seconds);
  times = seconds / timed(size / 10, 10).seconds;
}

const peakMemory = process.resourceUsage().maxRSS * 1024;
const scaling: Scaling = { result: large.result, size, seconds, times, refusal, peakMemory };
console.log(JSON.stringify(scaling));
