import { type Class, DeclarationError, isDeclared } from '@objmap/core';
import { lineageOf } from '@objmap/internal/classes';
import { transformerDecoratorsOn } from './class-transformer.js';
import { validatorDecoratorsOn } from './class-validator.js';
import { refuseMappedType } from './mapped-types.js';

const checked = new WeakSet<Class>();

function refuseBothLibraries(model: Class): void {
  const others = [...lineageOf(model).flatMap(transformerDecoratorsOn), ...validatorDecoratorsOn(model)];
  if (others.length === 0) return;
  throw new DeclarationError([
    `${model.name}: it has the decorators of both libraries, and objmap would ignore ${others.join(', ')}; ` +
      'say the same with @field and remove them. A class moves together with its bases and subclasses',
  ]);
}

/** Throws for a class of which some decorators would have no effect, whichever library handled it. */
export function checkClass(model: Class): void {
  if (checked.has(model)) return;
  refuseMappedType(model);
  if (isDeclared(model)) refuseBothLibraries(model);
  checked.add(model);
}

/** The error for an undeclared class where there is no fallback. `fallback` is the code that would give one. */
export function noFallback(model: Class, fallback: string): DeclarationError {
  return new DeclarationError([
    `${model.name}: it has no objmap declarations, and there is no fallback; ` +
      `mark its fields with @field, give it a hook, or write ${fallback}`,
  ]);
}
