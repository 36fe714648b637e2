// Tests for values that a type passes on as they are. They may be stricter than the type, never laxer: whatever fails
// them goes to the closures, which convert it or say what is wrong.

import type { Direction } from '../../kernel/declare/registry.js';
import type { KindName } from '../../kernel/declare/type.js';
import { isString } from '../../kernel/errors/option-rules.js';
import type { Scope } from '../../kernel/plan/scope.js';
import type { Guard, Reader, Step } from '../../kernel/step/step.js';
import type { EnumType, LiteralType } from '../../kernel/types/constants.js';
import { ConstrainedType } from '../../kernel/types/constraints/constrained-type.js';
import { hasNormalizer } from '../../kernel/types/constraints/normalize.js';
import type { TypeOfKind } from '../../kernel/types/decode-type.js';
import { NullableType, OptionalType } from '../../kernel/types/modifiers.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';
import { anyTrue, type CodeWriter, quoted } from './code-writer.js';

/** Makes the code that tests the variable `value`. */
type Tests = { readonly [Kind in KindName]?: (value: string, type: TypeOfKind<Kind>) => string | undefined };

/** With more choices than about a dozen, the closure's Map is faster than a chain of comparisons. */
const MAX_INLINE_CHOICES = 12;

function isAmong(value: string, { values }: LiteralType | EnumType): string | undefined {
  const strings = values.filter(isString);
  if (strings.length === 0 || strings.length > MAX_INLINE_CHOICES) return undefined;
  return `(${anyTrue(strings.map((choice) => `${value} === ${quoted(choice)}`))})`;
}

const isFiniteNumber = (value: string): string => `typeof ${value} === "number" && ${value} - ${value} === 0`;
const isNotMinusZero = (value: string): string => `(${value} !== 0 || 1 / ${value} > 0)`;
const isPlainScalar = (value: string): string =>
  `(${value} === null || typeof ${value} === "string" || typeof ${value} === "boolean")`;

const inBothDirections: Tests = {
  string: (value) => `typeof ${value} === "string"`,
  boolean: (value) => `typeof ${value} === "boolean"`,
  int: (value) => `(Number.isSafeInteger(${value}) && ${isNotMinusZero(value)})`,
  literal: isAmong,
  enum: isAmong,
  unknown: isPlainScalar,
};

const tests: Record<Direction, Tests> = {
  unmarshal: {
    ...inBothDirections,
    number: (value) => `(${isFiniteNumber(value)})`,
    float: (value) => `(${isFiniteNumber(value)})`,
  },
  marshal: {
    ...inBothDirections,
    number: (value) => `(${isFiniteNumber(value)} && ${isNotMinusZero(value)})`,
    float: (value) => `(${isFiniteNumber(value)} && !Number.isInteger(${value}))`,
    plain: isPlainScalar,
  },
};

/** The kinds of which every ordinary value passes its test. */
const fullyTested: ReadonlySet<KindName> = new Set(['string', 'boolean', 'int', 'number']);

const directMethods: Partial<Record<KindName, 'string' | 'number'>> = {
  string: 'string',
  literal: 'string',
  enum: 'string',
  number: 'number',
  int: 'number',
  float: 'number',
};

/** A type as generated code sees it. */
export class InlineType {
  /** The type under `optional` and `nullable`, as far as no hook is for those. */
  readonly inner: ResolvedType;
  /** True when null is passed on as it is. */
  readonly passesNull: boolean = false;
  private readonly isHooked: boolean;
  /** Where `inner` has constraints: the type under them. */
  private readonly unconstrained: InlineType | undefined;

  constructor(
    readonly declared: ResolvedType,
    private readonly scope: Scope,
    private readonly direction: Direction,
    /** The guard of the field whose whole type this is. */
    private readonly guard?: Guard,
  ) {
    const hasHooks = (type: ResolvedType): boolean => scope.hooksFor(type, direction).length > 0;
    let type = declared;
    while ((type instanceof OptionalType || type instanceof NullableType) && !hasHooks(type)) {
      if (type instanceof NullableType) this.passesNull = true;
      type = type.inner();
    }
    this.inner = type;
    this.isHooked = hasHooks(type);
    const isOnlyChecked = type instanceof ConstrainedType && (direction === 'marshal' || !hasNormalizer(type));
    this.unconstrained = isOnlyChecked
      ? new InlineType((type as ConstrainedType).inner(), scope, direction)
      : undefined;
  }

  /** The step for `inner`. */
  get innerStep(): Step {
    const step = this.direction === 'unmarshal' ? this.scope.reader(this.inner) : this.scope.writer(this.inner);
    return this.guard ? this.guard(step) : (step as Step);
  }

  /** The quickest method for this type of a format's direct reader or writer. Each of a reader's takes any value. */
  get directMethod(): 'string' | 'number' | 'value' {
    return directMethods[this.inner.kind] ?? 'value';
  }

  get isDate(): boolean {
    return !this.isHooked && this.inner.kind === 'date';
  }

  /** True when the code of `test` is all that an ordinary value of the type needs. */
  get isScalar(): boolean {
    return !this.isHooked && (this.unconstrained?.isScalar ?? fullyTested.has(this.inner.kind));
  }

  /** The kind under `optional`, `nullable` and any constraints. */
  get baseKind(): KindName {
    return this.unconstrained?.baseKind ?? this.inner.kind;
  }

  /** Code that is true where the variable `value` is its own result. */
  test(value: string, code: CodeWriter): string | undefined {
    const innerTest = this.isHooked ? undefined : this.innerTest(value, code);
    if (!innerTest && !this.passesNull) return undefined;
    return anyTrue([innerTest, this.passesNull && `${value} === null`]);
  }

  private innerTest(value: string, code: CodeWriter): string | undefined {
    const { inner, unconstrained } = this;
    if (!unconstrained) return tests[this.direction][inner.kind]?.(value, inner as never);
    const isOfType = unconstrained.test(value, code);
    const checks = (inner as ConstrainedType).checks();
    if (!isOfType || !checks) return undefined;
    const meetsAll = checks.map((check) => `${code.constant(check.test)}(${value})`).join(' && ') || 'true';
    return `((${isOfType}) && (${anyTrue([inner.nullable && `${value} === null`, meetsAll])}))`;
  }
}

/** How a value is converted: by `step`, unless `inline` knows a shorter way. */
export interface ValueSteps<Converter extends Reader = Reader> {
  readonly step: Converter;
  /** Undefined where more than the type has a say, as a field's converter does. */
  readonly inline: InlineType | undefined;
}

/** The same for a member of a collection. */
export interface Item<Converter extends Reader = Reader> extends ValueSteps<Converter> {
  readonly inline: InlineType;
}
