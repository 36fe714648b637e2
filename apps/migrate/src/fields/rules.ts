// What each of class-validator's decorators demands of a value. A translation refuses all that its decorator refused.
import { type Decorator, Node } from 'ts-morph';
import { nameOf } from '../classes/decorators.js';
import { Obstacle } from '../obstacle.js';
import { originOf, VALIDATOR } from '../project/origin.js';
import {
  declarationOf,
  entriesOf,
  flagOf,
  type Literal,
  literalOf,
  optionsOf,
  resolved,
  unwrapped,
} from '../project/syntax.js';
import { codeOf, type Member } from './member.js';
import { type Choice, enumChoice, type Kind, literalChoice, membersOf } from './shape.js';
import { STRING_RULES, type StringRule, uncapitalize } from './string-rules.js';

export interface Constraint {
  readonly name: string;
  readonly code: string;
  /** The bound, if it is known without running the program. */
  readonly value?: Literal;
}

export interface Predicate {
  readonly code: string;
  readonly expected: string;
  /** Whether a constraint beside it says the same of all but a few odd values. */
  readonly isForEdge?: boolean;
}

interface Demands {
  readonly kind?: Kind;
  readonly isInteger?: boolean;
  readonly isFinite?: boolean;
  readonly isNotEmpty?: boolean;
  readonly isNested?: boolean;
  /** Whether undefined passes. */
  readonly allowsAbsence?: boolean;
  /** The values that it allows. Its predicate says the same, for a field that has other rules too. */
  readonly choice?: Choice;
  readonly constraints?: readonly Constraint[];
  readonly predicate?: () => Predicate;
}

export interface Rule extends Demands {
  readonly decorator: Decorator;
  /** Whether it is about the items of a list. */
  readonly each: boolean;
  /** The code of its own message. */
  readonly message?: string;
}

interface Call {
  readonly decorator: Decorator;
  /** The arguments before the validation options, without trailing `undefined`. */
  readonly args: readonly Node[];
  readonly member: Member;
}

/** How many arguments come before the validation options, and what the decorator demands. */
type Translation = readonly [arity: number, demands: (call: Call) => Demands];

function bound(name: string, { args, member, decorator }: Call, index = 0): Constraint {
  const argument = args[index];
  if (!argument) throw new Obstacle(decorator, `@${nameOf(decorator)} lacks an argument`);
  return { name, code: codeOf(argument, member), value: literalOf(argument) };
}

const fixed = (name: string, value: number | boolean): Constraint => ({ name, code: String(value), value });
const limit = (kind: Kind, name: string): Translation => [1, (call) => ({ kind, constraints: [bound(name, call)] })];
const always = (demands: Demands): Translation => [0, () => demands];

/** The decorator's own test, which class-validator exports as a function. */
function ownPredicate({ decorator, args, member }: Call, expected: string) {
  const name = uncapitalize(nameOf(decorator)).replace('isUrl', 'isURL');
  return (): Predicate => {
    // These two are declared for strings only, and take numbers too.
    const value = /^is(Lat|Long)itude$/.test(name) ? 'value as never' : 'value';
    const list = [value, ...args.map((each) => codeOf(each, member))].join(', ');
    return { code: `(value) => ${member.scope.import(VALIDATOR, name)}(${list})`, expected };
  };
}

function own(arity: number, expected: string, demands: Demands = {}): Translation {
  return [arity, (call) => ({ ...demands, predicate: ownPredicate(call, expected) })];
}

/** An argument as validator.js declares it. Options are the same in both libraries, but their other types differ. */
function validatorArgument(argument: Node, predicate: string, member: Member): string | undefined {
  const literal = literalOf(argument);
  const isVersion = ['isUUID', 'isIP', 'isISBN'].includes(predicate) && literal !== undefined;
  if (isVersion) return member.scope.literal(String(literal));
  const isOptions = Node.isObjectLiteralExpression(resolved(argument)) || argument.getText() === 'undefined';
  return isOptions ? codeOf(argument, member) : undefined;
}

function validatorJs({ scope }: Member): string {
  return scope.import('validator', 'default', 'validator', 'validatorJs');
}

/** validator.js does not count a variation selector, so `minLength` alone would take three red hearts for six. */
function minLength(call: Call, others: readonly Constraint[] = []): Demands {
  const least = bound('minLength', call);
  const predicate = (): Predicate => ({
    code: `(text) => ${validatorJs(call.member)}.isLength(text, { min: ${least.code} })`,
    expected: least.value ? `at least ${least.value} character${least.value === 1 ? '' : 's'}` : 'a longer text',
    isForEdge: true,
  });
  return { kind: 'string', constraints: [least, ...others], ...(least.value !== 0 && { predicate }) };
}

