import { ParseError } from '../../kernel/errors/errors.js';
import type { AnyFormat } from '../codec/any-format.js';
import type { Wire } from '../codec/format.js';
import { BEGINNING, DocumentSource } from '../codec/input/document-source.js';
import { TextReader } from '../codec/input/text-reader.js';
import { cut, join } from '../codec/input/wire.js';

/** Each part costs some hundred bytes beside its content, so this many are joined into one. */
const PARTS_PER_BLOCK = 1024;

/** The input that has come since the last document ended. Its memory does not depend on the size of the chunks. */
export class PendingInput {
  private blocks: Wire[] = [];
  private parts: Wire[] = [];
  /** How many of the parts are known not to share their memory with a chunk. */
  private ownedParts = 0;

  /** Where it starts in the whole input. Whoever has read a part of it moves this on. */
  start = BEGINNING;
  /** The offset at which it ends. */
  end = 0;
  private readonly isBinary: boolean | undefined;
  private readonly textReader: TextReader | undefined;

  constructor({ binary, recognize }: AnyFormat) {
    this.isBinary = binary;
    this.textReader = binary ? undefined : new TextReader(recognize);
  }

  get length(): number {
    return this.end - this.start.offset;
  }

  /** True once bytes have come that are not text. */
  get isBroken(): boolean {
    return this.textReader?.fault !== undefined;
  }

  /** Adds the next part of the input. Returns it as the format reads it: as text, unless the format is binary. */
  append(slice: Wire, isLast: boolean): Wire {
    const wire = this.textReader?.read(slice, isLast) ?? slice;
    this.hold(wire);
    this.end += wire.length;
    return wire;
  }

  /** Takes back what has not been read of the result of `take`, which ends where this does. */
  putBack(taken: Wire): void {
    this.hold(cut(taken, taken.length - this.length));
  }

  throwIfBroken(place: DocumentSource['place']): void {
    const fault = this.textReader?.fault;
    if (!fault) return;
    const source = new DocumentSource(this.take(), place, this.start);
    throw new ParseError(fault, source.placeAt(source.wire.length));
  }

  private hold(part: Wire): void {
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
