// Reading an input that holds one document.
import { AdditionalContentError, ParseError } from '../errors/errors.js';
import { safely } from '../run/perform.js';
import type { Step } from '../run/run.js';
import { type Settings, wrongCall } from '../run/settings.js';
import { NULL, RECORD } from '../types/kind.js';
import { resolve } from '../types/resolve.js';
import { toWire } from './bytes.js';
import { type AnyFormat, checkSize, mapDocument, parse, placeOf } from './document.js';
import type { Wire } from './format.js';
import { Parsed } from './parsed.js';
import { Piece } from './piece.js';
import { TextReader } from './text-reader.js';

/** An input or a chunk, as text or bytes. */
export function wireOf(format: AnyFormat, input: unknown): Wire {
  const wire = toWire(input);
  if (format.binary && typeof wire === 'string') wrongCall(`${format.name} is read from bytes, but the input is text`);
  return wire;
}

/** Reads the one document of an input. Returns its value, and the data that it was made of. */
export function decodeOne(
  format: AnyFormat,
  type: unknown,
  step: Step,
  input: unknown,
  settings: Settings,
): [unknown, Parsed] {
  const wire = wireOf(format, input);
  const place = placeOf(settings);
  const reader = format.binary ? undefined : new TextReader(format.recognize);
  if (reader && typeof wire !== 'string') checkSize(wire, settings, place);
  const piece = new Piece(reader ? reader.read(wire, true) : wire, place);
  if (reader?.fault) throw new ParseError(reader.fault, piece.placeAt(piece.wire.length));

  const parsed = parse(format, piece, settings);
  const { data, details } = parsed;
  let filled = parsed;
  if (data === undefined && !format.allowEmpty) throw new ParseError('the input is empty', piece.placeAt(0));
  if (data === undefined || details.empty) {
    filled = new Parsed((resolve(type).forms({}) & (RECORD | NULL)) === RECORD ? {} : null, details);
  }
  if (details.rest === undefined) return [mapDocument(step, filled, piece, settings), parsed];

  const first = safely(() => mapDocument(step, filled, piece, settings));
  const position = reader ? reader.lengthOf((piece.wire as string).slice(0, details.rest)) : details.rest;
  throw new AdditionalContentError(first.ok ? first.value : undefined, position, piece.placeAt(details.rest));
}
