// The types that wrap one other type, and have its data and its values.

import type { NativeTypes } from '../data/native.js';
import { isNull } from '../data/source-scalar.js';
import type { TypeNode } from '../declare/type.js';
import type { Failure } from '../step/fault.js';
import type { Reader, Writer } from '../step/step.js';
import type { Builder } from './builder.js';
import { ABSENT, NULL } from './forms.js';
import { type LazyType, ResolvedType } from './resolved-type.js';

export abstract class WrapperType extends ResolvedType {
  constructor(
    node: TypeNode,
    readonly inner: LazyType,
  ) {
    super(node);
  }

  get expected(): string {
    return this.inner().expected;
  }

  override get expectedValue(): string {
    return this.inner().expectedValue;
  }

  override get children(): readonly ResolvedType[] {
    return [this.inner()];
  }

  override get unwrapped(): ResolvedType {
    return this.inner().unwrapped;
  }

  override get constraints(): ResolvedType['constraints'] {
    return this.inner().constraints;
  }

  override get isCoerced(): boolean {
    return this.inner().isCoerced;
  }

  override get takesAnyInstance(): boolean {
    return this.inner().takesAnyInstance;
  }

  forms(native: NativeTypes, formsOfInner?: (inner: ResolvedType) => number): number {
    return formsOfInner ? formsOfInner(this.inner()) : this.inner().forms(native);
  }

  holds(value: unknown): boolean {
    return this.inner().holds(value);
  }

  override brokenRefinement(value: unknown): Failure | undefined {
    return this.inner().brokenRefinement(value);
  }
}

export class OptionalType extends WrapperType {
  readonly kind = 'optional';

  override forms(native: NativeTypes, formsOfInner?: (inner: ResolvedType) => number): number {
    return ABSENT | super.forms(native, formsOfInner);
  }

  override holds(value: unknown): boolean {
    return value === undefined || super.holds(value);
  }

  override brokenRefinement(value: unknown): Failure | undefined {
    return value === undefined ? undefined : super.brokenRefinement(value);
  }

  reader(builder: Builder): Reader {
    const readInner = builder.reader(this.inner());
    const nullIsMissing = !this.nullable;
    return (data, run, depth, parent, key) => {
      const isMissing = data === undefined || (nullIsMissing && isNull(data));
      return isMissing ? undefined : readInner(data, run, depth, parent, key);
    };
  }

  writer(builder: Builder): Writer {
    const writeInner = builder.writer(this.inner());
    // An object leaves the key out before it comes to this. A list cannot leave an item out.
    return (value, run, depth) => (value === undefined ? null : writeInner(value, run, depth));
  }
}

export class NullableType extends WrapperType {
  readonly kind = 'nullable';

  override forms(native: NativeTypes, formsOfInner?: (inner: ResolvedType) => number): number {
    return NULL | super.forms(native, formsOfInner);
  }

  override holds(value: unknown): boolean {
    return value === null || super.holds(value);
  }

  override brokenRefinement(value: unknown): Failure | undefined {
    return value === null ? undefined : super.brokenRefinement(value);
  }

  reader(builder: Builder): Reader {
    const readInner = builder.reader(this.inner());
    return (data, run, depth, parent, key) => (isNull(data) ? null : readInner(data, run, depth, parent, key));
  }

  writer(builder: Builder): Writer {
    const writeInner = builder.writer(this.inner());
    return (value, run, depth) => (value === null ? null : writeInner(value, run, depth));
  }
}

export class CoerceType extends WrapperType {
  readonly kind = 'coerce';

  override get isCoerced(): boolean {
    return true;
  }

  reader(builder: Builder): Reader {
    return builder.coercing.reader(this.inner());
  }

  writer(builder: Builder): Writer {
    return builder.writer(this.inner());
  }
}
