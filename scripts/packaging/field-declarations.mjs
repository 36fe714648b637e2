// tsc declares each field that a constructor assigns: `class A { x; constructor(x) { this.x = x; } }`. A minifier keeps that.
import ts from 'ts6';
import { nodesOf } from './syntax.mjs';

/** The `x` of a statement `this.x = ...`. */
function fieldAssignedBy({ expression }) {
  if (!expression || !ts.isBinaryExpression(expression)) return undefined;
  const { left, operatorToken } = expression;
  const isOwnField = ts.isPropertyAccessExpression(left) && left.expression.kind === ts.SyntaxKind.ThisKeyword;
  return isOwnField && operatorToken.kind === ts.SyntaxKind.EqualsToken ? left.name.text : undefined;
}

/** The declarations of a class that have no value, and whose fields its constructor always assigns. */
function needlessDeclarationsOf({ members }) {
  const statements = members.find(ts.isConstructorDeclaration)?.body.statements ?? [];
  const assigned = statements.filter(ts.isExpressionStatement).map(fieldAssignedBy);
  const isEmpty = (member) => ts.isPropertyDeclaration(member) && !member.initializer && !member.modifiers;
  // A `#private` field must be declared.
  return members.filter(
    (member) => isEmpty(member) && ts.isIdentifier(member.name) && assigned.includes(member.name.text),
  );
}

/** The text of a JavaScript module without those declarations. */
export function withoutNeedlessDeclarations(file) {
  const declarations = nodesOf(file).filter(ts.isClassLike).flatMap(needlessDeclarationsOf);
  const lastFirst = declarations.sort((a, b) => b.pos - a.pos);
  return lastFirst.reduce((text, { pos, end }) => text.slice(0, pos) + text.slice(end), file.text);
}
