import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { FormatName } from '../contenders/names.js';

/** How tsc compiled the decorators. Each is a build of this whole program, in a folder of that name. */
export const dialectNames: readonly string[] = ['standard', 'legacy'];

/** How long things are timed: for the record, long enough to tune by, or just to show that all works. */
export type Pace = 'full' | 'brief' | 'quick';

/** What one process measures. */
export interface Job {
  /** The module in `sections` whose `measure` does the work. */
  readonly section: string;
  readonly dialect: string;
  readonly workload?: string;
  readonly format?: FormatName;
  readonly contenders: readonly string[];
  readonly pace: Pace;
  /** The path of the Node to run it with. Default: this one. */
  readonly node?: string | undefined;
}

/** One measured number, and its place in a table. */
export interface Figure {
  readonly row: Readonly<Record<string, string>>;
  readonly column: string;
  readonly value: number;
}

/** Runs a job in a process of its own. If that fails, it has said why on standard error, and this is undefined. */
export function runJob(job: Job, nodeFlags: readonly string[]): Figure[] | undefined {
  const worker = fileURLToPath(new URL(`../../${job.dialect}/worker.js`, import.meta.url));
  const { status, stdout } = spawnSync(job.node ?? process.execPath, [...nodeFlags, worker, JSON.stringify(job)], {
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
  });
  return status === 0 ? JSON.parse(stdout) : undefined;
}
