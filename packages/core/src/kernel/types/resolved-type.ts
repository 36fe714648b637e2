import type { NativeTypes } from '../data/native.js';
import type { Key } from '../data/walk.js';
import type { Constraints, ValidationOptions } from '../declare/constraints.js';
import type { Class, KindName, TypeNode } from '../declare/type.js';
import { type Failure, faultAt } from '../step/fault.js';
import type { Reader, Writer } from '../step/step.js';
import type { Builder } from './builder.js';
import { ABSENT, NULL, overlap } from './forms.js';

/** A type inside another. It is resolved only when it is asked for, because a type may contain itself. */
export type LazyType = () => ResolvedType;

/**
 * A type as the core works with it. Each kind is a subclass, with its own named parts and its own traits.
 * There is one instance for each declared type, so that hooks can match by identity.
 */
export abstract class ResolvedType {
  abstract readonly kind: KindName;
  /** The class that stands for the type: a user's class, or a built-in such as `Date`. */
  readonly class: Class<object> | undefined = undefined;

  constructor(readonly node: TypeNode) {}

  /** Completes "expected ..." in a message about data. */
  abstract get expected(): string;

  /** The forms of its data. `formsOfInner` gives those of a type inside it. */
  abstract forms(native: NativeTypes, formsOfInner?: (inner: ResolvedType) => number): number;

  /** True when `value` is of this type. Refinements are not asked: see `brokenRefinement`. */
  abstract holds(value: unknown): boolean;

  /** The built-in mapping. The builder puts the hooks before it. */
  abstract reader(builder: Builder): Reader;
  abstract writer(builder: Builder): Writer;

  /** The first refinement, at any depth, that a value of this type fails. It runs the user's code, and so may throw. */
  brokenRefinement(_value: unknown): Failure | undefined {
    return undefined;
  }

  /** Throws a `DeclarationError` for a mistake that shows only once the types inside it are resolved. */
  checkDeclaration(): void {}

  /** The types directly inside it. */
  get children(): readonly ResolvedType[] {
    return [];
  }

  /** The type under `optional`, `nullable`, `refine` and `coerce`. */
  get unwrapped(): ResolvedType {
    return this;
  }

  /** The constraints around its unwrapped type, the innermost first. */
  get constraints(): readonly (Constraints & ValidationOptions)[] {
    return [];
  }

  /** True for `t.coerce`, and for the modifiers around one. */
  get isCoerced(): boolean {
    return false;
  }

  /** Completes "is not ..." in a message about a program's value. */
  get expectedValue(): string {
    return this.expected;
  }

  /** For a collection: makes an empty one. */
  get makeEmpty(): (() => unknown) | undefined {
    return undefined;
  }

  /** False for a type that cannot tell its own values from those of other types. A union tries it last on writing. */
  get recognizesOwnValues(): boolean {
    return true;
  }

  /** True for a type that would write any instance that has the right properties. */
  get takesAnyInstance(): boolean {
    return false;
  }

  /** True when a hook that is declared for this type is also one for `other`. */
  coversForHooks(other: ResolvedType): boolean {
    return other === this;
  }

  get optional(): boolean {
    return overlap(this.forms({}), ABSENT);
  }

  get nullable(): boolean {
    return overlap(this.forms({}), NULL);
  }
}

/** A part of a container's value, with its key and its type. */
export type TypedEntry = readonly [key: Key, type: ResolvedType, value: unknown];

/** The first refinement that a part of a container fails, under that part's key. */
export function firstBrokenRefinement(entries: readonly TypedEntry[]): Failure | undefined {
  for (const [key, type, value] of entries) {
    const failure = type.brokenRefinement(value);
    if (failure) return faultAt([key], failure);
  }
  return undefined;
}

/** A list, a set, a tuple, a record or a map. */
export abstract class CollectionType extends ResolvedType {
  override get expectedValue(): string {
    const parts = this.children.map((child) => child.expected);
    return parts.length > 0 ? `${this.expected} (of ${parts.join(', ')})` : this.expected;
  }
}
