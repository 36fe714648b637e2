// One document between a format's functions and the mapping. No error of the format gets past here bare.
import { type Fields, isObject } from '../data/record.js';
import { SourceScalar } from '../data/source-scalar.js';
import {
  InputError,
  isStackOverflow,
  LimitError,
  MappingError,
  messageOf,
  ObjmapError,
  ParseError,
} from '../errors/errors.js';
import { read, write } from '../run/calls.js';
import { stackLimit } from '../run/perform.js';
import { type Origin, warn } from '../run/report.js';
import { Run, type Step } from '../run/run.js';
import type { Settings } from '../run/settings.js';
import { isLarger } from './bytes.js';
import type { Format, FormatSettings, Wire } from './format.js';
import { Parsed } from './parsed.js';
import type { Piece } from './piece.js';
import { type KeyOrder, sortKeys } from './sort-keys.js';

export type AnyFormat = Format<Wire>;

export const ownOf = (settings: Settings): FormatSettings<object> => settings.own as FormatSettings<object>;

export function placeOf({ own: { source } }: Settings, document?: number): Origin['place'] {
  if (source === undefined) return document ? { document } : {};
  return document ? { source: source as string, document } : { source: source as string };
}

/** What a format threw while reading a piece, as an error with its place in the whole input. */
function placed(error: unknown, piece: Piece, settings: Settings): unknown {
  if (isStackOverflow(error)) return stackLimit(settings.limits.depth, piece.place);
  if (!(error instanceof InputError)) {
    return error instanceof ObjmapError ? error : new ParseError(messageOf(error), piece.place, { cause: error });
  }
  const place = piece.placeAt(error.offset);
  if (error instanceof LimitError) return new LimitError(error.limit, error.maximum, place, error.reason);
  return new ParseError(error.reason, place, 'cause' in error ? { cause: error.cause } : undefined);
}

export function checkSize(wire: Wire, settings: Settings, place: Origin['place']): void {
  if (isLarger(wire, settings.limits.bytes)) throw new LimitError('bytes', settings.limits.bytes, place);
}

export function parse(format: AnyFormat, piece: Piece, settings: Settings): Parsed {
  checkSize(piece.wire, settings, piece.place);
  try {
    const result = format.decode(piece.wire, ownOf(settings));
    return result instanceof Parsed ? result : new Parsed(result);
  } catch (error) {
    throw placed(error, piece, settings);
  }
}

/** Puts the exact numbers of `source` in place of the rounded ones of `target`, which has the same shape. */
function patch(target: object, source: object): void {
  const pairs = [[target, source]] as [Fields, Fields][];
  for (const [rounded, exact] of pairs) {
    for (const key of Object.keys(exact)) {
      const value = exact[key];
      if (typeof value === 'bigint' || value instanceof SourceScalar) rounded[key] = value;
      else if (isObject(value)) pairs.push([rounded[key] as Fields, value as Fields]);
    }
  }
}

/** Maps a document's data. `step` reads its type. */
export function mapDocument(step: Step, { data, details }: Parsed, piece: Piece, settings: Settings): unknown {
  const origin: Origin = { place: piece.place, locate: (path, part) => piece.lineAt(details.locate?.(path, part)) };
  for (const { message, path, offset } of details.warnings ?? []) {
    warn({ code: 'unsupported', path, message, ...piece.lineAt(offset) }, settings, origin);
  }
  const run = new Run(settings, origin);
  if (!details.exact) return read(step, data, run);

  const box = [data];
  let done = false;
  const makeExact = (): void => {
    try {
      if (!done) patch(box, [details.exact?.()]);
      done = true;
    } catch (error) {
      throw placed(error, piece, settings);
    }
  };
  // Not `run.makeExact = () => ...`: V8 takes a function so assigned for a long-lived method. It would keep every
  // document alive until a full collection, which more than doubles the time of a decode.
  run.makeExact = makeExact;
  run.holder = box;
  return read(step, data, run);
}

/** Calls one of a format's functions that write. */
export function writing<T>(call: () => T, settings: Settings, place: Origin['place']): T {
  try {
    return call();
  } catch (cause) {
    if (isStackOverflow(cause)) throw stackLimit(settings.limits.depth, place);
    if (cause instanceof MappingError) throw new MappingError(cause.issues, place, cause.truncated);
    if (cause instanceof ObjmapError) throw cause;
    throw new MappingError([{ code: 'unsupported', path: [], message: messageOf(cause), cause }], place);
  }
}

/** Writes a value as a document: alone, or as the one at `index` of a sequence. */
export function encodeDocument(format: AnyFormat, value: unknown, settings: Settings, index?: number): Wire {
  const place = placeOf(settings, index === undefined ? undefined : index + 1);
  const written = write(value, new Run(settings, { place }));
  const own = ownOf(settings);
  const order = settings.own.sortedKeys as KeyOrder;
  const encode = (data: unknown): Wire =>
    index === undefined ? format.encode(data, own) : (format.encodeItem?.(data, own, index) as Wire);
  return writing(() => encode(sortKeys(written, order)), settings, place);
}
