import { isDigit } from '@objmap/internal/characters';
import { isInheritedKey, type PlainObject, setKey } from '@objmap/internal/plain-object';
import { show } from '../errors/show.js';
import { hookedWriter } from '../hooks/write-hooked.js';
import { type FieldPlan, guarded } from '../plan/field-plan.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import { addFault, FAIL, type Faults, wrongType, wrongValue } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Writer } from '../step/step.js';
import { writesLeniently } from '../types/refine.js';
import { structuralWriter } from './structural.js';

/** Converts a field's value, through its converters and hooks, and leaves nothing out. */
export function valueWriter({ type, scope, writeConverters }: FieldPlan): Writer {
  if (writeConverters.length === 0) return scope.writer(type);
  const convert = hookedWriter(writeConverters, type, scope, () => scope.writer(type));
  return structuralWriter(type, scope, convert);
}

function tagWriter(tag: unknown, writeValue: Writer): Writer {
  return (value, run, depth) => {
    const data = value === undefined || value === tag ? tag : writeValue(value, run, depth);
    return data === tag || data === FAIL ? data : wrongValue(run, `the class's tag ${show(tag)}`, value);
  };
}

function omittingWriter({ type, scope, mayBeUndefined, nullIsMissing, omits }: FieldPlan, writeValue: Writer): Writer {
  return (value, run, depth) => {
    if (value === undefined || (value === null && nullIsMissing))
      return mayBeUndefined || writesLeniently(scope, run) ? undefined : wrongType(run, type.expected, value);
    const isLeftOut = omits?.(value, run, depth);
    if (isLeftOut === FAIL) return FAIL;
    return isLeftOut ? undefined : writeValue(value, run, depth);
  };
}

/** Writes one field of an object, under its key. */
export class FieldWriter {
  /** Converts the field's value. It returns undefined to leave the key out. */
  readonly write: Writer;
  /** True for a key that needs none of the care of `setKey`. */
  private readonly hasSimpleKey: boolean;

  constructor(
    readonly field: FieldPlan,
    owner: ObjectPlan,
    writeValue: Writer = valueWriter(field),
  ) {
    this.write = guarded(field, field.holdsTag ? tagWriter(owner.tag, writeValue) : omittingWriter(field, writeValue));
    this.hasSimpleKey = !isInheritedKey(field.key) && !isDigit(field.key.charCodeAt(0));
  }

  /** Puts a result of `write` into the object's data. Returns the object's faults with its own added. */
  store(written: unknown, data: PlainObject, run: Run, faults: Faults): Faults {
    if (written === FAIL) return addFault(faults, this.field.key, run.failure);
    if (this.hasSimpleKey) data[this.field.key] = written;
    else setKey(data, this.field.key, written);
    return faults;
  }
}
