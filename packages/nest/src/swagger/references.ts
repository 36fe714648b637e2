// The references among the schemas of a document.
import type { JsonSchema } from '@objmap/core/schema';
import { isPlain, mapValues } from '@objmap/internal/plain-object';

export type Schemas = Record<string, JsonSchema>;

const PREFIX = '#/components/schemas/';

export const referenceTo = (name: string): string => PREFIX + name;
export const nameIn = (reference: string): string => reference.slice(PREFIX.length);

/** A copy of some part of a document, with each reference for which `replace` gives a schema replaced by that. */
export function replaceReferences<T>(part: T, replace: (reference: string) => JsonSchema | undefined): T {
  if (Array.isArray(part)) return part.map((item) => replaceReferences(item, replace)) as T;
  if (!isPlain(part)) return part;
  const { $ref, ...siblings } = part;
  const schema = typeof $ref === 'string' && replace($ref);
  if (schema) return { ...schema, ...siblings } as T;
  return mapValues(part, (child, key) => {
    const isDiscriminatorMapping = key === 'mapping' && 'propertyName' in part && isPlain(child);
    if (!isDiscriminatorMapping) return replaceReferences(child, replace);
    return mapValues(child, (reference) => replace(reference as string)?.$ref ?? reference);
  }) as T;
}

/** The references that can be reached from a part of a document, in the order in which they are met. */
export function reachableFrom(part: unknown, targetOf: (reference: string) => unknown): string[] {
  const reached = new Set<string>();
  const note = (reference: string): undefined => void reached.add(reference);
  replaceReferences(part, note);
  for (const reference of reached) replaceReferences(targetOf(reference), note);
  return [...reached];
}
