import { getOrCreate } from '@objmap/internal/maps';
import { once } from '../../data/caches.js';
import type { ConstraintName, Constraints, ValidationOptions } from '../../declare/constraints.js';
import type { TypeNode } from '../../declare/type.js';
import { DeclarationError } from '../../errors/errors.js';
import { aFunction, anything, type Rule, rules } from '../../errors/option-rules.js';
import { Problems, type Report } from '../../errors/problems.js';
import { show } from '../../errors/show.js';
import { FAIL, type Failure, type Fault } from '../../step/fault.js';
import type { Reader, Writer } from '../../step/step.js';
import { passesCheck } from '../../step/user-code.js';
import type { Builder } from '../builder.js';
import { CustomType } from '../custom.js';
import { WrapperType } from '../modifiers.js';
import { RefineType } from '../refine.js';
import type { LazyType, ResolvedType } from '../resolved-type.js';
import { type Check, definitions } from './definitions.js';
import { type Measure, measureOfType, measureOfValue } from './measures.js';
import { checkMessages, messagesOf, rewording, withMessages } from './messages.js';
import { normalized, unrefined } from './normalize.js';

/** A check, with the name of its constraint. */
export interface NamedCheck extends Check<unknown> {
  readonly name: ConstraintName;
  readonly argument: unknown;
}

const names = Object.keys(definitions) as ConstraintName[];

/** What each argument must be depends on the type, so these rules know only the names. */
export const constraintRules = rules({
  ...Object.fromEntries(names.map((name) => [name, anything])),
  normalize: aFunction,
});

/** What `t.refine` takes. A field keeps its `message` to itself, as that also covers its converters and its accessors. */
export const refineRules = rules({ ...Object.fromEntries(constraintRules), message: anything });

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
    (name) =>
      ({
        name,
        argument: constraints[name],
        ...definitions[name].check(constraints[name] as never, measure as Measure),
      }) as NamedCheck,
  );
}

/** `t.refine` with constraints. Those among a field's options become one of these too. */
export class ConstrainedType extends RefineType {
  private readonly checksByMeasure = new Map<Measure | undefined, readonly NamedCheck[]>();

  constructor(
    node: TypeNode,
    inner: LazyType,
    private readonly own: Constraints & ValidationOptions,
  ) {
    super(node, inner, (value) => this.brokenConstraint(value));
  }

  /** Undefined for a `t.custom`, of which only the values show what they are. */
  readonly checks = once((): readonly NamedCheck[] | undefined => {
    if (this.unwrapped instanceof CustomType) return undefined;
    return checksOf(this.own, measureOfType(this), this.expected);
  });

  override checkDeclaration(): void {
    this.checks();
    const problems = new Problems();
    checkMessages(this.own.message, problems.at('t.refine'));
    problems.throwAny();
  }

  override get constraints(): ResolvedType['constraints'] {
    return [...super.constraints, this.own];
  }

  override brokenRefinement(value: unknown): Failure | undefined {
    const failure = super.brokenRefinement(value);
    return failure && messagesOf(this).reduce(withMessages, failure);
  }

  override reader(builder: Builder): Reader {
    this.checkDeclaration();
    return this.checkingResultOf(builder.reader(this.own.normalize ? unrefined(this.inner(), builder) : this.inner()));
  }

  override checkingResultOf(readInner: Reader): Reader {
    if (!this.own.normalize) return rewording(super.checkingResultOf(readInner), messagesOf(this));
    const findBroken = (value: unknown): Failure | undefined => this.brokenRefinement(value);
    const read: Reader = (data, run, depth, parent, key) => {
      const given = readInner(data, run, depth, parent, key);
      const value = given === FAIL ? FAIL : normalized(given, this, run);
      return value !== FAIL && passesCheck(run, findBroken, value) ? value : FAIL;
    };
    return rewording(read, messagesOf(this));
  }

  override writer(builder: Builder): Writer {
    return rewording(super.writer(builder), messagesOf(this));
  }

  private checksForValue(value: unknown): readonly NamedCheck[] {
    const measure = measureOfValue(value);
    return getOrCreate(this.checksByMeasure, measure, () => checksOf(this.own, measure, 'the values of this t.custom'));
  }

  brokenConstraint(value: unknown): Fault | undefined {
    if (value === null || value === undefined) return undefined;
    for (const check of this.checks() ?? this.checksForValue(value)) {
      if (check.test(value)) continue;
      const { name: rule, argument, expected } = check;
      return { code: 'value', rule, argument, expected, value, received: check.received?.(value) };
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
