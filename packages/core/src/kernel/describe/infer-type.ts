// The type of a field that is declared without one.

import { classOf } from '@objmap/internal/classes';
import { isBytes } from '../data/built-ins.js';
import type { MemberDeclaration } from '../declare/registry.js';
import { t } from '../declare/t.js';
import { type Class, typeNode } from '../declare/type.js';
import { nameOf } from '../errors/show.js';
import { isBytesSubclass } from '../types/bytes.js';
import { builtInTypeOf, resolve, vagueTypes } from '../types/resolve.js';
import type { ResolvedType } from '../types/resolved-type.js';

/** The type that the compiler recorded through reflect-metadata, if it tells enough. */
export function recordedType(member: MemberDeclaration): ResolvedType | undefined {
  const recorded = member.design?.('type');
  return recorded && !vagueTypes.has(recorded) ? resolve(recorded) : undefined;
}

/** The type that an initial value or a default gives its field: that of a built-in, or of a subclass of Uint8Array. */
export function typeOfValue(value: unknown): ResolvedType | undefined {
  return isBytes(value) && isBytesSubclass(classOf(value)) ? resolve(classOf(value)) : builtInTypeOf(value);
}

/** An unmarked field has the type of its initial value, if that is a built-in, and may always be missing. */
export function unmarkedType(initialValue: unknown): ResolvedType {
  const builtIn = typeOfValue(initialValue);
  return resolve(builtIn ? t.optional(builtIn.node) : typeNode('plain'));
}

export function missingTypeProblem(member: MemberDeclaration): string {
  const recorded = member.design?.('type');
  const known = recorded ? `, and the compiler says only ${nameOf(recorded as Class)}` : '';
  return `no type${known}; write it in @field(...), as ${vagueTypes.get(recorded) ?? 'String, a class, t.array(T) or the like'}`;
}
