// Gives an element back what its object has kept of the one that it was read from.

import { typeDirected } from '@objmap/core/codec';
import { isRecord } from '@objmap/internal/plain-object';
import { type KeptDetails, type KeptPrefixes, prefixesInValue } from '../kept.js';
import { parseKey } from '../keys.js';
import type { Namespaces } from '../namespaces.js';
import { isLong } from '../syntax/repetition.js';
import type { OutputElement } from './output.js';
import type { Value } from './value.js';

export function keptDetailsOf(data: unknown): KeptDetails | undefined {
  return isRecord(data) ? (typeDirected.keptDetailsOf(data) as KeptDetails | undefined) : undefined;
}

/** Declares the prefixes that a value of the element may rely on. */
export function declareNeeded(kept: KeptPrefixes, value: string, isAttribute: boolean, element: OutputElement): void {
  for (const prefix of prefixesInValue(value, isAttribute)) {
    const uri = kept.needed.has(prefix) ? kept.namespaces.uriOf(prefix) : undefined;
    if (uri !== undefined) element.declare(prefix, uri);
  }
}

/** The prefixes inside an element that declares some itself. */
export function withDeclared(
  kept: KeptPrefixes | undefined,
  declared: ReadonlyMap<string, string> | undefined,
): KeptPrefixes | undefined {
  return kept && declared ? { ...kept, namespaces: kept.namespaces.with(declared) } : kept;
}

/** Declares again what the element had declared, unless the model has another use for a prefix. */
export function declareKept({ declared }: KeptPrefixes, element: OutputElement, namespaces: Namespaces): void {
  for (const [prefix, uri] of declared) if ((namespaces.uriOf(prefix) ?? uri) === uri) element.declare(prefix, uri);
}

/** A kept key has the document's prefix in place of a very long URI. Gives the object that prefix for this key. */
export function keyOwnerOf(key: string, owner: Value, kept: KeptPrefixes | undefined): Value {
  if (!kept || owner.layout?.keys.has(key)) return owner;
  const { target } = parseKey(key);
  const prefix = 'name' in target && target.name.uri === undefined ? target.name.prefix : '';
  const uri = owner.namespaces.uriOf(prefix) === undefined ? kept.namespaces.uriOf(prefix) : undefined;
  return uri && isLong(uri) ? { ...owner, namespaces: owner.namespaces.with(new Map([[prefix, uri]])) } : owner;
}

/** Sorts the children of an element and of its wrappers back into the document's order, where keys alternated. */
export class KeptOrder {
  private readonly offsetsByChild = new Map<unknown, number | undefined>();

  constructor(private readonly offsets: NonNullable<KeptDetails['offsets']>) {}

  /**
   * An object that knows its old place goes there, and a new one beside it. Scalars take the places of their list in
   * turn. The items of a list never change their order.
   */
  noteItems(key: string, data: unknown, children: OutputElement['children']): void {
    const offsets = this.offsets.get(key);
    if (!offsets?.length) return;
    const known = new Set(offsets);
    const own = (Array.isArray(data) ? data : [data]).map((item) => keptDetailsOf(item)?.offset ?? -1);
    const firstKnown = own.find((offset) => known.has(offset));
    let last = firstKnown ?? 0;
    for (const [index, child] of children.entries()) {
      const offset = firstKnown === undefined ? offsets[index] : own[index];
      if (offset !== undefined && known.has(offset)) last = Math.max(last, offset);
      this.offsetsByChild.set(child, last);
    }
  }

  restore(element: OutputElement, wrappers: ReadonlyMap<string, OutputElement> = new Map()): void {
    for (const [path, wrapper] of wrappers) this.offsetsByChild.set(wrapper, this.offsets.get(path)?.[0]);
    for (const holder of [element, ...wrappers.values()]) this.sort(holder);
  }

  /** A child that the document lacked stays before the one that it precedes. */
  private sort(element: OutputElement): void {
    let next = Number.MAX_SAFE_INTEGER;
    const placed = [...element.children].reverse().map((child) => {
      next = this.offsetsByChild.get(child) ?? next;
      return { child, offset: next };
    });
    element.children = placed
      .reverse()
      .sort((a, b) => a.offset - b.offset)
      .map(({ child }) => child);
  }
}
