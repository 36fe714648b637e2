// One document, from a format's `decode` to its value. No error of the format gets past here bare.

import { heapLimitReason, uncheckedBytes } from '@objmap/internal/heap';
import { withoutInput } from '../../features/secrets/format-reports.js';
import { leadsToSecret } from '../../features/secrets/secret-keys.js';
import {
  InputError,
  isStackOverflow,
  LimitError,
  messageOf,
  ObjmapError,
  ParseError,
} from '../../kernel/errors/errors.js';
import type { Issue, Place } from '../../kernel/errors/issue.js';
import type { DocumentInfo } from '../../kernel/step/run.js';
import type { Reader } from '../../kernel/step/step.js';
import { performRead, stackLimit } from '../call/perform.js';
import type { Settings } from '../call/settings.js';
import { heapBudgetOf } from '../call/sizes.js';
import { type AnyFormat, formatSettingsOf } from './any-format.js';
import type { Wire } from './format.js';
import type { DocumentSource } from './input/document-source.js';
import { isLarger } from './input/wire.js';
import { warnOfDocument } from './issues.js';
import { textsOf } from './number-texts.js';
import { Parsed } from './parsed.js';
import { SecondParse } from './second-parse.js';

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
    textsOf,
    isBinary: typeof source.wire !== 'string',
  };
  if (details.warnings?.length) {
    const subject = { place: source.place, type: settings.plan.typesByReader.get(step)?.node };
    warnOfDocument(issuesOf(details.warnings, source), subject, settings);
  }
  return performRead(step, data, settings, document, { depth, parent: box, key: 0, mayShare });
}
