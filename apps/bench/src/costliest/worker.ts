// The process for one document. It prints an `Outcome` as JSON, unless it runs out of memory.
import { resultOf } from './attempt.js';
import { type CostlyInput, loadInputs, type Outcome } from './input.js';

const [format = '', name = '', size] = process.argv.slice(2);
const { inputs } = await loadInputs(format);

const start = performance.now();
const result = resultOf(inputs[name] as CostlyInput, Number(size));
const seconds = (performance.now() - start) / 1000;
const outcome: Outcome = { result, seconds, peakMemory: process.resourceUsage().maxRSS * 1024 };
console.log(JSON.stringify(outcome));
