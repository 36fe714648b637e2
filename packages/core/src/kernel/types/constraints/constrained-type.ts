import { getOrCreate } from '@objmap/internal/maps';
import { once } from '../../data/caches.js';
import type { ConstraintName, Constraints } from '../../declare/constraints.js';
import type { TypeNode } from '../../declare/type.js';
import { DeclarationError } from '../../errors/errors.js';
import { anything, type Rule, rules } from '../../errors/option-rules.js';
import type { Report } from '../../errors/problems.js';
import { show } from '../../errors/show.js';
import type { Fault } from '../../step/fault.js';
import { CustomType } from '../custom.js';
import { WrapperType } from '../modifiers.js';
import { RefineType } from '../refine.js';
import type { LazyType, ResolvedType } from '../resolved-type.js';
import { type Check, definitions } from './definitions.js';
import { type Measure, measureOfType, measureOfValue } from './measures.js';

/** A check, with the name of its constraint. */
export interface NamedCheck extends Check<unknown> {
  readonly name: ConstraintName;
}

const names = Object.keys(definitions) as ConstraintName[];

/** What each argument must be depends on the type, so these rules know only the names. */
export const constraintRules = rules(Object.fromEntries(names.map((name) => [name, anything])));

/** The constraints that limit one quantity from below and from above. */
const OPPOSITES = [
  ['min', 'max'],
  ['min', 'exclusiveMax'],
  ['exclusiveMin', 'max'],
  ['exclusiveMin', 'exclusiveMax'],
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
] as const;

function checkRanges(constraints: Constraints, report: Report): void {
  for (const [lower, upper] of OPPOSITES) {
    const [low, high] = [Number(constraints[lower]), Number(constraints[upper])];
    const isOpen = lower === 'exclusiveMin' || upper === 'exclusiveMax';
    // Two large bigints may round to one double, so equal doubles prove nothing there.
    const isEmpty = low > high || (isOpen && low === high && Math.abs(low) <= Number.MAX_SAFE_INTEGER);
    if (isEmpty) report(`no value meets both ${lower} and ${upper}`);
  }
}

/** Throws a `DeclarationError` for constraints that do not suit the measure. `subject` names the values in its message. */
function checksOf(constraints: Constraints, measure: Measure | undefined, subject: string): NamedCheck[] {
  const problems: string[] = [];
  const ruleOf = (name: ConstraintName): Rule | undefined => measure && definitions[name].suits[measure];
  const given = names.filter((name) => constraints[name] !== undefined);
  for (const name of given) {
    const argumentRule = ruleOf(name);
    if (!argumentRule) {
      const suited = names.filter(ruleOf);
      const fix =
        suited.length > 0
          ? `it takes ${suited.join(', ')}`
          : 'put it on a type of numbers, dates, strings or collections';
      problems.push(`the constraint ${name} does not suit ${subject}; ${fix}`);
    } else if (!argumentRule.accepts(constraints[name])) {
      problems.push(`the constraint ${name} must be ${argumentRule.expected}, got ${show(constraints[name])}`);
    }
  }
  if (problems.length === 0) checkRanges(constraints, (problem) => problems.push(problem));
  if (problems.length > 0) throw new DeclarationError(problems);
  return given.map(
    (name) => ({ name, ...definitions[name].check(constraints[name] as never, measure as Measure) }) as NamedCheck,
  );
}

/** `t.refine` with constraints. Those among a field's options become one of these too. */
export class ConstrainedType extends RefineType {
  private readonly checksByMeasure = new Map<Measure | undefined, readonly NamedCheck[]>();

  constructor(
    node: TypeNode,
    inner: LazyType,
    private readonly constraints: Constraints,
  ) {
    super(node, inner, (value) => this.brokenConstraint(value));
  }

  /** Undefined for a `t.custom`, of which only the values show what they are. */
  readonly checks = once((): readonly NamedCheck[] | undefined => {
    if (this.unwrapped instanceof CustomType) return undefined;
    return checksOf(this.constraints, measureOfType(this), this.expected);
  });

  override checkDeclaration(): void {
    this.checks();
  }

  private checksForValue(value: unknown): readonly NamedCheck[] {
    const measure = measureOfValue(value);
    return getOrCreate(this.checksByMeasure, measure, () =>
      checksOf(this.constraints, measure, 'the values of this t.custom'),
    );
  }

  brokenConstraint(value: unknown): Fault | undefined {
    if (value === null || value === undefined) return undefined;
    for (const check of this.checks() ?? this.checksForValue(value)) {
      if (check.test(value)) continue;
      return { code: 'value', rule: check.name, expected: check.expected, value, received: check.received?.(value) };
    }
    return undefined;
  }
}

/** The name of a constraint on the type itself that one of its values breaks. It runs none of the user's code. */
export function constraintBrokenBy(value: unknown, type: ResolvedType): string | undefined {
  if (!(type instanceof WrapperType)) return undefined;
  const own = type instanceof ConstrainedType ? type.brokenConstraint(value)?.rule : undefined;
  return own ?? constraintBrokenBy(value, type.inner());
}
