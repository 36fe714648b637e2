// objmap makes a blank instance of each class that it maps, and the compiler records the type of each decorated member.
import { type ConstructorDeclaration, Node, type PropertyDeclaration, SyntaxKind } from 'ts-morph';
import { Obstacle } from '../obstacle.js';
import { importsBack } from '../project/import-graph.js';
import { originOf } from '../project/origin.js';
import { usesOf, wrapped } from '../project/syntax.js';
import { compilerOptionsOf } from '../project/tsconfig.js';
import type { Catalog } from './catalog.js';

/** Whether a use of a parameter is safe while the parameter is undefined. */
function toleratesUndefined(use: Node): boolean {
  const node = wrapped(use);
  const parent = node.getParentOrThrow();
  const isGuarded = use
    .getAncestors()
    .some((each) => Node.isIfStatement(each) && each.getExpression().getText() === use.getText());
  if (isGuarded || Node.isBinaryExpression(parent)) return true;
  if (Node.isPropertyAccessExpression(parent)) return parent.hasQuestionDotToken();
  return Node.isCallExpression(parent) && /^(super|Object\.assign)$/.test(parent.getExpression().getText());
}

export function checkConstructor(declaration: ConstructorDeclaration): void {
  for (const parameter of declaration.getParameters()) {
    if (parameter.isParameterProperty()) {
      throw new Obstacle(parameter, `${parameter.getName()} is a parameter property, which cannot have @field`);
    }
    const name = parameter.getNameNode();
    const isSafe =
      parameter.isOptional() || (Node.isIdentifier(name) && usesOf(name, declaration).every(toleratesUndefined));
    if (!isSafe) throw new Obstacle(parameter, 'the constructor needs arguments; give the class @model({ construct })');
  }
}

/** Under `isolatedModules`, a type that the compiler records must be a value, or come from `import type`. */
function mayNeedImportType(name: Node): boolean {
  const { isolatedModules, emitDecoratorMetadata } = compilerOptionsOf(name.getSourceFile().getDirectoryPath());
  const specifier = name.getSymbol()?.getDeclarations()[0]?.asKind(SyntaxKind.ImportSpecifier);
  // The compiler's own error tells for the project's types, but it does not see those of a package.
  if (!isolatedModules || !emitDecoratorMetadata || !specifier || !originOf(name)) return false;
  return !specifier.isTypeOnly() && !specifier.getImportDeclaration().isTypeOnly();
}

/** A member's first decorator makes the compiler refer to the class of its type, which may not be loaded yet. */
export function checkFirstDecorator(property: PropertyDeclaration, catalog: Catalog): void {
  const type = property.getTypeNode();
  const references = type ? [type, ...(Node.isUnionTypeNode(type) ? type.getTypeNodes() : [])] : [];
  for (const reference of references) {
    const name = reference.asKind(SyntaxKind.TypeReference)?.getTypeName();
    if (name && mayNeedImportType(name)) {
      throw new Obstacle(
        property,
        `a decorator on ${property.getName()} needs ${name.getText()} to be a value; use import type`,
      );
    }
    const held = name && catalog.resolve(name)?.node;
    if (!held) continue;
    const [here, there] = [property.getSourceFile(), held.getSourceFile()];
    if (here === there ? held.getStart() > property.getStart() : importsBack(there, here)) {
      throw new Obstacle(
        property,
        `a decorator on ${property.getName()} may use ${name.getText()} before it is loaded`,
      );
    }
  }
}
