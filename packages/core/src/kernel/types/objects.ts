// The two kinds that are made of fields. Their mapping is in ../objects, and is reached through the builder.

import { getKey, isRecord, type PlainObject } from '@objmap/internal/plain-object';
import type { Class, TypeNode } from '../declare/type.js';
import { nameOf } from '../errors/show.js';
import type { Failure } from '../step/fault.js';
import type { Reader, Writer } from '../step/step.js';
import type { Builder } from './builder.js';
import { RECORD } from './forms.js';
import { firstBrokenRefinement, ResolvedType } from './resolved-type.js';

/** Types by the name of a property. */
export type PropertyTypes = ReadonlyMap<string, ResolvedType>;

export type FieldedType = ObjectType | ClassType;

/** `t.object`. */
export class ObjectType extends ResolvedType {
  readonly kind = 'object';
  readonly expected = 'an object';

  constructor(
    node: TypeNode,
    readonly properties: () => PropertyTypes,
  ) {
    super(node);
  }

  override get children(): readonly ResolvedType[] {
    return [...this.properties().values()];
  }

  override get takesAnyInstance(): boolean {
    return true;
  }

  forms(): number {
    return RECORD;
  }

  holds(value: unknown): boolean {
    return isRecord(value) && [...this.properties()].every(([name, type]) => type.holds(getKey(value, name)));
  }

  override brokenRefinement(value: unknown): Failure | undefined {
    return firstBrokenRefinement(
      [...this.properties()].map(([name, type]) => [name, type, getKey(value as PlainObject, name)]),
    );
  }

  reader(builder: Builder): Reader {
    return builder.objectReader(this);
  }

  writer(builder: Builder): Writer {
    return builder.objectWriter(this);
  }
}

/** A user's class, alone or in `t.generic`. */
export class ClassType extends ResolvedType {
  readonly kind = 'class';
  override readonly class: Class<object>;

  constructor(
    node: TypeNode,
    model: Class<object>,
    /** The types that `t.generic` supplies for some of its fields. */
    readonly supplied: () => PropertyTypes,
  ) {
    super(node);
    this.class = model;
  }

  get expected(): string {
    return `an object (${nameOf(this.class)})`;
  }

  override get expectedValue(): string {
    return `an instance of ${nameOf(this.class)}`;
  }

  override get children(): readonly ResolvedType[] {
    return [...this.supplied().values()];
  }

  get isGeneric(): boolean {
    return this.supplied().size > 0;
  }

  forms(): number {
    return RECORD;
  }

  holds(value: unknown): boolean {
    return value instanceof (this.class as new () => object);
  }

  reader(builder: Builder): Reader {
    return builder.objectReader(this);
  }

  writer(builder: Builder): Writer {
    return builder.objectWriter(this);
  }
}

export function isFielded(type: ResolvedType): type is FieldedType {
  return type instanceof ObjectType || type instanceof ClassType;
}
