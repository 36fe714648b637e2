// Checks that the costliest known inputs give a result or an error in the default heap, and never end the process.
// The costliest document of a kind is the largest that is accepted, so each input grows or shrinks towards that size.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { getHeapStatistics } from 'node:v8';
import { type CostlyInput, formatNames, loadInputs, MIB, type Outcome } from './input.js';

const GROWTH = 1.1;

const worker = fileURLToPath(new URL('worker.js', import.meta.url));

/** Tries one document in a process of its own, and prints a line. Returns undefined if the process failed. */
function attempt(format: string, name: string, size: number): Outcome | undefined {
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, [worker, format, name, String(size)], {
    encoding: 'utf8',
  });
  const label = `${format}, ${name}, ${(size / MIB).toFixed(1)} MiB`;
  if (status !== 0) {
    console.log(`${label}: FAILED with ${signal ?? `exit code ${status}`}: ${/^.*error.*$/im.exec(stderr)?.[0]}`);
    process.exitCode = 1;
    return undefined;
  }
  const outcome: Outcome = JSON.parse(stdout);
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

const [onlyFormat, namePart = ''] = process.argv.slice(2);
if (onlyFormat !== undefined && !formatNames.includes(onlyFormat)) {
  console.error(`Usage: npm run bench:limits -- [${formatNames.join(' | ')} [PART OF AN INPUT'S NAME]]`);
  process.exit(2);
}
console.log(`Node ${process.version}, with a heap of ${(getHeapStatistics().heap_size_limit / MIB).toFixed(0)} MiB`);
for (const format of onlyFormat === undefined ? formatNames : [onlyFormat]) {
  const { limit, inputs } = await loadInputs(format);
  for (const [name, input] of Object.entries(inputs)) {
    if (name.includes(namePart)) tryAroundRefusal(format, name, input, limit);
  }
}
