import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { delimiter } from 'node:path';
import { promisify } from 'node:util';

// A user's shell has none of what `npm run` and the test runner add: the workspace's commands, and their variables.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(package|lifecycle|command|config_(local_prefix|user_agent))|VITEST|NODE_(ENV|PATH)$)/.test(name),
);
const env = {
  ...Object.fromEntries(inherited),
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
};

/** Runs a program and returns its standard output. A failure shows all that it printed. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  try {
    const running = promisify(execFile)(command, args, { cwd, env, timeout: 840_000, maxBuffer: 2 ** 26 });
    running.child.stdin?.end();
    return (await running).stdout;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout?: string };
    throw new Error(`${message}\n${stdout ?? ''}`);
  }
}

/** Runs a script under the Node that runs the tests. */
export const node = (cwd: string, ...args: string[]): Promise<string> => run(cwd, process.execPath, ...args);

/** Starts a script that keeps running, such as a server. The caller reads its standard output, and ends it. */
export function start(cwd: string, ...args: string[]): ChildProcess {
  return spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
}
