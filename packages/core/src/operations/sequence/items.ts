// Reading one large document item by item. The format's scanner cuts it into pieces, of which only one is held.

import type { Path } from '../../kernel/data/walk.js';
import { LimitError } from '../../kernel/errors/errors.js';
import type { Issue } from '../../kernel/errors/issue.js';
import { aFunction, isString, rule } from '../../kernel/errors/option-rules.js';
import type { DocumentInfo } from '../../kernel/step/run.js';
import type { Reader } from '../../kernel/step/step.js';
import { safely } from '../call/perform.js';
import { type Settings, withOptions } from '../call/settings.js';
import { type AnyFormat, formatSettingsOf, placeOf } from '../codec/any-format.js';
import type { ItemDecoder } from '../codec/codec.js';
import { checkDocument, mapDocument, parseWith, placed } from '../codec/document.js';
import type { Wire } from '../codec/format.js';
import { DocumentSource, positionAfter } from '../codec/input/document-source.js';
import { cut, toWire } from '../codec/input/wire.js';
import { errorOfDocument, warnOfDocument } from '../codec/issues.js';
import type { ItemScanner, Piece } from '../codec/item-scanner.js';
import type { Parsed } from '../codec/parsed.js';
import type { CodecSetup } from '../codec/setup.js';
import { valuesOrNone } from './on-error.js';
import { PendingInput } from './pending-input.js';
import { type ChunkReader, decodeStream } from './streams.js';

/** A large chunk is taken in slices, so that neither its text nor the list of its pieces grows with it. */
const SLICE_LENGTH = 2 ** 16;

/** Room for what a scanner holds back around the items, however low `limits.bytes` is. */
const SPARE_LENGTH = 2 ** 17;

class ItemReader implements ChunkReader {
  private readonly step: Reader;
  private readonly at: Path;
  private readonly scanner: ItemScanner;
  private readonly place: DocumentInfo['place'];
  private readonly pending: PendingInput;
  private itemCount = 0;

  constructor(
    private readonly format: AnyFormat,
    private readonly type: unknown,
    private readonly settings: Settings,
  ) {
    this.step = settings.plan.lazyReader(type);
    this.at = [...((settings.formatOptions.at ?? []) as Path)];
    this.scanner = format.splitItems?.(this.at, formatSettingsOf(settings)) as ItemScanner;
    this.pending = new PendingInput(format);
    this.place = placeOf(settings);
  }

  *read(input: unknown, isLast: boolean): Generator<unknown> {
    const chunk = toWire(input);
    let offset = 0;
    do {
      const slice = cut(chunk, offset, offset + SLICE_LENGTH);
      offset += SLICE_LENGTH;
      const pieces = this.scan(slice, isLast && offset >= chunk.length);
      if (pieces.length > 0) yield* this.itemsIn(pieces);
      this.checkPending();
    } while (offset < chunk.length);
  }

  private scan(slice: Wire, isLast: boolean): readonly Piece[] {
    const text = this.pending.append(this.inOwnEncoding(slice, isLast), isLast) as string;
    return this.scanner.scan(text, isLast && !this.pending.isBroken);
  }

  private inOwnEncoding(slice: Wire, isLast: boolean): Wire {
    try {
      return isString(slice) ? slice : (this.scanner.decodeText?.(slice, isLast) ?? slice);
    } catch (error) {
      throw placed(error, new DocumentSource('', this.place), this.settings);
    }
  }

  /** Refuses an input that is not text, and a single token that outgrows the limit. */
  private checkPending(): void {
    const { pending, place } = this;
    pending.throwIfBroken(place);
    const maximum = this.settings.limits.bytes;
    if (pending.length <= maximum + SPARE_LENGTH) return;
    throw new LimitError('bytes', maximum, new DocumentSource(pending.take(), place, pending.start).placeAt(0));
  }

  private *itemsIn(pieces: readonly Piece[]): Generator<unknown> {
    const { pending } = this;
    const base = pending.start.offset;
    const whole = pending.take() as string;
    for (const piece of pieces) {
      const { start } = pending;
      const text = whole.slice(start.offset - base, piece.end - base);
      pending.start = positionAfter(start, text);
      if (piece.isItem) {
        const source = new DocumentSource(text, this.place, start, [...this.at, this.itemCount++]);
        const result = safely(() => [this.readItem(piece, source)]);
        for (const value of valuesOrNone(result, this.settings)) yield value;
      } else if (piece.decode || piece.issue || piece.warning) {
        this.skip(piece, new DocumentSource(text, this.place, start));
      }
    }
    pending.putBack(whole);
  }

  private parse(piece: Piece, source: DocumentSource<string>): Parsed {
    return parseWith((text) => piece.decode?.(text as string), this.type, source, this.settings);
  }

  private readItem(piece: Piece, source: DocumentSource<string>): unknown {
    const { format, settings } = this;
    try {
      checkDocument(format, source, settings);
    } catch (error) {
      // In a large input, only its line tells which item is meant.
      const { maximum, reason } = error as LimitError;
      throw new LimitError('bytes', maximum, source.placeAt(0), reason.replace('document', 'item'));
    }
    return mapDocument(this.step, this.parse(piece, source), source, settings, format.sharesData);
  }

  private skip(piece: Piece, source: DocumentSource<string>): void {
    this.parse(piece, source);
    const start = piece.end - source.wire.length;
    const withLine = ({ offset, ...issue }: NonNullable<Piece['issue']>): Issue => ({
      ...issue,
      ...source.lineAt(offset - start),
    });
    const subject = { place: this.place, type: this.type };
    if (piece.warning) warnOfDocument([withLine(piece.warning)], subject, this.settings);
    if (piece.issue) throw errorOfDocument([withLine(piece.issue)], subject, this.settings);
  }
}

const isStep = (step: unknown): boolean => isString(step) || (Number.isInteger(step) && (step as number) >= 0);

/** A codec's method for reading one document item by item. Its format must have `splitItems`. */
export function itemMethodsOn({ format, defaults, readRules }: CodecSetup): ItemDecoder {
  const aPath = rule('a list of keys and indexes', (value) => Array.isArray(value) && value.every(isStep));
  const itemRules = new Map(readRules).set('onError', aFunction).set('at', aPath);
  // The advice for a document that is too large is to read it in this way.
  const itemFormat = { ...format, sizeAdvice: undefined };
  return {
    decodeItems: (type, chunks, options) =>
      decodeStream(new ItemReader(itemFormat, type, withOptions(defaults, options, itemRules)), chunks) as never,
  };
}
