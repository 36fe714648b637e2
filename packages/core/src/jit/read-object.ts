import type { FieldReader } from '../build/read-field.js';
import type { ObjectReading } from '../build/read-object.js';
import { convertersOf } from '../build/shape.js';
import { SourceScalar } from '../data/source-scalar.js';
import type { Step } from '../run/run.js';
import { Inline } from './inline.js';
import { noteNumber } from './lists.js';
import { quoted, Source } from './source.js';

function readField(source: Source, field: FieldReader): void {
  const { slot } = field;
  const reader = source.constant(field);
  const slow = `faults = ${reader}.fill(input, object, run, depth + 1, faults);`;
  if (slot.access || slot.keys.length !== 1 || slot.key in Object.prototype) {
    source.add(slow);
    return;
  }
  const key = quoted(slot.key);
  const store = `object[${quoted(slot.property)}] = value;`;
  const inline = convertersOf(slot, 'unmarshal').length ? undefined : new Inline(slot.type, slot.scope, 'unmarshal');
  const test = inline?.test('value');
  const unwrapped = inline && inline.type !== slot.type;
  const staysAbsent = slot.optional && !slot.makeDefault && !slot.options.required;
  source.add(`value = input[${key}];`, test && `if (${test}) ${store} else`);
  if (!inline?.isScalar) {
    // Past `optional` and `nullable` only with data that is surely not null.
    const present = unwrapped ? ` && value !== null && !(value instanceof ${source.constant(SourceScalar)})` : '';
    source.add(
      `if (value !== undefined${present}) {`,
      noteNumber('value', 'input', key),
      `value = ${source.constant(unwrapped ? slot.scope.reader(inline.type) : field.read)}(value, run, depth + 1);`,
      `if (value !== FAIL && value !== undefined) ${store}`,
      `else faults = ${reader}.store(value, input, object, run, faults);`,
      '} else',
    );
  }
  source.add(staysAbsent ? `if (value !== undefined) ${slow}` : slow);
}

export function objectReader({ shape, fields, finish }: ObjectReading, reference: Step): Step {
  const source = new Source();
  const { model, usesSelf } = shape;
  source.add(
    'if (typeof input !== "object" || input === null || input.constructor !== Object || depth >= run.watch) {',
    `return ${source.call(reference)};`,
    '}',
    'let object, value, faults;',
    model
      ? `try { object = new ${source.constant(model.class)}(); } catch (error) { return thrown(run, error); }`
      : 'object = {};',
    usesSelf && 'const outer = run.self; run.self = object;',
  );
  for (const field of fields) readField(source, field);
  source.add(
    usesSelf && 'run.self = outer;',
    finish
      ? `return ${source.constant(finish)}(input, input, object, faults, run, depth + 1);`
      : 'return faults === undefined ? object : fail(run, faults);',
  );
  return source.compile();
}
