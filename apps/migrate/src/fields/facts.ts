import { Node } from 'ts-morph';
import { nameOf, roleOf } from '../classes/decorators.js';
import { Obstacle } from '../obstacle.js';
import { type Conversion, conversionOf } from './conversion.js';
import { initializerOf, isStrict, type Member } from './member.js';
import { mayBeLeftOut, PRESENCE_DECORATORS, type Presence, presenceOf } from './presence.js';
import { type Rule, ruleOf } from './rules.js';
import { type Declared, declaredTypeOf, kindOfValues, UNDECLARED } from './shape.js';
import { apiPropertyOf } from './swagger.js';
import { type Held, type Transform, transformOf } from './transform.js';
import type { ValueType } from './value-type.js';
import { type Visibility, visibilityOf } from './visibility.js';

/** All that the old decorators say of a member. */
export interface Facts {
  readonly member: Member;
  readonly declared: Declared;
  readonly rules: readonly Rule[];
  readonly visibility: Visibility;
  readonly presence: Presence;
  readonly conversion: Conversion | undefined;
  readonly transform: Transform | undefined;
}

function heldBy({ shape }: Declared, conversion: Conversion | undefined): Held | undefined {
  const isList = shape.kind === 'list';
  const target = conversion ?? (isList ? shape.item.shape : shape);
  return target.kind === 'object' ? { model: target.model, isList } : undefined;
}

/** A number or a boolean in a query was taken as text if no rule named a type. The field now needs its own type. */
function conversionOfText({ member, declared, rules, presence, transform }: Facts): Conversion | undefined {
  const { kind } = declared.shape;
  if (!member.isFromText || transform || (kind !== 'number' && kind !== 'boolean')) return undefined;
  const isRequired = !mayBeLeftOut(member, presence);
  return rules.every((rule) => isRequired && !rule.kind && !rule.predicate && !rule.isNested) ? { kind } : undefined;
}

/** A response's type often describes what is sent: `_id: string` holds an ObjectId, and `createdAt: string` a Date. */
function mayHoldAnotherType(
  member: Member,
  { shape }: Declared,
  rules: readonly Rule[],
  transform: Transform | undefined,
): boolean {
  const { node, key, settings, isRequest } = member;
  const isScalar = ['string', 'number', 'date'].includes(shape.kind);
  const others = settings.columns.get(key)?.filter(({ kind }) => isScalar && kind && kind !== shape.kind) ?? [];
  const own = others.find((column) => column.property === node);
  if (own && rules.length > 0)
    throw new Obstacle(node, `the ORM gives ${key} as a ${own.kind}, which its rules may refuse`);
  return !!own || (!isRequest && (others.length > 0 || !!transform?.onWriting));
}

export function factsOf(member: Member): Facts {
  const { settings, key } = member;
  const validators = member.decorators.filter((each) => roleOf(each) === 'validator');
  const rules = validators
    .filter((each) => !PRESENCE_DECORATORS.includes(nameOf(each)))
    .map((each) => ruleOf(each, member));
  const visibility = visibilityOf(member);
  const written = declaredTypeOf(member);
  const conversion = conversionOf(member, written);
  const transform = transformOf(member, heldBy(written, conversion));
  const isMistyped = !conversion && mayHoldAnotherType(member, written, rules, transform);
  const declared = isMistyped ? UNDECLARED : written;
  const api = apiPropertyOf(member);
  const isLoose = !isStrict(member) && (declared.optional || validators.length > 0);
  const allowed = presenceOf(member, {
    declared,
    rules,
    holdsNull: isLoose || !!api?.isNullable || !!settings.columns.get(key)?.some((column) => column.isNullable),
    isLax: api ? !api.isRequired : member.isRequest && visibility.reads && validators.length === 0,
    dropsNull: !!transform?.dropsNull,
  });
  // `value.trim()` threw for null, and under @Expose for a missing key.
  const presence: Presence = transform?.needsValue
    ? { mayBeMissing: allowed.mayBeMissing && !visibility.isExposed, null: 'refused' }
    : allowed;
  const facts = { member, declared, rules, visibility, presence, conversion, transform };
  return { ...facts, conversion: conversion ?? conversionOfText(facts) };
}

/** Throws where the rules saw something that the field's would not: an unread value, or one converted twice. */
export function checkOrderOfSteps(
  { member, rules, visibility, presence, conversion, transform }: Facts,
  value: ValueType,
): void {
  const { key, node, settings } = member;
  if (
    rules.length > 0 &&
    (!visibility.reads || visibility.groups) &&
    (!presence.mayBeMissing || initializerOf(member))
  ) {
    throw new Obstacle(node, `${key} is checked even where it is not read, and objmap does not check what it skips`);
  }
  if (rules.length > 0 && visibility.name && (!visibility.reads || visibility.groups)) {
    throw new Obstacle(node, `${key} is read and checked under its other name, even where it is hidden`);
  }
  if (rules.length > 0 && Node.isGetAccessorDeclaration(node))
    throw new Obstacle(node, `the getter ${key} is validated`);
  const isConverted = conversion || transform?.onReading;
  const date = rules.find((rule) => rule.kind === 'date');
  if (date && !isConverted)
    throw new Obstacle(date.decorator, `no @Type makes a Date of ${key}, so every text is refused`);
  if (transform?.tidying && value.kind !== 'string')
    throw new Obstacle(transform.decorator, `${key} is tidied as a string, and may be none`);
  const isConvertedBefore = !transform?.parsesJson && (conversion || value.held || settings.implicitConversion);
  if (transform?.onReading && (isConvertedBefore || visibility.isExposed)) {
    throw new Obstacle(
      transform.decorator,
      `@Transform gets ${key} after another conversion, or when its key is missing`,
    );
  }
  if (transform?.onWriting && conversion?.kind === 'object') {
    throw new Obstacle(transform.decorator, '@Type decides what is shown of the result of this @Transform');
  }
  // "false" was true, and a choice of another kind was never met.
  const decides = (rule: Rule) =>
    conversion?.kind === 'boolean'
      ? rule.predicate && (rule.each || value.kind !== 'list')
      : conversion && rule.choice?.values && kindOfValues(rule.choice.values) !== conversion.kind;
  if (rules.some(decides))
    throw new Obstacle(node, `the conversion to a ${conversion?.kind} decides whether ${key} is valid`);
}
