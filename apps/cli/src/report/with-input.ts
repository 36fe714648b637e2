import type { Issue } from '@objmap/core';
import type { Listener } from '../io/documents.js';
import type { Input } from '../io/input.js';
import { EXIT } from '../usage-error.js';
import { isDataError, problemOf, problemsOf } from './problems.js';
import { printProblem } from './terminal.js';

/** The same warning can come with each of a million records. */
const MAX_WARNINGS = 100;

/**
 * Runs a job that stops at the first bad document, with its warnings and its error on standard error.
 * Returns false, and sets the exit code, if the data was bad.
 */
export async function withInput(input: Input, job: (listener: Listener) => Promise<void>): Promise<boolean> {
  const warned = new Set<string>();
  const onWarning = (issue: Issue): void => {
    const sort = JSON.stringify([issue.message, issue.path.filter((step) => typeof step === 'string')]);
    if (warned.has(sort) || warned.size > MAX_WARNINGS) return;
    warned.add(sort);
    const more: Issue = { code: issue.code, path: [], message: 'further warnings are not shown' };
    printProblem(process.stderr, problemOf(warned.size > MAX_WARNINGS ? more : issue, input, 'warning'), input.lines);
  };
  try {
    await job({ onWarning });
    return true;
  } catch (error) {
    if (!isDataError(error)) throw error;
    process.exitCode = EXIT.badData;
    for (const problem of problemsOf(error, input)) printProblem(process.stderr, problem, input.lines);
    return false;
  }
}
