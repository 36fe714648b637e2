import { flattenedWriter } from '../../features/flatten/map-flattened.js';
import { show } from '../errors/show.js';
import { hookedWriter } from '../hooks/write-hooked.js';
import type { FieldPlan } from '../plan/field-plan.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import { FAIL, wrongType, wrongValue } from '../step/fault.js';
import type { Writer } from '../step/step.js';
import { structuralWriter } from './structural.js';

/** A field, with the step that writes its value. That step returns undefined to leave the key out. */
export interface FieldWriter {
  readonly field: FieldPlan;
  readonly write: Writer;
}

/** Converts a field's value, through its converters and hooks, and leaves nothing out. */
export function valueWriter({ type, scope, writeConverters }: FieldPlan): Writer {
  if (writeConverters.length === 0) return scope.writer(type);
  const convert = hookedWriter(writeConverters, type, scope, () => scope.writer(type));
  return scope.keepingSecrets(structuralWriter(type, scope, convert));
}

function tagWriter(tag: unknown, writeValue: Writer): Writer {
  return (value, run, depth) => {
    const data = value === undefined || value === tag ? tag : writeValue(value, run, depth);
    return data === tag || data === FAIL ? data : wrongValue(run, `the class's tag ${show(tag)}`, value);
  };
}

export function fieldWriterOf(field: FieldPlan, owner: ObjectPlan): FieldWriter {
  const { type, mayBeUndefined, nullIsMissing, omits } = field;
  const writeValue = field.flattened ? flattenedWriter(field, valueWriter(field)) : valueWriter(field);
  if (field.holdsTag) return { field, write: tagWriter(owner.tag, writeValue) };
  const write: Writer = (value, run, depth) => {
    if (value === undefined || (value === null && nullIsMissing))
      return mayBeUndefined ? undefined : wrongType(run, type.expected, value);
    const isLeftOut = omits?.(value, run, depth);
    if (isLeftOut === FAIL) return FAIL;
    return isLeftOut ? undefined : writeValue(value, run, depth);
  };
  return { field, write };
}
