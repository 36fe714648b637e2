import type { Compiled, Job, Outcome } from '../messages.js';

/** How long a job may run before it is taken for an endless loop. */
const TIME_LIMIT_SECONDS = 10;

/** Sends a worker one message, and waits for its answer. */
function ask<Answer>(worker: Worker, message: unknown): Promise<Answer> {
  return new Promise((resolve, reject) => {
    worker.onmessage = (event: MessageEvent<Answer>): void => resolve(event.data);
    worker.onerror = (event): void => reject(new Error(event.message || 'A worker did not load.'));
    worker.postMessage(message);
  });
}

/** Settles as `work` does, or rejects with the signal's reason if that comes first. */
function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason));
    work.then(resolve, reject);
  });
}

// TypeScript is slow to load, so one compiler serves every run, one model at a time.
const compiler = new Worker('compiler.js');
let compilerIsFree: Promise<unknown> = Promise.resolve();

/** Type-checks and compiles a model. */
export function compile(source: string, signal: AbortSignal): Promise<Compiled> {
  const compiled = compilerIsFree.then(() => {
    signal.throwIfAborted();
    return ask<Compiled>(compiler, source);
  });
  compilerIsFree = Promise.allSettled([compiled]);
  return unlessAborted(compiled, signal);
}

/** Does a job in a new worker, which ends with the job, the signal or the time limit. */
export async function run(job: Job, signal: AbortSignal): Promise<Outcome> {
  const runner = new Worker('runner.js');
  const timeLimit = new AbortController();
  const tooSlow = new Error(`Stopped after ${TIME_LIMIT_SECONDS} seconds. Does the model have an endless loop?`);
  const timer = setTimeout(() => timeLimit.abort(tooSlow), TIME_LIMIT_SECONDS * 1000);
  try {
    return await unlessAborted(ask<Outcome>(runner, job), AbortSignal.any([signal, timeLimit.signal]));
  } finally {
    clearTimeout(timer);
    runner.terminate();
  }
}
