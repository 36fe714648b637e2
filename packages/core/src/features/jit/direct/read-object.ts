// Direct reading of a class or a `t.object`, and the choice of a subclass by its tag.

import type { DirectAccess, DirectReader, PreparedKey } from '../../../kernel/data/direct.js';
import type { ObjectReader } from '../../../kernel/objects/read-object.js';
import type { FieldPlan } from '../../../kernel/plan/field-plan.js';
import type { FieldReader } from '../../../kernel/plan/layout.js';
import type { ObjectPlan } from '../../../kernel/plan/object-plan.js';
import { isOrdinaryField } from '../../../kernel/plan/ordinary.js';
import type { Reader } from '../../../kernel/step/step.js';
import { withNumericKeys } from '../../positional/map-list.js';
import { type CodeWriter, quoted } from '../code-writer.js';
import type { TagDispatch } from '../dispatch.js';
import { finishCode, generateCreation, inlineTypeForReading, resultCode } from '../read-object.js';
import { Entries, NO_ENTRIES } from './entries.js';
import { directReadCode, ENTER_LIST, generateConversion, generateValueRead, handOverAsData } from './read-values.js';
import { type DirectRead, directReaders } from './twins.js';

/** The keys that an object's code asks `Entries` for, in the order of asking. */
class AskedKeys {
  readonly places = new Map<string, number>();

  constructor(
    private readonly code: CodeWriter,
    private readonly access: DirectAccess,
  ) {}

  /** Code that moves the reader to the value under a key, and is false if there is none. */
  seek(key: string): string | undefined {
    const prepared = this.access.prepare(key);
    if (!prepared) return undefined;
    const place = this.places.size;
    this.places.set(key, place);
    return `entries.seek(${this.code.constant(prepared)}, ${place})`;
  }
}

/** Where an object's code finds the data of its fields. */
interface Source {
  /** Code that moves the reader to a field's value, and is false if there is none. Undefined if it is among the others. */
  seek(field: FieldPlan): string | undefined;
  /** Code for a record of the entries that no field seeks. */
  readonly others: string;
}

function generateFieldRead(code: CodeWriter, reader: FieldReader, source: Source, access: DirectAccess): void {
  const { field } = reader;
  const steps = { step: reader.read, inline: inlineTypeForReading(field), nullIsMissing: field.nullIsMissing };
  const storeByClosure = (result: string): string =>
    `faults = ${code.constant(reader)}.store(${result}, ${source.others}, object, run, faults);`;
  const mayBeMissing = field.whenMissing.gives === 'nothing';
  const store = (): void => {
    if (field.access) {
      code.line(storeByClosure('value'));
      return;
    }
    code.line(`if (value !== FAIL && value !== undefined) object[${quoted(field.property)}] = value;`);
    code.line(`else ${mayBeMissing ? 'if (value === FAIL) ' : ''}${storeByClosure('value')}`);
  };

  if (field.holdsTag && field.reads) {
    code.line('value = tag;');
    generateConversion(code, steps, 'tagOffset');
    store();
    return;
  }
  // With aliases or `clearsOnNull`, the closure looks at the field's entries itself.
  const isPresent = field.readKeys.length === 1 && !field.clearsOnNull ? source.seek(field) : undefined;
  if (!isPresent) {
    code.line(`faults = ${code.constant(reader)}.fill(${source.others}, object, run, depth + 1, faults);`);
    return;
  }
  code.block(`if (${isPresent})`, () => {
    generateValueRead(code, steps, access);
    store();
  });
  if (!mayBeMissing) code.line(`else ${storeByClosure('undefined')}`);
}

/** Writes the code that moves past the tag, and makes the object. Only the choice by tag leads here, so the tag is this class's. */
function generateStart(code: CodeWriter, plan: ObjectPlan): void {
  if (plan.discriminator !== undefined) {
    code.line(`const tag = ${code.constant(plan.tag)}, tagOffset = reader.position;`);
    code.line('reader.skip();');
  }
  generateCreation(code, plan, 'reader.position = start; reader.skip(); ');
}

/** True when each field is read from keys that its plan names. A fallback's tag, and one with aliases, could be any. */
export function canReadDirectly({ fields, isFallback }: ObjectPlan): boolean {
  return (
    !isFallback && fields.every((field) => isOrdinaryField(field) && !(field.holdsTag && field.readKeys.length > 1))
  );
}

