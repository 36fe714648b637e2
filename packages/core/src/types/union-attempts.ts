// What keeps recursive unions linear: a member that fails leaves its converted parts behind for the next one.
import { isObject } from '../data/record.js';
import { FAIL } from '../run/fault.js';
import type { Attempt, Run, Step } from '../run/run.js';

function spare(attempt: Attempt, run: Run): void {
  const spares = run.rare.attempts?.spare;
  spares?.set(attempt.input, [...(spares.get(attempt.input) ?? []), attempt]);
}

/** Runs a step whose failure is not the end. What it warned of or built is then set aside. */
export function tentatively(step: Step, input: unknown, run: Run, depth: number): unknown {
  if (!isObject(input)) return step(input, run, depth);
  const warned = run.warnings?.length ?? 0;
  const used = run.rare.attempts?.used;
  const built = used?.length ?? 0;
  const result = step(input, run, depth);
  if (result === FAIL) {
    run.warnings?.splice(warned);
    for (const attempt of used?.splice(built) ?? []) spare(attempt, run);
  }
  return result;
}

/** Makes a union convert an object at most once, however many members of the unions around it ask. */
export function remembering(step: Step): Step {
  return (input, run, depth) => {
    if (!isObject(input)) return step(input, run, depth);
    const { attempts } = run.rare;
    if (!attempts) {
      run.rare.attempts = { used: [], spare: new Map() };
      const result = step(input, run, depth);
      run.rare.attempts = undefined;
      return result;
    }
    const spares = attempts.spare.get(input) ?? [];
    const at = spares.findIndex((old) => old.step === step);
    // A result is taken, not shared: an object that stands twice in the input gives two results.
    let [attempt] = at < 0 ? [] : spares.splice(at, 1);
    if (attempt) {
      run.failure = attempt.failure;
      if (attempt.warnings.length) run.warnings = (run.warnings ?? []).concat(attempt.warnings);
    } else {
      const warned = run.warnings?.length ?? 0;
      const result = step(input, run, depth);
      attempt = { step, input, result, failure: run.failure, warnings: run.warnings?.slice(warned) ?? [] };
    }
    attempts.used.push(attempt);
    return attempt.result;
  };
}
