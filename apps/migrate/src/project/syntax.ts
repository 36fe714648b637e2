// Small questions about expressions, answered without running them.
import { type Decorator, Node, type ObjectLiteralExpression, SyntaxKind } from 'ts-morph';
import { Obstacle } from '../obstacle.js';

export type Literal = string | number | boolean | null;

function isWrapper(node: Node | undefined) {
  return (
    Node.isParenthesizedExpression(node) ||
    Node.isAsExpression(node) ||
    Node.isSatisfiesExpression(node) ||
    Node.isNonNullExpression(node) ||
    Node.isTypeAssertion(node) ||
    Node.isAwaitExpression(node)
  );
}

/** An expression without the parentheses and type assertions around it. */
export function unwrapped(node: Node): Node {
  return isWrapper(node) ? unwrapped(node.getExpression()) : node;
}

/** An expression with the parentheses and type assertions around it. */
export function wrapped(node: Node): Node {
  const parent = node.getParent();
  return isWrapper(parent) ? wrapped(parent) : node;
}

/** What a name refers to in the project's own sources, through any imports. */
export function declarationOf(name: Node): Node | undefined {
  const parent = name.getParent();
  const symbol = Node.isShorthandPropertyAssignment(parent) ? parent.getValueSymbol() : name.getSymbol();
  const target = symbol?.getAliasedSymbol() ?? symbol;
  return target?.getValueDeclaration() ?? target?.getDeclarations()[0];
}

/** The expression that a constant's name stands for, or else the expression itself. */
export function resolved(node: Node, depth = 0): Node {
  const expression = unwrapped(node);
  const isName = Node.isIdentifier(expression) || Node.isPropertyAccessExpression(expression);
  const declaration = isName && depth < 10 ? declarationOf(expression) : undefined;
  const isConstant = Node.isVariableDeclaration(declaration) && declaration.getSymbol() && isConst(declaration);
  const initializer = isConstant || Node.isPropertyAssignment(declaration) ? declaration.getInitializer() : undefined;
  return initializer ? resolved(initializer, depth + 1) : expression;
}

function isConst(declaration: Node): boolean {
  return declaration.getParentIfKind(SyntaxKind.VariableDeclarationList)?.getDeclarationKind() === 'const';
}

/** The value of a literal, of a constant that holds one, or of an enum's member. */
export function literalOf(node: Node | undefined): Literal | undefined {
  const value = node && resolved(node);
  if (Node.isStringLiteral(value) || Node.isNoSubstitutionTemplateLiteral(value)) return value.getLiteralValue();
  if (Node.isNumericLiteral(value) || Node.isTrueLiteral(value) || Node.isFalseLiteral(value)) {
    return value.getLiteralValue();
  }
  if (Node.isNullLiteral(value)) return null;
  if (Node.isPrefixUnaryExpression(value) && value.getOperatorToken() === SyntaxKind.MinusToken) {
    const operand = literalOf(value.getOperand());
    return typeof operand === 'number' ? -operand : undefined;
  }
  const member = Node.isPropertyAccessExpression(value) ? declarationOf(value) : undefined;
  return Node.isEnumMember(member) ? member.getValue() : undefined;
}

/** A property's name without its quotes, or undefined if it is computed. */
export function keyOf(name: Node): string | undefined {
  if (Node.isStringLiteral(name)) return name.getLiteralValue();
  return Node.isIdentifier(name) || Node.isNumericLiteral(name) ? name.getText() : undefined;
}

/** The values of an object literal by key, or undefined if it has a spread, a method or a computed key. */
export function entriesOf(object: ObjectLiteralExpression): Map<string, Node> | undefined {
  const entries = new Map<string, Node>();
  for (const property of object.getProperties()) {
    if (!Node.isPropertyAssignment(property) && !Node.isShorthandPropertyAssignment(property)) return undefined;
    const key = keyOf(property.getNameNode());
    if (key === undefined) return undefined;
    entries.set(key, property.getInitializer() ?? property.getNameNode());
  }
  return entries;
}

