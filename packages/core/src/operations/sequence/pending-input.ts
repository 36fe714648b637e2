import type { Wire } from '../codec/format.js';
import { join } from '../codec/input/wire.js';

/** Each part costs some hundred bytes beside its content, so this many are joined into one. */
const PARTS_PER_BLOCK = 1024;

/** The input that has come since the last document ended. Its memory does not depend on the size of the chunks. */
export class PendingInput {
  private blocks: Wire[] = [];
  private parts: Wire[] = [];
  /** How many of the parts are known not to share their memory with a chunk. */
  private ownedParts = 0;

  constructor(private readonly isBinary: boolean | undefined) {}

  add(part: Wire): void {
    if (part.length > 0) this.parts.push(part);
    if (this.parts.length < PARTS_PER_BLOCK) return;
    this.blocks.push(join(this.parts, this.isBinary));
    this.parts = [];
    this.ownedParts = 0;
  }

  /** Copies what it holds of the latest chunk, since the source may fill its buffer again. */
  detach(): void {
    const { parts } = this;
    for (; this.ownedParts < parts.length; this.ownedParts++) {
      const part = parts[this.ownedParts] as Wire;
      if (typeof part !== 'string') parts[this.ownedParts] = new Uint8Array(part);
    }
  }

  /** Gives all that it holds, and is then empty. */
  take(): Wire {
    const whole = join(this.blocks.concat(this.parts), this.isBinary);
    this.blocks = [];
    this.parts = [];
    this.ownedParts = 0;
    return whole;
  }
}
