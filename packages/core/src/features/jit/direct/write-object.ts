// Direct writing of a class or a `t.object`, and the choice of a subclass by an instance's class.

import type { DirectAccess } from '../../../kernel/data/direct.js';
import type { FieldWriter } from '../../../kernel/objects/write-field.js';
import type { FieldPlan } from '../../../kernel/plan/field-plan.js';
import type { ObjectPlan } from '../../../kernel/plan/object-plan.js';
import type { Writer } from '../../../kernel/step/step.js';
import type { CodeWriter } from '../code-writer.js';
import { inlineTypeForWriting, isUnusualInstance, keyCode, valueOfField } from '../write-object.js';
import { writeAsData } from './plain-data.js';
import { type DirectWrite, directWriters } from './twins.js';
import { directWriteCode, generateValueWrite, handOverToWrite } from './write-values.js';

/** An object lists such keys first, whatever the order of its fields. */
const mayBeIndex = (key: string): boolean => /^\d+$/.test(key);

/** A statement that writes null for each item that was left out before a field's. The variable `length` counts the items. */
const fillUpTo = ({ key }: FieldPlan): string => `while (length++ < ${key}) writer.value(null);`;

function generateFieldWrite(code: CodeWriter, writer: FieldWriter, plan: ObjectPlan, access: DirectAccess): void {
  const { field, write } = writer;
  const writeValue = (): void => {
    if (field.holdsTag) {
      // The tag has been written. The step only checks the field against it.
      code.line(`if (value !== ${code.constant(plan.tag)}) value = ${code.constant(write)}(value, run, depth + 1);`);
      return;
    }
    const inline = inlineTypeForWriting(field);
    const member = {
      writeKey: plan.isList ? fillUpTo(field) : `writer.key(${code.constant(access.prepare(field.key))});`,
      isLeftOut: inline && field.mayBeUndefined ? 'value === undefined' : undefined,
    };
    generateValueWrite(code, { step: write, inline }, member, access);
  };

  code.line(`value = ${valueOfField(code, field)};`);
  // A getter may have thrown.
  if (field.access) code.block('if (value !== FAIL)', writeValue);
  else writeValue();
  code.line(`if (value === FAIL) faults = addFault(faults, ${keyCode(field, plan)}, run.failure);`);
}

export function generateObjectWrite(
  plan: ObjectPlan,
  writers: readonly FieldWriter[],
  steps: { readonly generated: Writer; readonly reference: Writer },
  access: DirectAccess,
): DirectWrite {
  const { discriminator, isList } = plan;
  const keys = writers.filter(({ field }) => !field.holdsTag).map(({ field }) => field.key);
  if (discriminator !== undefined) keys.unshift(discriminator);
  if (!isList && keys.some((key) => mayBeIndex(key) || !access.prepare(key))) {
    return (value, writer, run, depth) => writeAsData(steps.generated, value, writer, run, depth);
  }

  const code = directWriteCode();
  // The reference picks the writer of a subclass, and so may have a twin of its own.
  const writeOther = directWriters.of(steps.reference, access);
  const handOver = writeOther
    ? `return ${code.constant(writeOther)}(input, writer, run, depth);`
    : handOverToWrite(code, steps.reference);
  code.line(`if (${isUnusualInstance(code, plan)}) ${handOver}`);
  if (isList) code.line(`if (writer.shortenList === undefined) ${handOverToWrite(code, steps.generated)}`);
  if (plan.usesSelf) code.line('run = run.withSelf(input);');

  // The header is written as if no field were left out, and is corrected if one is.
  const announced = isList ? Number(keys.at(-1) ?? -1) + 1 : keys.length;
  code.line(`const start = writer.${isList ? 'startList' : 'startMap'}(${announced});`);
  code.line(`let size = ${announced}, length = ${discriminator === undefined ? 0 : 1};`);
  if (discriminator !== undefined) {
    if (!isList) code.line(`writer.key(${code.constant(access.prepare(discriminator))});`);
    code.line(`writer.value(${code.constant(plan.tag)});`);
  }
  for (const writer of writers) generateFieldWrite(code, writer, plan, access);
  code.line('if (faults !== undefined) return fail(run, faults);');
  if (isList) code.line(`if (length !== ${announced}) writer.shortenList(start, ${announced}, length);`);
  else code.line(`if (size !== ${announced}) writer.resizeMap(start, ${announced}, size);`);
  return code.compile();
}

export function generateWriteByClass(
  writers: ReadonlyMap<object, Writer>,
  step: Writer,
  access: DirectAccess,
): DirectWrite {
  const code = directWriteCode();
  code.line('const actual = input?.constructor;');
  for (const [model, write] of writers) {
    const twin = directWriters.of(write, access);
    if (twin)
      code.line(`if (actual === ${code.constant(model)}) return ${code.constant(twin)}(input, writer, run, depth);`);
  }
  code.line(handOverToWrite(code, step));
  return code.compile();
}
