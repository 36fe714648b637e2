// Direct writing of lists, tuples and records, and of one value inside them.

import type { DirectAccess } from '../../../kernel/data/direct.js';
import type { Writer } from '../../../kernel/step/step.js';
import { type Branch, CodeWriter } from '../code-writer.js';
import type { Item, ValueSteps } from '../inline.js';
import { IS_UNUSUAL_LIST } from '../lists.js';
import { forEachEntry, IS_UNUSUAL_RECORD, listKeys } from '../records.js';
import { writeAsData } from './plain-data.js';
import { type DirectWrite, directWriters } from './twins.js';

/** Starts a direct writer. */
export function directWriteCode(): CodeWriter {
  const code = new CodeWriter(['input', 'writer', 'run', 'depth']);
  code.line('let value, faults;');
  return code;
}

/** A statement that hands the whole input to an ordinary step, and writes its data. */
export function handOverToWrite(code: CodeWriter, step: Writer): string {
  return `return ${code.constant(writeAsData)}(${code.constant(step)}, input, writer, run, depth);`;
}

/** Where a value stands in its container. */
export interface Member {
  /** A statement that writes what goes before it, such as its key. Without one, the value cannot be left out. */
  readonly writeKey?: string;
  /** Code that is true where the value is left out before any step sees it. */
  readonly isLeftOut?: string | undefined;
}

/**
 * Writes the code that writes the variable `value`, which is afterwards `FAIL` if that failed. An entry of a map that
 * is left out is taken off the variable `size`.
 */
export function generateValueWrite(
  code: CodeWriter,
  steps: ValueSteps<Writer>,
  member: Member,
  access: DirectAccess,
): void {
  const { inline, step } = steps;
  const { writeKey, isLeftOut } = member;
  const afterKey = (statement: string) => (): void => {
    if (writeKey) code.line(writeKey);
    code.line(statement);
  };
  const leaveOut = (): void => code.line('size--;');
  const writeData = (): void => {
    code.line(`value = ${code.constant(step)}(value, run, depth + 1);`);
    const write: Branch = ['value !== FAIL', afterKey('writer.value(value);')];
    code.branches(writeKey ? [['value === undefined', leaveOut], write] : [write]);
  };

  const branches: Branch[] = [];
  const test = inline?.test('value', code);
  if (inline && test) {
    const method = inline.passesNull ? 'value' : inline.directMethod;
    branches.push([test, afterKey(`writer.${method}(value);`)]);
  }
  if (isLeftOut) branches.push([isLeftOut, leaveOut]);
  const writeContainer = inline && directWriters.of(inline.innerStep, access);
  if (writeContainer) {
    const call = `value = ${code.constant(writeContainer)}(value, writer, run, depth + 1);`;
    branches.push(['typeof value === "object" && value !== null', afterKey(call)]);
  }
  code.branches([...branches, [undefined, writeData]]);
}

const RETURN_FAULTS = 'return faults === undefined ? undefined : fail(run, faults);';

export function generateListWrite(item: Item<Writer>, step: Writer, access: DirectAccess): DirectWrite {
  const code = directWriteCode();
  code.line(`if (${IS_UNUSUAL_LIST}) ${handOverToWrite(code, step)}`);
  code.line('const length = input.length;');
  code.line('writer.startList(length);');
  code.block('for (let index = 0; index < length; index++)', () => {
    code.line('value = input[index];');
    generateValueWrite(code, item, {}, access);
    code.line('if (value !== FAIL) continue;');
    code.line('faults = addFault(faults, index, run.failure);');
    code.line('if (isFull(faults, run)) break;');
  });
  code.line(RETURN_FAULTS);
  return code.compile();
}

export function generateTupleWrite(items: readonly Item<Writer>[], step: Writer, access: DirectAccess): DirectWrite {
  const code = directWriteCode();
  code.line(`if (${IS_UNUSUAL_LIST} || input.length !== ${items.length}) ${handOverToWrite(code, step)}`);
  code.line(`writer.startList(${items.length});`);
  for (const [index, item] of items.entries()) {
    code.line(`value = input[${index}];`);
    generateValueWrite(code, item, {}, access);
    code.line(`if (value === FAIL) faults = addFault(faults, ${index}, run.failure);`);
  }
  code.line(RETURN_FAULTS);
  return code.compile();
}

export function generateRecordWrite(item: Item<Writer>, step: Writer, access: DirectAccess): DirectWrite {
  const code = directWriteCode();
  code.line(`if (${IS_UNUSUAL_RECORD}) ${handOverToWrite(code, step)}`);
  code.line('const start = writer.startMap(0);');
  code.line('let size = 0;');
  listKeys(code, item);
  forEachEntry(code, item, () => {
    code.line('value = input[name];');
    code.line('size++;');
    const isLeftOut = item.inline.declared.optional ? 'value === undefined' : undefined;
    generateValueWrite(code, item, { writeKey: 'writer.string(name);', isLeftOut }, access);
    code.line('if (value !== FAIL) continue;');
    code.line('faults = addFault(faults, name, run.failure);');
    code.line('if (isFull(faults, run)) break;');
  });
  code.line('writer.resizeMap(start, 0, size);');
  code.line(RETURN_FAULTS);
  return code.compile();
}
