import { execFile } from 'node:child_process';
import { COMMAND } from './project.js';

/** Runs the built command in a folder. The arguments are `line`, split at spaces. */
export function objmap(
  cwd: string,
  line: string,
  env = {},
  input = '',
): Promise<{ code: unknown; out: string; err: string }> {
  const options = { cwd, env: { ...process.env, GITHUB_WORKSPACE: '', ...env } };
  return new Promise((resolve) => {
    execFile(process.execPath, [COMMAND, ...line.split(' ')], options, (error, out, err) =>
      resolve({ code: error?.code ?? 0, out, err }),
    ).stdin?.end(input || undefined);
  });
}
