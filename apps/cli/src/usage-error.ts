import { getSystemErrorMap } from 'node:util';
import { printable } from '@objmap/internal/printable';

/** The command was called wrongly: a mistake in its arguments, a file that is not there, a model that does not load. */
export class UsageError extends Error {}

/** The exit codes beside 0. That of a crash is Node's own for an uncaught error. */
export const EXIT = { badData: 1, badUsage: 2, crash: 1 } as const;

/**
 * Turns a failure of the file system into a `UsageError` such as "cannot read a.json: permission denied". Any other
 * error is returned as it is.
 */
export function fileError(action: string, error: unknown): unknown {
  const { errno } = error as NodeJS.ErrnoException;
  const systemError = errno === undefined ? undefined : getSystemErrorMap().get(errno);
  if (!systemError) return error;
  const [code, description] = systemError;
  return new UsageError(`cannot ${printable(action)}: ${code === 'EISDIR' ? 'it is a directory' : description}`);
}
