// Generates the faster steps, and offers a twin of each for the direct path.

import type { CodeGenerator } from '../../kernel/objects/engine.js';
import type { Scope } from '../../kernel/plan/scope.js';
import type { Reader, Writer } from '../../kernel/step/step.js';
import { isCoercedIn } from '../../kernel/types/form-data.js';
import { ArrayType, TupleType } from '../../kernel/types/lists.js';
import { RecordType } from '../../kernel/types/record.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';
import { readUnknown } from '../../kernel/types/untyped-reading.js';
import { objectWriterFinders } from '../../kernel/types/untyped-writing.js';
import { documentReader, documentWriter } from './direct/document.js';
import {
  canReadDirectly,
  generateObjectRead,
  generatePositionalRead,
  generateReadByTag,
} from './direct/read-object.js';
import { generateListRead, generateRecordRead, generateTupleRead, readUntyped } from './direct/read-values.js';
import { directReaders, directWriters } from './direct/twins.js';
import { generateObjectWrite, generateWriteByClass } from './direct/write-object.js';
import { untypedWrite } from './direct/write-untyped.js';
import { generateListWrite, generateRecordWrite, generateTupleWrite } from './direct/write-values.js';
import { generateByClass, generateByTag } from './dispatch.js';
import { InlineType, type Item } from './inline.js';
import { generateList, generateTuple } from './lists.js';
import { generateListReader, generateObjectReader } from './read-object.js';
import { generateRecord } from './records.js';
import { withSimpleData } from './untyped.js';
import { generateObjectWriter } from './write-object.js';

function untypedWriter(reference: Writer): Writer {
  const writerOf = objectWriterFinders.get(reference);
  if (!writerOf) return reference;
  return directWriters.offer(withSimpleData(reference), (_step, access) => untypedWrite(reference, writerOf, access));
}

function containerReader(type: ResolvedType, scope: Scope, reference: Reader): Reader {
  const itemOf = (item: ResolvedType): Item => ({
    inline: new InlineType(item, scope, 'unmarshal'),
    step: scope.reader(item),
  });
  if (type instanceof ArrayType) {
    const item = itemOf(type.item());
    return directReaders.offer(generateList(item, reference), (step, access) => generateListRead(item, step, access));
  }
  if (type instanceof TupleType) {
    const items = type.items().map(itemOf);
    const generated = generateTuple(items, reference);
    return directReaders.offer(generated, (step, access) => generateTupleRead(items, step, access));
  }
  // Under coercion an empty text may drop its entry, which the closure sees to.
  if (type instanceof RecordType && !isCoercedIn(type.value(), scope)) {
    const item = itemOf(type.value());
    const generated = generateRecord(item, reference);
    return directReaders.offer(generated, (step, access) => generateRecordRead(item, step, access));
  }
  // All formats share `readUnknown`, but a step that has a twin must belong to one.
  return reference === readUnknown ? directReaders.offer(withSimpleData(readUnknown), () => readUntyped) : reference;
}

function containerWriter(type: ResolvedType, scope: Scope, reference: Writer): Writer {
  const itemOf = (item: ResolvedType): Item<Writer> => ({
    inline: new InlineType(item, scope, 'marshal'),
    step: scope.writer(item),
  });
  if (type instanceof ArrayType) {
    const item = itemOf(type.item());
    return directWriters.offer(generateList(item, reference), (step, access) => generateListWrite(item, step, access));
  }
  if (type instanceof TupleType) {
    const items = type.items().map(itemOf);
    const generated = generateTuple(items, reference);
    return directWriters.offer(generated, (step, access) => generateTupleWrite(items, step, access));
  }
  if (type instanceof RecordType) {
    const item = itemOf(type.value());
    const generated = generateRecord(item, reference);
    return directWriters.offer(generated, (step, access) => generateRecordWrite(item, step, access));
  }
  return untypedWriter(reference);
}

/** Generated code knows only the classes that had loaded when it was made, so it is made anew after more have loaded. */
const byTag: CodeGenerator['byTag'] = (table, scope, readerOf, reference) => {
  const { key, loaded } = table;
  let latest = reference;
  let loadedCount = 0;
  const rebuild = (): Reader => {
    const readersByTag = new Map([...table.members.byTag].map(([tag, member]) => [tag, readerOf(member)]));
    loadedCount = loaded.length;
    const dispatch = { key, takesLists: scope.takesLists(table.type), readersByTag, loaded, loadedCount, whenOutdated };
    const generated = generateByTag(dispatch, reference);
    latest = directReaders.offer(generated, (step, access) => generateReadByTag(dispatch, step, access));
    return latest;
  };
  const whenOutdated: Reader = (data, run, depth, parent, dataKey) =>
    (loadedCount === loaded.length ? latest : rebuild())(data, run, depth, parent, dataKey);
  return rebuild();
};

export const generator: CodeGenerator = {
  reader: containerReader,
  writer: containerWriter,
  untypedWriter,

  objectReader(reader, reference) {
    const generated = generateObjectReader(reader, reference);
    if (generated === reference || !canReadDirectly(reader.plan)) return generated;
    return directReaders.offer(generated, (step, access) => generateObjectRead(reader, step, access));
  },

  listReader(reader, readKeyed, reference) {
    const generated = generateListReader(reader, readKeyed, reference);
    // A getter's warning is about the list, which the direct path does not have.
    if (generated === reference || !canReadDirectly(reader.plan) || reader.gettersWithPossibleSetter.length > 0)
      return generated;
    return directReaders.offer(generated, (step, access) =>
      generatePositionalRead(reader, { step, readKeyed }, access),
    );
  },
  objectWriter(plan, writers, reference) {
    const generated = generateObjectWriter(plan, writers, reference);
    if (generated === reference) return reference;
    return directWriters.offer(generated, (_step, access) =>
      generateObjectWrite(plan, writers, { generated, reference }, access),
    );
  },

  byTag,
  byClass: (writers, reference) =>
    directWriters.offer(generateByClass(writers, reference), (step, access) =>
      generateWriteByClass(writers, step, access),
    ),

  directReader: documentReader,
  directWriter: documentWriter,
};
