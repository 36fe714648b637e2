// Tests for values that a type passes on as they are. They may be stricter than the type, never laxer: whatever fails
// them goes to the closures, which convert it or say what is wrong.
import type { Scope } from '../build/scope.js';
import type { Direction } from '../declare/registry.js';
import type { KindName } from '../declare/type.js';
import type { Resolved } from '../types/kind.js';
import { quoted } from './source.js';

type Test = (value: string, type: Resolved) => string | undefined;

function among(value: string, choices: readonly unknown[]): string | undefined {
  const strings = choices.filter((choice) => typeof choice === 'string');
  if (!strings.length || strings.length > 12) return undefined;
  return `(${strings.map((choice) => `${value} === ${quoted(choice)}`).join(' || ')})`;
}

/** An integer other than -0. */
const int: Test = (value) => `(Number.isSafeInteger(${value}) && (${value} !== 0 || 1 / ${value} > 0))`;

const both: Partial<Record<KindName, Test>> = {
  string: (value) => `typeof ${value} === "string"`,
  boolean: (value) => `typeof ${value} === "boolean"`,
  int,
  literal: (value, type) => among(value, type.args),
  enum: (value, type) =>
    among(
      value,
      Object.values(type.args[0] as object).filter((member) => type.holds(member)),
    ),
  unknown: (value) => `(${value} === null || typeof ${value} === "string" || typeof ${value} === "boolean")`,
};

const tests: Record<Direction, Partial<Record<KindName, Test>>> = {
  unmarshal: {
    ...both,
    number: (value) => `(typeof ${value} === "number" && ${value} - ${value} === 0)`,
  },
  marshal: {
    ...both,
    plain: both.unknown,
    number: (value) =>
      `(typeof ${value} === "number" && ${value} - ${value} === 0 && (${value} !== 0 || 1 / ${value} > 0))`,
  },
};

/** A type as generated code sees it: without `optional` and `nullable`, where no hook is for those. */
export class Inline {
  readonly type: Resolved;
  /** True when null is passed on as it is. */
  readonly nullable: boolean = false;
  private readonly hooked: boolean;

  constructor(
    readonly outer: Resolved,
    scope: Scope,
    private readonly direction: Direction,
  ) {
    let type = outer;
    const isHooked = (): boolean => scope.hooksFor(type, direction).length > 0;
    for (; (type.kind === 'optional' || type.kind === 'nullable') && !isHooked(); type = type.inner) {
      this.nullable ||= type.kind === 'nullable';
    }
    this.type = type;
    this.hooked = isHooked();
  }

  /** True when the code for `test` is all that an ordinary value of the type needs. */
  get isScalar(): boolean {
    return !this.hooked && /^(string|boolean|int|number)$/.test(this.type.kind);
  }

  /** Code that is true where `value` is its own result. */
  test(value: string): string | undefined {
    const own = this.hooked ? undefined : tests[this.direction][this.type.kind]?.(value, this.type);
    return [own, this.nullable && `${value} === null`].filter(Boolean).join(' || ') || undefined;
  }
}
