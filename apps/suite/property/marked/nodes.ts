// What the tests know of a generated model. They work it out from the spec, and never ask objmap.
import type { TypeLike } from '@objmap/core';
import type { FormatName, LeafKind } from './spec.js';

/** What the prefix `p` stands for in XML. */
export const NAMESPACE = 'urn:example';

/** A place in the model. No node stands in two places. */
export type Node = Leaf | Holder | Objects;

interface Placed {
  readonly type: TypeLike;
  /** The fields on the way from the root to this place. */
  readonly fields: readonly Field[];
}

export interface Leaf extends Placed {
  readonly kind: LeafKind;
}

export interface Holder extends Placed {
  readonly kind: 'list' | 'record' | 'map';
  readonly of: Node;
}

/** A `t.object`, a class, a family or a union of classes. */
export interface Objects extends Placed {
  readonly kind: 'objects';
  readonly variants: readonly Variant[];
  /** The key of the tag, in a family. */
  readonly discriminator?: string | undefined;
  readonly isUnion?: boolean | undefined;
  readonly isHooked?: boolean | undefined;
}

export interface Variant {
  /** Undefined for a `t.object`. */
  readonly class?: new () => object;
  /** Those that a derived class has left out are included. */
  readonly fields: readonly Field[];
  readonly tag?: string | undefined;
  readonly asArray?: boolean | undefined;
  readonly frozen?: boolean | undefined;
  readonly unknownKeys?: string | undefined;
}

/** What decides which fields a call maps. */
export interface Caller {
  readonly format: FormatName;
  readonly isAdmin: boolean;
  readonly optIn: boolean;
}

export interface Field {
  /** No other field of the model has it, and all of the field's keys contain its number. */
  readonly property: string;
  readonly node: Node;
  readonly flatten: boolean;
  readonly secret: boolean;
  readonly omitted: boolean;
  readonly isConverted: boolean;
  readonly hasMessage: boolean;
  /** Its object has `rename`. */
  readonly isSnakeCased: boolean;
  /** All instances share its initial value. */
  readonly hasConstant: boolean;
  keyIn(format: FormatName): string;
  /** Its property, its alias, and its keys in all formats. */
  readonly spellings: readonly string[];
  isRead(caller: Caller): boolean;
  isWritten(caller: Caller): boolean;
}

export const isLeaf = (node: Node): node is Leaf => !('of' in node || 'variants' in node);
export const isSecret = ({ fields }: Node): boolean => fields.some((field) => field.secret);
export const isRead = ({ fields }: Node, caller: Caller): boolean => fields.every((field) => field.isRead(caller));
export const isWritten = ({ fields }: Node, caller: Caller): boolean =>
  fields.every((field) => field.isWritten(caller));

/** The properties, indexes and keys that lead to a part of a value. */
export type Path = readonly (string | number)[];

/** A part of a value. */
export interface Place {
  readonly node: Node;
  readonly path: Path;
  readonly value: unknown;
}

export function variantOf({ variants }: Objects, value: unknown): Variant | undefined {
  return variants.find((variant) => !variant.class || Object.getPrototypeOf(value) === variant.class.prototype);
}

function partsOf({ node, path, value }: Place): Place[] {
  if (isLeaf(node) || typeof value !== 'object' || value === null) return [];
  if (node.kind === 'objects') {
    return (variantOf(node, value)?.fields ?? []).map(({ node, property }) => ({
      node,
      path: [...path, property],
      value: Reflect.get(value, property),
    }));
  }
  const entries = Array.isArray(value) || value instanceof Map ? [...value.entries()] : Object.entries(value);
  return entries.map(([key, item]) => ({ node: node.of, path: [...path, key], value: item }));
}

/** A value and each of its parts, at any depth. Kept keys are not among them. */
export function placesIn(node: Node, value: unknown): Place[] {
  const withParts = (place: Place): Place[] => [place, ...partsOf(place).flatMap(withParts)];
  return withParts({ node, path: [], value });
}

const childOf = (parent: unknown, key: string | number): unknown =>
  parent instanceof Map ? parent.get(key) : (parent as Record<string, unknown> | undefined)?.[key];

export const valueAt = (root: unknown, path: Path): unknown => path.reduce(childOf, root);

export function setValueAt(root: unknown, path: Path, value: unknown): void {
  const parent = valueAt(root, path.slice(0, -1)) as object;
  const key = path.at(-1) as string;
  if (parent instanceof Map) parent.set(key, value);
  else Object.assign(parent, { [key]: value });
}
