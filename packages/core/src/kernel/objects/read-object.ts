import type { PlainObject } from '@objmap/internal/plain-object';
import { KEPT } from '../data/kept.js';
import type { Method } from '../declare/registry.js';
import type { FieldPlan } from '../plan/field-plan.js';
import type { FieldReader } from '../plan/layout.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import { type ViewSupport, viewSupportOf } from '../plan/view-support.js';
import { addFault, FAIL, type Faults, fail } from '../step/fault.js';
import type { Run } from '../step/run.js';
import { failWithThrown } from '../step/user-code.js';
import { runAfterMethods } from './after-unmarshal.js';
import { construct } from './construct.js';
import { mayHideSetter, warnIfIgnored } from './hidden-setter.js';
import { createObject, runInside } from './instances.js';
import { keepKeys, readUnknownKeys, withKeptForm } from './unknown-keys.js';

/**
 * Reads exactly one class or `t.object`. Reading has four steps: a `TagTable` chooses the class, and this does `create`,
 * `fill` and `finish`. Generated code, views and patches call those that they do not replace. In all methods, `depth` is
 * that of the object's fields.
 */
export class ObjectReader {
  readonly fields: readonly FieldReader[];
  /** False where `complete` would do nothing. */
  readonly needsCompletion: boolean;
  /** The private getters whose keys are ignored, though they may have a setter. */
  readonly gettersWithPossibleSetter: readonly FieldPlan[];
  private readonly viewSupport: ViewSupport | undefined;

  constructor(readonly plan: ObjectPlan) {
    const filled = plan.fields.filter((field) => field.reads || field.whenMissing.gives === 'default');
    this.fields = filled.map((field) => plan.layout.fieldReader(field));
    this.viewSupport = viewSupportOf(plan.type);
    this.gettersWithPossibleSetter = plan.fields.filter(mayHideSetter);
    this.needsCompletion =
      plan.unknownKeys === 'keep' ||
      this.gettersWithPossibleSetter.length > 0 ||
      this.afterMethods.length > 0 ||
      this.viewSupport !== undefined;
  }

  private get afterMethods(): readonly Method[] {
    return this.plan.model?.afterMethods ?? [];
  }

  create(run: Run): object | typeof FAIL {
    return createObject(this.plan, run);
  }

  /** Reads each field into the object, and returns the faults. */
  fill(record: PlainObject, object: object, run: Run, depth: number): Faults {
    const inside = runInside(this.plan, object, run);
    let faults: Faults;
    for (const field of this.fields) faults = field.fill(record, object, inside, depth, faults);
    return faults;
  }

  /** Deals with unknown keys, and then runs the checks across fields. `data` is what `record` was made of. */
  finish(data: unknown, record: PlainObject, object: object, earlier: Faults, run: Run, depth: number): unknown {
    const { faults, kept } = readUnknownKeys(this.plan, data, record, run, depth, earlier);
    if (faults) return fail(run, faults);
    return this.needsCompletion ? this.complete(data, record, object, kept, run) : object;
  }

  /** What is left of `finish` for an object that has no fault. */
  complete(data: unknown, record: PlainObject, object: object, kept: PlainObject | undefined, run: Run): unknown {
    try {
      // Generated code comes straight here when it has seen no unknown key.
      const toKeep = kept ?? withKeptForm(this.plan, undefined, record);
      if (toKeep) keepKeys(object, toKeep);
      // `update` must know that this object has no unmapped key, or it would get those of the one that it replaces.
      else if (this.plan.unknownKeys === 'keep') Reflect.defineProperty(object, KEPT, { configurable: true });
      const { afterMethods } = this;
      const reported = afterMethods.length > 0 && runAfterMethods(afterMethods, this.plan, record, object, run);
      if (reported) return fail(run, reported);
      for (const field of this.gettersWithPossibleSetter) warnIfIgnored(field, data, record, object, run);
      this.viewSupport?.seal(object, { slots: this.plan.fields });
      return object;
    } catch (thrown) {
      return failWithThrown(run, thrown);
    }
  }

  /** The three steps together. A class's `construct` takes the place of `fill`. */
  read(data: unknown, record: PlainObject, run: Run, depth: number): unknown {
    const { plan } = this;
    const blank = this.create(run);
    if (blank === FAIL) return FAIL;
    let object: unknown = blank;
    let faults: Faults;
    if (plan.model?.options.construct) {
      object = construct(plan.model, this.fields, record, runInside(plan, blank, run), depth);
      if (object === FAIL) faults = addFault(faults, undefined, run.failure);
    } else {
      faults = this.fill(record, blank, run, depth);
    }
    if (this.needsCompletion || plan.unknownKeys !== 'ignore')
      return this.finish(data, record, object as object, faults, run, depth);
    return faults ? fail(run, faults) : object;
  }
}
