import { type ObjmapError, ParseError, type TypeLike } from '@objmap/core';
import { filesOf } from '../io/directories.js';
import { type Listener, type ReadFlags, readDocuments } from '../io/documents.js';
import type { FileFormat } from '../io/formats.js';
import { inputsOf, openInput } from '../io/input.js';
import { outliveStandardOutput } from '../io/standard-output.js';
import { loadModel } from '../model/load.js';
import { loadOptions } from '../model/load-options.js';
import { CheckReport, type Reporter } from '../report/check-report.js';
import { optionsHinter } from '../report/hints.js';
import { ProblemQueue } from '../report/problem-queue.js';
import { isDataError, problemOf, problemsOf } from '../report/problems.js';
import { SecondDocumentWatch } from '../report/second-document.js';
import { UsageError } from '../usage-error.js';

/** The flags of `objmap check`. */
export interface CheckFlags extends ReadFlags {
  readonly model: string;
  readonly options?: string;
  readonly reporter: Reporter;
}

/** Prints every issue of every document of every file. */
export async function check(paths: readonly string[], flags: CheckFlags): Promise<void> {
  // The exit code is the verdict, even if only the first lines of the report are read.
  outliveStandardOutput();
  const inputs = inputsOf(paths);
  const callOptions = flags.options ? await loadOptions(flags.options) : undefined;
  const type = await loadModel(flags.model, callOptions);
  const report = new CheckReport(flags.reporter, callOptions ? undefined : optionsHinter());

  function addUnreadable(file: string, error: unknown): void {
    if (!(error instanceof UsageError)) throw error;
    report.add({ file, severity: 'error', code: 'unreadable', message: error.message, path: [] });
  }

  for (const path of inputs) {
    try {
      for (const file of await filesOf(path)) {
        await checkFile(file, type, { ...flags, callOptions }, report).catch((error) => addUnreadable(file, error));
        report.endFile();
      }
    } catch (error) {
      addUnreadable(path, error);
      report.endFile();
    }
  }
  report.end();
}

async function checkFile(file: string, type: TypeLike, flags: CheckFlags, report: CheckReport): Promise<void> {
  const opened = await openInput(file, flags.from);
  // What is not declared as JSON Lines is most likely read with `decode`.
  const expectsOne = opened.format.documents === 'list' && !flags.items;
  const watch = expectsOne ? new SecondDocumentWatch(opened, await opened.format.loadCodec(flags)) : undefined;
  const input = watch?.input ?? opened;
  const queue = new ProblemQueue((problem) => report.add(problem, input.lines));
  let brokenLine: number | undefined;

  function addError(error: ObjmapError): void {
    for (const problem of problemsOf(error, input)) {
      // What follows a syntax error on its line is the rest of the same broken record.
      if (problem.line === undefined || problem.line !== brokenLine) queue.add(problem);
    }
    if (error instanceof ParseError && !flags.items) brokenLine = error.line;
  }

  const listener: Listener = {
    onWarning: (issue) => queue.add(problemOf(issue, input, 'warning')),
    onError(error) {
      // An item's error comes here only if the next item's start is certain.
      const isLost = error instanceof ParseError && !flags.items && !canResume(input.format, error);
      if (report.isSettled || isLost) throw error;
      addError(error);
    },
    onDocumentEnd() {
      const warning = watch?.endDocument();
      if (warning) queue.add(warning);
      queue.flush();
    },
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
