import { type ObjmapError, ParseError, type TypeLike } from '@objmap/core';
import { counted } from '@objmap/internal/wording';
import { type Listener, type ReadFlags, readDocuments } from '../io/documents.js';
import type { FileFormat } from '../io/formats.js';
import { inputsOf, openInput } from '../io/input.js';
import { clearProgress } from '../io/progress.js';
import type { RecentLines } from '../io/recent-lines.js';
import { isStandardOutputClosed, outliveStandardOutput } from '../io/standard-output.js';
import { loadModel } from '../model/load.js';
import { printable } from '../printable.js';
import { ProblemQueue } from '../report/problem-queue.js';
import { isDataError, type Problem, problemOf, problemsOf } from '../report/problems.js';
import { printProblem } from '../report/terminal.js';
import { EXIT, UsageError } from '../usage-error.js';

/** The flags of `objmap check`. */
export interface CheckFlags extends ReadFlags {
  readonly model: string;
  readonly json?: boolean;
}

/** Prints problems on standard output, counts them, and sets the exit code. */
class Report {
  errors = 0;
  warnings = 0;

  constructor(private readonly asJson: boolean) {}

  /** True once nobody reads the report and the check is known to fail, so that there is no reason to go on. */
  get isSettled(): boolean {
    return this.errors > 0 && isStandardOutputClosed();
  }

  add(problem: Problem, lines?: RecentLines): void {
    const isFirst = this.errors + this.warnings === 0;
    if (problem.severity === 'error') this.errors++;
    else this.warnings++;
    if (problem.code === 'unreadable') process.exitCode = EXIT.badUsage;
    else if (problem.severity === 'error') process.exitCode ||= EXIT.badData;

    if (isStandardOutputClosed()) return;
    clearProgress();
    if (this.asJson) process.stdout.write(`${isFirst ? '[' : ','}\n  ${printable(JSON.stringify(problem))}`);
    else printProblem(process.stdout, problem, lines);
  }

  end(files: number, badFiles: number): void {
    const { errors, warnings } = this;
    if (this.asJson) {
      process.stdout.write(errors + warnings > 0 ? '\n]\n' : '[]\n');
      return;
    }
    const allFiles = counted(files, 'file');
    const verdict = errors ? `${counted(errors, 'error')} in ${badFiles} of ${allFiles}` : `No errors in ${allFiles}`;
    process.stdout.write(warnings ? `${verdict}, ${counted(warnings, 'warning')}\n` : `${verdict}\n`);
  }
}

/** Prints every issue of every document of every file. */
export async function check(files: readonly string[], flags: CheckFlags): Promise<void> {
  // The exit code is the verdict, even if only the first lines of the report are read.
  outliveStandardOutput();
  const inputs = inputsOf(files);
  const type = await loadModel(flags.model);
  const report = new Report(flags.json ?? false);

  let badFiles = 0;
  for (const file of inputs) {
    const errorsBefore = report.errors;
    try {
      await checkFile(file, type, flags, report);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      report.add({ file, severity: 'error', code: 'unreadable', message: error.message, path: [] });
    }
    if (report.errors > errorsBefore) badFiles++;
  }
  report.end(inputs.length, badFiles);
}

async function checkFile(file: string, type: TypeLike, flags: CheckFlags, report: Report): Promise<void> {
  const input = await openInput(file, flags.from);
  const queue = new ProblemQueue((problem) => report.add(problem, input.lines));
  let brokenLine: number | undefined;

  function addError(error: ObjmapError): void {
    for (const problem of problemsOf(error, input)) {
      // What follows a syntax error on its line is the rest of the same broken record.
      if (problem.line === undefined || problem.line !== brokenLine) queue.add(problem);
    }
    if (error instanceof ParseError) brokenLine = error.line;
  }

  const listener: Listener = {
    onWarning: (issue) => queue.add(problemOf(issue, input, 'warning')),
    onError(error) {
      const endsFile = report.isSettled || (error instanceof ParseError && !canResume(input.format, error));
      if (endsFile) throw error;
      addError(error);
    },
    onDocumentEnd: () => queue.flush(),
  };
  try {
    for await (const _document of readDocuments(input, type, flags, listener)) {
      if (report.isSettled) break;
    }
  } catch (error) {
    if (!isDataError(error)) throw error;
    addError(error);
  } finally {
    queue.flush();
  }
}

/** After a syntax error, reading goes on only where the next document's start is certain. Guesses would be noise. */
function canResume(format: FileFormat, { document = 1, line }: ParseError): boolean {
  const hasOneDocumentALine = document > 1 && line === document;
  return format.resumes === true || hasOneDocumentALine;
}
