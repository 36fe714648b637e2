// Which variables a type has.

import { DeclarationError, marshal, ObjmapError, t } from '@objmap/core';
import type { JsonSchema } from '@objmap/core/schema';
import { areAliases, isScalar, keysOf, type Shape, type Spelling, shapeOf, spellingOf, typesOf } from './shapes.js';

/** One value of the settings, and the variables that set it. */
export interface Variable {
  readonly name: string;
  readonly spelling: Spelling;
  /** False for a class or a record, which is set by the variables below its name. */
  readonly takesAnyText: boolean;
  /** True where an empty variable is a value, and does not count as not set. */
  readonly takesEmptyText: boolean;
  /** The start of the names below it. */
  readonly prefix: string;
  readonly fields: ReadonlyMap<string, Variable>;
  /** For a record, and a class with a flattened one: how the other variables below its name are read. */
  readonly entries: Spelling | undefined;
}

/** The core's own rule, so that a name is the one that its option `rename` gives. */
function screamingSnakeCase(key: string): string {
  const written = marshal(
    { [key]: 0 },
    { type: t.object({ [key]: Number }), rename: 'SCREAMING_SNAKE_CASE', jit: false },
  );
  return Object.keys(written as object)[0] as string;
}

/** The variables of the type that a schema describes, as a tree. Two fields with one name are a `DeclarationError`. */
export function variablesOf(root: JsonSchema, rootPrefix: string, separator: string): Variable {
  const pathsByName = new Map<string, string>();
  const problems: string[] = [];

  function fieldsOf(shape: Shape, prefix: string, path: readonly string[], outer: Shape): Map<string, Variable> {
    const fields = new Map<string, Variable>();
    for (const [key, schemas] of keysOf(shape)) {
      const name = prefix + screamingSnakeCase(key);
      if ([...fields].some(([other, field]) => field.name === name && areAliases(shape, other, key))) continue;
      const field = variableOf(shapeOf(schemas, root), name, [...path, key], [...outer, ...shape]);
      fields.set(key, field);
      if (field.takesAnyText) claim(name, [...path, key].join('.'));
    }
    return fields;
  }

  function claim(name: string, path: string): void {
    const other = pathsByName.get(name);
    const fix = "give one of them another name with byFormat: { env: { name: '…' } }, or use the separator '__'";
    if (other !== undefined)
      problems.push(`${root.title ?? 'the type'}: ${other} and ${path} both take ${name}; ${fix}`);
    pathsByName.set(name, path);
  }

  /** `outer` holds the schemas of the objects around it. */
  function variableOf(shape: Shape, name: string, path: readonly string[], outer: Shape): Variable {
    const prefix = path.length === 0 ? rootPrefix : name + separator;
    const types = typesOf(shape);
    // A class that contains itself would have names without end.
    const isRecursive = shape.some((schema) => schema.properties && outer.includes(schema));
    const fields = isRecursive ? new Map() : fieldsOf(shape, prefix, path, outer);
    const entry = shapeOf(
      shape.map(({ additionalProperties }) => additionalProperties),
      root,
    );
    const hasEntries = entry.length > 0 && !isRecursive && (fields.size > 0 || path.length === 0 || isScalar(entry));
    const spelling = spellingOf(shape, root);
    return {
      name,
      spelling,
      takesAnyText: (fields.size === 0 && !hasEntries) || types.some((type) => type !== 'object'),
      takesEmptyText: spelling === 'list' || types.length === 0 || types.includes('string'),
      prefix,
      fields,
      entries: hasEntries ? spellingOf(entry, root) : undefined,
    };
  }

  const shape = shapeOf([root], root);
  if (!typesOf(shape).includes('object'))
    throw new ObjmapError('variables are read as a class, a t.object or a record');
  const variables = variableOf(shape, '', [], []);
  if (problems.length > 0) throw new DeclarationError(problems);
  return variables;
}

/** A variable and all that are below it, the innermost first. */
export function allIn(variable: Variable): Variable[] {
  return [...[...variable.fields.values()].flatMap(allIn), variable];
}
