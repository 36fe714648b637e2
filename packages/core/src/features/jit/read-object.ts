import { SourceScalar } from '../../kernel/data/source-scalar.js';
import type { ObjectReader } from '../../kernel/objects/read-object.js';
import type { FieldPlan } from '../../kernel/plan/field-plan.js';
import type { FieldReader } from '../../kernel/plan/layout.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import { isOrdinaryField, isOrdinaryObject, readsByType } from '../../kernel/plan/ordinary.js';
import type { Reader } from '../../kernel/step/step.js';
import { withIndexes } from '../positional/map-list.js';
import { anyTrue, type Branch, CodeWriter, quoted } from './code-writer.js';
import { InlineType } from './inline.js';
import { IS_UNUSUAL_LIST } from './lists.js';

/** The type of a field whose data nothing else has a say in. */
export function inlineTypeForReading(field: FieldPlan): InlineType | undefined {
  return readsByType(field) ? new InlineType(field.type, field.scope, 'unmarshal', field.guard) : undefined;
}

/** Code that is true where the variable `value` is data that the field's step must see. */
function isPresent({ nullIsMissing }: FieldPlan): string {
  return nullIsMissing ? 'value !== undefined && value !== null' : 'value !== undefined';
}

function generateFieldRead(code: CodeWriter, reader: FieldReader, { isList }: ObjectPlan): void {
  const { field } = reader;
  const fillByClosure = (): void =>
    code.line(`faults = ${code.constant(reader)}.fill(input, object, run, depth + 1, faults);`);
  if (!isOrdinaryField(field) || field.access || reader.onlyKey === undefined) {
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
  const isWrapped = inline?.inner !== field.type || field.nullIsMissing;
  if (!inline || (!inline.isScalar && (!isWrapped || field.emptyIsMissing))) {
    branches.push([isPresent(field), convertWith(reader.read)]);
  } else if (!inline.isScalar) {
    // Only data that is surely not null may go past `optional`, `nullable` and `nullAsMissing`.
    const isNotNull = `value !== undefined && value !== null && !(value instanceof ${code.constant(SourceScalar)})`;
    branches.push([isNotNull, convertWith(inline.innerStep)]);
  }
  branches.push([field.whenMissing.gives === 'nothing' ? isPresent(field) : undefined, fillByClosure]);

  // V8 gives up on a place that has read past the end of a list.
  code.line(
    isList ? `value = input.length > ${field.key} ? input[${field.key}] : undefined;` : `value = input[${key}];`,
  );
  code.branches(branches);
}

/** Writes the code that makes the variable `object`. `onThrow` is a statement that goes before the return of `FAIL`. */
export function generateCreation(code: CodeWriter, { model, usesSelf }: ObjectPlan, onThrow = ''): void {
  code.line('let object;');
  if (model) {
    code.line(`try { object = new ${code.constant(model.class)}(); }`);
    code.line(`catch (thrown) { ${onThrow}return failWithThrown(run, thrown); }`);
  } else {
    code.line('object = {};');
  }
  if (usesSelf) code.line('run = run.withSelf(object);');
}

/** Code for the result of a filled object, whose `record` has no unknown key that matters. */
export function resultCode(code: CodeWriter, reader: ObjectReader, record: string): string {
  const completed = `${code.constant(reader)}.complete(${record}, ${record}, object, undefined, run)`;
  return `faults !== undefined ? fail(run, faults) : ${reader.needsCompletion ? completed : 'object'}`;
}

export function finishCode(code: CodeWriter, reader: ObjectReader, record: string): string {
  return `${code.constant(reader)}.finish(${record}, ${record}, object, faults, run, depth + 1)`;
}

/**
 * Writes a loop that runs `onUnknown` at a key of `input` that the plan does not know. Keys mostly come in the order of the
 * fields, so it counts them off against that order, and looks up only those that stand elsewhere.
 */
function generateKeyCheck(code: CodeWriter, { knownKeys }: ObjectPlan, onUnknown: string): void {
  // As an object's keys they are interned, and so are compared by identity.
  const keys = Object.keys(Object.fromEntries([...knownKeys].map((key) => [key, true])));
  code.line('let counted = 0;');
  code.block('for (const name in input)', () => {
    code.line(`while (counted < ${keys.length} && ${code.constant(keys)}[counted] !== name) counted++;`);
    code.line(`if (counted++ >= ${keys.length} && !${code.constant(knownKeys)}.has(name)) ${onUnknown}`);
  });
}

const canGenerate = (plan: ObjectPlan): boolean => isOrdinaryObject(plan) && !plan.options.construct;

export function generateObjectReader(reader: ObjectReader, reference: Reader): Reader {
  const { plan } = reader;
  if (!canGenerate(plan)) return reference;
  const code = new CodeWriter();
  const isUnusual =
    'typeof input !== "object" || input === null || input.constructor !== Object || depth >= run.cycleCheckDepth';
  code.line(`if (${isUnusual}) ${code.handOver(reference)}`);
  code.line('let value, faults;');
  generateCreation(code, plan);
  for (const field of reader.fields) generateFieldRead(code, field, plan);
  if (plan.unknownKeys !== 'ignore') generateKeyCheck(code, plan, `return ${finishCode(code, reader, 'input')};`);
  code.line(`return ${resultCode(code, reader, 'input')};`);
  return code.compile();
}

/** The same for a class that is a list. */
export function generateListReader(reader: ObjectReader, readKeyed: Reader, reference: Reader): Reader {
  const { plan } = reader;
  if (!canGenerate(plan)) return reference;
  const code = new CodeWriter();
  const hasUnknownItems = plan.unknownKeys !== 'ignore' && `input.length > ${plan.knownKeys.size}`;
  code.line(`if (!Array.isArray(input)) ${code.handOver(readKeyed)}`);
  code.line(`if (${anyTrue([IS_UNUSUAL_LIST, hasUnknownItems])}) ${code.handOver(reference)}`);
  code.line('const warningCount = run.warningCount;');
  code.line('let value, faults;');
  generateCreation(code, plan);
  for (const field of reader.fields) generateFieldRead(code, field, plan);
  code.line(`value = ${resultCode(code, reader, 'input')};`);
  code.line('if (value !== FAIL && run.warningCount === 0) return value;');
  code.line(`return ${code.constant(withIndexes)}(value, input, warningCount, run);`);
  return code.compile();
}
