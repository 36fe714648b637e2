// A blank instance is what `new C()` gives. It shows a class's unmarked fields and its initializers.

import { lineageOf } from '@objmap/internal/classes';
import { isRecord } from '@objmap/internal/plain-object';
import type { ModelOptions } from '../declare/model-options.js';
import { declarationOf, isDeclared } from '../declare/registry.js';
import type { Class } from '../declare/type.js';
import { messageOf } from '../errors/errors.js';
import { isFunction } from '../errors/option-rules.js';
import type { Report } from '../errors/problems.js';
import { nameOf } from '../errors/show.js';
import { ClassType } from '../types/objects.js';
import type { ResolvedType } from '../types/resolved-type.js';
import { membersOfFamily } from './family.js';
import { hooksOf } from './hooks.js';

function hasFieldsOrOptions(model: Class): boolean {
  return lineageOf(model).some((link) => declarationOf(link).fields.length + declarationOf(link).models.length > 0);
}

/** True for a class of which nothing but hooks is known, and which `new C()` would leave half made. */
export function needsHooks(type: ResolvedType): boolean {
  return type instanceof ClassType && type.class.length > 0 && !hasFieldsOrOptions(type.class);
}

/** True when the class was written to be mapped field by field. Hooks that it has for itself do not say so. */
function isMeantForMapping(model: Class): boolean {
  return hasFieldsOrOptions(model) || (isDeclared(model) && !hooksOf(model).some((hook) => hook.isForOwnClass));
}

interface Construction {
  readonly blank: object | undefined;
  /** What keeps the instance from being made, or from being filled. */
  readonly obstacle: string | undefined;
}

function tryToConstruct(model: Class, newTarget: Class): Construction {
  try {
    const blank: object = Reflect.construct(model as new () => object, [], newTarget as new () => object);
    return { blank, obstacle: Object.isExtensible(blank) ? undefined : 'its constructor freezes or seals the object' };
  } catch (error) {
    return { blank: undefined, obstacle: `its constructor throws without arguments (${messageOf(error)})` };
  }
}

function whyStateIsHidden(model: Class, { blank, obstacle }: Construction): string | undefined {
  if (!blank) return obstacle;
  if (!isRecord(blank)) return 'its state is in a built-in class';
  if (typeof blank.toJSON === 'function') return 'it has a toJSON';
  return Object.values(blank).every(isFunction) ? `${nameOf(model)} has no public field` : undefined;
}

/** Makes the blank instance, and reports a class that cannot be mapped field by field. */
export function blankOf(model: Class, options: ModelOptions, report: Report): object | undefined {
  if (options.construct) return undefined;
  const isAbstract = options.discriminator !== undefined && options.tag === undefined && !options.fallback;
  // An abstract base is made as its subclasses make it. An object of its own would be one more kind for its constructor,
  // and V8 runs one that has seen five kinds ten times slower, for the whole program.
  const [firstSubclass] = isAbstract ? membersOfFamily(model) : [];
  const construction = tryToConstruct(model, firstSubclass ?? model);
  const { blank, obstacle } = construction;

  const reason = isMeantForMapping(model) ? undefined : whyStateIsHidden(model, construction);
  const isOnlySealed = blank !== undefined && Object.isSealed(blank) && !Object.isFrozen(blank);
  if (reason) {
    const name = nameOf(model);
    const hook = `hook(${name}, { marshal: (value) => ..., unmarshal: (data) => ... })`;
    report(
      `its state cannot be seen: ${reason}; add a mixin with @marshalFor(${name}) and @unmarshalFor(${name}), or ${hook}`,
    );
  } else if (obstacle && !isAbstract && !isOnlySealed) {
    report(`${obstacle}; make it with @model({ construct: (values) => ... })`);
  }
  return blank;
}
