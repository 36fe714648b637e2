import type { Issue } from '@objmap/core';
import type { Listener } from '../io/documents.js';
import type { Input } from '../io/input.js';
import { EXIT } from '../usage-error.js';
import type { Hinter } from './hints.js';
import { ProblemQueue } from './problem-queue.js';
import { isDataError, problemOf, problemsOf } from './problems.js';
import { printProblem } from './terminal.js';

/** How many different warnings are shown for one input. */
const MAX_WARNINGS = 100;

/**
 * Runs a job that stops at the first bad document, with its warnings and its error on standard error.
 * Returns false, and sets the exit code, if the data was bad.
 */
export async function withInput(
  input: Input,
  job: (listener: Listener) => Promise<void>,
  addHint?: Hinter,
): Promise<boolean> {
  const queue = new ProblemQueue((problem) => printProblem(process.stderr, addHint?.(problem) ?? problem, input.lines));
  const seen = new Set<string>();

  function onWarning(issue: Issue): void {
    // The same warning can come with each of a million records, so list indexes do not make it a different one.
    const identity = JSON.stringify([issue.message, issue.path.filter((step) => typeof step === 'string')]);
    if (seen.has(identity) || seen.size > MAX_WARNINGS) return;
    seen.add(identity);
    const notice: Issue = { code: issue.code, path: [], message: 'further warnings are not shown' };
    queue.add(problemOf(seen.size > MAX_WARNINGS ? notice : issue, input, 'warning'));
  }

  try {
    await job({ onWarning, onDocumentEnd: () => queue.flush() });
    return true;
  } catch (error) {
    if (!isDataError(error)) throw error;
    process.exitCode = EXIT.badData;
    for (const problem of problemsOf(error, input)) queue.add(problem);
    return false;
  } finally {
    queue.flush();
  }
}