/** The decorator cuts the divisor to a whole number, and divides in binary where `multipleOf` goes by the digits. */
function isDivisibleBy(call: Call): Demands {
  const predicate = ownPredicate(call, `a multiple of ${literalOf(call.args[0]) ?? 'the divisor'}`);
  if (!Number.isInteger(literalOf(call.args[0]))) return { kind: 'number', predicate };
  const constraints = [bound('multipleOf', call)];
  return { kind: 'number', constraints, predicate: () => ({ ...predicate(), isForEdge: true }) };
}

function stringRule({ predicate, expected, isOwn }: StringRule, call: Call): Demands {
  const { member } = call;
  const args = call.args.map((each) => validatorArgument(each, predicate, member));
  if (isOwn || args.includes(undefined)) return { kind: 'string', predicate: ownPredicate(call, expected) };
  const test = `${validatorJs(member)}.${predicate}`;
  const code = args.length > 0 ? `(text) => ${test}(text, ${args.join(', ')})` : test;
  return { kind: 'string', predicate: () => ({ code, expected }) };
}

function isNumber(call: Call): Demands {
  const { decorator } = call;
  const options = optionsOf(decorator, 0, ['allowNaN', 'allowInfinity', 'maxDecimalPlaces']);
  if (flagOf(options, 'allowNaN') || flagOf(options, 'allowInfinity')) {
    throw new Obstacle(decorator, '@IsNumber allows NaN or Infinity');
  }
  if (!options.has('maxDecimalPlaces')) return { kind: 'number', isFinite: true };
  const places = literalOf(options.get('maxDecimalPlaces'));
  if (typeof places !== 'number') throw new Obstacle(decorator, 'maxDecimalPlaces is known only when the program runs');
  const constraints = [fixed('multipleOf', Number(`1e-${places}`))];
  // The decorator fails on a number that is printed with an exponent, as 0.0000001 is.
  const predicate = () => ({ ...ownPredicate(call, `at most ${places} decimal places`)(), isForEdge: true });
  return { kind: 'number', constraints, ...(places > 6 && { predicate }) };
}

function listChoice(items: readonly Node[], member: Member): Choice | undefined {
  const values = items.map(literalOf);
  if (items.length === 0 || values.some((value) => value === undefined || value === null)) return undefined;
  const isPlain = items.every((item) => resolved(item) === unwrapped(item) && !Node.isPropertyAccessExpression(item));
  if (isPlain) return literalChoice(values as Literal[], member);
  const code = `${member.scope.t}.literal(${items.map((item) => codeOf(item, member)).join(', ')})`;
  return { code, values: values as Literal[], name: code };
}

function choiceOf(argument: Node, isEnum: boolean, member: Member): Choice | undefined {
  const [name, value] = [unwrapped(argument), resolved(argument)];
  if (Node.isArrayLiteralExpression(name)) return listChoice(name.getElements(), member);
  if (Node.isArrayLiteralExpression(value)) {
    const values = value.getElements().map(literalOf);
    if (!name.getType().isTuple() || values.some((each) => each === undefined || each === null)) return undefined;
    return { code: `${member.scope.t}.literal(...${codeOf(name, member)})`, values: values as Literal[] };
  }
  if (!isEnum) return undefined;
  const code = codeOf(name, member);
  const declaration = declarationOf(name);
  if (Node.isEnumDeclaration(declaration)) return enumChoice(code, membersOf(declaration), member);
  // `t.enum` would also read the name of a numeric member. Of an unseen enum, only Prisma's is known to have none.
  if (originOf(name)?.library === '@prisma/client') return { code: `${member.scope.t}.enum(${code})`, name: code };
  const entries = Node.isObjectLiteralExpression(value) ? entriesOf(value) : undefined;
  const members = new Map([...(entries ?? [])].map(([key, node]) => [key, literalOf(node) ?? null]));
  if (members.size === 0 || [...members.values()].includes(null)) return undefined;
  return enumChoice(code, members, member);
}

function oneOf(choose: (argument: Node, member: Member) => Choice | undefined): Translation {
  return [
    1,
    (call) => {
      const choice = call.args[0] && choose(call.args[0], call.member);
      return { choice, predicate: ownPredicate(call, 'one of the allowed values') };
    },
  ];
}

function dateLimit(name: string, expected: string): Translation {
  return [
    1,
    (call) => {
      const isDate = call.args[0]?.getType().getText() === 'Date';
      return {
        kind: 'date',
        ...(isDate ? { constraints: [bound(name, call)] } : { predicate: ownPredicate(call, expected) }),
      };
    },
  ];
}

function matches(call: Call): Demands {
  const { code } = bound('pattern', call);
  const flags = call.args[1] ? `, ${codeOf(call.args[1], call.member)}` : '';
  const isRegExp = call.args[0]?.getType().getText() === 'RegExp';
  // validator.js ignores the flags beside a RegExp, and gives a string none of its own.
  return { kind: 'string', constraints: [{ name: 'pattern', code: isRegExp ? code : `new RegExp(${code}${flags})` }] };
}

