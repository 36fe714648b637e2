import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream, createWriteStream, rmSync, type Stats } from 'node:fs';
import { chmod, chown, rename, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { clearProgress } from './progress.js';

/** Output, in the order in which it is to be written. */
export type Chunks = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const OWNER_ONLY = 0o600;
/** Keeps a draft's name within the 255 bytes that file systems allow, at up to 4 bytes a character. */
const MAX_NAME_IN_DRAFT = 50;

/**
 * Writes a draft beside `file`, and puts it in the file's place once it is whole. `old` is the file that is there now,
 * if any: its owner, group and mode stay.
 */
export async function replaceFile(file: string, chunks: Chunks, old: Stats | undefined): Promise<void> {
  const draftName = `.${basename(file).slice(0, MAX_NAME_IN_DRAFT)}.${randomBytes(4).toString('hex')}.tmp`;
  const draft = join(dirname(file), draftName);
  const discardDraft = (): void => rmSync(draft, { force: true });
  const interrupt = (signal: NodeJS.Signals): void => {
    discardDraft();
    clearProgress();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    // Until it has the old file's owner and mode, the draft must not show its content to anyone else.
    const stream = createWriteStream(draft, { flags: 'wx', mode: old ? OWNER_ONLY : undefined, flush: true });
    await once(stream, 'open');
    await pipeline(chunks, stream);
    if (!old || (await copyOwnerAndMode(old, draft))) await rename(draft, file);
    // Someone else's file, which this user may write to, keeps its owner only if it is overwritten in place.
    else await pipeline(createReadStream(draft), createWriteStream(file, { flush: true }));
  } finally {
    discardDraft();
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** Returns false if this user may not give a file that owner or group. */
async function copyOwnerAndMode(old: Stats, draft: string): Promise<boolean> {
  const { uid, gid } = await stat(draft);
  if (uid !== old.uid || gid !== old.gid) {
    try {
      await chown(draft, old.uid, old.gid);
    } catch {
      return false;
    }
  }
  // The mode comes second, since a change of owner clears the set-user-ID and set-group-ID bits.
  await chmod(draft, old.mode);
  return true;
}
