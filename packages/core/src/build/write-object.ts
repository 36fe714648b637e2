import { type Fields, getKey, isRecord, setKey } from '../data/record.js';
import { nameOf } from '../errors/show.js';
import { type Branch, enter, FAIL, fail, mismatch, note } from '../run/fault.js';
import type { Step } from '../run/run.js';
import { getField } from './read-field.js';
import type { Shape, Slot } from './shape.js';
import { KEPT, writeExtras } from './unknown-keys.js';
import { fieldWriter } from './write-field.js';

/** The parts that writing an object is made of, for both engines. */
export interface ObjectWriting {
  readonly shape: Shape;
  readonly fields: readonly { readonly slot: Slot; readonly write: Step }[];
}

/** Writes exactly this class or `t.object`. `guard` puts the check of the value's class before it. */
export function shapeWriter(shape: Shape, guard: (exact: Step) => Step): Step {
  const { model, usesSelf } = shape;
  const { discriminator, tag } = model?.options ?? {};
  const fields = shape.slots.filter((slot) => slot.writes).map((slot) => ({ slot, write: fieldWriter(slot, shape) }));

  const reference = guard((value, run, depth) => {
    if (!model && !isRecord(value)) return mismatch(run, 'an object', value);
    if (depth >= run.watch && !enter(run, value, depth)) return FAIL;
    const object = value as { [KEPT]?: Fields };
    const data: Fields = {};
    if (discriminator !== undefined) setKey(data, discriminator, tag);
    run.rare.shapes?.set(data, shape);
    const outer = run.self;
    if (usesSelf) run.self = object;
    let faults: Branch | undefined;
    for (const { slot, write } of fields) {
      const held = getField(slot, object, run);
      const written = held === FAIL ? FAIL : write(held, run, depth + 1);
      if (written === FAIL) faults = note(faults, run, slot.key);
      else if (written !== undefined) setKey(data, slot.key, written);
    }
    run.self = outer;
    if (object[KEPT]) faults = writeExtras(shape, object[KEPT], data, run, depth + 1, faults);
    if (faults) return fail(run, faults);
    if (discriminator === undefined || (model?.options.fallback ? getKey(data, discriminator) : tag) !== undefined)
      return data;
    const say = `${nameOf(model?.class)} has no tag, so it could not be read back; give it one with @model({ tag })`;
    return fail(run, { code: 'unsupported', say });
  });
  return shape.scope.plan.generator?.objectWriter({ shape, fields }, reference) ?? reference;
}
