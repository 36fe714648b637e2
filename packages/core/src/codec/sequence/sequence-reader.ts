import { safely } from '../../call/perform.js';
import type { Settings } from '../../call/settings.js';
import { LimitError, ParseError, wrongCall } from '../../errors/errors.js';
import type { Reader } from '../../step/step.js';
import { resolve } from '../../types/resolve.js';
import { wireOf } from '../decode.js';
import { type AnyFormat, formatSettingsOf, mapDocument, parse, placeOf } from '../document.js';
import type { Wire } from '../format.js';
import { BEGINNING, DocumentSource } from '../input/document-source.js';
import { TextReader } from '../input/text-reader.js';
import { cut, join } from '../input/wire.js';
import type { Parsed } from '../parsed.js';

export function noSequences(format: AnyFormat): never {
  return wrongCall(`${format.name} has no sequences of documents`);
}

/** Hears of each part of the input, in order. `values` holds its value, unless the part has no document to read. */
export type PartListener = (part: Wire, source: DocumentSource, parsed: Parsed, values: unknown[]) => void;

/** Reads documents from chunks that are cut anywhere. It holds one document at a time. */
export class SequenceReader {
  private readonly step: Reader;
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
    /** With a listener, views are read whole. */
    private readonly onPart?: PartListener,
  ) {
    this.step = onPart ? settings.plan.reader(type) : settings.plan.lazyReader(type);
    this.scan = format.split?.(formatSettingsOf(settings)) ?? noSequences(format);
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
      throw new ParseError(text.fault, new DocumentSource(this.parts.join(''), place, this.start).placeAt(pending));
    if (pending > settings.limits.bytes) throw new LimitError('bytes', settings.limits.bytes, place);
  }

  private *documentsIn(wire: Wire): Generator<unknown> {
    const { format, settings, step } = this;
    const onError = settings.formatOptions.onError as ((error: unknown) => void) | undefined;
    for (let rest = wire; rest.length; ) {
      const source = new DocumentSource(rest, placeOf(settings, this.documents + 1), this.start);
      let length = rest.length;
      const result = safely(() => {
        this.documents++;
        const parsed = parse(format, source, settings);
        length = parsed.details.rest || length;
        if (parsed.data === undefined) this.documents--;
        // A stray separator makes an empty document, which matters only to a type that can hold null.
        const blank = parsed.data === undefined || (parsed.details.empty && !resolve(this.type).nullable);
        const values = blank ? [] : [mapDocument(step, parsed, source, settings)];
        this.onPart?.(cut(rest, 0, length), source, parsed, values);
        return values;
      });
      this.start = source.startAt(length);
      rest = cut(rest, length);
      if (result.ok) yield* result.value;
      else if (onError) onError(result.error);
      else throw result.error;
    }
  }
}
