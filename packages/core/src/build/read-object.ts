import type { Fields } from '../data/record.js';
import { attempt, type Branch, enter, FAIL, fail, note, synchronous } from '../run/fault.js';
import type { Run, Step } from '../run/run.js';
import { toRecord } from '../types/record.js';
import { construct } from './construct.js';
import { FieldReader } from './read-field.js';
import type { Shape } from './shape.js';
import { keep, readExtras } from './unknown-keys.js';
import { viewSupportOf } from './view-support.js';

/** What follows the fields: unknown keys, then checks across fields. Returns the object or `FAIL`. */
type Finish = (
  data: unknown,
  record: Fields,
  object: object,
  faults: Branch | undefined,
  run: Run,
  depth: number,
) => unknown;

/** The parts that reading an object is made of, for both engines. */
export interface ObjectReading {
  readonly shape: Shape;
  readonly fields: readonly FieldReader[];
  /** Undefined where nothing follows the fields. */
  readonly finish: Finish | undefined;
}

function finisher(shape: Shape): Finish | undefined {
  const after = shape.model?.after ?? [];
  const view = viewSupportOf(shape.type);
  if (shape.unknownKeys === 'ignore' && !after.length && !view) return undefined;
  return (data, record, object, earlier, run, depth) => {
    const { faults, kept } = readExtras(shape, data, record, run, depth, earlier);
    if (faults) return fail(run, faults);
    const done = attempt(run, () => {
      if (kept) keep(object, kept);
      for (const method of after) synchronous(method.call(object));
      view?.seal(object, shape);
    });
    return done === FAIL ? FAIL : object;
  };
}

export function fieldReadersOf(shape: Shape): FieldReader[] {
  return shape.slots.filter((slot) => slot.reads || slot.makeDefault).map((slot) => new FieldReader(slot, shape));
}

/** Reads exactly this class or `t.object`, whatever the data's tag. */
export function shapeReader(shape: Shape): Step {
  const { model, usesSelf } = shape;
  const fields = fieldReadersOf(shape);
  const finish = finisher(shape);
  const constructs = !!model?.options.construct;
  const create = (): object => {
    if (!model) return {};
    // With `construct` there is no object yet, and hooks get one that has only the methods.
    return constructs ? Object.create(model.class.prototype) : new (model.class as new () => object)();
  };

  const reference: Step = (data, run, depth) => {
    const record = toRecord(data, run);
    if (record === FAIL || (depth >= run.watch && !enter(run, data, depth))) return FAIL;
    let object = attempt(run, create);
    if (object === FAIL) return FAIL;
    const outer = run.self;
    if (usesSelf) run.self = object;
    let faults: Branch | undefined;
    if (model && constructs) {
      object = construct(model, fields, record, run, depth + 1);
      if (object === FAIL) faults = note(faults, run);
    } else for (const field of fields) faults = field.fill(record, object as object, run, depth + 1, faults);
    run.self = outer;
    if (finish) return finish(data, record, object as object, faults, run, depth + 1);
    return faults ? fail(run, faults) : object;
  };
  return (!constructs && shape.scope.plan.generator?.objectReader({ shape, fields, finish }, reference)) || reference;
}
