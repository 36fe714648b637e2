// Builds the steps of `formSchema`. They are the usual ones, for classes as a form sees them.

import { classOf } from '@objmap/internal/classes';
import { getKey, isObject, isRecord, type PlainObject, setKey } from '@objmap/internal/plain-object';
import { assembler } from '../../../features/assembler.js';
import { once } from '../../../kernel/data/caches.js';
import { KeyedLayout } from '../../../kernel/objects/keyed-layout.js';
import { objectPlanOf } from '../../../kernel/objects/settle-object.js';
import type { ObjectPlan } from '../../../kernel/plan/object-plan.js';
import type { Assembler, Scope } from '../../../kernel/plan/scope.js';
import { FAIL, fail, wrongType } from '../../../kernel/step/fault.js';
import type { Run } from '../../../kernel/step/run.js';
import type { Reader } from '../../../kernel/step/step.js';
import { CustomType } from '../../../kernel/types/custom.js';
import { ClassType } from '../../../kernel/types/objects.js';
import { resolve } from '../../../kernel/types/resolve.js';
import type { ResolvedType } from '../../../kernel/types/resolved-type.js';
import { inPlaceOfAbsent, isFileType, valueOfControl } from './controls.js';
import { listIfIndexed, submittedRecords } from './form-data.js';
import { formModelOf, isReadyValue } from './form-model.js';

/** Puts a change of the data before a reader. */
function preparing(prepare: (data: unknown, run: Run) => unknown, read: Reader): Reader {
  return (data, run, depth, parent, key) => read(prepare(data, run), run, depth, parent, key);
}

/** A copy of a record or an instance, with the value that each field's control stands for. */
function filledIn(data: PlainObject, { fields }: ObjectPlan, run: Run): PlainObject {
  const record = { ...data };
  for (const field of fields) {
    if (!field.reads) continue;
    let value = valueOfControl(getKey(data, field.key), field, run);
    if (value === undefined && submittedRecords.has(data)) value = inPlaceOfAbsent(field);
    if (value !== getKey(record, field.key)) setKey(record, field.key, value);
  }
  return record;
}

class FormLayout extends KeyedLayout {
  override reader(): Reader {
    return preparing((data, run) => (isRecord(data) ? filledIn(data, this.plan, run) : data), super.reader());
  }
}

/** An instance shows its tag by its class, and need not have a property for it. */
function withOwnTag(data: unknown, type: ClassType, scope: Scope, run: Run): unknown {
  if (!type.holds(data)) return data;
  const plan = scope.objectPlan(resolve(classOf(data)) as ClassType);
  const { discriminator, tag } = plan;
  const lacksTag = discriminator !== undefined && isRecord(data) && getKey(data, discriminator) === undefined;
  return lacksTag ? { ...filledIn(data, plan, run), [discriminator]: tag } : data;
}

/** An object that is not the data of a `t.custom` may be one of its values. That is checked by writing it, and reading it back. */
function orCustomValue(type: CustomType, scope: Scope, read: Reader): Reader {
  const write = once(() => scope.writer(type));
  return (data, run, depth, parent, key) => {
    const value = read(data, run, depth, parent, key);
    if (value !== FAIL || !isObject(data)) return value;
    const { failure } = run;
    const written = write()(data, run, depth);
    return written === FAIL ? fail(run, failure) : read(written, run, depth, undefined, undefined);
  };
}

function formReader(type: ResolvedType, scope: Scope): Reader {
  if (isFileType(type) && !scope.hasReadHooks(type))
    return (data, run) => (type.holds(data) ? data : wrongType(run, 'a file', data));
  const read = assembler.reader(type, scope);
  if (type instanceof CustomType) return orCustomValue(type, scope, read);
  if (!scope.hasReadHooks(type)) {
    if (type instanceof ClassType) return preparing((data, run) => withOwnTag(data, type, scope, run), read);
    return ['array', 'set', 'tuple'].includes(type.kind) ? preparing(listIfIndexed, read) : read;
  }
  // A class that has hooks may have no other way to be read, so its instance is taken as it is.
  const builtIn = once(
    (): Reader => (type instanceof ClassType ? (data) => data : scope.afterHooksFor(type, 'unmarshal').reader(type)),
  );
  return (data, run, depth, parent, key) =>
    (isReadyValue(data, type) ? builtIn() : read)(data, run, depth, parent, key);
}

// A bundler keeps a spread that stands outside a function.
const newFormAssembler = (): Assembler => ({
  ...assembler,
  modelOf: formModelOf,
  reader: formReader,
  objectPlan: (type, scope) => objectPlanOf(type, scope, (plan) => new FormLayout(plan)),
  takesLists: () => false,
});

export const formAssembler: Assembler = /* @__PURE__ */ newFormAssembler();
