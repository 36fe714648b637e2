import type { Scope } from '../../kernel/plan/scope.js';
import type { Run } from '../../kernel/step/run.js';
import type { Reader } from '../../kernel/step/step.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';

/** A value that the target of a patch holds, with its declared type. `current` is undefined where it holds none. */
export interface Held<Type extends ResolvedType = ResolvedType> {
  readonly type: Type;
  readonly scope: Scope;
  readonly current: unknown;
  /** True where others may hold the value too, as inside a frozen object. An instance is then copied, not changed. */
  readonly isShared?: boolean | undefined;
}

/**
 * Gives the step that merges `data` into a held value, and returns the new value. Undefined where the data replaces the
 * value, and so is read as usual. Containers are handed this function, which calls them in turn.
 */
export type MergerFinder = (held: Held, data: unknown, run: Run) => Reader | undefined;
