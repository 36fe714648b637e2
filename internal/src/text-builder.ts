import { detach } from './strings.js';

const PIECES_PER_BLOCK = 1024;

/** A longer block has long pieces, which were perhaps built in the same way. They are not copied once more. */
const LONGEST_COPIED_BLOCK = 64 * PIECES_PER_BLOCK;

/**
 * Joins any number of pieces. A string that grows by `+=`, and a list that is joined at the end, both take more memory
 * for a short piece than its characters do. So the pieces are copied into blocks while they are cheap to collect.
 */
export class TextBuilder {
  private blocks = '';
  private pieces = 0;

  constructor(private block = '') {}

  add(piece: string): void {
    this.block += piece;
    if (++this.pieces % PIECES_PER_BLOCK !== 0) return;
    this.blocks += this.block.length > LONGEST_COPIED_BLOCK ? this.block : detach(this.block);
    this.block = '';
  }

  get text(): string {
    return this.blocks + this.block;
  }
}
