// The process for one document. It prints an `Outcome` as JSON, unless it runs out of memory.
import { ObjmapError } from '@objmap/core';
import { loadInputs, type Outcome } from './input.js';

const [format = '', name = '', size] = process.argv.slice(2);
const { inputs } = await loadInputs(format);

function run(): string {
  try {
    inputs[name]?.run(Number(size));
    return 'done';
  } catch (error) {
    // An error with a cause wraps a crash inside a format, such as a Map that grew too large.
    if (error instanceof ObjmapError && !error.cause) return error.name;
    throw error;
  }
}

const start = performance.now();
const result = run();
const seconds = (performance.now() - start) / 1000;
const outcome: Outcome = { result, seconds, peakMemory: process.resourceUsage().maxRSS * 1024 };
console.log(JSON.stringify(outcome));
