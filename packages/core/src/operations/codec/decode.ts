// Reading an input that holds one document.

import { AdditionalContentError, ParseError, wrongCall } from '../../kernel/errors/errors.js';
import { generatorOf, NOT_DIRECT } from '../../kernel/objects/engine.js';
import type { DocumentInfo } from '../../kernel/step/run.js';
import type { Reader } from '../../kernel/step/step.js';
import { NULL, RECORD } from '../../kernel/types/forms.js';
import { resolve } from '../../kernel/types/resolve.js';
import { performRead, safely } from '../call/perform.js';
import type { Settings } from '../call/settings.js';
import { type AnyFormat, placeOf } from './any-format.js';
import { checkDocument, checkSize, mapDocument, parse, placed } from './document.js';
import type { Wire } from './format.js';
import { DocumentSource } from './input/document-source.js';
import { TextReader } from './input/text-reader.js';
import { toWire } from './input/wire.js';
import { textsOf } from './number-texts.js';
import { Parsed } from './parsed.js';

/** An input or a chunk, as text or bytes. */
export function wireOf(format: AnyFormat, input: unknown): Wire {
  const wire = toWire(input);
  if (format.binary && typeof wire === 'string') wrongCall(`${format.name} is read from bytes, but the input is text`);
  return wire;
}

/** The text of bytes, where the format decodes them itself. */
export function ownText(
  format: AnyFormat,
  wire: Wire,
  place: DocumentInfo['place'],
  settings: Settings,
): string | undefined {
  try {
    return typeof wire === 'string' ? undefined : format.decodeText?.(wire);
  } catch (error) {
    throw placed(error, new DocumentSource('', place), settings);
  }
}

/** Reads the one document of an input. Returns its value, and the data that it was made of. */
export function decodeOne(
  format: AnyFormat,
  type: unknown,
  step: Reader,
  input: unknown,
  settings: Settings,
  mayShare = false,
): [unknown, Parsed] {
  const wire = wireOf(format, input);
  const place = placeOf(settings);
  const reader = format.binary ? undefined : new TextReader(format.recognize);
  if (reader && typeof wire !== 'string') checkSize(format, wire, settings, place);
  const source = new DocumentSource(
    reader ? reader.read(ownText(format, wire, place, settings) ?? wire, true) : wire,
    place,
  );
  if (reader?.fault) throw new ParseError(reader.fault, source.placeAt(source.wire.length));

  const parsed = parse(format, type, source, settings);
  const { data, details } = parsed;
  let filled = parsed;
  if (data === undefined && !format.allowEmpty) throw new ParseError('the input is empty', source.placeAt(0));
  if (data === undefined || details.empty) {
    filled = new Parsed((resolve(type).forms({}) & (RECORD | NULL)) === RECORD ? {} : null, details);
  }
  if (details.rest === undefined) return [mapDocument(step, filled, source, settings, mayShare), parsed];

  const first = safely(() => mapDocument(step, filled, source, settings));
  const position = reader ? reader.lengthOf((source.wire as string).slice(0, details.rest)) : details.rest;
  throw new AdditionalContentError(first.ok ? first.value : undefined, position, source.placeAt(details.rest));
}

/** Reads a source that holds exactly one sound document. Returns `NOT_DIRECT` where the ordinary steps must read it. */
export function decodeDirectly(format: AnyFormat, step: Reader, source: DocumentSource, settings: Settings): unknown {
  const read = format.direct && generatorOf(settings.plan)?.directReader(step, format.direct, settings.plan);
  if (!read) return NOT_DIRECT;
  checkDocument(format, source, settings);
  return performRead(read, source.wire, settings, { place: source.place, isBinary: format.binary, textsOf });
}

/** Reads the one document of an input, and returns its value. */
export function decodeValue(
  format: AnyFormat,
  type: unknown,
  step: Reader,
  input: unknown,
  settings: Settings,
): unknown {
  if (format.direct) {
    const value = decodeDirectly(format, step, new DocumentSource(wireOf(format, input), placeOf(settings)), settings);
    if (value !== NOT_DIRECT) return value;
  }
  return decodeOne(format, type, step, input, settings, format.sharesData)[0];
}
