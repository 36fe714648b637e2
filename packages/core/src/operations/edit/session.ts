import { getOrCreate } from '@objmap/internal/maps';
import { once } from '../../kernel/data/caches.js';
import type { Key, Path } from '../../kernel/data/walk.js';
import { t } from '../../kernel/declare/t.js';
import type { Issue } from '../../kernel/errors/issue.js';
import { ignoreWarning } from '../../kernel/step/warnings.js';
import { readVerbatim } from '../../kernel/types/untyped-reading.js';
import { performRead, performWrite, safely } from '../call/perform.js';
import type { Settings } from '../call/settings.js';
import { type AnyFormat, directionOf, formatSettingsOf, placeOf } from '../codec/any-format.js';
import { decodeOne } from '../codec/decode.js';
import { encodeDocument, writing } from '../codec/encode.js';
import type { Edit, EditContext } from '../codec/format.js';
import { DocumentSource } from '../codec/input/document-source.js';
import { documentFor, errorOfDocument, warnOfDocument } from '../codec/issues.js';
import { checkOutput } from '../codec/output-size.js';
import type { Parsed } from '../codec/parsed.js';
import { membersOf } from './containers.js';
import { Diff } from './diff.js';
import type { MemberCounter } from './heap.js';
import { type OldDocument, OldValue } from './old-value.js';
import { Shapes } from './shapes.js';
import { ROOT_TARGET } from './target.js';
import { Tracker } from './tracker.js';

/** What one call of `update`, `edit` or `editAll` does with each document: read it, change its text, and check it. */
export class EditSession {
  readonly tracker: Tracker = new Tracker();
  /** The old values by their identity. */
  readonly known: Map<unknown, OldValue> = new Map();
  /** For the one reading whose objects and warnings the user gets, and for writing the new value. Only closures report to an observer. */
  readonly reading: Settings;
  /** For all other reading and writing. */
  readonly quiet: Settings;
  /** Set where the members that are looked at could fill the heap. */
  countMembers: MemberCounter | undefined;
  private warningCount = 0;
  /** Set for a type-directed format. */
  private readonly shapes: Shapes | undefined;

  constructor(
    readonly format: AnyFormat,
    readonly type: unknown,
    private readonly given: Settings,
    private readonly inSequence = false,
  ) {
    const plan = given.plan.with('jit', false);
    const outlines = directionOf(format)?.observeWriting(plan);
    this.shapes = outlines && new Shapes(outlines);
    this.reading = { ...given, plan, immutable: false, observer: this.tracker.reading };
    this.quiet = { ...this.reading, onWarning: ignoreWarning, messages: undefined, observer: undefined };
  }

  /** A value as the model writes it. `number` is that of its document in a sequence. */
  dataOf(value: unknown, number?: number, given = this.reading): unknown {
    const settings = { ...given, observer: this.shapes?.writing(this.tracker.writing) ?? this.tracker.writing };
    return performWrite(value, settings, documentFor(value, settings, placeOf(settings, number)));
  }

  /** Reads the one document of an input. `text` is that input as text. */
  read(input: unknown, text: string, settings = this.quiet): { value: unknown; old: OldValue } {
    const { format, type } = this;
    const observed = this.shapes ? { ...settings, observer: this.shapes.reading(settings.observer) } : settings;
    const [value, parsed] = decodeOne(format, type, settings.plan.reader(type), input, observed);
    return { value, old: this.oldValueOf(value, parsed, text, new DocumentSource(text, placeOf(settings))) };
  }

