import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a worker, and returns what it printed as JSON. If the process fails, says so under `label` and fails the run. */
export function runWorker<Result>(
  label: string,
  worker: string,
  args: string[],
  nodeFlags: string[] = [],
): Result | undefined {
  const file = fileURLToPath(new URL(worker, import.meta.url));
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, file, ...args], {
    encoding: 'utf8',
  });
  if (status === 0) return JSON.parse(stdout);
  console.log(`${label}: FAILED with ${signal ?? `exit code ${status}`}: ${/^.*error.*$/im.exec(stderr)?.[0]}`);
  process.exitCode = 1;
  return undefined;
}
