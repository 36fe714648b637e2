import type { ObjectPlan } from '../../assemble/objects/object-plan.js';
import { performWrite, safely } from '../../call/perform.js';
import type { Settings } from '../../call/settings.js';
import { classOf, isObject, isPlain, isRecord } from '../../data/plain-object.js';
import { t } from '../../declare/t.js';
import { modelOfInstance } from '../../describe/model.js';
import { MappingError, wrongCall } from '../../errors/errors.js';
import { decodeOne } from '../decode.js';
import { type AnyFormat, encodeDocument, formatSettingsOf, placeOf, writing } from '../document.js';
import type { Edit } from '../format.js';
import { TextReader } from '../input/text-reader.js';
import { toWire } from '../input/wire.js';
import { Diff } from './diff.js';

const MAX_ROUNDS = 32;

/** The types that roots were read as, where a root's class does not say it. */
const readAs = new WeakMap<object, unknown>();

export function rememberType<T>(value: T, type: unknown): T {
  if (isObject(value) && value.constructor !== type && type !== t.unknown) readAs.set(value, type);
  return value;
}

/** The type to read the old text with, where the call names none. The text may hold another member of the family. */
function typeOf(value: unknown): unknown {
  if (readAs.has(value as object)) return readAs.get(value as object);
  if (!isRecord(value) || isPlain(value)) return t.unknown;
  return modelOfInstance(value)?.familyRoot ?? classOf(value);
}

/** Writes what has changed in `value` into the text that it was read from. */
export function update(format: AnyFormat, input: unknown, value: unknown, given: Settings): string {
  const wire = toWire(input);
  const reader = new TextReader();
  const body = reader.read(wire, true);
  const mark = reader.marked ? '\ufeff' : '';
  const text = mark + body;
  const type = given.type ?? typeOf(value);
  // Only closures note their shapes. Warnings were heard when the text was first read.
  const settings: Settings = { ...given, plan: given.plan.with('jit', false), immutable: false, onWarning: () => {} };
  const place = placeOf(settings);
  const shapes = new Map<unknown, ObjectPlan>();

  const dataOf = (written: unknown): unknown => {
    const converted = (_value: unknown, data: unknown, plan?: object): void => {
      if (plan) shapes.set(data, plan as ObjectPlan);
    };
    return performWrite(written, { ...settings, observer: { converted } }, { place });
  };
  const read = (source: unknown): { data: unknown; raw: unknown } => {
    const [old, { data, details }] = decodeOne(format, type, settings.plan.reader(type), source, settings);
    const blank = data === undefined || details.empty;
    return { data: dataOf(old), raw: blank ? {} : details.exact ? details.exact() : data };
  };
  const editsFor = ({ data, raw }: ReturnType<typeof read>, after: unknown, thorough = false): Edit[] =>
    new Diff(shapes, thorough).compare(data, after, raw, []).edits;

  const after = dataOf(value);
  if (!given.type && type === t.unknown && shapes.size) {
    wrongCall(
      'update has no model for a plain value that holds instances; pass the instance that was read, or give the option type',
    );
  }
  const old = read(wire);
  const apply = (source: string, edits: Edit[]): string =>
    mark + writing(() => format.edit?.(source.slice(mark.length), edits, formatSettingsOf(settings)), settings, place);

  let edits: Edit[] = [];
  for (const thorough of [false, true]) {
    edits = editsFor(old, after, thorough);
    let edited = text;
    for (let round = 0; edits.length; round++) {
      const moves = edits.some((edit) => 'from' in edit);
      edited = apply(edited, edits);
      const result = safely(() => read(edited));
      if (!result.ok) break;
      edits = editsFor(result.value, after, thorough && moves);
      // Each round of moves settles one level of nested lists.
      if (moves && round < MAX_ROUNDS) continue;
      // What is left may be what the value loses anyway in being written and read again.
      const afresh = edits.length ? safely(() => read(encodeDocument(format, value, settings)).data) : undefined;
      if (afresh?.ok && !editsFor(result.value, afresh.value).length) return edited;
      break;
    }
    if (!edits.length) return edited;
  }
  const message = 'this change cannot be made in place, because the text would not read back as the value; use encode';
  throw new MappingError([{ code: 'unsupported', path: edits[0]?.path ?? [], message }], place);
}
