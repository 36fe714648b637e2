import { DeclarationError } from './errors.js';

export type Report = (problem: string) => void;

/** Gathers what is wrong with a declaration, so that one error tells all of it. */
export class Problems {
  private readonly all = new Set<string>();

  /** Reports problems of one class or member. */
  at(place: string): Report {
    return (problem) => this.all.add(`${place}: ${problem}`);
  }

  /** Runs `check`. If it throws a `DeclarationError`, its problems are reported, and the result is undefined. */
  from<T>(check: () => T, report: Report = (problem) => this.all.add(problem)): T | undefined {
    try {
      return check();
    } catch (error) {
      if (!(error instanceof DeclarationError)) throw error;
      for (const problem of error.problems) report(problem);
      return undefined;
    }
  }

  throwAny(): void {
    if (this.all.size) throw new DeclarationError([...this.all]);
  }
}

/** The result of `describe`, or undefined if it finds a wrong declaration. */
export function unlessMisdeclared<T>(describe: () => T): T | undefined {
  return new Problems().from(describe);
}
