import { wrongCall } from '../../kernel/errors/errors.js';
import { NOT_DIRECT } from '../../kernel/objects/engine.js';
import type { DocumentInfo } from '../../kernel/step/run.js';
import type { Reader } from '../../kernel/step/step.js';
import { resolve } from '../../kernel/types/resolve.js';
import { safely } from '../call/perform.js';
import type { Settings } from '../call/settings.js';
import { heapBudgetOf } from '../call/sizes.js';
import { type AnyFormat, formatSettingsOf, placeOf } from '../codec/any-format.js';
import { decodeDirectly, wireOf } from '../codec/decode.js';
import { mapDocument, parse, refuseForHeap, sizeError } from '../codec/document.js';
import type { Wire } from '../codec/format.js';
import { DocumentSource } from '../codec/input/document-source.js';
import { cut } from '../codec/input/wire.js';
import type { Parsed } from '../codec/parsed.js';
import { valuesOrNone } from './on-error.js';
import { PendingInput } from './pending-input.js';

export function noSequences(format: AnyFormat): never {
  return wrongCall(`${format.name} has no sequences of documents`);
}

/** Hears of each part of the input, in order. `values` holds its value, unless the part has no document to read. */
export type PartListener = (part: Wire, source: DocumentSource, parsed: Parsed, values: unknown[]) => void;

/** A large chunk is taken in slices, or the list of its documents' ends could be many times its size. */
const SLICE_LENGTH = 2 ** 20;

/** The settings for a call that holds all documents at once, so that they share one budget of heap. */
export function holdingAll(settings: Settings): Settings {
  return { ...settings, formatOptions: { ...settings.formatOptions, heldHeap: { bytes: 0 } } };
}

/** Reads documents from chunks that are cut anywhere. It holds one document at a time. */
export class SequenceReader {
  private readonly step: Reader;
  private readonly findEnds: (chunk: Wire) => readonly number[];
  private readonly pending: PendingInput;
  private documentCount = 0;

  constructor(
    private readonly format: AnyFormat,
    private readonly type: unknown,
    private readonly settings: Settings,
    /** With a listener, views are read whole. */
    private readonly onPart?: PartListener,
  ) {
    this.step = onPart ? settings.plan.reader(type) : settings.plan.lazyReader(type);
    this.findEnds = format.split?.(formatSettingsOf(settings)) ?? noSequences(format);
    this.pending = new PendingInput(format);
  }

  /** The documents that a chunk completes. */
  *read(input: unknown, isLast: boolean): Generator<unknown> {
    const chunk = wireOf(this.format, input);
    let offset = 0;
    do {
      const slice = chunk.length > SLICE_LENGTH ? cut(chunk, offset, offset + SLICE_LENGTH) : chunk;
      offset += SLICE_LENGTH;
      const ends = this.addSlice(slice, isLast && offset >= chunk.length);
      if (ends.length > 0) yield* this.documentsUpTo(ends);
      this.pending.throwIfBroken(this.nextPlace);
    } while (offset < chunk.length);

    this.pending.detach();
    const { format, settings } = this;
    if (this.pending.length > settings.limits.bytes) throw sizeError(format, settings, this.nextPlace);
  }

  private get nextPlace(): DocumentInfo['place'] {
    return placeOf(this.settings, this.documentCount + 1);
  }

  /** Adds to the pending input, and returns the offsets at which documents have been found to end. */
  private addSlice(slice: Wire, isLast: boolean): readonly number[] {
    const { pending } = this;
    const wire = pending.append(slice, isLast);
    const ends = wire.length > 0 ? this.findEnds(wire) : [];
    return isLast && !pending.isBroken ? [...ends, pending.end] : ends;
  }

  private *documentsUpTo(ends: readonly number[]): Generator<unknown> {
    const { pending } = this;
    const base = pending.start.offset;
    const whole = pending.take();
    this.countHeld(whole);
    for (const end of ends) {
      // A format may find that a piece holds more than one document.
      while (pending.start.offset < Math.min(end, pending.end)) {
        yield* this.readFirst(cut(whole, pending.start.offset - base, end - base));
      }
    }
    pending.putBack(whole);
  }

  /** Of what reading takes, at most half stays in the heap. */
  private countHeld(documents: Wire): void {
    const { format, settings } = this;
    const { heldHeap } = formatSettingsOf(settings);
    if (!heldHeap || !settings.sizes.heapSize) return;
    heldHeap.bytes += (format.estimateHeap?.(documents, Infinity) ?? 0) / 2;
    if (heldHeap.bytes > heapBudgetOf(settings.sizes)) refuseForHeap(format, 'reading', settings, this.nextPlace);
  }

  /** Reads the first document of a piece, and moves past it. Returns its value, or none if it is blank or is skipped. */
  private readFirst(piece: Wire): unknown[] {
    const { format, settings, step } = this;
    const source = new DocumentSource(piece, this.nextPlace, this.pending.start);
    let length = piece.length;
    this.documentCount++;
    const result = safely(() => {
      const value = this.onPart ? NOT_DIRECT : decodeDirectly(format, step, source, settings);
      if (value !== NOT_DIRECT) return [value];
      const parsed = parse(format, this.type, source, settings);
      length = parsed.details.rest || length;
      if (parsed.data === undefined) this.documentCount--;
      const values = this.isBlank(parsed) ? [] : [mapDocument(step, parsed, source, settings)];
      this.onPart?.(cut(piece, 0, length), source, parsed, values);
      return values;
    });
    this.pending.start = source.positionAt(length);
    return valuesOrNone(result, settings);
  }

  /** A stray separator makes an empty document, which matters only to a type that can hold null. */
  private isBlank({ data, details }: Parsed): boolean {
    return data === undefined || (details.empty === true && !resolve(this.type).nullable);
  }
}
