import { wrongCall } from '../../kernel/errors/errors.js';
import { isFunction } from '../../kernel/errors/option-rules.js';
import { show } from '../../kernel/errors/show.js';
import { followingCopies } from '../call/copies.js';
import { safely } from '../call/perform.js';
import type { Settings } from '../call/settings.js';
import { type AnyFormat, formatSettingsOf } from '../codec/any-format.js';
import { encodeDocument } from '../codec/encode.js';
import { holdingAll, noSequences, SequenceReader } from '../sequence/sequence-reader.js';
import { listOf } from '../sequence/streams.js';
import { align } from './align.js';
import { checkEditable } from './heap.js';
import { textOf } from './input-text.js';
import { staying } from './matching.js';
import { indexByIdentity, type OldValue } from './old-value.js';
import { EditSession } from './session.js';

type ChangeFunction = (value: unknown, replace: (root: unknown) => void) => unknown;

/** Runs the user's function on the value that was read, and returns the value to write. */
function runChange(session: EditSession, change: unknown, value: unknown): unknown {
  if (!isFunction(change)) wrongCall(`expected a function that makes the change, got ${show(change)}`);
  let root = value;
  const replace = (replacement: unknown): void => {
    root = replacement;
  };
  const run = (): unknown => (change as ChangeFunction)(value, replace);
  const result = followingCopies(session.tracker.originals, run) as Partial<PromiseLike<unknown>> | undefined;
  if (isFunction(result?.then))
    wrongCall('the function that makes the change returned a promise; await before the call');
  session.tracker.written.clear();
  return root;
}

/** Reads a document, lets `change` alter the value, and writes the differences into the text. */
export function editOne(format: AnyFormat, type: unknown, input: unknown, change: unknown, given: Settings): string {
  const session = new EditSession(format, type, { ...given, type });
  const { mark, text } = textOf(format, input, given);
  checkEditable(format, text, given);
  const { value, old } = session.read(input, text, session.reading);
  indexByIdentity(old, session.known);
  const root = runChange(session, change, value);
  return mark + session.rewrite(text, old, root, session.dataOf(root));
}

/** The same for all documents of a sequence. */
export function editAll(format: AnyFormat, type: unknown, input: unknown, change: unknown, given: Settings): string {
  const session = new EditSession(format, type, { ...given, type }, true);
  const { mark, text: wholeText } = textOf(format, input, given);
  checkEditable(format, wholeText, given);
  const parts: string[] = [];
  const documents: { old: OldValue; part: number }[] = [];
  const reader = new SequenceReader(format, type, holdingAll(session.reading), (wire, source, parsed, values) => {
    const text = wire as string;
    for (const value of values)
      documents.push({ old: session.oldValueOf(value, parsed, text, source), part: parts.length });
    parts.push(text);
  });
  const oldValues = [...reader.read(input, true)];
  for (const { old } of documents) indexByIdentity(old, session.known);

  const values = [...listOf(runChange(session, change, oldValues) as unknown[])];
  const after = values.map((value, index) => session.dataOf(value, index + 1));
  const before = documents.map(({ old }) => old.data);
  const { sources } = align(before, after, session.tracker, session.known);
  const wanted = values.map((value, index): number | string => {
    const document = documents[sources[index] ?? -1];
    if (!document && !format.encodeItem) noSequences(format);
    const text = document?.old.document.text ?? (encodeDocument(format, value, session.quiet, index) as string);
    const edited = session.rewrite(text, document?.old, value, after[index], index + 1);
    if (!document) return edited;
    parts[document.part] = edited;
    return document.part;
  });

  const documentParts = documents.map(({ part }) => part);
  if (`${wanted}` === `${documentParts}` && !sources.includes(undefined)) return mark + parts.join('');
  const order = withBlankParts(wanted, documentParts, parts.length);
  const joined = (): string => order.map((entry) => (typeof entry === 'string' ? entry : parts[entry])).join('');
  const text = format.arrange?.(parts, order, formatSettingsOf(given)) ?? joined();
  // Two documents can run together, if the format's separator was missing from one.
  const count = safely(() => [...new SequenceReader(format, type, session.quiet).read(text, true)].length);
  return count.ok && count.value === values.length ? mark + text : session.refuse([]);
}

/** Adds the parts that hold no document, each before the next document that stays in place. */
function withBlankParts(
  wanted: readonly (number | string)[],
  documentParts: readonly number[],
  partCount: number,
): (number | string)[] {
  const isDocument = new Set(documentParts);
  const stay = staying(wanted.map((entry) => (typeof entry === 'string' ? undefined : entry)));
  const order: (number | string)[] = [];
  let next = 0;
  const addBlankPartsBefore = (end: number): void => {
    for (; next < end; next++) if (!isDocument.has(next)) order.push(next);
  };
  addBlankPartsBefore(documentParts[0] ?? partCount);
  for (const entry of wanted) {
    if (stay.has(entry as number)) addBlankPartsBefore(entry as number);
    order.push(entry);
  }
  addBlankPartsBefore(partCount);
  return order;
}
