// A value often has to fit several schemas at once, through `$ref` and `allOf`. Those are its parts.
import { refusal } from './documents.js';
import { ANY_KIND, NULL } from './kinds.js';
import type { Annotations, Choice, Schema } from './schema.js';

/** How many references and lists of schemas may follow one another, with no object's key between them. */
export const MAX_NESTING = 200;

/** The schemas with all that they include. Each comes after those that it includes, as a subclass does after its base. */
export function partsOf(schemas: readonly Schema[]): Schema[] {
  const parts = new Set<Schema>();
  const open = new Set<Schema>();
  function add(schema: Schema): void {
    if (parts.has(schema)) return;
    if (open.has(schema)) throw circleAt(schema);
    if (open.size >= MAX_NESTING) throw tooDeepAt(schema);
    open.add(schema);
    schema.allOf.forEach(add);
    open.delete(schema);
    parts.add(schema);
  }
  schemas.forEach(add);
  return [...parts];
}

export function circleAt({ place }: Schema): Error {
  return refusal(place, 'this schema is defined by itself, so it expands without end');
}

export function tooDeepAt({ place }: Schema): Error {
  return refusal(place, `schemas are nested or refer to each other more than ${MAX_NESTING} levels deep here`);
}

/** The same for any order of the same schemas. */
export function keyOf(schemas: readonly Schema[]): string {
  return schemas
    .map(({ id }) => id)
    .sort()
    .join();
}

/** The schema that a mere reference leads to, or else the schema itself. */
export function targetOf(schema: Schema): Schema {
  const [only, another] = schema.allOf;
  return only && !another && schema.isSilent && !schema.isNamed ? targetOf(only) : schema;
}

/** The choices that are still to be made: none of their branches is among the parts. */
export function openChoicesOf(parts: readonly Schema[]): Choice[] {
  const choices = parts.flatMap((part) => part.choices);
  for (const { owner, branches } of choices)
    if (branches.some((branch) => targetOf(branch) === owner)) throw circleAt(owner);
  const present = new Set(choices.length ? parts : []);
  return choices.filter(({ branches }) => !branches.some((branch) => present.has(targetOf(branch))));
}

/** What the parts say of a value. A schema's own word beats that of one that it includes. */
export function annotationsOf(parts: readonly Schema[]): Annotations {
  return Object.assign({}, ...parts.map((part) => part.annotations));
}

const knownKinds = new WeakMap<Schema, number>();

/** The kinds of value that may fit all of the schemas. */
export function kindsOf(schemas: readonly Schema[], depth = 0): number {
  return schemas.reduce((kinds, schema) => kinds & kindsOfOne(schema, depth), ANY_KIND);
}

function kindsOfOne(schema: Schema, depth: number): number {
  const known = knownKinds.get(schema);
  if (known !== undefined) return known;
  if (depth > MAX_NESTING) throw tooDeepAt(schema);
  const orNull = schema.nullable ? NULL : 0;
  // A branch may include the schema that lists it. It then sees this wider answer.
  knownKinds.set(schema, schema.kinds | orNull);
  let kinds = schema.kinds & kindsOf(schema.allOf, depth + 1);
  for (const { branches } of schema.choices) {
    kinds &= branches.reduce((some, branch) => some | kindsOfOne(branch, depth + 1), 0);
  }
  knownKinds.set(schema, kinds | orNull);
  return kinds | orNull;
}
