// Finds the secrets in a program's value, for the reports that no secret field's guard has seen.

import { classOf } from '@objmap/internal/classes';
import { isPlain, isRecord } from '@objmap/internal/plain-object';
import { valuesIn } from '../../kernel/data/walk.js';
import { isDeclared } from '../../kernel/declare/registry.js';
import { initialValueOf } from '../../kernel/describe/access.js';
import { modelOf } from '../../kernel/describe/model.js';
import { unlessMisdeclared } from '../../kernel/errors/problems.js';
import type { ClassType } from '../../kernel/types/objects.js';
import { resolve } from '../../kernel/types/resolve.js';

/** A secret field of one instance. */
interface HeldSecret {
  readonly type: ClassType;
  readonly value: unknown;
}

/** The secret fields that have a value, in all instances at any depth of `root`. */
export function secretsHeldBy(root: unknown): HeldSecret[] {
  const secrets: HeldSecret[] = [];
  for (const object of valuesIn([root])) {
    if (!isRecord(object) || isPlain(object) || !isDeclared(classOf(object))) continue;
    const type = resolve(classOf(object)) as ClassType;
    for (const field of unlessMisdeclared(() => modelOf(type).fields) ?? []) {
      const value = field.options.secret ? initialValueOf(field.property, field.access, object) : undefined;
      if (value !== undefined) secrets.push({ type, value });
    }
  }
  return secrets;
}
