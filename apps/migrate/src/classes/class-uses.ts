// A class that is handed to other code as a value may be validated or transformed there, by its old decorators.
import { Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { calleeOf, NEST, OBJMAP, SWAGGER, TRANSFORMER, UNRELATED, VALIDATOR } from '../project/origin.js';
import { functionOf, isPropertyName, usesOf, wrapped } from '../project/syntax.js';
import type { Catalog, Model } from './catalog.js';

/** Code that relies on a class's old decorators, or may. */
export interface Use {
  readonly model: Model;
  readonly node: Node;
  readonly text: string;
}

const TEST_MATCHERS = /^(toBeInstanceOf|instanceOf|instanceof|any|describe)$/;
const ORM_METHODS = /^(getRepository|getTreeRepository|createQueryBuilder|createMap)$/;

/** The expression that carries a value along: the list, object or `() => …` that it stands in. */
function carrierOf(node: Node): Node {
  const outer = wrapped(node);
  const parent = outer.getParentOrThrow();
  if (Node.isPropertyAssignment(parent) || Node.isShorthandPropertyAssignment(parent)) {
    return carrierOf(parent.getParent());
  }
  const carries =
    Node.isArrayLiteralExpression(parent) || Node.isArrowFunction(parent) || Node.isConditionalExpression(parent);
  return carries ? carrierOf(parent) : outer;
}

function onlyNamesIt(node: Node, catalog: Catalog): boolean {
  const parent = node.getParentOrThrow();
  if (Node.isExpressionWithTypeArguments(parent)) {
    const clause = parent.getParentIfKind(SyntaxKind.HeritageClause);
    const heir = clause?.getParent();
    if (clause?.getToken() !== SyntaxKind.ExtendsKeyword || Node.isInterfaceDeclaration(heir)) return true;
    return catalog.modelOf(heir)?.bases.length === 1;
  }
  if (Node.isNewExpression(parent)) return parent.getExpression() === node;
  if (Node.isBinaryExpression(parent)) return /^(instanceof|[!=]==?)$/.test(parent.getOperatorToken().getText());
  if (Node.isPropertyAccessExpression(parent)) return parent.getName() !== 'prototype';
  return (
    Node.isTypeNode(parent) ||
    Node.isQualifiedName(parent) ||
    Node.isClassDeclaration(parent) ||
    Node.isTemplateSpan(parent) ||
    Node.isExportAssignment(parent) ||
    !!node.getFirstAncestor((each) => Node.isImportDeclaration(each) || Node.isExportDeclaration(each))
  );
}

/** Follows a class, as a value, to the first place that may read its old decorators. */
function follow(node: Node, catalog: Catalog, seen: Set<Node>): Node | undefined {
  if (seen.has(node) || onlyNamesIt(wrapped(node), catalog)) return undefined;
  seen.add(node);
  const argument = carrierOf(node);
  const call = argument.getParent();
  const first = (uses: Node[]) => uses.map((use) => follow(use, catalog, seen)).find(Boolean);
  if (Node.isVariableDeclaration(call) && !call.getVariableStatement()?.isExported()) {
    return Node.isIdentifier(call.getNameNode()) ? first(usesOf(call.getNameNode(), call.getSourceFile())) : node;
  }
  const factory = call?.asKind(SyntaxKind.ReturnStatement)?.getParent().getParentIfKind(SyntaxKind.FunctionDeclaration);
  if (factory?.getName()) {
    const names = factory.findReferencesAsNodes().filter((name) => !onlyNamesIt(name, catalog));
    const calls = names.map((name) => name.getParentIfKind(SyntaxKind.CallExpression));
    return calls.every((each, index) => each?.getExpression() === names[index]) ? first(calls as Node[]) : node;
  }
  if (!Node.isCallExpression(call) && !Node.isNewExpression(call)) return node;

  const origin = calleeOf(call);
  if (origin) return isHarmless(call, catalog) ? undefined : call;
  const callee = call.getExpression();
  const name = Node.isPropertyAccessExpression(callee) ? callee.getName() : callee.getText();
  if (
    TEST_MATCHERS.test(name) ||
    ORM_METHODS.test(name) ||
    /^(Array\.isArray|Object\.defineProperty)$/.test(callee.getText())
  ) {
    return undefined;
  }
  const fn = functionOf(callee);
  const parameter = fn?.getParameters()[call.getArguments().indexOf(argument)]?.getNameNode();
  return fn && Node.isIdentifier(parameter) ? first(usesOf(parameter, fn)) : call;
}

function isHarmless(call: Node, catalog: Catalog): boolean {
  const { library, name } = calleeOf(call) ?? {};
  // A mapped type in an `extends` clause belongs to the family. Anywhere else, it would lose the fields.
  if (/^(Partial|Pick|Omit|Intersection)Type$/.test(name ?? '')) {
    return catalog.models.some((model) => model.mappedTypes.some((each) => each === call));
  }
  if (library === TRANSFORMER) return name === 'Type';
  if (library === VALIDATOR) return name === 'IsInstance';
  if (library === NEST) return name === 'Inject';
  return library === OBJMAP || library === SWAGGER || UNRELATED.includes(library ?? '');
}

/** The places where a class itself reaches the old libraries, or code that the command cannot see. */
export function findClassUses(files: readonly SourceFile[], catalog: Catalog): Use[] {
  const names = new Set(catalog.models.map((model) => model.name));
  return files.flatMap((file) => {
    const imported = file
      .getImportDeclarations()
      .flatMap((declaration) => [
        declaration.getDefaultImport()?.getText(),
        ...declaration.getNamedImports().map((each) => each.getAliasNode()?.getText()),
      ]);
    const identifiers = file.getDescendantsOfKind(SyntaxKind.Identifier);
    return identifiers
      .filter((name) => names.has(name.getText()) || imported.includes(name.getText()))
      .flatMap((name) => {
        const models = catalog.possibleClasses(name);
        const node = isPropertyName(name) ? name.getParentOrThrow() : name;
        const end = models.length > 0 && follow(node, catalog, new Set());
        return end ? models.map((model) => ({ model, node: end, text: describe(end) })) : [];
      });
  });
}

function describe(end: Node): string {
  const origin = calleeOf(end);
  if (origin?.library === TRANSFORMER || origin?.library === VALIDATOR) {
    return `${origin.name} needs its old decorators; change that call to objmap's, and run the command again`;
  }
  const isCall = Node.isCallExpression(end) || Node.isNewExpression(end);
  const receiver = isCall ? `given to ${end.getExpression().getText().replace(/\s+/g, '')}` : 'passed on as a value';
  return `the class is ${receiver}, and may need its old decorators there`;
}
