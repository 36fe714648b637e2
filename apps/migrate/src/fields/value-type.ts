// The objmap type of a value that is present, from its rules and its TypeScript type.
import { isMoved, type Model } from '../classes/catalog.js';
import { hasSecretiveLookalike } from '../classes/lookalikes.js';
import { objectCode } from '../edits/decorate.js';
import { Obstacle } from '../obstacle.js';
import type { Conversion } from './conversion.js';
import type { Member } from './member.js';
import type { Constraint, Predicate, Rule } from './rules.js';
import { type Choice, type Kind, kindOfValues, type Shape, UNDECLARED } from './shape.js';

/**
 * How an objmap type stands to the member's TypeScript type. An `open` one, such as `t.unknown`, fits any. A `related`
 * one can be asserted to be the member's, and an `unrelated` one only to be unknown.
 */
export type Fit = 'exact' | 'open' | 'related' | 'unrelated';

export interface ValueType {
  /** The type with its predicates, but without `options`. */
  readonly code: string;
  readonly kind: Kind | undefined;
  readonly fit: Fit;
  readonly constraints: readonly Constraint[];
  /** The code of each own message, by rule or by code of issue. */
  readonly messages: ReadonlyMap<string, string>;
  readonly choice?: Choice;
  readonly isInteger?: boolean;
  /** The checks that objmap does not apply to an initial value. */
  readonly laterChecks: readonly ('finite' | 'items' | 'edge' | 'other')[];
  /** The class of the value, or of its items. */
  readonly held?: Model;
  /** Whether it is `t.unknown`, or a collection of that. */
  readonly isUnchecked: boolean;
}

export interface Wanted {
  readonly shape: Shape;
  readonly rules: readonly Rule[];
  readonly conversion?: Conversion;
  /** Whether input sets the field. */
  readonly reads: boolean;
}

type Base = Pick<ValueType, 'code' | 'fit'> & Partial<ValueType> & { readonly mayHoldNaN?: boolean };

const IS_FINITE = 'Number.isFinite';
const SCALARS = { string: 'String', number: 'Number', boolean: 'Boolean', date: 'Date' } as const;

/** The options of a field or of `t.refine` that state a value's constraints and messages. */
export function optionsOf({ constraints, messages }: ValueType): Map<string, string> {
  const options = new Map(constraints.map(({ name, code }) => [name, code]));
  const codes = new Set(messages.values());
  const isForAll = codes.size === 1 && ['type', 'missing', ...options.keys()].every((key) => messages.has(key));
  if (codes.size > 0) options.set('message', isForAll ? [...codes].join() : objectCode(messages));
  return options;
}

export function refined(code: string, options: ReadonlyMap<string, string>, { scope }: Member): string {
  return options.size > 0 ? `${scope.t}.refine(${code}, ${objectCode(options)})` : code;
}

function fitOf(kind: Kind | undefined, shape: Shape): Fit {
  if (shape.kind === 'opaque') return shape.text === 'any' ? 'open' : 'unrelated';
  if (shape.kind === 'union') return shape.kinds.some((each) => each === kind) ? 'related' : 'unrelated';
  if (shape.kind !== kind) return 'unrelated';
  return 'choice' in shape && shape.choice ? 'related' : 'exact';
}

function choiceBase(choice: Choice, shape: Shape): Base {
  const kind = kindOfValues(choice.values);
  const declared = 'choice' in shape ? shape.choice : undefined;
  const sorted = (each: Choice) => JSON.stringify([...(each.values ?? [])].sort());
  const isSame = declared
    ? declared.code === choice.code || (!declared.name && !choice.name && sorted(declared) === sorted(choice))
    : shape.kind === 'opaque' && shape.text === choice.name;
  const loose = declared ? 'unrelated' : fitOf(kind, shape);
  return { code: choice.code, kind, choice, fit: isSame ? 'exact' : loose === 'exact' ? 'related' : loose };
}

/** A class that only the TypeScript type names was neither made nor checked. It is used if it says how to do both. */
function isDescribed(model: Model, { reads }: Wanted, member: Member): boolean {
  if (model.node.isAbstract() || model.node.getTypeParameters().length > 0) return false;
  const isValidated = isMoved(model) || model.family.some((each) => each.roles.has('validator'));
  if (!member.isDeclared(model)) return false;
  return reads && member.isRequest ? isValidated : !hasSecretiveLookalike(model, member.catalog);
}

