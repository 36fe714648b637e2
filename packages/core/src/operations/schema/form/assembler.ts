// Builds the steps of `formSchema`. They are the usual ones, for classes as a form sees them.

import { classOf } from '@objmap/internal/classes';
import { getKey, isObject, isPlain, isRecord, type PlainObject, setKey } from '@objmap/internal/plain-object';
import { assembler } from '../../../features/assembler.js';
import { isDate } from '../../../kernel/data/built-ins.js';
import { once } from '../../../kernel/data/caches.js';
import { KeyedLayout } from '../../../kernel/objects/keyed-layout.js';
import { objectPlanOf } from '../../../kernel/objects/settle-object.js';
import type { FieldPlan } from '../../../kernel/plan/field-plan.js';
import type { Assembler, Scope } from '../../../kernel/plan/scope.js';
import { FAIL, fail } from '../../../kernel/step/fault.js';
import type { Reader } from '../../../kernel/step/step.js';
import { CustomType } from '../../../kernel/types/custom.js';
import { ClassType, isFielded } from '../../../kernel/types/objects.js';
import { resolve } from '../../../kernel/types/resolve.js';
import type { ResolvedType } from '../../../kernel/types/resolved-type.js';
import { listIfIndexed, newSubmittedRecord, submittedRecords } from './form-data.js';
import { formModelOf, isReadyValue } from './form-model.js';

/** Puts a change of the data before a reader. */
function preparing(prepare: (data: unknown) => unknown, read: Reader): Reader {
  return (data, run, depth, parent, key) => read(prepare(data), run, depth, parent, key);
}

/** Form libraries make these of a number or a date that was left blank. */
const isBlank = (value: unknown): boolean => Number.isNaN(isDate(value) ? value.getTime() : value);

/** What a `FormData` means by not having a field's name. Undefined stands for a missing key. */
function inPlaceOfAbsent({ type: { unwrapped }, description }: FieldPlan): unknown {
  if (unwrapped.kind === 'boolean') return false;
  if (!description.required) return undefined;
  if (unwrapped.kind === 'array' || unwrapped.kind === 'set') return [];
  // Its own fields then say what is missing, each at its input.
  return isFielded(unwrapped) || unwrapped.kind === 'record' ? newSubmittedRecord() : undefined;
}

class FormLayout extends KeyedLayout {
  override reader(): Reader {
    const fields = this.plan.fields.filter((field) => field.reads);
    return preparing((data) => {
      if (!isPlain(data)) return data;
      const record: PlainObject = { ...data };
      for (const field of fields) {
        const given = getKey(data, field.key);
        if (isBlank(given)) setKey(record, field.key, undefined);
        if (given === undefined && submittedRecords.has(data)) setKey(record, field.key, inPlaceOfAbsent(field));
      }
      return record;
    }, super.reader());
  }
}

/** An instance shows its tag by its class, and need not have a property for it. */
function withOwnTag(data: unknown, type: ClassType, scope: Scope): unknown {
  if (!type.holds(data)) return data;
  const { discriminator, tag } = scope.objectPlan(resolve(classOf(data)) as ClassType);
  const lacksTag = discriminator !== undefined && isRecord(data) && getKey(data, discriminator) === undefined;
  return lacksTag ? { ...data, [discriminator]: tag } : data;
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
  const read = assembler.reader(type, scope);
  if (type instanceof CustomType) return orCustomValue(type, scope, read);
  if (!scope.hasReadHooks(type)) {
    if (type instanceof ClassType) return preparing((data) => withOwnTag(data, type, scope), read);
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
