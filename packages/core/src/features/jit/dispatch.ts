// A call site for each subclass, so that each is compiled for its own kind of object.

import { isInheritedKey } from '@objmap/internal/plain-object';
import type { TagDispatch } from '../../kernel/objects/engine.js';
import type { Reader, Writer } from '../../kernel/step/step.js';
import { CodeWriter, quoted } from './code-writer.js';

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
