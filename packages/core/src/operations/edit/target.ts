import type { Key, Path } from '../../kernel/data/walk.js';

/** Where a value stands. */
export interface Target {
  /** Its path in the text that its round of edits is applied to. */
  readonly path: Path;
  /** Its path once that round is done, which later rounds do not change. */
  readonly finalPath: Path;
  readonly round: number;
}

export const ROOT_TARGET: Target = { path: [], finalPath: [], round: 0 };

export function below({ path, finalPath, round }: Target, key: Key, finalKey = key): Target {
  return { path: [...path, key], finalPath: [...finalPath, finalKey], round };
}

export function nextRound({ finalPath, round }: Target): Target {
  return { path: finalPath, finalPath, round: round + 1 };
}