function classBase(wanted: Wanted, member: Member): Base | undefined {
  const { shape, conversion, rules, reads } = wanted;
  const nested = rules.find((rule) => rule.isNested);
  const declared = shape.kind === 'object' && (nested || isDescribed(shape.model, wanted, member)) ? shape : undefined;
  const target = conversion?.kind === 'object' ? conversion : declared;
  const isMade = target && (conversion || !member.settings.forbidUnknownValues);
  if (nested && !isMade) throw new Obstacle(nested.decorator, `no @Type names the class that ${member.key} holds`);
  if (!target) return undefined;
  if (shape.kind === 'opaque' && /^(Readonly)?(Set|Map|Record)<|^\{\s*\[/.test(shape.text)) {
    throw new Obstacle(member.node, `${member.key} holds its classes in a set, a map or a record`);
  }
  if (reads && member.isRequest && !(nested && conversion)) {
    member.note(`is now read and checked as ${target.name}, which needed @Type and @ValidateNested before`);
  }
  if (!member.isDeclared(target.model)) {
    // In a response, an entity or a plain row often stands in that place.
    if (!member.isRequest) throw new Obstacle(member.node, `it holds ${target.name}, which stays, under @Type`);
    member.note(`holds ${target.name}, which has not moved, so only an instance of it can be written`);
  }
  const fit = shape.kind === 'object' && shape.model === target.model ? 'exact' : fitOf(undefined, shape);
  return {
    code: `() => ${target.name}`,
    kind: 'object',
    fit,
    held: target.model,
    laterChecks: nested ? ['other'] : [],
  };
}

function listBase(wanted: Wanted, member: Member): Base {
  const { t } = member.scope;
  const { shape } = wanted;
  const declared = shape.kind === 'list' ? shape.item : UNDECLARED;
  const rules = wanted.rules.filter((rule) => rule.each || rule.isNested).map((rule) => ({ ...rule, each: false }));
  const item = valueTypeOf({ ...wanted, shape: declared.shape, rules }, member);
  const isLoose = declared.nullable || declared.optional;
  const checked = refined(item.code, optionsOf(item), member);
  const code = declared.nullable && rules.length === 0 ? `${t}.nullable(${checked})` : checked;
  const isExact = !isLoose || (!declared.optional && rules.length === 0);
  const listFit = item.fit === 'exact' && !isExact ? 'related' : item.fit;
  return {
    code: `${t}.array(${code})`,
    kind: 'list',
    fit: shape.kind === 'list' || item.isUnchecked ? listFit : fitOf('list', shape),
    held: item.held,
    mayHoldNaN: (item.kind ?? 'number') === 'number' && !rules.some((rule) => rule.kind || rule.choice),
    isUnchecked: item.isUnchecked,
    laterChecks: item.laterChecks.length > 0 || item.constraints.length > 0 ? ['items'] : [],
  };
}

/** The one kind of value that the rules and `@Type` leave, if they name any. */
function demandedKind({ shape, rules, conversion }: Wanted, member: Member): Kind | undefined {
  const own = rules.filter((rule) => !rule.each);
  const isList = shape.kind === 'list' || own.some((rule) => rule.kind === 'list');
  const each = rules.find((rule) => rule.each);
  if (each && !isList) throw new Obstacle(each.decorator, `${member.key} has a rule for each item, but is not a list`);
  const kinds = new Set<Kind | undefined>([
    ...own.flatMap((rule) => rule.kind ?? []),
    isList ? 'list' : conversion?.kind,
  ]);
  kinds.delete(undefined);
  if (kinds.size > 1)
    throw new Obstacle(member.node, `the decorators of ${member.key} ask for ${[...kinds].join(' and ')} at once`);
  return [...kinds][0];
}

function baseOf(wanted: Wanted, choice: Choice | undefined, member: Member): Base {
  const { t } = member.scope;
  const { shape, rules } = wanted;
  const kind = demandedKind(wanted, member);
  if (kind === 'list') return listBase(wanted, member);
  const nested = rules.find((rule) => rule.isNested);
  if (nested && (choice || (kind && kind !== 'object')))
    throw new Obstacle(nested.decorator, `this rule refuses ${member.key}, which is no object`);
  if (choice) return choiceBase(choice, shape);
  if (kind && kind !== 'object') {
    const isInteger = rules.some((rule) => rule.isInteger);
    return { code: isInteger ? `${t}.int` : SCALARS[kind], kind, isInteger, fit: fitOf(kind, shape) };
  }

  const held = classBase(wanted, member);
  if (held) return held;
  if (kind === 'object') return { code: `${t}.record(${t}.unknown)`, kind, fit: 'open', isUnchecked: true };
  if (shape.kind === 'union') {
    return { code: `${t}.union(${shape.kinds.map((each) => SCALARS[each]).join(', ')})`, fit: 'exact' };
  }
  if (shape.kind === 'opaque' || shape.kind === 'object' || shape.kind === 'list') {
    return { code: `${t}.unknown`, fit: 'open', isUnchecked: true };
  }
  return shape.choice ? choiceBase(shape.choice, shape) : { code: SCALARS[shape.kind], kind: shape.kind, fit: 'exact' };
}

/** The rule whose choices can be the type itself, because the other rules say nothing more. */
function decisiveChoice(rules: readonly Rule[]): Rule | undefined {
  const rule = rules.find((each) => each.choice);
  const values = rule?.choice?.values;
  const addsNothing = (other: Rule) =>
    !other.constraints &&
    !other.predicate &&
    !(other.isNotEmpty && values?.includes('')) &&
    !(other.isInteger && values && !values.every(Number.isInteger)) &&
    (!other.kind || !values || other.kind === kindOfValues(values));
  return rules.every((other) => other === rule || addsNothing(other)) ? rule : undefined;
}

/** `Number` also takes NaN and the infinities, unless its constraints leave those out. */
function staysFinite(base: Base, constraints: readonly Constraint[]): boolean {
  const has = (pattern: RegExp) => constraints.some(({ name, value }) => pattern.test(name) && Number.isFinite(value));
  return (
    !!base.isInteger ||
    !!base.choice ||
    has(/^multipleOf$/) ||
    (has(/^(min|exclusiveMin)$/) && has(/^(max|exclusiveMax)$/))
  );
}

/** The checks that the rules add to a base type, each with the rule's own message. */
function checksOf(base: Base, rules: readonly Rule[], member: Member) {
  const constraints = rules.flatMap((rule) =>
    (rule.constraints ?? []).map((each) => ({ ...each, message: rule.message })),
  );
  const predicates: (Predicate & { message?: string })[] = rules.flatMap((rule) =>
    rule.predicate ? [{ ...rule.predicate(), message: rule.message }] : [],
  );
  const finite = rules.find((rule) => rule.isFinite);
  if (finite && !staysFinite(base, constraints)) {
    predicates.unshift({ code: IS_FINITE, expected: 'a finite number', message: finite.message });
  }

  const unique = constraints.find(({ name }) => name === 'uniqueItems');
  if (unique && base.mayHoldNaN) {
    // @ArrayUnique finds no NaN equal to itself, and so refuses even one.
    const code = '(list) => !list.some(Number.isNaN)';
    predicates.push({ code, expected: 'no NaN', message: unique.message, isForEdge: true });
  }

  const notEmpty = rules.find((rule) => rule.isNotEmpty);
  const empty = member.scope.literal('');
  if (base.isUnchecked && !base.kind && rules.some((rule) => !rule.allowsAbsence)) {
    // t.unknown takes null, which every rule refuses. The return type keeps the compiler from inferring a type guard.
    const code = `(value): boolean => value !== null${notEmpty ? ` && value !== ${empty}` : ''}`;
    predicates.push({ code, expected: 'a value', message: notEmpty?.message });
  } else if (notEmpty && base.kind === 'string' && !base.choice) {
    const isImplied = constraints.some(({ name, value }) => name === 'minLength' && Number(value) >= 1);
    if (!isImplied) constraints.unshift({ name: 'minLength', code: '1', value: 1, message: notEmpty.message });
  } else if (notEmpty && (base.choice ? base.choice.values?.includes('') : !base.kind)) {
    predicates.push({ code: `(value) => value !== ${empty}`, expected: 'a value', message: notEmpty.message });
  }
  return { constraints, predicates };
}

export function valueTypeOf(wanted: Wanted, member: Member): ValueType {
  const { scope } = member;
  const own = wanted.rules.filter((rule) => !rule.each);
  const decisive = decisiveChoice(own);
  const base = baseOf(wanted, decisive?.choice, member);
  if (base.kind === 'list' && decisive)
    throw new Obstacle(decisive.decorator, `this rule refuses every list; it lacks each: true`);
  const { constraints, predicates } = checksOf(
    base,
    own.filter((rule) => rule !== decisive),
    member,
  );

  const isCoerced = base.kind !== 'list' && ['number', 'boolean'].includes(wanted.conversion?.kind ?? '');
  let code = isCoerced ? `${scope.t}.coerce(${base.code})` : base.code;
  // Of two constraints with one name, the last stays an option, and the other refines the type.
  const last = [...new Map(constraints.map((each) => [each.name, each])).values()];
  for (const { name, code: bound, message } of constraints.filter((each) => !last.includes(each))) {
    code = refined(code, new Map([[name, bound], ...(message ? [['message', message] as const] : [])]), member);
  }
  for (const { code: test, expected, message } of predicates) {
    code = `${scope.t}.refine(${code}, ${test}, ${message ?? scope.literal(`expected ${expected}`)})`;
  }

  const worded = own.filter((rule) => rule.message);
  const aboutAbsence = worded.find((rule) => !rule.kind && !rule.predicate) ?? worded[0];
  const aboutType = worded.find((rule) => rule.kind && !rule.constraints && !rule.predicate) ?? worded[0];
  const messages = [
    ['missing', aboutAbsence?.message],
    ['type', aboutType?.message],
    ['value', decisive?.message],
    ...last.map(({ name, message }) => [name, message]),
  ].filter((entry): entry is [string, string] => entry[1] !== undefined);

  const laterChecks = [
    ...(base.laterChecks ?? []),
    ...predicates.map((each) => (each.code === IS_FINITE ? 'finite' : each.isForEdge ? 'edge' : 'other')),
    ...(last.length < constraints.length ? (['other'] as const) : []),
  ];
  return {
    kind: undefined,
    isUnchecked: false,
    ...base,
    code,
    constraints: last,
    messages: new Map(messages),
    laterChecks,
  };
}
