import type { Key, Path } from '../../kernel/data/walk.js';

/** Where a value stands. */
export interface Target {
  /** Its path in the text that its round of edits is applied to. */
  readonly path: Path;
  /** Its path once that round is done, which later rounds do not change. */
  readonly finalPath: Path;
  readonly round: number;
  /** The list or object that the last step is taken in, and where that stands. */
  readonly parent?: { readonly data: unknown; readonly target: Target } | undefined;
}

export const ROOT_TARGET: Target = { path: [], finalPath: [], round: 0 };

/** `data` is what stands at `target`: as the text has it, or for a key that the text lacks, as it is to be. */
export function below(target: Target, data: unknown, key: Key, finalKey = key): Target {
  const { path, finalPath, round } = target;
  return { path: [...path, key], finalPath: [...finalPath, finalKey], round, parent: { data, target } };
}

export function nextRound({ finalPath, round, parent }: Target): Target {
  return { path: finalPath, finalPath, round: round + 1, parent };
}

export function parentsOf({ parent }: Target): unknown[] {
  return parent ? [...parentsOf(parent.target), parent.data] : [];
}
