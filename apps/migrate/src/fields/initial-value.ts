// class-validator checks an initial value like any other. objmap checks only its type and the field's own constraints.
import { type Node, SyntaxKind } from 'ts-morph';
import { partialHeirOf } from '../classes/inheritance.js';
import { Obstacle } from '../obstacle.js';
import { literalOf, resolved } from '../project/syntax.js';
import { initializerOf, type Member } from './member.js';
import type { Presence } from './presence.js';
import type { Constraint } from './rules.js';
import { meets } from './swagger.js';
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
    return (
      (value.kind === 'list' && isEmptyList(initializer)) ||
      value.fit === 'exact' ||
      (value.fit === 'open' && value.isUnchecked)
    );
  }
  if (value.choice?.values) return value.choice.values.includes(literal);
  return value.isInteger ? Number.isInteger(literal) : !value.kind || value.kind === typeof literal;
}

function isEmptyList(initializer: Node | undefined): boolean {
  return !!initializer && resolved(initializer).getText() === '[]';
}

function passesLaterChecks(initializer: Node | undefined, { laterChecks }: ValueType): boolean {
  const literal = literalOf(initializer);
  const passes = {
    finite: Number.isFinite(literal),
    items: isEmptyList(initializer),
    edge: !/\uFE0E|\uFE0F/.test(String(literal)),
    other: false,
  };
  return literal === null || laterChecks.every((check) => passes[check]);
}

/** `PartialType` copies an initial value, so a patch without that key was refused if the value is invalid. */
export function checkPartialHeirs(member: Member, value: ValueType): void {
  const initializer = initializerOf(member);
  const heir = partialHeirOf(member.model);
  if (!initializer || !heir) return;
  const literal = literalOf(initializer);
  const isMet = (constraint: Constraint) =>
    isEmptyList(initializer) ? constraint.name !== 'minItems' : literal !== undefined && meets(literal, constraint);
  if (passesLaterChecks(initializer, value) && (literal === null || value.constraints.every(isMet))) return;
  throw new Obstacle(
    initializer,
    `${heir.name} checks this initial value when ${member.key} is missing, and partialClass would not`,
  );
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
  if (passesLaterChecks(initializer, value)) return false;
  if (literal !== '')
    member.note(
      'is now required, since objmap would not check its initial value; drop required: true if that is valid',
    );
  return true;
}
