// Checks the manual's settings for a server in a small heap: no input ends the process, and time follows size.
import { SERVER_FLAG } from './codecs.js';
import { MIB, MOST_TIMES, type Scaling } from './input.js';
import { runWorker } from './process.js';

export const SERVER_HEAP_MIB = 512;

/** Tries one input in a process of its own, and prints a line. */
export function tryOnServer(format: string, name: string): void {
  const label = `${format}, ${name}`;
  const flags = [`--max-old-space-size=${SERVER_HEAP_MIB}`];
  const scaling = runWorker<Scaling>(label, 'server-worker.js', [format, name, SERVER_FLAG], flags);
  if (!scaling) return;
  const { result, size, seconds, times, refusal, peakMemory } = scaling;
  const isLinear = times <= MOST_TIMES;
  if (!isLinear) process.exitCode = 1;
  const parts = [
    `${result} at ${(size / 1024).toFixed(0)} KiB in ${seconds.toFixed(2)} s`,
    `${times.toFixed(1)}× a tenth of it${isLinear ? '' : ` (FAILED: more than ${MOST_TIMES}×)`}`,
    ...(refusal === undefined ? [] : [`refused at the limit in ${refusal.toFixed(2)} s`]),
    `${(peakMemory / MIB).toFixed(0)} MiB of memory`,
  ];
  console.log(`${label}: ${parts.join(', ')}`);
}
