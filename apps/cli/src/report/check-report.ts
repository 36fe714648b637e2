import { printable } from '@objmap/internal/printable';
import { counted } from '@objmap/internal/wording';
import { clearProgress } from '../io/progress.js';
import type { RecentLines } from '../io/recent-lines.js';
import { isStandardOutputClosed } from '../io/standard-output.js';
import { EXIT } from '../usage-error.js';
import { annotationOf } from './github.js';
import type { Hinter } from './hints.js';
import type { Problem } from './problems.js';
import { printProblem } from './terminal.js';

/** The value of `--reporter`. */
export type Reporter = 'text' | 'json' | 'github';

/** Prints problems on standard output, counts them, and sets the exit code. */
export class CheckReport {
  private errors = 0;
  private warnings = 0;
  private files = 0;
  private badFiles = 0;
  private errorsOfEarlierFiles = 0;

  constructor(
    private readonly reporter: Reporter,
    private readonly addHint?: Hinter,
  ) {}

  /** True once nobody reads the report and the check is known to fail, so that there is no reason to go on. */
  get isSettled(): boolean {
    return this.errors > 0 && isStandardOutputClosed();
  }

  add(found: Problem, lines?: RecentLines): void {
    const problem = this.addHint?.(found) ?? found;
    const isFirst = this.errors + this.warnings === 0;
    if (problem.severity === 'error') this.errors++;
    else this.warnings++;
    if (problem.code === 'unreadable') process.exitCode = EXIT.badUsage;
    else if (problem.severity === 'error') process.exitCode ||= EXIT.badData;

    if (isStandardOutputClosed()) return;
    clearProgress();
    if (this.reporter === 'json')
      process.stdout.write(`${isFirst ? '[' : ','}\n  ${printable(JSON.stringify(problem))}`);
    else if (this.reporter === 'github') process.stdout.write(`${annotationOf(problem)}\n`);
    else printProblem(process.stdout, problem, lines);
  }

  endFile(): void {
    this.files++;
    if (this.errors > this.errorsOfEarlierFiles) this.badFiles++;
    this.errorsOfEarlierFiles = this.errors;
  }

  end(): void {
    const { errors, warnings, files, badFiles } = this;
    if (this.reporter === 'json') {
      process.stdout.write(errors + warnings > 0 ? '\n]\n' : '[]\n');
      return;
    }
    const allFiles = counted(files, 'file');
    const verdict = errors ? `${counted(errors, 'error')} in ${badFiles} of ${allFiles}` : `No errors in ${allFiles}`;
    process.stdout.write(warnings ? `${verdict}, ${counted(warnings, 'warning')}\n` : `${verdict}\n`);
  }
}
