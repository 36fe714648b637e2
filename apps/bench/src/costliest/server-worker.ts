// The process for one input under a server's settings. It prints a `Scaling` as JSON, unless it runs out of memory.
import { resultOf } from './attempt.js';
import { SERVER_BYTES } from './codecs.js';
import { type CostlyInput, loadInputs, type Scaling } from './input.js';
import { meanSeconds, processorSeconds } from './processor-time.js';

/** By this much a refused document shrinks, until it is accepted. */
const SHRINKING = 0.8;

const SMALLEST_SIZE = 30_000;

const [format = '', name = ''] = process.argv.slice(2);
const input = (await loadInputs(format)).inputs[name] as CostlyInput;

// The costliest document of a kind is the largest that is accepted.
let size = SERVER_BYTES;
let result = '';

function runWhole(): void {
  result = resultOf(input, size);
}

function runTenths(): void {
  // One small result alone would be gone before the collector had to move it.
  const kept: unknown[] = [];
  for (let run = 0; run < 10; run++) resultOf(input, size / 10, kept);
}

const isRefused = (): boolean => result === 'LimitError';

const atLimit = processorSeconds(runWhole);
const refusal = isRefused() ? atLimit : undefined;
while (isRefused() && size * SHRINKING >= SMALLEST_SIZE) {
  size *= SHRINKING;
  runWhole();
}

const [seconds, tenthsSeconds] = meanSeconds(runWhole, runTenths);
const times = seconds / (tenthsSeconds / 10);
const peakMemory = process.resourceUsage().maxRSS * 1024;
const scaling: Scaling = { result, size, seconds, times, refusal, peakMemory };
console.log(JSON.stringify(scaling));
