import type { Schema } from '../schema/schema.js';
import { type ModelType, noting, type Site, UNKNOWN, type Unstated } from './model-type.js';
import { boundsOf } from './scalars.js';
import { elementSite } from './sites.js';
import type { Typer } from './typer.js';
import { unionOf } from './union.js';

/** A tuple with optional items is a union of one tuple for each length, up to this many. */
const MAX_LENGTHS = 4;

/** The type of the lists that fit all the parts. */
export function listType(parts: readonly Schema[], site: Site, typeOf: Typer): ModelType {
  const itemSite = elementSite(site);
  const constraints = boundsOf(parts, ['minItems', 'maxItems']);
  const unique = parts.find((part) => part.uniqueItems);
  const uniqueItems = unique && { schema: unique, rule: 'uniqueItems' };
  const typeAt = (index: number): ModelType =>
    typeOf(
      parts.flatMap((part) => part.prefixItems[index] ?? part.items ?? []),
      itemSite,
    );

  const prefixLength = parts.reduce((length, part) => Math.max(length, part.prefixItems.length), 0);
  const prefix = Array.from({ length: prefixLength }, (_, index) => typeAt(index));
  const rest = typeAt(prefixLength);
  const shortest = Number(constraints.minItems ?? 0);
  const longest = Math.min(Number(constraints.maxItems ?? Infinity), rest.kind === 'never' ? prefixLength : Infinity);
  if (longest === 0) return { kind: 'array', item: UNKNOWN, constraints: { ...constraints, maxItems: 0 } };
  if (prefixLength === 0) return { kind: 'array', item: rest, constraints, uniqueItems };

  if (longest <= prefixLength && longest - shortest < MAX_LENGTHS) {
    const lengths = Array.from({ length: longest - shortest + 1 }, (_, index) => shortest + index);
    const tuples = lengths.map((length): ModelType => ({ kind: 'tuple', items: prefix.slice(0, length) }));
    return noting(unionOf(tuples), uniqueItems ? [uniqueItems] : []);
  }
  const item = unionOf(longest > prefixLength ? [...prefix, rest] : prefix);
  const unstated = parts.flatMap((schema): Unstated[] =>
    schema.prefixItems.length ? [{ schema, rule: 'which item stands at which index' }] : [],
  );
  const bounded = longest === Infinity ? constraints : { ...constraints, maxItems: longest };
  return noting({ kind: 'array', item, constraints: bounded, uniqueItems }, unstated);
}
