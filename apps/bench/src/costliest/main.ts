// Checks that the costliest known inputs give a result or an error in the default heap, and never end the process.
// The costliest document of a kind is the largest that is accepted, so each input grows or shrinks towards that size.
import { getHeapStatistics } from 'node:v8';
import { SERVER_FLAG } from './codecs.js';
import { type CostlyInput, formatNames, loadInputs, MIB, type Outcome } from './input.js';
import { runWorker } from './process.js';
import { SERVER_HEAP_MIB, tryOnServer } from './server.js';

const GROWTH = 1.1;

/** Tries one document in a process of its own, and prints a line. Returns undefined if the process failed. */
function attempt(format: string, name: string, size: number): Outcome | undefined {
  const label = `${format}, ${name}, ${(size / MIB).toFixed(1)} MiB`;
  const outcome = runWorker<Outcome>(label, 'worker.js', [format, name, String(size)]);
  if (!outcome) return undefined;
  const { result, seconds, peakMemory } = outcome;
  console.log(`${label}: ${result} in ${seconds.toFixed(0)} s, with ${(peakMemory / MIB).toFixed(0)} MiB of memory`);
  return outcome;
}

/** Tries sizes on both sides of the largest that is accepted, and the limit itself. */
function tryAroundRefusal(format: string, name: string, input: CostlyInput, limit: number): void {
  const { from = limit, to = limit } = input;
  const resultAt = (size: number): string | undefined => attempt(format, name, Math.floor(size))?.result;
  const isAccepted = (result: string | undefined): boolean => result !== undefined && result !== 'LimitError';
  let size = from;
  let result = resultAt(size);
  if (result === 'LimitError') {
    while (result === 'LimitError' && size > from / 2) {
      size /= GROWTH;
      result = resultAt(size);
    }
  } else {
    while (isAccepted(result) && size * GROWTH < to) {
      size *= GROWTH;
      result = resultAt(size);
    }
  }
  if (from < limit) resultAt(limit);
}

const isServer = process.argv.includes(SERVER_FLAG);
const [onlyFormat, namePart = ''] = process.argv.slice(2).filter((argument) => argument !== SERVER_FLAG);
if (onlyFormat !== undefined && !formatNames.includes(onlyFormat)) {
  console.error(
    `Usage: npm run bench:limits -- [${SERVER_FLAG}] [${formatNames.join(' | ')} [PART OF AN INPUT'S NAME]]`,
  );
  process.exit(2);
}
const heapMib = isServer ? SERVER_HEAP_MIB : getHeapStatistics().heap_size_limit / MIB;
console.log(`Node ${process.version}, with a heap of ${heapMib.toFixed(0)} MiB`);
for (const format of onlyFormat === undefined ? formatNames : [onlyFormat]) {
  const { limit, inputs } = await loadInputs(format);
  for (const [name, input] of Object.entries(inputs)) {
    if (!name.includes(namePart)) continue;
    if (isServer) tryOnServer(format, name);
    else tryAroundRefusal(format, name, input, limit);
  }
}
