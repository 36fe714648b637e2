import { type Issue, LimitError, MappingError, type ObjmapError, ParseError } from '@objmap/core';
import type { Input } from '../io/input.js';

/** One thing wrong with an input, as `check --json` prints it. */
export interface Problem {
  readonly file: string;
  readonly severity: 'error' | 'warning';
  /** An issue's code, or `syntax`, `limit`, `unreadable` or `additional_content`. */
  readonly code: string;
  readonly message: string;
  readonly path: Issue['path'];
  readonly document?: number | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** The byte at which a binary input goes wrong. */
  readonly offset?: number | undefined;
  readonly expected?: string | undefined;
  readonly received?: string | undefined;
  /** Advice on the use of the command. */
  readonly hint?: string;
}

/** Tells an error about the data from an error in a model or a call. */
export function isDataError(error: unknown): error is ObjmapError {
  return error instanceof MappingError || error instanceof ParseError || error instanceof LimitError;
}

/** Lists all that an error about the data says. */
export function problemsOf(error: ObjmapError, input: Pick<Input, 'name'>): Problem[] {
  const base = { file: input.name, severity: 'error' } as const;
  if (error instanceof MappingError) {
    const { issues, document, truncated } = error;
    const problems = issues.map((issue): Problem => ({ ...problemOf(issue, input, 'error'), document }));
    const message = `more issues follow the first ${issues.length}; the option limits.issues sets this limit`;
    return truncated ? [...problems, { ...base, code: 'limit', message, path: [], document }] : problems;
  }
  const { reason, document, line, column, offset } = error as ParseError | LimitError;
  const code = error instanceof LimitError ? 'limit' : 'syntax';
  return [{ ...base, code, message: reason, path: [], document, line, column, offset: line ? undefined : offset }];
}

/** A problem's path and message, spelled as the core spells them. */
export function causeOf({ path, message }: Problem): string {
  return path.length ? new MappingError([{ code: 'value', path, message }]).message : message;
}

/** Places one issue in its input. */
export function problemOf(issue: Issue, input: Pick<Input, 'name'>, severity: Problem['severity']): Problem {
  const { code, message, path, line, column, expected, received } = issue;
  return { file: input.name, severity, code, message, path, line, column, expected, received };
}