export function generateObjectRead(reader: ObjectReader, step: Reader, access: DirectAccess): DirectRead {
  const { plan } = reader;
  const code = directReadCode();
  const keys = new AskedKeys(code, access);
  code.line('const size = depth < run.cycleCheckDepth ? reader.enterRecord() : -1;');
  code.line(`if (size < 0) ${handOverAsData(code, step)}`);
  code.line(
    `const entries = new ${code.constant(Entries)}(reader, ${code.constant(keys.places)}, start, size, depth + 1);`,
  );
  // The tag is written first.
  if (plan.discriminator !== undefined) code.line(`${keys.seek(plan.discriminator)};`);
  generateStart(code, plan);
  const source: Source = { seek: ({ key }) => keys.seek(key), others: 'entries.others(run)' };
  for (const field of reader.fields) generateFieldRead(code, field, source, access);
  // An `@afterUnmarshal` method reports an issue at the alias that the data has.
  const hasAliases = reader.fields.some(({ field }) => field.readKeys.length > 1);
  const checksKeys = plan.unknownKeys !== 'ignore';
  const needsOthers =
    checksKeys || (reader.needsCompletion && hasAliases) || reader.gettersWithPossibleSetter.length > 0;
  const none = code.constant(NO_ENTRIES);
  code.line(`const others = ${needsOthers ? source.others : none};`);
  code.line('entries.leave();');
  if (checksKeys) code.line(`if (others !== ${none}) return ${finishCode(code, reader, 'others')};`);
  code.line(`return ${resultCode(code, reader, 'others')};`);
  return code.compile();
}

/** The same for a class that is a list. One with more items than the class has fields passes as plain data. */
export function generatePositionalRead(
  reader: ObjectReader,
  { step, readKeyed }: { readonly step: Reader; readonly readKeyed: Reader },
  access: DirectAccess,
): DirectRead {
  const { plan } = reader;
  const code = directReadCode();
  const keyedTwin = directReaders.of(readKeyed, access);
  code.line(ENTER_LIST);
  if (keyedTwin)
    code.line(`if (length < 0 && depth < run.cycleCheckDepth) return ${code.constant(keyedTwin)}(reader, run, depth);`);
  code.line(`if (length < 0 || length > ${plan.knownKeys.size}) ${handOverAsData(code, step)}`);
  generateStart(code, plan);
  const source: Source = { seek: ({ key }) => `length > ${key}`, others: code.constant(NO_ENTRIES) };
  for (const field of plan.fields) {
    if (!field.reads && !field.holdsTag) code.line(`if (length > ${field.key}) reader.discard(depth + 1);`);
    const fieldReader = reader.fields.find((candidate) => candidate.field === field);
    if (fieldReader) generateFieldRead(code, fieldReader, source, access);
  }
  code.line(`value = ${resultCode(code, reader, source.others)};`);
  code.line(`return value === FAIL ? fail(run, ${code.constant(withNumericKeys)}(run.failure)) : value;`);
  return code.compile();
}

/** The value under a key of the next map or, if `takesLists`, the first item of the next list. The reader stays where it was. */
function peekTag(reader: DirectReader, key: PreparedKey, takesLists: boolean, depth: number): unknown {
  const start = reader.position;
  const length = takesLists ? reader.enterList() : -1;
  let tag = length > 0 ? reader.string(depth + 1) : undefined;
  for (let left = length < 0 ? reader.enterRecord() : 0; left > 0; left--) {
    if (reader.take(key)) {
      tag = reader.string(depth + 1);
      break;
    }
    reader.skip();
    reader.skip();
  }
  reader.position = start;
  return tag;
}

export function generateReadByTag(dispatch: TagDispatch, step: Reader, access: DirectAccess): DirectRead {
  const { key, readersByTag, loaded, loadedCount } = dispatch;
  const prepared = access.prepare(key);
  const code = directReadCode();
  code.line(`if (${code.constant(loaded)}.length !== ${loadedCount}) ${handOverAsData(code, step)}`);
  if (prepared) {
    code.line(
      `const tag = ${code.constant(peekTag)}(reader, ${code.constant(prepared)}, ${dispatch.takesLists}, depth);`,
    );
    for (const [tag, readMember] of readersByTag) {
      const twin = directReaders.of(readMember, access);
      if (twin) code.line(`if (tag === ${code.constant(tag)}) return ${code.constant(twin)}(reader, run, depth);`);
    }
  }
  code.line(handOverAsData(code, step));
  return code.compile();
}
