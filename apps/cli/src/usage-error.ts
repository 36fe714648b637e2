import { getSystemErrorMap } from 'node:util';

/** The command was called wrongly: a mistake in its arguments, a file that is not there, a model that does not load. */
export class UsageError extends Error {}

/** The exit codes beside 0. */
export const EXIT = { badData: 1, badUsage: 2 } as const;

/** Turns a failure of the file system into a `UsageError` such as "cannot read a.json: permission denied". */
export function fileError(action: string, error: unknown): unknown {
  const { errno } = error as NodeJS.ErrnoException;
  const [name, cause] = (errno !== undefined && getSystemErrorMap().get(errno)) || [];
  return name ? new UsageError(`cannot ${action}: ${name === 'EISDIR' ? 'it is a directory' : cause}`) : error;
}
