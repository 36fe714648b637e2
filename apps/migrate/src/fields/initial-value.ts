// class-validator checks an initial value like any other. objmap checks only its type and the field's own constraints.
import { type Node, SyntaxKind } from 'ts-morph';
import { Obstacle } from '../obstacle.js';
import { literalOf, resolved } from '../project/syntax.js';
import { initializerOf, type Member } from './member.js';
import type { Presence } from './presence.js';
import type { ValueType } from './value-type.js';

function isSetInConstructor({ model, key }: Member): boolean {
  const constructors = model.family.flatMap((each) => each.node.getConstructors());
  return constructors
    .flatMap((each) => each.getDescendantsOfKind(SyntaxKind.BinaryExpression))
    .some((assignment) => assignment.getLeft().getText() === `this.${key}`);
}

/** objmap refuses a class whose initial value does not have its field's type. */
function hasType(initializer: Node, value: ValueType, presence: Presence): boolean {
  const literal = literalOf(initializer);
  if (literal === null)
    return presence.null === 'kept' || (value.isUnchecked && !value.kind && value.laterChecks.length === 0);
  if (literal === undefined) {
    const isEmptyList = value.kind === 'list' && resolved(initializer).getText() === '[]';
    return isEmptyList || value.fit === 'exact' || (value.fit === 'open' && value.isUnchecked);
  }
  if (value.choice?.values) return value.choice.values.includes(literal);
  return value.isInteger ? Number.isInteger(literal) : !value.kind || value.kind === typeof literal;
}

/** Whether a missing key must be refused, although the field has an initial value. */
export function isDefaultUnsafe(member: Member, value: ValueType, presence: Presence, isExposed: boolean): boolean {
  const initializer = initializerOf(member);
  if (!initializer && !isSetInConstructor(member)) return false;
  if (initializer && !hasType(initializer, value, presence)) {
    throw new Obstacle(initializer, `the initial value of ${member.key} may not have the type that its rules ask for`);
  }
  const literal = literalOf(initializer);
  if (isExposed && member.isRequest) {
    if (!presence.mayBeMissing) return true;
    member.note('a missing key now gives its initial value, where @Expose gave undefined');
  }
  const isEmptyList = initializer && resolved(initializer).getText() === '[]';
  const passes = (check: string) =>
    (check === 'finite' && Number.isFinite(literal)) ||
    (check === 'items' && isEmptyList) ||
    (check === 'edge' && !/[\uFE0E\uFE0F]/.test(String(literal)));
  if (literal === null || value.laterChecks.every(passes)) return false;
  if (literal !== '')
    member.note(
      'is now required, since objmap would not check its initial value; drop required: true if that is valid',
    );
  return true;
}
