import { isRecord } from '../data/record.js';
import type { ModelOptions } from '../declare/model.js';
import { declarationOf, isDeclared, lineageOf } from '../declare/registry.js';
import type { Class } from '../declare/type.js';
import { messageOf } from '../errors/errors.js';
import { nameOf } from '../errors/show.js';
import type { Resolved } from '../types/kind.js';
import { hooksOf } from './hooks.js';
import type { Report } from './problems.js';

/** True for a class of which nothing but hooks is known, and which `new C()` would leave half made. */
export function needsHooks(type: Resolved): boolean {
  return type.kind === 'class' && type.class.length > 0 && !marksOf(type.class).length;
}

function marksOf(model: Class): unknown[] {
  return lineageOf(model).flatMap((link) => [...declarationOf(link).fields, ...declarationOf(link).models]);
}

/** Why nothing can be told of a class's state from the outside, if so. */
function opacity(model: Class, blank: object | undefined, failure: string): string | false {
  if (!blank) return failure;
  if (!isRecord(blank)) return 'its state is in a built-in class';
  if (typeof blank.toJSON === 'function') return 'it has a toJSON';
  return Object.values(blank).every((value) => typeof value === 'function') && `${nameOf(model)} has no public field`;
}

/** A new instance, which shows unmarked fields and initializers. Reports a class that cannot be mapped field by field. */
export function blankOf(
  model: Class,
  { construct, discriminator, tag, fallback }: ModelOptions,
  report: Report,
): object | undefined {
  if (construct) return undefined;
  const abstract = discriminator !== undefined && tag === undefined && !fallback;
  // An abstract base is made as its subclasses make it. An object of its own would be one more kind for its constructor,
  // and V8 runs one that has seen five kinds ten times slower, for the whole program.
  const target = (abstract && declarationOf(model).tagged[0]) || model;
  let blank: object | undefined;
  let failure = '';
  try {
    blank = Reflect.construct(model as new () => object, [], target as new () => object);
    if (!Object.isExtensible(blank)) failure = 'its constructor freezes or seals the object';
  } catch (error) {
    failure = `its constructor throws without arguments (${messageOf(error)})`;
  }
  // Hooks that a class has for itself say nothing of its fields.
  const declared = marksOf(model).length > 0 || (isDeclared(model) && !hooksOf(model).some((hook) => hook.own));
  const reason = !declared && opacity(model, blank, failure);
  if (reason) {
    const name = nameOf(model);
    const hook = `hook(${name}, { marshal: (value) => ..., unmarshal: (data) => ... })`;
    report(
      `its state cannot be seen: ${reason}; add a mixin with @marshalFor(${name}) and @unmarshalFor(${name}), or ${hook}`,
    );
  } else if (failure && !abstract && !(blank && Object.isSealed(blank) && !Object.isFrozen(blank))) {
    report(`${failure}; make it with @model({ construct: (values) => ... })`);
  }
  return blank;
}