const TRANSLATIONS: Readonly<Record<string, Translation>> = {
  IsDefined: always({}),
  IsNotEmpty: always({ isNotEmpty: true }),
  IsString: always({ kind: 'string' }),
  IsBoolean: always({ kind: 'boolean' }),
  IsInt: always({ kind: 'number', isInteger: true }),
  IsNumber: [1, isNumber],
  IsDate: always({ kind: 'date' }),
  IsArray: always({ kind: 'list' }),
  IsObject: always({ kind: 'object' }),
  ValidateNested: always({ isNested: true, allowsAbsence: true }),

  IsEnum: oneOf((argument, member) => choiceOf(argument, true, member)),
  IsIn: oneOf((argument, member) => choiceOf(argument, false, member)),
  Equals: oneOf((argument, member) => listChoice([argument], member)),
  NotEquals: own(1, 'another value', { allowsAbsence: true }),
  IsNotIn: own(1, 'another value', { allowsAbsence: true }),

  Min: limit('number', 'min'),
  Max: limit('number', 'max'),
  IsPositive: always({ kind: 'number', constraints: [fixed('exclusiveMin', 0)] }),
  IsNegative: always({ kind: 'number', constraints: [fixed('exclusiveMax', 0)] }),
  IsDivisibleBy: [1, isDivisibleBy],
  IsLatitude: own(0, 'a latitude'),
  IsLongitude: own(0, 'a longitude'),
  MinDate: dateLimit('min', 'a later date'),
  MaxDate: dateLimit('max', 'an earlier date'),

  MinLength: [1, minLength],
  MaxLength: limit('string', 'maxLength'),
  Length: [2, (call) => minLength(call, call.args[1] ? [bound('maxLength', call, 1)] : [])],
  Matches: [2, matches],

  ArrayMinSize: limit('list', 'minItems'),
  ArrayMaxSize: limit('list', 'maxItems'),
  ArrayNotEmpty: always({ kind: 'list', constraints: [fixed('minItems', 1)] }),
  ArrayUnique: [
    1,
    (call) =>
      call.args.length === 0
        ? { kind: 'list', constraints: [fixed('uniqueItems', true)] }
        : { kind: 'list', predicate: ownPredicate(call, 'no item twice') },
  ],
  ArrayContains: own(1, 'all of the required items', { kind: 'list' }),
  ArrayNotContains: own(1, 'none of the forbidden items', { kind: 'list' }),
  IsNotEmptyObject: own(1, 'an object that is not empty', { kind: 'object' }),
};

/** These two take their validation options in the place of their last argument too. */
const LAST_ARGUMENT_IS_OPTIONAL = ['Matches', 'ArrayUnique'];

export const VALIDATION_OPTIONS = ['each', 'message'];

function messageOf(node: Node, { args, member }: Call): string {
  const text = literalOf(node);
  if (!node.getType().getBaseTypeOfLiteralType().isString() && typeof text !== 'string') {
    throw new Obstacle(node, 'this message is not a fixed string');
  }
  const source = typeof text === 'string' ? text : resolved(node).getText();
  if (!/\$(value|target|property|constraint\d)/.test(source)) return codeOf(node, member);
  const filled = source
    .replaceAll('$property', () => member.key)
    .replace(/\$constraint(\d)/g, (token, number) => String(literalOf(args[number - 1]) ?? token));
  if (typeof text === 'string' && !/\$(value|target|constraint)/.test(filled)) return member.scope.literal(filled);
  throw new Obstacle(node, 'this message has a placeholder that is filled in when the program runs');
}

/** Translates one of class-validator's decorators, other than those that only say whether a value may be absent. */
export function ruleOf(decorator: Decorator, member: Member): Rule {
  const name = nameOf(decorator);
  const forStrings = STRING_RULES.get(name);
  const translation: Translation | undefined = forStrings
    ? [forStrings.arity, (call) => stringRule(forStrings, call)]
    : TRANSLATIONS[name];
  if (!translation) throw new Obstacle(decorator, `objmap has no counterpart of @${name}`);

  const given = decorator.getArguments();
  if (given.some(Node.isSpreadElement)) throw new Obstacle(decorator, `the arguments of @${name} are spread`);
  const last = given[translation[0] - 1];
  const isShort = LAST_ARGUMENT_IS_OPTIONAL.includes(name) && last && Node.isObjectLiteralExpression(resolved(last));
  const arity = translation[0] - (isShort ? 1 : 0);
  const options = optionsOf(decorator, arity, VALIDATION_OPTIONS);
  const args = given.slice(0, arity);
  while (/^(undefined|\{\s*\})$/.test(args.at(-1)?.getText() ?? '')) args.pop();

  const call = { decorator, args, member };
  const message = options.get('message');
  const demands = translation[1](call);
  // A nested list is validated item by item, with or without `each`.
  const each = flagOf(options, 'each') && !demands.isNested;
  return { ...demands, decorator, each, message: message && messageOf(message, call) };
}
