import { type Issue, LimitError, MappingError, ParseError } from '@objmap/core';
import type { Problem } from '../messages.js';

/** An issue with its path in front, worded as in an error's message. */
export function problemOfIssue(issue: Issue, severity: Problem['severity'], pane: Problem['pane']): Problem {
  const { line, column, ...unplaced } = issue;
  return { severity, pane, message: new MappingError([unplaced]).message, line, column };
}

/** Errors about the data belong to `pane`. Any other error is the model's. */
export function problemsOfError(error: unknown, pane: Problem['pane']): Problem[] {
  const severity = 'error';
  if (error instanceof MappingError) return error.issues.map((issue) => problemOfIssue(issue, severity, pane));
  if (error instanceof ParseError) {
    return [{ severity, pane, message: error.reason, line: error.line, column: error.column }];
  }
  const message = error instanceof Error ? error.message : String(error);
  return [{ severity, pane: error instanceof LimitError ? pane : 'model', message }];
}
