// A call site for each subclass, so that each is compiled for its own kind of object.

import { isInheritedKey } from '@objmap/internal/plain-object';
import type { Reader, Writer } from '../../kernel/step/step.js';
import { CodeWriter, quoted } from './code-writer.js';

/** The steps for the members of a family, as far as they have loaded. */
export interface TagDispatch {
  readonly key: string;
  /** True where the data may be a list too, whose first item is the tag. */
  readonly takesLists: boolean;
  readonly readersByTag: ReadonlyMap<unknown, Reader>;
  /** The list that grows as members load, and the reader to call once it is longer than `loadedCount`. */
  readonly loaded: readonly unknown[];
  readonly loadedCount: number;
  readonly whenOutdated: Reader;
}

export function generateByTag(dispatch: TagDispatch, reference: Reader): Reader {
  const { key, readersByTag, loaded, loadedCount, whenOutdated } = dispatch;
  if (isInheritedKey(key)) return reference;
  const code = new CodeWriter();
  code.line(`if (${code.constant(loaded)}.length !== ${loadedCount}) ${code.handOver(whenOutdated)}`);
  const isRecord = 'typeof input === "object" && input !== null && input.constructor === Object';
  const tagOfList = dispatch.takesLists ? 'Array.isArray(input) ? input[0] : undefined' : 'undefined';
  code.line(`const tag = ${isRecord} ? input[${quoted(key)}] : ${tagOfList};`);
  for (const [tag, read] of readersByTag) code.line(`if (tag === ${code.constant(tag)}) ${code.handOver(read)}`);
  code.line(code.handOver(reference));
  return code.compile();
}

export function generateByClass(writers: ReadonlyMap<object, Writer>, reference: Writer): Writer {
  const code = new CodeWriter();
  code.line('const actual = input?.constructor;');
  for (const [model, write] of writers) code.line(`if (actual === ${code.constant(model)}) ${code.handOver(write)}`);
  code.line(code.handOver(reference));
  return code.compile();
}