/** The options that a decorator is given at `index`. An option that is not among the `known` ones is an obstacle. */
export function optionsOf(decorator: Decorator, index: number, known: readonly string[]): Map<string, Node> {
  const argument = decorator.getArguments()[index];
  if (!argument || argument.getText() === 'undefined') return new Map();
  const object = resolved(argument);
  const isHere = object.getSourceFile() === decorator.getSourceFile();
  const entries = isHere && Node.isObjectLiteralExpression(object) ? entriesOf(object) : undefined;
  const name = `@${decorator.getName()}`;
  if (!entries) throw new Obstacle(decorator, `the options of ${name} are not written out in this file`);
  const unknown = [...entries.keys()].find((key) => !known.includes(key));
  if (unknown) throw new Obstacle(decorator, `${name} has the option ${unknown}, which objmap does not have`);
  return entries;
}

/** The value of a boolean option, which is false if it is absent. */
export function flagOf(options: ReadonlyMap<string, Node>, name: string): boolean {
  const node = options.get(name);
  const value = node ? literalOf(node) : false;
  if (typeof value === 'boolean') return value;
  throw new Obstacle(node as Node, `the option ${name} is known only when the program runs`);
}

/** The function that an expression is, or names. */
export function functionOf(node: Node) {
  const value = resolved(node);
  const found = Node.isIdentifier(value) || Node.isPropertyAccessExpression(value) ? declarationOf(value) : value;
  const isFunction =
    Node.isArrowFunction(found) ||
    Node.isFunctionExpression(found) ||
    Node.isFunctionDeclaration(found) ||
    Node.isMethodDeclaration(found);
  if (!isFunction) return undefined;
  return Node.isOverloadable(found) ? (found.getImplementation() ?? found) : found;
}

export type FunctionNode = NonNullable<ReturnType<typeof functionOf>>;

/** The result of a function that does nothing but return one expression. */
export function resultOf(fn: FunctionNode): Node | undefined {
  const body = fn.getBody();
  if (!Node.isBlock(body)) return body && unwrapped(body);
  const [only, ...others] = body.getStatements();
  const result = others.length === 0 && Node.isReturnStatement(only) ? only.getExpression() : undefined;
  return result && unwrapped(result);
}

/** Whether an identifier only names a property, as `b` does in `a.b` and in `{ b: 1 }`. */
export function isPropertyName(identifier: Node): boolean {
  const parent = identifier.getParent();
  if (Node.isQualifiedName(parent)) return parent.getRight() === identifier;
  if (Node.isBindingElement(parent)) return parent.getPropertyNameNode() === identifier;
  const hasPropertyName =
    Node.isPropertyAccessExpression(parent) ||
    Node.isPropertyAssignment(parent) ||
    Node.isPropertyDeclaration(parent) ||
    Node.isPropertySignature(parent) ||
    Node.isMethodDeclaration(parent) ||
    Node.isEnumMember(parent);
  return hasPropertyName && parent.getNameNode() === identifier;
}

/** The name that a function gives to an argument, or to one `key` of an argument that it destructures. */
export function parameterNameOf(fn: FunctionNode, index: number, key: string | undefined): Node | undefined {
  const name = fn.getParameters()[index]?.getNameNode();
  if (!Node.isObjectBindingPattern(name)) return name?.asKind(SyntaxKind.Identifier);
  const element = name
    .getElements()
    .find((each) => (each.getPropertyNameNode() ?? each.getNameNode()).getText() === key);
  return element?.getNameNode().asKind(SyntaxKind.Identifier);
}

/** The places where a parameter or a variable is used in its own scope. */
export function usesOf(name: Node, scope: Node): Node[] {
  const declaration = name.getParent();
  return scope
    .getDescendantsOfKind(SyntaxKind.Identifier)
    .filter((each) => each !== name && each.getText() === name.getText() && declarationOf(each) === declaration);
}
