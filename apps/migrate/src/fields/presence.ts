// Whether a field may be missing or null.
import { type Decorator, Node } from 'ts-morph';
import { named } from '../classes/decorators.js';
import { partialHeirOf } from '../classes/inheritance.js';
import { Obstacle } from '../obstacle.js';
import { functionOf, optionsOf, resultOf } from '../project/syntax.js';
import { initializerOf, type Member } from './member.js';
import { type Rule, VALIDATION_OPTIONS } from './rules.js';
import type { Declared } from './shape.js';

export interface Presence {
  readonly mayBeMissing: boolean;
  /** Null is refused, kept as null, or read as a missing key. */
  readonly null: 'refused' | 'kept' | 'missing';
}

/** The decorators that `ruleOf` leaves to this module. */
export const PRESENCE_DECORATORS = ['IsOptional', 'ValidateIf', 'Allow'];

/** The absent values for which a condition such as `(_, value) => value !== null` turns the rules off. */
function skippedBy(decorator: Decorator, { key }: Member): string[] {
  const [argument] = decorator.getArguments();
  const fn = argument && functionOf(argument);
  const test = fn && resultOf(fn);
  const [object, value] = fn?.getParameters().map((each) => each.getName()) ?? [];
  if (Node.isBinaryExpression(test) && [value, `${object}.${key}`].includes(test.getLeft().getText())) {
    const [operator, right] = [test.getOperatorToken().getText(), test.getRight().getText()];
    if (right === 'null' || right === 'undefined') {
      if (operator === '!==') return [right];
      if (operator === '!=') return ['null', 'undefined'];
    }
  }
  throw new Obstacle(
    decorator,
    '@ValidateIf makes the rules depend on other data; check that in an @afterUnmarshal method',
  );
}

/** Whether the key may be left out anywhere. There, `t.coerce` would let an empty string pass as a missing key. */
export function mayBeLeftOut(member: Member, presence: Presence): boolean {
  return presence.mayBeMissing || presence.null === 'kept' || !!initializerOf(member) || !!partialHeirOf(member.model);
}

interface Evidence {
  readonly declared: Declared;
  readonly rules: readonly Rule[];
  /** Whether something other than its type says that the property holds null. */
  readonly holdsNull: boolean;
  /** Whether data may lack it, although it is declared as required. */
  readonly isLax: boolean;
  readonly dropsNull: boolean;
}

export function presenceOf(member: Member, { declared, rules, holdsNull, isLax, dropsNull }: Evidence): Presence {
  const optionals = named(member.decorators, 'IsOptional');
  const conditions = named(member.decorators, 'ValidateIf');
  for (const each of [...optionals, ...named(member.decorators, 'Allow')]) optionsOf(each, 0, VALIDATION_OPTIONS);
  for (const each of conditions) optionsOf(each, 1, VALIDATION_OPTIONS);
  const skipped = conditions.flatMap((each) => skippedBy(each, member));
  const keepsNull = declared.nullable || holdsNull;

  if (optionals.length > 0 || member.isPartial || (skipped.includes('null') && skipped.includes('undefined'))) {
    return { mayBeMissing: true, null: keepsNull && !dropsNull ? 'kept' : 'missing' };
  }
  if (rules.length === 0) {
    const mayBeMissing = declared.optional || isLax;
    return { mayBeMissing, null: keepsNull ? 'kept' : mayBeMissing ? 'missing' : 'refused' };
  }
  const isRequired = rules.some((rule) => !rule.allowsAbsence);
  if (!isRequired && !declared.optional && skipped.length === 0) member.note('is now required, as its type says');
  const mayBeMissing = skipped.includes('undefined') || (!isRequired && declared.optional);
  return { mayBeMissing, null: skipped.includes('null') && !dropsNull ? 'kept' : 'refused' };
}
