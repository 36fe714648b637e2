import { type Path, pathFinder } from '../data/walk.js';
import type { Fault } from './fault.js';
import type { Run } from './run.js';

/**
 * A warning about the value at `path` below `parent`, which is an object of the call's input. Where `parent` stands is
 * looked up when the call ends, so that no step has to track a path.
 */
export interface Warning {
  readonly parent: unknown;
  readonly path: Path;
  readonly fault: Fault;
}

/** Notes a warning, which reaches the user when the call ends, unless a union or a hook gives up on this reading. */
export function addWarning(run: Run, parent: unknown, path: Path, fault: Fault): void {
  run.state.warnings.push({ parent, path, fault });
}

/** Restates warnings about parts of `data` as warnings below `parent`, which stands for it. */
export function rebaseWarnings(warnings: readonly Warning[], data: unknown, parent: unknown): Warning[] {
  const pathTo = pathFinder(data);
  return warnings.map((old) => ({ parent, fault: old.fault, path: [...(pathTo(old.parent) ?? []), ...old.path] }));
}

/** Restates the warnings that were added after the first `count`, if there are any. */
export function changeWarningsSince(count: number, run: Run, change: (added: Warning[]) => Warning[]): void {
  if (run.warningCount <= count) return;
  const { warnings } = run.state;
  for (const warning of change(warnings.splice(count))) warnings.push(warning);
}

/** Takes back the warnings that were added after the first `count`. */
export function dropWarningsSince(count: number, run: Run): void {
  if (run.warningCount > count) run.state.warnings.length = count;
}

/** The `onWarning` of a call that nobody hears. A warning that is given only once is not spent on such a call. */
export function ignoreWarning(): void {}
