// What browsers and form libraries give for a control that was left blank, and what that means for its field.

import { isDate } from '../../../kernel/data/built-ins.js';
import { builtInName } from '../../../kernel/data/collections.js';
import type { FieldPlan } from '../../../kernel/plan/field-plan.js';
import type { Run } from '../../../kernel/step/run.js';
import { normalized } from '../../../kernel/types/constraints/normalize.js';
import { ArrayType, SetType } from '../../../kernel/types/lists.js';
import { ClassType, isFielded } from '../../../kernel/types/objects.js';
import type { ResolvedType } from '../../../kernel/types/resolved-type.js';
import { newSubmittedRecord } from './form-data.js';

const isList = (type: ResolvedType): type is ArrayType | SetType =>
  type instanceof ArrayType || type instanceof SetType;

/** True for `File` and `Blob`. */
export function isFileType(type: ResolvedType): boolean {
  return type instanceof ClassType && ['File', 'Blob'].includes(builtInName(type.class.prototype) as string);
}

/** A number, a date or a file that nobody entered. */
function isBlank(value: unknown): boolean {
  if (builtInName(value) !== 'File') return Number.isNaN(isDate(value) ? value.getTime() : value);
  const { name, size } = value as { name: string; size: number };
  return name === '' && size === 0;
}

/** True for white space that the field's `normalize` takes away. Other text that it empties was entered, and is not blank. */
function isTrimmedAway(value: unknown, field: FieldPlan, run: Run): boolean {
  const isSpace = typeof value === 'string' && /^\s+$/.test(value);
  if (!isSpace || field.type.unwrapped.kind !== 'string' || hasOneControl(field)) return false;
  return normalized(value, field.type, run) === '';
}

/** What a control's value stands for. Undefined stands for a missing key. */
export function valueOfControl(given: unknown, field: FieldPlan, run: Run): unknown {
  const type = field.type.unwrapped;
  if (builtInName(given) === 'FileList') {
    const files = Array.from(given as ArrayLike<unknown>);
    return isList(type) || files.length > 1 ? files : files[0];
  }
  // react-hook-form gives false for a group of boxes of which none is ticked. Coercion would make that ['false'].
  if (given === false && isList(type) && !type.item().holds(false)) return [];
  if (isBlank(given)) return undefined;
  if (isTrimmedAway(given, field, run)) return '';
  return isList(type) && builtInName(given) === 'File' ? [given] : given;
}

/** A file, and an object that a hook or a converter reads, have no control for each of their fields. */
function hasOneControl({ type: { unwrapped }, readConverters, scope }: FieldPlan): boolean {
  return isFileType(unwrapped) || readConverters.length > 0 || scope.hasReadHooks(unwrapped);
}

/** True for a boolean, and for an object that has booleans and needs nothing else. Unticked, they send no name at all. */
function isMadeOfBoxes(field: FieldPlan): boolean {
  const { type, scope } = field;
  const { unwrapped } = type;
  if (!isFielded(unwrapped)) return unwrapped.kind === 'boolean';
  if (type.holds(undefined) || type.holds(null) || hasOneControl(field)) return false;
  const parts = scope.objectPlan(unwrapped).fields.filter((part) => part.reads);
  return parts.some(isMadeOfBoxes) && parts.every((part) => !part.description.required || isMadeOfBoxes(part));
}

/** What a `FormData` means by having no value for a field. Undefined stands for a missing key. */
export function inPlaceOfAbsent(field: FieldPlan): unknown {
  const type = field.type.unwrapped;
  if (type.kind === 'boolean') return false;
  if (isList(type)) return field.description.required ? [] : undefined;
  // The object's own fields then say what is missing, each at its control.
  const isNested = (isFielded(type) || type.kind === 'record') && !hasOneControl(field);
  return isNested && (field.description.required || isMadeOfBoxes(field)) ? newSubmittedRecord() : undefined;
}
