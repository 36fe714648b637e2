import { SourceScalar } from '../../kernel/data/source-scalar.js';
import type { ObjectReader } from '../../kernel/objects/read-object.js';
import type { FieldPlan } from '../../kernel/plan/field-plan.js';
import type { FieldReader } from '../../kernel/plan/layout.js';
import type { Reader } from '../../kernel/step/step.js';
import { type Branch, CodeWriter, quoted } from './code-writer.js';
import { InlineType } from './inline.js';

/** The type of a field whose data nothing else has a say in. */
export function inlineTypeForReading(field: FieldPlan): InlineType | undefined {
  return field.readsByType ? new InlineType(field.type, field.scope, 'unmarshal') : undefined;
}

function generateFieldRead(code: CodeWriter, reader: FieldReader): void {
  const { field } = reader;
  const fillByClosure = (): void =>
    code.line(`faults = ${code.constant(reader)}.fill(input, object, run, depth + 1, faults);`);
  if (!field.isOrdinary || field.access || reader.onlyKey === undefined) {
    fillByClosure();
    return;
  }
  const key = quoted(field.key);
  const store = `object[${quoted(field.property)}] = value;`;
  const convertWith = (read: Reader) => (): void => {
    code.line(`value = ${code.convert(read, 'value', key)};`);
    code.line(`if (value !== FAIL && value !== undefined) ${store}`);
    code.line(`else faults = ${code.constant(reader)}.store(value, input, object, run, faults);`);
  };

  const inline = inlineTypeForReading(field);
  const test = inline?.test('value', code);
  const branches: Branch[] = test ? [[test, () => code.line(store)]] : [];
  if (!inline || (!inline.isScalar && (inline.inner === field.type || field.emptyIsMissing))) {
    branches.push(['value !== undefined', convertWith(reader.read)]);
  } else if (!inline.isScalar) {
    // Only data that is surely not null may go past `optional` and `nullable`.
    const isNotNull = `value !== undefined && value !== null && !(value instanceof ${code.constant(SourceScalar)})`;
    branches.push([isNotNull, convertWith(inline.innerStep)]);
  }
  branches.push([field.whenMissing.gives === 'nothing' ? 'value !== undefined' : undefined, fillByClosure]);
  code.line(`value = input[${key}];`);
  code.branches(branches);
}

export function generateObjectReader(reader: ObjectReader, reference: Reader): Reader {
  const { model, usesSelf, isOrdinary, options } = reader.plan;
  if (!isOrdinary || options.construct) return reference;
  const code = new CodeWriter();
  const isUnusual =
    'typeof input !== "object" || input === null || input.constructor !== Object || depth >= run.cycleCheckDepth';
  code.line(`if (${isUnusual}) ${code.handOver(reference)}`);
  code.line('let object, value, faults;');
  if (model)
    code.line(
      `try { object = new ${code.constant(model.class)}(); } catch (thrown) { return failWithThrown(run, thrown); }`,
    );
  else code.line('object = {};');
  if (usesSelf) code.line('run = run.withSelf(object);');
  for (const field of reader.fields) generateFieldRead(code, field);
  if (reader.needsFinish)
    code.line(`return ${code.constant(reader)}.finish(input, input, object, faults, run, depth + 1);`);
  else code.line('return faults === undefined ? object : fail(run, faults);');
  return code.compile();
}
