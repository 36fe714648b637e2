// One document between a format's functions and the mapping. No error of the format gets past here bare.

import { heapLimitReason, uncheckedBytes } from '@objmap/internal/heap';
import { withoutInput } from '../../features/secrets/format-reports.js';
import { leadsToSecret } from '../../features/secrets/secret-keys.js';
import type { DirectWriter } from '../../kernel/data/direct.js';
import {
  InputError,
  isStackOverflow,
  LimitError,
  MappingError,
  messageOf,
  ObjmapError,
  ParseError,
} from '../../kernel/errors/errors.js';
import type { Issue, Place } from '../../kernel/errors/issue.js';
import { generatorOf } from '../../kernel/objects/engine.js';
import type { TypeDirection } from '../../kernel/plan/type-direction.js';
import { hasGoneDeep } from '../../kernel/step/cycles.js';
import { type DocumentInfo, type Observer, Run } from '../../kernel/step/run.js';
import type { Reader, Writer } from '../../kernel/step/step.js';
import { perform, performRead, rootWriter, stackLimit } from '../call/perform.js';
import type { Settings } from '../call/settings.js';
import { heapBudgetOf } from '../call/sizes.js';
import type { Format, FormatSettings, Wire } from './format.js';
import type { DocumentSource } from './input/document-source.js';
import { isLarger } from './input/wire.js';
import { documentFor, errorOfDocument, type Subject, warnOfDocument } from './issues.js';
import { checkOutput } from './output-size.js';
import { Parsed } from './parsed.js';
import { SecondParse } from './second-parse.js';
import { type KeyOrder, sortKeys } from './sort-keys.js';
import type { TypeDirected } from './type-directed/source-node.js';

export type AnyFormat = Format<Wire>;

/** What a format's `typeDirected` is inside the core. */
export interface FormatDirection extends TypeDirected, TypeDirection {
  /** Takes the place of `encodeDocument`. */
  encode(format: AnyFormat, value: unknown, settings: Settings, index: number | undefined): Wire;
  /** An observer that makes `outlineOf` know the data that it hears of. */
  observeWriting(plan: Settings['plan']): Observer;
}

export const directionOf = (format: AnyFormat): FormatDirection | undefined =>
  format.typeDirected as FormatDirection | undefined;

export const formatSettingsOf = (settings: Settings): FormatSettings<object> =>
  settings.formatOptions as FormatSettings<object>;

const NO_PLACE: DocumentInfo['place'] = {};

export function placeOf({ formatOptions: { source } }: Settings, document?: number): DocumentInfo['place'] {
  if (source === undefined) return document ? { document } : NO_PLACE;
  return document ? { source: source as string, document } : { source: source as string };
}

/** What a format threw while reading a document, as an error with its place in the whole input. */
export function placed(error: unknown, source: DocumentSource, settings: Settings): unknown {
  if (isStackOverflow(error)) return stackLimit(settings.limits.depth, source.place);
  if (!(error instanceof InputError)) {
    return error instanceof ObjmapError ? error : new ParseError(messageOf(error), source.place, { cause: error });
  }
  const place = source.placeAt(error.offset);
  if (error instanceof LimitError) return new LimitError(error.limit, error.maximum, place, error.reason);
  return new ParseError(error.reason, place, 'cause' in error ? { cause: error.cause } : undefined);
}

/** The error for a document that is too large to read. `reason` is that of `limits.bytes` by default. */
export function sizeError(
  format: Pick<AnyFormat, 'sizeAdvice'>,
  { limits }: Settings,
  place: Place,
  reason?: string,
): LimitError {
  const error = new LimitError('bytes', limits.bytes, place, reason);
  return format.sizeAdvice
    ? new LimitError('bytes', limits.bytes, place, `${error.reason}; ${format.sizeAdvice}`)
    : error;
}

export function checkSize(format: AnyFormat, wire: Wire, settings: Settings, place: Place): void {
  if (isLarger(wire, settings.limits.bytes)) throw sizeError(format, settings, place);
}

