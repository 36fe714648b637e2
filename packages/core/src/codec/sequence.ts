import { LimitError, ParseError } from '../errors/errors.js';
import { safely } from '../run/perform.js';
import type { Step } from '../run/run.js';
import { type Settings, wrongCall } from '../run/settings.js';
import { resolve } from '../types/resolve.js';
import { cut, join } from './bytes.js';
import { wireOf } from './decode.js';
import { type AnyFormat, mapDocument, ownOf, parse, placeOf } from './document.js';
import type { Wire } from './format.js';
import { BEGINNING, Piece } from './piece.js';
import { TextReader } from './text-reader.js';

export function noSequences(format: AnyFormat): never {
  return wrongCall(`${format.name} has no sequences of documents`);
}

/** Reads documents from chunks that are cut anywhere. It holds one document at a time. */
export class SequenceReader {
  private readonly step: Step;
  private readonly scan: (chunk: Wire) => readonly number[];
  private readonly text: TextReader | undefined;
  /** What has come since the last cut, and where that starts and ends. */
  private parts: Wire[] = [];
  private start = BEGINNING;
  private end = 0;
  private documents = 0;

  constructor(
    private readonly format: AnyFormat,
    private readonly type: unknown,
    private readonly settings: Settings,
  ) {
    this.step = settings.plan.lazyReader(type);
    this.scan = format.split?.(ownOf(settings)) ?? noSequences(format);
    this.text = format.binary ? undefined : new TextReader(format.recognize);
  }

  /** The documents that a chunk completes. */
  *read(input: unknown, last: boolean): Generator<unknown> {
    const { format, text, settings } = this;
    const wire = wireOf(format, input);
    const chunk = text ? text.read(wire, last) : wire;
    this.parts.push(chunk);
    this.end += chunk.length;
    const cuts = chunk.length ? [...this.scan(chunk)] : [];
    if (last && !text?.fault) cuts.push(this.end);
    if (cuts.length) {
      const base = this.start.offset;
      const whole = join(this.parts, format.binary);
      for (const end of cuts) yield* this.documentsIn(cut(whole, this.start.offset - base, end - base));
      this.parts = [cut(whole, this.start.offset - base)];
    }
    // The source may fill its buffer again.
    if (!text) this.parts.push(new Uint8Array(this.parts.pop() as Uint8Array));

    const place = placeOf(settings, this.documents + 1);
    const pending = this.end - this.start.offset;
    if (text?.fault)
      throw new ParseError(text.fault, new Piece(this.parts.join(''), place, this.start).placeAt(pending));
    if (pending > settings.limits.bytes) throw new LimitError('bytes', settings.limits.bytes, place);
  }

  private *documentsIn(wire: Wire): Generator<unknown> {
    const { format, settings, step } = this;
    const onError = settings.own.onError as ((error: unknown) => void) | undefined;
    for (let rest = wire; rest.length; ) {
      const piece = new Piece(rest, placeOf(settings, this.documents + 1), this.start);
      let length = rest.length;
      const result = safely(() => {
        this.documents++;
        const parsed = parse(format, piece, settings);
        length = parsed.details.rest || length;
        if (parsed.data === undefined) this.documents--;
        // A stray separator makes an empty document, which matters only to a type that can hold null.
        const blank = parsed.data === undefined || (parsed.details.empty && !resolve(this.type).nullable);
        return blank ? [] : [mapDocument(step, parsed, piece, settings)];
      });
      this.start = piece.startAt(length);
      rest = cut(rest, length);
      if (result.ok) yield* result.value;
      else if (onError) onError(result.error);
      else throw result.error;
    }
  }
}
