import { type Issue, LimitError, MappingError, ParseError } from '@objmap/core';
import type { Outcome, Problem } from '../messages.js';
import type { ModelScript } from './load-model.js';

/** An issue with its path in front, worded as in an error's message. */
export function problemOfIssue(issue: Issue, severity: Problem['severity'], pane: Problem['pane']): Problem {
  const { line, column, ...unplaced } = issue;
  return { severity, pane, message: new MappingError([unplaced]).message, line, column };
}

/** The errors that JavaScript itself throws, as for a property of undefined. A plain `Error` is how a model refuses data. */
const BUGS = [TypeError, ReferenceError, RangeError, SyntaxError];

/** What the model's code threw has two places. The error is at the one that is to blame, and a note is at the other. */
function problemsOfIssue(issue: Issue, pane: Problem['pane'], script: ModelScript | undefined): Problem[] {
  const inData = problemOfIssue(issue, 'error', pane);
  const place = script?.placeOf(issue.cause);
  if (!place) return [inData];
  const inModel: Problem = { ...inData, pane: 'model', ...place };
  return BUGS.some((bug) => issue.cause instanceof bug)
    ? [inModel, { ...inData, severity: 'note', message: 'the model was at this value' }]
    : [inData, { ...inModel, severity: 'note', message: 'the error was thrown here' }];
}

/** Errors about the data belong to `pane`. Any other error is the model's. */
export function outcomeOfError(error: unknown, pane: Problem['pane'], script?: ModelScript): Outcome {
  const severity = 'error';
  if (error instanceof MappingError && pane !== 'model') {
    return {
      problems: error.issues.flatMap((issue) => problemsOfIssue(issue, pane, script)),
      truncated: error.truncated,
    };
  }
  if (error instanceof ParseError && pane !== 'model') {
    return { problems: [{ severity, pane, message: error.reason, line: error.line, column: error.column }] };
  }
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof LimitError && pane !== 'model') return { problems: [{ severity, pane, message }] };
  return { problems: [{ severity, pane: 'model', message, ...script?.placeOf(error) }] };
}
