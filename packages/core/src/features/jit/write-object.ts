import { isInheritedKey } from '@objmap/internal/plain-object';
import { KEPT } from '../../kernel/data/kept.js';
import { getField } from '../../kernel/objects/instances.js';
import type { FieldWriter } from '../../kernel/objects/write-field.js';
import type { FieldPlan } from '../../kernel/plan/field-plan.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import { isOrdinaryField, isOrdinaryObject, writesByType } from '../../kernel/plan/ordinary.js';
import type { Writer } from '../../kernel/step/step.js';
import { anyTrue, type Branch, CodeWriter, quoted } from './code-writer.js';
import { InlineType } from './inline.js';
import { shortList } from './lists.js';

/** The type of a field whose value nothing else has a say in. */
export function inlineTypeForWriting(field: FieldPlan): InlineType | undefined {
  return writesByType(field) ? new InlineType(field.type, field.scope, 'marshal', field.guard) : undefined;
}

/** Code for the value of a field of `input`. A getter may give `FAIL`. */
export function valueOfField(code: CodeWriter, field: FieldPlan): string {
  if (!field.access) return `input[${quoted(field.property)}]`;
  return `${code.constant(getField)}(${code.constant(field)}, input, run)`;
}

/** Code for a field's key as a path has it. */
export const keyCode = ({ key }: FieldPlan, { isList }: ObjectPlan): string => (isList ? key : quoted(key));

const mayBeLeftOut = (field: FieldPlan): boolean =>
  field.mayBeUndefined || field.scope.lenientWrite || field.omits !== undefined;

/** Code that is true where `input` is not exactly of the plan's class, has kept keys, or is nested deeply. */
export function isUnusualInstance(code: CodeWriter, { model, unseenFields }: ObjectPlan): string {
  return anyTrue([
    'typeof input !== "object" || input === null',
    `input.constructor !== ${code.constant(model?.class ?? Object)}`,
    `input[${code.constant(KEPT)}] !== undefined`,
    'depth >= run.cycleCheckDepth',
    unseenFields?.isWatching && `${code.constant(unseenFields)}.isWatching`,
  ]);
}

/** Writes the code that leaves a field's data in the variable `value`. */
function generateFieldWrite(code: CodeWriter, { field, write }: FieldWriter, plan: ObjectPlan, value: string): void {
  // A getter may fill the same list anew for each instance.
  const mayShare = field.access ? 'false' : 'mayShare';
  const convertWith = (step: Writer) => (): void =>
    code.line(`${value} = ${code.convert(step, value, quoted(field.key), mayShare)};`);
  const inline = inlineTypeForWriting(field);
  const isItsOwnData = anyTrue([
    inline?.test(value, code),
    inline && field.mayBeUndefined && `${value} === undefined`,
    field.holdsTag && `${value} === ${code.constant(plan.tag)}`,
  ]);

  const branches: Branch[] = [];
  // A getter may have thrown.
  const hasValue = field.access ? `${value} !== FAIL` : undefined;
  if (inline && !inline.isScalar) {
    const isPresent = [hasValue, `${value} !== undefined`, `${value} !== null`].filter(Boolean).join(' && ');
    branches.push([isPresent, convertWith(inline.innerStep)]);
  }
  branches.push([hasValue, convertWith(write)]);

  code.line(`let ${value} = ${valueOfField(code, field)};`);
  code.block(`if (!(${isItsOwnData}))`, () => {
    code.branches(branches);
    code.line(`if (${value} === FAIL) faults = addFault(faults, ${keyCode(field, plan)}, run.failure);`);
  });
}

/** One literal holds the keys up to the first that may be left out, which is faster than adding keys one by one. */
function generateRecordResult(
  code: CodeWriter,
  { discriminator, tag }: ObjectPlan,
  writers: readonly FieldWriter[],
): void {
  const inLiteral = discriminator === undefined ? [] : [`${quoted(discriminator)}: ${code.constant(tag)}`];
  const additions: string[] = [];
  for (const [index, { field }] of writers.entries()) {
    if (field.holdsTag) continue;
    const key = quoted(field.key);
    const value = `value${index}`;
    if (mayBeLeftOut(field)) additions.push(`if (${value} !== undefined) data[${key}] = ${value};`);
    else if (additions.length > 0) additions.push(`data[${key}] = ${value};`);
    else inLiteral.push(`${key}: ${value}`);
  }
  code.line(`const data = { ${inLiteral.join(', ')} };`);
  for (const addition of additions) code.line(addition);
  code.line('return data;');
}

/** Null holds the place of a field that is left out, unless no item follows. */
function generateListResult(
  code: CodeWriter,
  { discriminator, tag }: ObjectPlan,
  writers: readonly FieldWriter[],
): void {
  const items = discriminator === undefined ? [] : [code.constant(tag)];
  let shortest = items.length;
  const ends: [condition: string, length: number][] = [];
  for (const [index, { field }] of writers.entries()) {
    if (field.holdsTag) continue;
    while (items.length < Number(field.key)) items.push('null');
    items.push(`value${index} ?? null`);
    if (mayBeLeftOut(field)) ends.unshift([`value${index} !== undefined`, items.length]);
    else shortest = items.length;
  }
  const tail = ends
    .filter(([, length]) => length > shortest)
    .map(([condition, length]) => `${condition} ? ${length} : `);
  code.line(`const length = ${tail.join('')}${shortest};`);
  code.line(`const data = ${code.constant(shortList)}(${items.slice(0, shortest).join(', ')});`);
  for (const [index, item] of items.entries())
    if (index >= shortest) code.line(`if (length > ${index}) data.push(${item});`);
  code.line('return data;');
}

export function generateObjectWriter(plan: ObjectPlan, writers: readonly FieldWriter[], reference: Writer): Writer {
  const { discriminator, tag } = plan;
  const keys = [discriminator ?? '', ...writers.map(({ field }) => field.key)];
  const lacksFixedTag = discriminator !== undefined && tag === undefined;
  const isOrdinary = isOrdinaryObject(plan) && writers.every(({ field }) => isOrdinaryField(field));
  if (!isOrdinary || lacksFixedTag || keys.some(isInheritedKey)) return reference;

  const code = new CodeWriter();
  code.line(`if (${isUnusualInstance(code, plan)}) ${code.handOver(reference)}`);
  code.line('let faults;');
  if (plan.usesSelf) code.line('run = run.withSelf(input);');
  for (const [index, writer] of writers.entries()) generateFieldWrite(code, writer, plan, `value${index}`);
  code.line('if (faults !== undefined) return fail(run, faults);');
  (plan.isList ? generateListResult : generateRecordResult)(code, plan, writers);
  return code.compile();
}
