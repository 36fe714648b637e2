// `@Transform`: what class-transformer does to a value before it is validated, and after it is used.
import { type CallExpression, type Decorator, Node, SyntaxKind } from 'ts-morph';
import type { Model } from '../classes/catalog.js';
import { named } from '../classes/decorators.js';
import { applyEdits } from '../edits/splice.js';
import { Obstacle } from '../obstacle.js';
import { calleeOf, originOf, TRANSFORMER } from '../project/origin.js';
import {
  type FunctionNode,
  flagOf,
  functionOf,
  literalOf,
  optionsOf,
  resultOf,
  unwrapped,
  wrapped,
} from '../project/syntax.js';
import { codeOf, freeNamesIn, isGlobalName, type Member } from './member.js';

/** The class of a member's value, or of its items. */
export interface Held {
  readonly model: Model;
  readonly isList: boolean;
}

export interface Transform {
  readonly decorator: Decorator;
  /** The calls that tidy a string, such as `.trim()`, if that is all it does. */
  readonly tidying?: string;
  /** Whether it turns null into undefined, as `value?.trim()` does. */
  readonly dropsNull?: boolean;
  /** Whether it fails on null, as `value.trim()` does. */
  readonly needsValue?: boolean;
  /** Whether it reads the member's class from JSON text. */
  readonly parsesJson?: boolean;
  /** The code of the field's converters. */
  readonly onReading?: string;
  readonly onWriting?: string;
  /** The code of a `skipIf`, if the result on writing may be undefined. That left the key out. */
  readonly isLeftOut?: string;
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

function tidyingOf(result: Node, value: string): Pick<Transform, 'tidying' | 'dropsNull' | 'needsValue'> {
  if (!Node.isConditionalExpression(result)) {
    const dropsNull = result.getText().includes(`${value}?.`);
    return { tidying: chainOf(result, value), dropsNull, needsValue: !dropsNull };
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

/** Whether a value is only tested or given to `JSON.parse`, so that nothing but text can have an effect. */
function isTestedOrParsed(use: Node): boolean {
  const node = wrapped(use);
  const parent = node.getParentOrThrow();
  if (Node.isCallExpression(parent)) return parent.getExpression().getText() === 'JSON.parse';
  if (Node.isConditionalExpression(parent)) return parent.getCondition() === node;
  if (Node.isPrefixUnaryExpression(parent)) return parent.getOperatorToken() === SyntaxKind.ExclamationToken;
  return Node.isIfStatement(parent) || Node.isTypeOfExpression(parent);
}

/** The calls in a function such as `({ value }) => plainToInstance(Filter, JSON.parse(value))`, if it is of that kind. */
function jsonReadsIn(body: Node, value: string, held: Held | undefined, member: Member): CallExpression[] {
  const all = [body, ...body.getDescendants()];
  const names = all.filter(Node.isIdentifier);
  // A `catch` would now swallow the failed checks too.
  const isPlain =
    !all.some(Node.isTryStatement) &&
    !names.some((name) => name.getText() === 'ctx') &&
    names.filter((name) => name.getText() === value).every(isTestedOrParsed);
  if (!held || !isPlain) return [];
  return all.filter(Node.isCallExpression).filter((call) => {
    const origin = calleeOf(call);
    const [target, data, options] = call.getArguments();
    const isRead = origin?.library === TRANSFORMER && /^plainTo(Instance|Class)$/.test(origin.name);
    return isRead && target && data && !options && member.catalog.resolve(target) === held.model;
  });
}

/** The function's body, with `ctx.unmarshal` in the place of each of these calls. */
function withUnmarshal(body: Node, calls: readonly CallExpression[], isList: boolean, { scope }: Member): string {
  const replacing = (node: Node, text: string) => {
    return { start: node.getStart() - body.getStart(), end: node.getEnd() - body.getStart(), text };
  };
  const edits = calls.flatMap((call) => {
    const target = call.getArguments()[0] as Node;
    const type = isList ? `${scope.t}.array(${target.getText()})` : target.getText();
    return [replacing(call.getExpression(), 'ctx.unmarshal'), replacing(target, type)];
  });
  return applyEdits(body.getText(), edits).replace(/\r?\n/g, scope.newline);
}

/** A converter must return something, where a transform could hide its property by returning undefined. */
function skipIfOf(decorator: Decorator, fn: FunctionNode, value: string): string | undefined {
  const body = fn.getBody() as Node;
  const mayEndEarly = Node.isBlock(body) && !Node.isReturnStatement(body.getStatements().at(-1));
  if (!mayEndEarly && !/\?\.|\b(undefined|void)\b|return;/.test(body.getText())) return undefined;
  const result = resultOf(fn);
  if (!result) throw new Obstacle(decorator, '@Transform may return undefined on writing; say that with skipIf');
  return `(${value}: any) => (${result.getText()}) === undefined`;
}

function translate(decorator: Decorator, held: Held | undefined, member: Member): Transform {
  const options = optionsOf(decorator, 1, ['toClassOnly', 'toPlainOnly']);
  const [toClassOnly, toPlainOnly] = [flagOf(options, 'toClassOnly'), flagOf(options, 'toPlainOnly')];
  const [reads, writes] = [toClassOnly || !toPlainOnly, toPlainOnly || !toClassOnly];
  const [argument] = decorator.getArguments();
  const fn = argument && functionOf(argument);
  const body = fn?.getBody();
  const value = fn && valueNameOf(fn);
  if (!fn || !body) throw new Obstacle(decorator, 'the function of @Transform is not in these sources');

  const result = resultOf(fn);
  // `normalize` works on reading only, and a class for responses may be tidied for its output.
  const tidying = result && value && reads && (member.isRequest || !writes) ? tidyingOf(result, value) : undefined;
  if (tidying?.tidying && !fn.isAsync()) return { decorator, ...tidying };
  if (!value || value.includes('.') || fn.isAsync() || body.getFirstDescendantByKind(SyntaxKind.ThisKeyword)) {
    throw new Obstacle(decorator, '@Transform is asynchronous, or uses more than { value }');
  }

  const jsonReads = reads ? jsonReadsIn(body, value, held, member) : [];
  const parsesJson = jsonReads.length > 0;
  if (held && parsesJson && !member.isDeclared(held.model)) {
    throw new Obstacle(decorator, `@Transform reads ${held.model.name}, which stays`);
  }
  const isReplaced = (name: Node) =>
    jsonReads.some((call) => call.getExpression().containsRange(name.getStart(), name.getEnd()));
  const convertsOutput = writes && !parsesJson && !(reads && parsesNumber(result, value));
  const outside = freeNamesIn(fn).filter((name) => !isGlobalName(name) && name.getParent() !== fn);
  const inBody = outside.filter((name) => (name === body || name.getAncestors().includes(body)) && !isReplaced(name));
  // On writing, other code might return a promise, which a converter cannot.
  const risky = inBody.find((name) => {
    const origin = originOf(name);
    const isPlain = /^is[A-Z]/.test(origin?.name ?? '') || literalOf(name) !== undefined;
    return origin?.library === TRANSFORMER || (convertsOutput && !isPlain);
  });
  if (risky) throw new Obstacle(decorator, `@Transform uses ${risky.getText()}; write the field's converters by hand`);
  if (fn.getSourceFile() !== member.scope.file) for (const name of inBody) codeOf(name, member);

  const parameters = parsesJson ? `${value}: any, ctx` : `${value}: any`;
  const code = `(${parameters}): any => ${withUnmarshal(body, jsonReads, !!held?.isList, member)}`;
  if (reads && convertsOutput) member.note('@Transform ran on writing too, so it is in marshalledBy as well');
  return {
    decorator,
    parsesJson,
    onReading: reads ? code : undefined,
    ...(convertsOutput && { onWriting: code, isLeftOut: skipIfOf(decorator, fn, value) }),
  };
}

export function transformOf(member: Member, held: Held | undefined): Transform | undefined {
  const transforms = named(member.decorators, 'Transform').map((each) => translate(each, held, member));
  const [first] = transforms;
  // A subclass often repeats its base's.
  const other = transforms.find((each) => each !== first && (!each.tidying || each.tidying !== first?.tidying));
  if (other) throw new Obstacle(other.decorator, `${member.key} has more than one @Transform`);
  return first;
}
