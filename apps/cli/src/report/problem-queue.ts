import type { Problem } from './problems.js';

/**
 * Holds the problems of one document until it has ended. They are found in the order of the model's fields, warnings
 * first, but a person reads a file from the top.
 */
export class ProblemQueue {
  #problems: Problem[] = [];

  constructor(private readonly print: (problem: Problem) => void) {}

  add(problem: Problem): void {
    this.#problems.push(problem);
  }

  /** Prints what it holds by line and column. Problems with no line come last, in the order in which they came. */
  flush(): void {
    if (this.#problems.length === 0) return;
    const problems = this.#problems.sort(byPosition);
    this.#problems = [];
    for (const problem of problems) this.print(problem);
  }
}

function byPosition(a: Problem, b: Problem): number {
  if (a.line === b.line) return (a.column ?? 0) - (b.column ?? 0);
  return (a.line ?? Infinity) - (b.line ?? Infinity);
}
