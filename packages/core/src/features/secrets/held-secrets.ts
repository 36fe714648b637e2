// Finds the secrets in a program's value, for the reports that no secret field's guard has seen.

import { classOf } from '@objmap/internal/classes';
import { isPlain, isRecord } from '@objmap/internal/plain-object';
import { valuesIn } from '../../kernel/data/walk.js';
import { isDeclared } from '../../kernel/declare/registry.js';
import { initialValueOf } from '../../kernel/describe/access.js';
import { knownFieldsOf } from '../../kernel/describe/model.js';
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
  // A Set's iterator sees what is added meanwhile, so the set also serves as the queue.
  const found = valuesIn([root]);
  for (const object of found) {
    if (!isRecord(object) || isPlain(object) || !isDeclared(classOf(object))) continue;
    const type = resolve(classOf(object)) as ClassType;
    for (const field of knownFieldsOf(type)) {
      const { property, access, options } = field;
      const value = options.secret || access?.set ? initialValueOf(property, access, object) : undefined;
      if (options.secret && value !== undefined) secrets.push({ type, value });
      // What an accessor or a private field holds is no property. A getter with no setter may make objects without end.
      else if (!found.has(value)) for (const part of valuesIn([value])) found.add(part);
    }
  }
  return secrets;
}
