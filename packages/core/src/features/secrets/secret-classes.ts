import { declarationOf, isDeclared } from '../../kernel/declare/registry.js';
import type { Class } from '../../kernel/declare/type.js';
import type { Field } from '../../kernel/describe/field.js';
import { modelOf } from '../../kernel/describe/model.js';
import { unlessMisdeclared } from '../../kernel/errors/problems.js';
import { ClassType } from '../../kernel/types/objects.js';
import { resolve } from '../../kernel/types/resolve.js';

/** The classes that some types lead to through the fields that `follows` picks. */
function classesBehind(roots: readonly unknown[], follows: (field: Field) => boolean): Set<Class> {
  const classes = new Set<Class>();
  // A Set's iterator sees what is added meanwhile, so the set also serves as the queue.
  const found = new Set(roots.map((root) => resolve(root)));
  for (const type of found) {
    for (const child of type.children) found.add(child);
    if (!(type instanceof ClassType)) continue;
    classes.add(type.class);
    if (isDeclared(type.class)) for (const member of declarationOf(type.class).tagged) found.add(resolve(member));
    for (const field of unlessMisdeclared(() => modelOf(type).fields) ?? []) if (follows(field)) found.add(field.type);
  }
  return classes;
}

/** The classes that stand nowhere but inside the secret fields of some types. Their initial values are secrets too. */
export function classesOnlyInSecrets(roots: readonly unknown[]): Set<Class> {
  const open = classesBehind(roots, (field) => !field.options.secret);
  return new Set([...classesBehind(roots, () => true)].filter((model) => !open.has(model)));
}
