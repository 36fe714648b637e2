import type { Compiled, Job, Outcome } from '../messages.js';

/** How long a job may run before it is taken for an endless loop. */
const TIME_LIMIT_SECONDS = 10;

/** A failure of the page itself, for which neither the model nor the document is to blame. */
export class PageError extends Error {}

const notLoaded = (): PageError =>
  new PageError('A part of the playground did not load. Check the connection, and reload.');

/** Sends a worker one message, and waits for its answer. */
function ask<Answer>(worker: Worker, message: unknown): Promise<Answer> {
  return new Promise((resolve, reject) => {
    worker.onmessage = (event: MessageEvent<Answer>): void => resolve(event.data);
    worker.onerror = (event): void => reject(event.message ? new Error(event.message) : notLoaded());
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
const compilerFailure = new Promise<never>((_resolve, reject) => {
  compiler.addEventListener('error', (event) => event.message || reject(notLoaded()));
});
// The failure is shown by the first run that meets it.
compilerFailure.catch(() => {});
let compilerIsFree: Promise<unknown> = Promise.resolve();

/** Type-checks and compiles a model. */
export function compile(source: string, signal: AbortSignal): Promise<Compiled> {
  const compiled = compilerIsFree.then(() => {
    signal.throwIfAborted();
    return Promise.race([compilerFailure, ask<Compiled>(compiler, source)]);
  });
  compilerIsFree = Promise.allSettled([compiled]);
  return unlessAborted(compiled, signal);
}

async function fetchScript(address: string): Promise<string> {
  const response = await fetch(address);
  if (!response.ok) throw notLoaded();
  return URL.createObjectURL(await response.blob());
}

// Each job has a new runner. Its script is fetched once, so that the page goes on working offline.
const runnerScript = fetchScript('runner.js').catch(() => undefined);

/** Does a job in a new worker, which ends with the job, the signal or the time limit. */
export async function run(job: Job, signal: AbortSignal): Promise<Outcome> {
  const script = await runnerScript;
  if (!script) throw notLoaded();
  const runner = new Worker(script);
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
