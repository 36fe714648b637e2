// Writing one document. No error of the format gets past here bare.

import type { DirectWriter } from '../../kernel/data/direct.js';
import { isStackOverflow, MappingError, messageOf, ObjmapError } from '../../kernel/errors/errors.js';
import { generatorOf } from '../../kernel/objects/engine.js';
import { hasGoneDeep } from '../../kernel/step/cycles.js';
import { Run } from '../../kernel/step/run.js';
import type { Writer } from '../../kernel/step/step.js';
import { perform, rootWriter, stackLimit } from '../call/perform.js';
import type { Settings } from '../call/settings.js';
import { type AnyFormat, directionOf, formatSettingsOf, placeOf } from './any-format.js';
import type { Wire } from './format.js';
import { documentFor, errorOfDocument, type Subject } from './issues.js';
import { checkOutput } from './output-size.js';
import { type KeyOrder, sortKeys } from './sort-keys.js';

/** What a format threw while writing a document, as an error with its place. */
function writingError(cause: unknown, settings: Settings, subject: Subject): ObjmapError {
  if (isStackOverflow(cause)) return stackLimit(settings.limits.depth, subject.place);
  if (cause instanceof MappingError) return errorOfDocument(cause.issues, subject, settings, cause.truncated);
  if (cause instanceof ObjmapError) return cause;
  return errorOfDocument([{ code: 'unsupported', path: [], message: messageOf(cause), cause }], subject, settings);
}

/** Calls one of a format's functions that write. */
export function writing<T>(call: () => T, settings: Settings, subject: Subject): T {
  try {
    return call();
  } catch (cause) {
    throw writingError(cause, settings, subject);
  }
}

/** The step that writes a value straight into a format's writer, if the format, the engine and the options allow one. */
function directWriterFor(format: AnyFormat, value: unknown, settings: Settings, isItem: boolean): Writer | undefined {
  const isFramed = isItem && format.encodeItem !== format.encode;
  if (!format.direct || isFramed || settings.formatOptions.sortedKeys) return undefined;
  return generatorOf(settings.plan)?.directWriter(rootWriter(value, settings), format.direct);
}

/** Writes a value as a document: alone, or as the one at `index` of a sequence. */
export function encodeDocument(format: AnyFormat, value: unknown, settings: Settings, index?: number): Wire {
  const direction = directionOf(format);
  if (direction) return direction.encode(format, value, settings, index);
  const place = placeOf(settings, index === undefined ? undefined : index + 1);
  const writeDirectly = directWriterFor(format, value, settings, index !== undefined);
  const run = new Run(settings, documentFor(value, settings, place));
  const written = writeDirectly
    ? perform(writeDirectly, value, run)
    : perform(rootWriter(value, settings), value, run, { depth: 0, mayShare: format.sharesData });
  try {
    if (writeDirectly) return (written as DirectWriter).finish();
    checkOutput(format, written, settings, place, hasGoneDeep(run));
    return encodeData(format, sortKeys(written, settings.formatOptions.sortedKeys as KeyOrder), settings, index);
  } catch (cause) {
    throw writingError(cause, settings, { place, type: settings.type, value });
  }
}

/** Hands plain data to the format, as a document alone or as the one at `index` of a sequence. */
export function encodeData(format: AnyFormat, data: unknown, settings: Settings, index: number | undefined): Wire {
  const own = formatSettingsOf(settings);
  return index === undefined ? format.encode(data, own) : (format.encodeItem?.(data, own, index) as Wire);
}
