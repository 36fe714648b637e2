import { type Issue, type ObjmapError, ParseError, type TypeLike } from '@objmap/core';
import { type ReadFlags, readDocuments } from '../io/documents.js';
import type { FormatName } from '../io/formats.js';
import { inputsOf, openInput } from '../io/input.js';
import { clearProgress } from '../io/progress.js';
import type { RecentLines } from '../io/recent-lines.js';
import { loadModel } from '../model/load.js';
import { isDataError, type Problem, problemOf, problemsOf } from '../report/problems.js';
import { printProblem } from '../report/terminal.js';
import { EXIT, UsageError } from '../usage-error.js';

/** The flags of `objmap check`. */
export interface CheckFlags extends ReadFlags {
  readonly model: string;
  readonly json?: boolean;
}

type Report = (problem: Problem, lines?: RecentLines) => void;

/** Prints every issue of every document of every file. */
export async function check(files: readonly string[], flags: CheckFlags): Promise<void> {
  const inputs = inputsOf(files);
  const type = await loadModel(flags.model);
  const { stdout } = process;
  const counts = { error: 0, warning: 0 };

  const report: Report = (problem, lines) => {
    if (problem.code === 'unreadable') process.exitCode = EXIT.badUsage;
    else if (problem.severity === 'error') process.exitCode ||= EXIT.badData;
    clearProgress();
    if (flags.json) stdout.write(`${counts.error + counts.warning ? ',' : '['}\n  ${JSON.stringify(problem)}`);
    else printProblem(stdout, problem, lines);
    counts[problem.severity]++;
  };

  let badFiles = 0;
  for (const file of inputs) {
    const before = counts.error;
    try {
      await checkFile(file, type, flags, report);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      report({ file, severity: 'error', code: 'unreadable', message: error.message, path: [] });
    }
    if (counts.error > before) badFiles++;
  }

  const { error, warning } = counts;
  if (flags.json) stdout.write(error + warning ? '\n]\n' : '[]\n');
  else {
    const all = count(inputs.length, 'file');
    const verdict = error ? `${count(error, 'error')} in ${badFiles} of ${all}` : `No errors in ${all}`;
    stdout.write(`${verdict}${warning ? `, ${count(warning, 'warning')}` : ''}\n`);
  }
}

async function checkFile(file: string, type: TypeLike, flags: CheckFlags, report: Report): Promise<void> {
  const input = await openInput(file, flags.from);
  const onWarning = (issue: Issue): void => report(problemOf(issue, input, 'warning'), input.lines);
  let brokenLine: number | undefined;
  const reportAll = (error: ObjmapError): void => {
    // What follows a syntax error on its line is the wreck of the same record.
    const problems = problemsOf(error, input).filter(({ line }) => !line || line !== brokenLine);
    for (const problem of problems) report(problem, input.lines);
    if (error instanceof ParseError) brokenLine = error.line;
  };
  const onError = (error: ObjmapError): void => {
    if (error instanceof ParseError && !canResume(input.format, error)) throw error;
    reportAll(error);
  };
  try {
    for await (const _ of readDocuments(input, type, flags, { onWarning, onError }));
  } catch (error) {
    if (!isDataError(error)) throw error;
    reportAll(error);
  }
}

/** After a syntax error, only `---` or one document a line shows where the next starts. Guesses would be noise. */
function canResume(format: FormatName, { document = 1, line }: ParseError): boolean {
  return format === 'yaml' || format === 'jsonl' || (document > 1 && line === document);
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
