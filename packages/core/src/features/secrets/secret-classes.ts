import { reachable } from '@objmap/internal/reachable';
import { declarationOf, isDeclared } from '../../kernel/declare/registry.js';
import type { Class } from '../../kernel/declare/type.js';
import type { Field } from '../../kernel/describe/field.js';
import { knownFieldsOf } from '../../kernel/describe/model.js';
import { ClassType } from '../../kernel/types/objects.js';
import { resolve } from '../../kernel/types/resolve.js';

/** The classes that some types lead to through the fields that `follows` picks. */
function classesBehind(roots: readonly unknown[], follows: (field: Field) => boolean): Set<Class> {
  const found = reachable(
    roots.map((root) => resolve(root)),
    (type) => {
      if (!(type instanceof ClassType)) return type.children;
      const members = declarationOf(type.class).tagged.map((member) => resolve(member));
      const fieldTypes = knownFieldsOf(type)
        .filter(follows)
        .map((field) => field.type);
      return [...type.children, ...(isDeclared(type.class) ? members : []), ...fieldTypes];
    },
  );
  return new Set([...found].filter((type) => type instanceof ClassType).map((type) => type.class));
}

/** The classes that stand nowhere but inside the secret fields of some types. Their initial values are secrets too. */
export function classesOnlyInSecrets(roots: readonly unknown[]): Set<Class> {
  const open = classesBehind(roots, (field) => !field.options.secret);
  return new Set([...classesBehind(roots, () => true)].filter((model) => !open.has(model)));
}
