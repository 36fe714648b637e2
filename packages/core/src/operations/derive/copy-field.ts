import { assignKey, type PlainObject } from '@objmap/internal/plain-object';
import type { Access, MemberDeclaration } from '../../kernel/declare/registry.js';
import type { Class } from '../../kernel/declare/type.js';
import { findDescriptor, initialValueOf, isSettable } from '../../kernel/describe/access.js';
import type { Field } from '../../kernel/describe/field.js';

/** A field of one class, as another has it. */
export interface FieldCopy {
  readonly member: MemberDeclaration;
  /** Gives a new instance the field's initial value, from a new instance of the original class. */
  readonly initialize: ((instance: object, original: object) => void) | undefined;
}

/** A private member stays out of sight in the copy. */
function privateStorage(): Access {
  const values = new WeakMap<object, unknown>();
  return { get: (object) => values.get(object), set: (object, value) => values.set(object, value) };
}

/** An accessor becomes an ordinary property, so an option must say in which direction it had no way. */
function optionsOfCopy({ options, access, reads, writes }: Field, partial: boolean): PlainObject {
  const copied: PlainObject = { ...options };
  if (access && !(reads && writes)) {
    // A field that is still written keeps its place in a class with `asArray`.
    if (reads) copied.skip = 'marshal';
    else copied.skip = writes ? 'unmarshal' : true;
  }
  return partial ? { ...copied, default: undefined, required: undefined } : copied;
}

/** Copies a field of `source` for the class `derived`. */
export function copyField(field: Field, source: Class<object>, derived: Class<object>, partial: boolean): FieldCopy {
  const { property, access, initialValue } = field;
  const isPrivate = property !== field.name;
  const isComputed = !partial && !field.reads && !isSettable(access) && access?.get !== undefined;
  const storage = isPrivate ? privateStorage() : undefined;
  const getter = isComputed && !isPrivate ? findDescriptor(source.prototype, property)?.get : undefined;
  if (getter) Object.defineProperty(derived.prototype, property, { get: getter, configurable: true });

  const member: MemberDeclaration = {
    name: property,
    kind: 'field',
    args: field.declaredType ? [field.declaredType.node] : [],
    // A private getter works only on instances of its own class.
    options: { ...optionsOfCopy(field, partial), ...(isComputed && isPrivate && { skip: true }) },
    access: storage,
    derived: { marked: field.marked, partial: partial || field.partial },
  };
  const initialize = (instance: object, original: object): void => {
    const value = initialValueOf(property, access, original);
    if (storage) storage.set?.(instance, value);
    else assignKey(instance as PlainObject, property, value);
  };
  return { member, initialize: partial || getter || initialValue === undefined ? undefined : initialize };
}
