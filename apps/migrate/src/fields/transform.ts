// `@Type` and `@Transform`: what class-transformer does to a value before it is validated, and after it is used.
import { type Decorator, Node, SyntaxKind } from 'ts-morph';
import type { Model } from '../classes/catalog.js';
import { named } from '../classes/decorators.js';
import { Obstacle } from '../obstacle.js';
import { isGlobal, originOf, TRANSFORMER } from '../project/origin.js';
import { type FunctionNode, flagOf, functionOf, literalOf, optionsOf, resultOf, unwrapped } from '../project/syntax.js';
import { codeOf, freeNamesIn, isGlobalName, type Member } from './member.js';

/** What `@Type` makes of a value, or of each item. */
export type Conversion =
  | { readonly kind: 'string' | 'number' | 'boolean' | 'date' }
  | { readonly kind: 'object'; readonly model: Model; readonly name: string };

const BUILT_IN = { String: 'string', Number: 'number', Boolean: 'boolean', Date: 'date' } as const;

export function conversionOf(member: Member): Conversion | undefined {
  const [decorator] = named(member.decorators, 'Type');
  if (!decorator) return undefined;
  const [first, options] = decorator.getArguments();
  if (options) throw new Obstacle(decorator, 'a discriminator is declared on the classes themselves, with @model');
  const fn = first && functionOf(first);
  const target = fn && resultOf(fn);
  if (target) {
    if (isGlobal(target, 'Object')) return undefined;
    const builtIn = Object.entries(BUILT_IN).find(([name]) => isGlobal(target, name));
    if (builtIn) return { kind: builtIn[1] };
    const model = member.catalog.resolve(target);
    if (model) return { kind: 'object', model, name: codeOf(target, member) };
  }
  throw new Obstacle(decorator, '@Type does not name a class in these sources');
}

export interface Transform {
  readonly decorator: Decorator;
  /** The calls that tidy a string, such as `.trim()`, if that is all it does. */
  readonly tidying?: string;
  /** Whether it turns null into undefined, as `value?.trim()` does. */
  readonly dropsNull?: boolean;
  /** The code of the field's converters. */
  readonly onReading?: string;
  readonly onWriting?: string;
}

const TIDYING = /^(trim|trimStart|trimEnd|toLowerCase|toUpperCase|normalize)$/;

/** How a function names the value: `value` in `({ value }) => …`, and `params.value` in `(params) => …`. */
function valueNameOf(fn: FunctionNode): string | undefined {
  const [parameter, ...others] = fn.getParameters();
  const name = others.length === 0 ? parameter?.getNameNode() : undefined;
  if (!Node.isObjectBindingPattern(name)) return name && `${name.getText()}.value`;
  const [only, ...more] = name.getElements();
  const isValue = only && more.length === 0 && !only.getInitializer() && !only.getDotDotDotToken();
  return isValue && (only.getPropertyNameNode() ?? only).getText() === 'value' ? only.getName() : undefined;
}

/** The calls of a chain such as `value?.trim().toLowerCase()`. */
function chainOf(node: Node, value: string): string | undefined {
  const expression = unwrapped(node);
  if (expression.getText() === value) return '';
  if (!Node.isCallExpression(expression) || expression.getArguments().length > 0) return undefined;
  const method = expression.getExpressionIfKind(SyntaxKind.PropertyAccessExpression);
  const before = method && TIDYING.test(method.getName()) ? chainOf(method.getExpression(), value) : undefined;
  return before === undefined ? undefined : `${before}.${method?.getName()}()`;
}

function isStringTest(node: Node, value: string): boolean {
  const test = unwrapped(node);
  if (Node.isCallExpression(test)) {
    return originOf(test.getExpression())?.name === 'isString' && test.getArguments()[0]?.getText() === value;
  }
  if (!Node.isBinaryExpression(test)) return test.getText() === value;
  const isEquality = /^===?$/.test(test.getOperatorToken().getText());
  return isEquality && test.getLeft().getText() === `typeof ${value}` && literalOf(test.getRight()) === 'string';
}

function tidyingOf(result: Node, value: string): Pick<Transform, 'tidying' | 'dropsNull'> {
  if (!Node.isConditionalExpression(result)) {
    return { tidying: chainOf(result, value), dropsNull: result.getText().includes('?.') };
  }
  const isGuarded = isStringTest(result.getCondition(), value) && chainOf(result.getWhenFalse(), value) === '';
  return { tidying: isGuarded ? chainOf(result.getWhenTrue(), value) : undefined };
}

/** Whether an expression only parses the value as a number, which does nothing worth keeping on writing. */
function parsesNumber(result: Node | undefined, value: string): boolean {
  const text = result
    ?.getText()
    .replace(/\s/g, '')
    .replace(/^Number\./, '');
  const forms = ['+_', 'Number(_)', 'parseInt(_)', 'parseInt(_,10)', 'parseFloat(_)'];
  return forms.some((form) => form.replace('_', () => value) === text);
}

function translate(decorator: Decorator, member: Member): Transform {
  const options = optionsOf(decorator, 1, ['toClassOnly', 'toPlainOnly']);
  const [toClassOnly, toPlainOnly] = [flagOf(options, 'toClassOnly'), flagOf(options, 'toPlainOnly')];
  const [reads, writes] = [toClassOnly || !toPlainOnly, toPlainOnly || !toClassOnly];
  const [argument] = decorator.getArguments();
  const fn = argument && functionOf(argument);
  const body = fn?.getBody();
  const value = fn && valueNameOf(fn);
  if (!fn || !body) throw new Obstacle(decorator, 'the function of @Transform is not in these sources');

  const result = resultOf(fn);
  const tidying = result && value && reads ? tidyingOf(result, value) : undefined;
  if (tidying?.tidying && !fn.isAsync()) return { decorator, ...tidying };
  if (!value || value.includes('.') || fn.isAsync() || body.getFirstDescendantByKind(SyntaxKind.ThisKeyword)) {
    throw new Obstacle(decorator, '@Transform is asynchronous, or uses more than { value }');
  }

  const convertsOutput = writes && !(reads && parsesNumber(result, value));
  const outside = freeNamesIn(fn).filter((name) => !isGlobalName(name) && name.getParent() !== fn);
  const inBody = outside.filter((name) => name === body || name.getAncestors().includes(body));
  // On writing, other code might return a promise, which a converter cannot.
  const risky = inBody.find((name) => {
    const origin = originOf(name);
    const isPlain = /^is[A-Z]/.test(origin?.name ?? '') || literalOf(name) !== undefined;
    return origin?.library === TRANSFORMER || (convertsOutput && !isPlain);
  });
  if (risky) throw new Obstacle(decorator, `@Transform uses ${risky.getText()}; write the field's converters by hand`);
  if (fn.getSourceFile() !== member.scope.file) for (const name of inBody) codeOf(name, member);

  const code = `(${value}: any): any => ${body.getText().replace(/\r?\n/g, member.scope.newline)}`;
  if (reads && convertsOutput) member.note('@Transform ran on writing too, so it is in marshalledBy as well');
  return { decorator, onReading: reads ? code : undefined, onWriting: convertsOutput ? code : undefined };
}

export function transformOf(member: Member): Transform | undefined {
  const transforms = named(member.decorators, 'Transform').map((each) => translate(each, member));
  const [first] = transforms;
  // A subclass often repeats its base's.
  const other = transforms.find((each) => each !== first && (!each.tidying || each.tidying !== first?.tidying));
  if (other) throw new Obstacle(other.decorator, `${member.key} has more than one @Transform`);
  return first;
}
