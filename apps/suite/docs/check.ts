// Loaded before a page's module, which calls it as `$check`. A failure goes to standard error as `line: problem`.
import { format, inspect, isDeepStrictEqual } from 'node:util';

const reached = new Set<number>();
let logged: string[] = [];
let thrown: [unknown] | undefined;

const show = (value: unknown): string => inspect(value, { depth: 8, breakLength: 120 });

function verdict(line: number, problem: string | false): void {
  reached.add(line);
  if (!problem) return;
  process.stderr.write(`${line}: ${problem}\n`);
  process.exitCode = 1;
}

const check = {
  equal(line: number, actual: unknown, wanted: unknown): void {
    verdict(line, !isDeepStrictEqual(actual, wanted) && `expected ${show(wanted)}, got ${show(actual)}`);
  },
  caught(error: unknown): void {
    thrown = [error];
  },
  threw(line: number, wanted: string): void {
    const message = thrown && (thrown[0] instanceof Error ? thrown[0].message : String(thrown[0]));
    thrown = undefined;
    verdict(line, !message?.includes(wanted) && `expected an error with "${wanted}", got ${message ?? 'none'}`);
  },
  listen(): void {
    logged = [];
  },
  printed(line: number, wanted: string): void {
    const actual = logged.join('\n').trimEnd();
    verdict(line, actual !== wanted.trimEnd() && `the example prints:\n${actual}`);
  },
  /** A check in a branch that is not taken would otherwise pass. */
  reached(lines: number[]): void {
    for (const line of lines) verdict(line, !reached.has(line) && 'this check never ran');
  },
};

declare global {
  var $check: typeof check;
}
globalThis.$check = check;

console.log = (...values: unknown[]): void => {
  logged.push(format(...values));
};

process.on('uncaughtException', (error: unknown) => {
  const line = /\/page-\d+\.ts:(\d+)/.exec((error as Error | undefined)?.stack ?? '')?.[1] ?? 1;
  verdict(Number(line), `uncaught ${String(error)}`);
});
Error.stackTraceLimit = 100;
