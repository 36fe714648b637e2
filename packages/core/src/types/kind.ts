import type { Scope } from '../build/scope.js';
import { isBytes, isDate } from '../data/built-ins.js';
import type { NativeTypes } from '../data/native.js';
import { isObject } from '../data/record.js';
import type { Class, KindName, TypeNode } from '../declare/type.js';
import type { Step } from '../run/run.js';

// The forms that data takes, as bits. A union picks by them.
export const STRING = 1;
export const NUMBER = 2;
export const BOOLEAN = 4;
export const BIGINT = 8;
export const DATE = 16;
export const BYTES = 32;
export const LIST = 64;
export const RECORD = 128;
export const ANY_VALUE = 255;
export const NULL = 256;
export const ABSENT = 512;

const scalarForms: Record<string, number> = { string: STRING, number: NUMBER, boolean: BOOLEAN, bigint: BIGINT };

export function formOf(data: unknown): number {
  if (!isObject(data)) return data === null ? NULL : (scalarForms[typeof data] ?? 0);
  return Array.isArray(data) ? LIST : isDate(data) ? DATE : isBytes(data) ? BYTES : RECORD;
}

/** All that is known of one kind of type. */
export interface Kind {
  /** Completes "expected ...". */
  readonly expected: string | ((type: Resolved) => string);
  /** The forms in which it is written. */
  readonly forms: number | ((type: Resolved, native: NativeTypes) => number);
  /** True when the data is that of the types inside it, so that their forms count too. */
  readonly wraps?: boolean;
  /** What is wrong with its arguments. */
  problem?(type: Resolved): string | false;
  /** True when `value` is of this type. Predicates are asked only if `refined`. */
  holds(value: unknown, type: Resolved, refined: boolean): boolean;
  /** The built-in mapping. Hooks are the scope's business. */
  reader(type: Resolved, scope: Scope): Step;
  writer(type: Resolved, scope: Scope): Step;
}

/** A type joined to its kind. There is one for each type, so that hooks can match by identity. */
export class Resolved {
  readonly kind: KindName;
  readonly args: readonly unknown[];
  private inside: readonly Resolved[] | undefined;

  constructor(
    readonly node: TypeNode,
    readonly rules: Kind,
    private readonly resolve: (type: unknown) => Resolved,
  ) {
    this.kind = node.kind;
    this.args = node.args;
  }

  /** The types inside it. Resolved late, because a type may contain itself. */
  get of(): readonly Resolved[] {
    this.inside ??= this.node.of.map(this.resolve);
    return this.inside;
  }

  get inner(): Resolved {
    return this.of[0] as Resolved;
  }

  /** The class that stands for it, for a class or a built-in. */
  get class(): Class<object> {
    return this.args[0] as Class<object>;
  }

  /** The type under all that changes neither its values' class nor their shape. */
  get bare(): Resolved {
    return /^(optional|nullable|refine|coerce)$/.test(this.kind) ? this.inner.bare : this;
  }

  get expected(): string {
    const { expected } = this.rules;
    return typeof expected === 'string' ? expected : expected(this);
  }

  get optional(): boolean {
    return (this.forms({}) & ABSENT) > 0;
  }

  get nullable(): boolean {
    return (this.forms({}) & NULL) > 0;
  }

  forms(native: NativeTypes, formsOf = (inner: Resolved): number => inner.forms(native)): number {
    const { forms, wraps } = this.rules;
    const own = typeof forms === 'number' ? forms : forms(this, native);
    return wraps ? this.of.reduce((all, inner) => all | formsOf(inner), own) : own;
  }

  holds(value: unknown, refined = false): boolean {
    return this.rules.holds(value, this, refined);
  }
}
