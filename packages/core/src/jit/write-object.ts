import { getField } from '../build/read-field.js';
import { convertersOf, type Shape } from '../build/shape.js';
import { KEPT } from '../build/unknown-keys.js';
import { holdsTag } from '../build/write-field.js';
import type { ObjectWriting } from '../build/write-object.js';
import type { Step } from '../run/run.js';
import { Inline } from './inline.js';
import { quoted, Source } from './source.js';

/** Code that leaves a field's data in the variable `value`. */
function writeField(
  source: Source,
  shape: Shape,
  { slot, write }: ObjectWriting['fields'][number],
  value: string,
): void {
  const call = (step: Step): string => `${source.constant(step)}(${value}, run, depth + 1)`;
  const special = slot.skipNull || holdsTag(slot, shape) || convertersOf(slot, 'marshal').length > 0;
  const inline = special ? undefined : new Inline(slot.type, slot.scope, 'marshal');
  const passes = [inline?.test(value), inline && slot.optional && !slot.options.required && `${value} === undefined`];
  if (holdsTag(slot, shape)) passes.push(`${value} === ${source.constant(shape.model?.options.tag)}`);
  const held = slot.access
    ? `${source.constant(getField)}(${source.constant(slot)}, input, run)`
    : `input[${quoted(slot.property)}]`;
  const direct = inline && !inline.isScalar && slot.scope.writer(inline.type);
  source.add(
    `let ${value} = ${held};`,
    `if (!(${passes.filter(Boolean).join(' || ') || false})) {`,
    !!slot.access && `if (${value} !== FAIL)`,
    `${value} = ${direct ? `${value} !== undefined && ${value} !== null ? ${call(direct)} : ` : ''}${call(write)};`,
    `if (${value} === FAIL) faults = note(faults, run, ${quoted(slot.key)});`,
    '}',
  );
}

export function objectWriter({ shape, fields }: ObjectWriting, reference: Step): Step {
  const { model, usesSelf } = shape;
  const { discriminator, tag, fallback } = model?.options ?? {};
  const keys = [discriminator, ...fields.map(({ slot }) => slot.key)];
  if (keys.includes('__proto__') || (discriminator !== undefined && (tag === undefined || fallback))) return reference;

  const source = new Source();
  source.add(
    `if (typeof input !== "object" || input === null || input.constructor !== ${source.constant(model?.class ?? Object)}`,
    `|| input[${source.constant(KEPT)}] !== undefined || depth >= run.watch) {`,
    `return ${source.call(reference)};`,
    '}',
    'let faults;',
    usesSelf && 'const outer = run.self; run.self = input;',
  );
  for (const [at, field] of fields.entries()) writeField(source, shape, field, `value${at}`);
  source.add(usesSelf && 'run.self = outer;', 'if (faults !== undefined) return fail(run, faults);');

  // One literal up to the first key that may be left out, which is faster than adding keys one by one.
  const entries = discriminator === undefined ? [] : [`${quoted(discriminator)}: ${source.constant(tag)}`];
  const additions: string[] = [];
  for (const [at, { slot }] of fields.entries()) {
    if (holdsTag(slot, shape)) continue;
    const mayLack = slot.optional || slot.skipNull;
    if (!mayLack && !additions.length) entries.push(`${quoted(slot.key)}: value${at}`);
    else additions.push(`${mayLack ? `if (value${at} !== undefined) ` : ''}data[${quoted(slot.key)}] = value${at};`);
  }
  source.add(`const data = { ${entries.join(', ')} };`, ...additions, 'return data;');
  return source.compile();
}
