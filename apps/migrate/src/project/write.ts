import { randomBytes } from 'node:crypto';
import { accessSync, chmodSync, chownSync, constants, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../usage-error.js';

export interface Change {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

function writeDraft({ path, after }: Change, draft: string): void {
  accessSync(path, constants.W_OK);
  const { mode, uid, gid } = statSync(path);
  writeFileSync(draft, after, { flag: 'wx', mode: 0o600, flush: true });
  const made = statSync(draft);
  if (made.uid !== uid || made.gid !== gid) chownSync(draft, uid, gid);
  chmodSync(draft, mode);
}

/**
 * Writes a draft beside each file, and renames the drafts only when all are whole. So a full disk or a read-only file
 * leaves neither half a file nor half a family of classes.
 */
export function writeChanges(changes: readonly Change[]): void {
  const drafts = changes.map((change) => {
    return { change, draft: join(dirname(change.path), `.objmap-${randomBytes(6).toString('hex')}.tmp`) };
  });
  // A signal that has a listener waits until this synchronous work is over.
  const postponed = (['SIGINT', 'SIGTERM', 'SIGHUP'] as const).map((signal) => [signal, () => {}] as const);
  for (const [signal, listener] of postponed) process.on(signal, listener);
  try {
    for (const { change, draft } of drafts) {
      try {
        writeDraft(change, draft);
      } catch (error) {
        throw new UsageError(`cannot write ${change.path}, so no file was changed: ${(error as Error).message}`);
      }
    }
    for (const { change, draft } of drafts) renameSync(draft, change.path);
  } finally {
    for (const { draft } of drafts) rmSync(draft, { force: true });
    for (const [signal, listener] of postponed) process.off(signal, listener);
  }
}