  oldValueOf(value: unknown, parsed: Parsed, text: string, source: DocumentSource): OldValue {
    const { details } = parsed;
    const data = this.shapes ? this.shapes.dataOf(parsed.data) : parsed.data;
    const exactData = once(() => (details.exact ? details.exact() : data));
    const membersByParent = new Map<unknown, ReadonlyMap<Key, unknown>>();
    const step = (parent: unknown, key: Key): unknown =>
      getOrCreate(membersByParent, parent, () => membersOf(parent)).get(key);
    const document: OldDocument = {
      text,
      details,
      source,
      tracker: this.tracker,
      countMembers: this.countMembers,
      writableAt: (path) => {
        const verbatim = performRead(readVerbatim, path.reduce(step, exactData()), this.quiet);
        return performWrite(verbatim, { ...this.quiet, type: t.unknown });
      },
    };
    const isBlank = data === undefined || details.empty;
    return new OldValue(document, this.dataOf(value, source.place.document, this.quiet), isBlank ? {} : data);
  }

  /**
   * Edits a document into `value`, whose data is `after`. Without `old`, the text is that of a new document, in which
   * only the objects that came from other documents are to be edited.
   */
  rewrite(text: string, old: OldValue | undefined, value: unknown, after: unknown, number?: number): string {
    const subject = { place: placeOf(this.given, number), type: this.type, value };
    checkOutput(this.format, after, this.given, subject.place, false);
    let wrongEdit: Edit | undefined;
    for (const thorough of [false, true]) {
      const diff = new Diff(this.tracker, this.known, thorough, this.shapes);
      if (old) diff.replace(old, after, ROOT_TARGET);
      else diff.restore(after, ROOT_TARGET);

      const warnings: Issue[] = [];
      const context: EditContext = {
        inSequence: this.inSequence,
        warn: (path, message) => warnings.push(warningAt(old, path, message)),
      };
      let edited = text;
      for (const edits of diff.rounds.filter(Boolean)) {
        const apply = (): string => this.format.edit?.(edited, edits, formatSettingsOf(this.given), context) as string;
        edited = writing(apply, this.given, subject);
      }
      const [firstEdit] = diff.rounds.flat();
      wrongEdit = firstEdit && this.check(edited, value, after, firstEdit);
      if (wrongEdit) continue;
      const advice = this.known.size > 0 ? '' : '; update has to guess, so use edit, which follows each object';
      for (const { old: matched, message } of diff.matchWarnings.list())
        warnings.push(warningAt(matched, matched.path, message + advice));
      const listed = warnings.slice(0, this.given.limits.issues - this.warningCount);
      this.warningCount += listed.length;
      warnOfDocument(listed, subject, this.given);
      return edited;
    }
    return this.refuse(wrongEdit?.path ?? [], number);
  }

  refuse(path: Path, number?: number): never {
    const message =
      'this change cannot be made in place, because the text would not read back as the value; use encode';
    const subject = { place: placeOf(this.given, number), type: this.type };
    throw errorOfDocument([{ code: 'unsupported', path, message }], subject, this.given);
  }

  /** Reads an edited text again. Returns an edit that it still needs, or `fallback` if it cannot be read at all. */
  private check(text: string, value: unknown, after: unknown, fallback: Edit): Edit | undefined {
    const result = safely(() => this.read(text, text).old);
    if (!result.ok) return fallback;
    const firstEditTo = (data: unknown): Edit | undefined => {
      const diff = new Diff(this.tracker, new Map(), false);
      diff.replace(result.value, data, ROOT_TARGET);
      return diff.rounds.flat()[0];
    };
    const edit = firstEditTo(after);
    if (!edit) return undefined;
    // What is left may be what the value loses anyway in being written and read again.
    const afresh = safely(() => this.read(encodeDocument(this.writerLike(text), value, this.quiet), '').old.data);
    return afresh.ok && !firstEditTo(afresh.value) ? undefined : edit;
  }

  /** A type-directed format may need more than the data to write a document, as XML needs the name of its root. */
  private writerLike(text: string): AnyFormat {
    const { format } = this;
    if (!this.shapes) return format;
    return { ...format, encode: (value, own) => format.edit?.(text, [{ op: 'set', path: [], value }], own) as string };
  }
}

function warningAt(old: OldValue | undefined, path: Path, message: string): Issue {
  const { details, source } = old?.document ?? {};
  return { code: 'unsupported', path, message, ...source?.lineAt(details?.locate?.(path, 'value')) };
}