export function refuseForHeap(format: AnyFormat, job: 'reading' | 'editing', settings: Settings, place: Place): never {
  const reason = heapLimitReason(`this document has so many values that ${job} it`, Boolean(settings.sizes.heapSize));
  throw sizeError(job === 'reading' ? format : {}, settings, place, reason);
}

/**
 * Refuses a document for a job that could fill the heap. The job takes as much of it as this many `readings`. Returns
 * the bytes that are left.
 */
export function checkHeap(
  format: AnyFormat,
  { wire, place }: Pick<DocumentSource, 'wire' | 'place'>,
  settings: Settings,
  job: 'reading' | 'editing' = 'reading',
  readings = 1,
): number {
  const budget = heapBudgetOf(settings.sizes);
  if (budget === Number.POSITIVE_INFINITY || !format.estimateHeap) return Number.POSITIVE_INFINITY;
  const spareBytes = budget - readings * format.estimateHeap(wire, budget / readings);
  return spareBytes >= 0 ? spareBytes : refuseForHeap(format, job, settings, place);
}

/** Refuses a document that is too long, or that has so many values that reading it could fill the heap. */
export function checkDocument(format: AnyFormat, source: DocumentSource, settings: Settings): void {
  checkSize(format, source.wire, settings, source.place);
  const { safeBytes, heapSize } = settings.sizes;
  if (source.wire.length > uncheckedBytes(safeBytes, heapSize)) checkHeap(format, source, settings);
}

/** `type` is what the document will be read as. */
export function parse(format: AnyFormat, type: unknown, source: DocumentSource, settings: Settings): Parsed {
  checkDocument(format, source, settings);
  return parseWith((wire) => format.decode(wire, formatSettingsOf(settings)), type, source, settings);
}

/** The same with any function that reads as a format's `decode` does, and with no check of the size. */
export function parseWith(
  decode: (wire: Wire) => unknown,
  type: unknown,
  source: DocumentSource,
  settings: Settings,
): Parsed {
  try {
    const result = decode(source.wire);
    return result instanceof Parsed ? result : new Parsed(result);
  } catch (error) {
    const mayQuote = settings.quoteValues && !leadsToSecret(type, settings.plan);
    throw placed(mayQuote ? error : withoutInput(error, source.wire, decode), source, settings);
  }
}

/** One at a time, because many warnings deep in a document would take much memory for their paths. */
function* issuesOf(warnings: NonNullable<Parsed['details']['warnings']>, source: DocumentSource): Generator<Issue> {
  for (const { message, path, offset } of warnings) {
    yield { code: 'unsupported', path: source.path?.concat(path) ?? path, message, ...source.lineAt(offset) };
  }
}

/** Maps a document's data. `step` reads its type. With `mayShare`, the data is of no use afterwards. */
export function mapDocument(
  step: Reader,
  { data, details }: Parsed,
  source: DocumentSource,
  settings: Settings,
  mayShare = false,
): unknown {
  // The root has no parent in which its exact value could be looked up, so it stands in a list of one.
  const box = [data];
  const depth = source.path?.length ?? 0;
  const secondParse = new SecondParse(box, details, (error) => placed(error, source, settings));
  const document: DocumentInfo = {
    place: source.place,
    path: source.path,
    locate: (path, part) => source.lineAt(details.locate?.(path.slice(depth), part)),
    withTags: details.withTags,
    loadExactNumbers: details.exact && (() => secondParse.loadExactNumbers()),
    numberText: details.numberTexts && ((parent, key) => secondParse.numberText(parent, key)),
    isBinary: typeof source.wire !== 'string',
  };
  if (details.warnings?.length) {
    const subject = { place: source.place, type: settings.plan.typesByReader.get(step)?.node };
    warnOfDocument(issuesOf(details.warnings, source), subject, settings);
  }
  return performRead(step, data, settings, document, { depth, parent: box, key: 0, mayShare });
}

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
