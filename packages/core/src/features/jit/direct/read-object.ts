// Direct reading of a class or a `t.object`, and the choice of a subclass by its tag.

import type { DirectAccess, DirectReader, PreparedKey } from '../../../kernel/data/direct.js';
import type { TagDispatch } from '../../../kernel/objects/engine.js';
import type { ObjectReader } from '../../../kernel/objects/read-object.js';
import type { FieldReader } from '../../../kernel/plan/layout.js';
import type { ObjectPlan } from '../../../kernel/plan/object-plan.js';
import type { Reader } from '../../../kernel/step/step.js';
import { type CodeWriter, quoted } from '../code-writer.js';
import { inlineTypeForReading } from '../read-object.js';
import { Entries } from './entries.js';
import { directReadCode, generateConversion, generateValueRead, handOverAsData } from './read-values.js';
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

function generateFieldRead(code: CodeWriter, reader: FieldReader, keys: AskedKeys, access: DirectAccess): void {
  const { field } = reader;
  const steps = { step: reader.read, inline: inlineTypeForReading(field) };
  const storeByClosure = (result: string): string =>
    `faults = ${code.constant(reader)}.store(${result}, entries.others(run), object, run, faults);`;
  const store = (): void => {
    if (field.access) {
      code.line(storeByClosure('value'));
      return;
    }
    code.line(`if (value !== FAIL && value !== undefined) object[${quoted(field.property)}] = value;`);
    code.line(`else ${storeByClosure('value')}`);
  };

  if (field.holdsTag && field.reads) {
    code.line('value = tag;');
    generateConversion(code, steps, 'tagOffset');
    store();
    return;
  }
  // With aliases or `clearsOnNull`, the closure looks at the field's entries itself.
  const isPresent = field.readKeys.length === 1 && !field.clearsOnNull ? keys.seek(field.key) : undefined;
  if (!isPresent) {
    // Nothing asks for this field's keys, so they are among the others.
    code.line(`faults = ${code.constant(reader)}.fill(entries.others(run), object, run, depth + 1, faults);`);
    return;
  }
  code.block(`if (${isPresent})`, () => {
    generateValueRead(code, steps, access);
    store();
  });
  if (field.whenMissing.gives !== 'nothing') code.line(`else ${storeByClosure('undefined')}`);
}

/** True when each field is read from keys that its plan names. A fallback's tag, and one with aliases, could be any. */
export function canReadDirectly({ fields, isFallback }: ObjectPlan): boolean {
  return !isFallback && fields.every((field) => field.isOrdinary && !(field.holdsTag && field.readKeys.length > 1));
}

export function generateObjectRead(reader: ObjectReader, step: Reader, access: DirectAccess): DirectRead {
  const { model, usesSelf, discriminator, tag, unknownKeys } = reader.plan;
  const code = directReadCode();
  const keys = new AskedKeys(code, access);
  code.line('const size = depth < run.cycleCheckDepth ? reader.enterRecord() : -1;');
  code.line(`if (size < 0) ${handOverAsData(code, step)}`);
  code.line(
    `const entries = new ${code.constant(Entries)}(reader, ${code.constant(keys.places)}, start, size, depth + 1);`,
  );
  if (discriminator !== undefined) {
    // Only the choice by tag leads here, so the tag is there and is this class's. It is written first.
    code.line(`${keys.seek(discriminator)};`);
    code.line(`const tag = ${code.constant(tag)}, tagOffset = reader.position;`);
    code.line('reader.skip();');
  }
  code.line('let object;');
  if (model) {
    code.line(`try { object = new ${code.constant(model.class)}(); }`);
    code.line('catch (thrown) { reader.position = start; reader.skip(); return failWithThrown(run, thrown); }');
  } else {
    code.line('object = {};');
  }
  if (usesSelf) code.line('run = run.withSelf(object);');
  for (const field of reader.fields) generateFieldRead(code, field, keys, access);
  // An `@afterUnmarshal` method reports an issue at the alias that the data has.
  const hasAliases = reader.fields.some(({ field }) => field.readKeys.length > 1);
  const needsOthers = hasAliases || unknownKeys !== 'ignore' || reader.gettersWithPossibleSetter.length > 0;
  if (reader.needsFinish) code.line(`const others = ${needsOthers ? 'entries.others(run)' : '{}'};`);
  code.line('entries.leave();');
  if (reader.needsFinish) {
    code.line(`return ${code.constant(reader)}.finish(others, others, object, faults, run, depth + 1);`);
  } else {
    code.line('return faults === undefined ? object : fail(run, faults);');
  }
  return code.compile();
}

/** The value under a key of the next map, if it has that key. The reader stays where it was. */
function peekTag(reader: DirectReader, key: PreparedKey, depth: number): unknown {
  const start = reader.position;
  let tag: unknown;
  for (let left = reader.enterRecord(); left > 0; left--) {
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
    code.line(`const tag = ${code.constant(peekTag)}(reader, ${code.constant(prepared)}, depth);`);
    for (const [tag, readMember] of readersByTag) {
      const twin = directReaders.of(readMember, access);
      if (twin) code.line(`if (tag === ${code.constant(tag)}) return ${code.constant(twin)}(reader, run, depth);`);
    }
  }
  code.line(handOverAsData(code, step));
  return code.compile();
}
