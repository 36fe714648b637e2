import { spawnSync } from 'node:child_process';

/** Runs a command at the root of the repository. If it fails, this prints its output and ends the process. */
export function run(command) {
  const cwd = new URL('..', import.meta.url);
  const env = { TURBO_TELEMETRY_DISABLED: '1', ...process.env };
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\nSetup failed: ${command}`);
  process.exit(status ?? 1);
}
