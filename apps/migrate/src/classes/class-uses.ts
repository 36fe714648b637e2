// A class that is handed to other code as a value may be validated or transformed there, by its old decorators.
import { Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { calleeOf, NEST, OBJMAP, type Origin, SWAGGER, TRANSFORMER, UNRELATED, VALIDATOR } from '../project/origin.js';
import { entriesOf, functionOf, isPropertyName, parameterNameOf, usesOf, wrapped } from '../project/syntax.js';
import { type Catalog, MAPPED_TYPES, type Model } from './catalog.js';

/** Code that relies on a class's old decorators, or may. */
export interface Use {
  readonly model: Model;
  readonly node: Node;
  readonly text: string;
}

/** Functions that take a class and read none of its decorators: those of the language, of test runners and of ORMs. */
const HARMLESS_CALLS = [
  /^(Array\.isArray|Object\.defineProperty|describe|expect\.any)$/,
  /\.(toBeInstanceOf|instanceOf)$/,
  /\.(getRepository|getTreeRepository|createQueryBuilder)$/,
  /[mM]anager\s*\.\w+$/,
];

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

/** Whether `if (isDeclared(Class)) return …` has come before, so that only a class that stays gets this far. */
export function isGuarded(name: Node): boolean {
  const before = name
    .getAncestors()
    .filter(Node.isStatement)
    .flatMap((statement) => statement.getPreviousSiblings());
  return before.filter(Node.isIfStatement).some((statement) => {
    const [test, branch] = [statement.getExpression(), statement.getThenStatement()];
    const origin = calleeOf(test);
    const last = Node.isBlock(branch) ? branch.getStatements().at(-1) : branch;
    const isTest = Node.isCallExpression(test) && origin?.library === OBJMAP && origin.name === 'isDeclared';
    return isTest && test.getArguments()[0]?.getText() === name.getText() && Node.isReturnStatement(last);
  });
}

/** Where a value goes next inside the project, or undefined if it leaves what the command can see. */
function nextStepsOf(node: Node, catalog: Catalog): Node[] | undefined {
  const argument = carrierOf(node);
  const parent = argument.getParent();
  if (Node.isVariableDeclaration(parent)) {
    const name = parent.getNameNode();
    const isLocal = Node.isIdentifier(name) && !parent.getVariableStatement()?.isExported();
    return isLocal ? usesOf(name, parent.getSourceFile()) : undefined;
  }
  if (Node.isReturnStatement(parent)) {
    const factory = parent.getParent().getParentIfKind(SyntaxKind.FunctionDeclaration);
    const names = factory?.findReferencesAsNodes().filter((name) => !onlyNamesIt(name, catalog));
    const isCalled = (name: Node) => name.getParentIfKind(SyntaxKind.CallExpression)?.getExpression() === name;
    return names?.every(isCalled) ? names.map((name) => name.getParentOrThrow()) : undefined;
  }
  if (!Node.isCallExpression(parent)) return undefined;
  const fn = functionOf(parent.getExpression());
  const entries = Node.isObjectLiteralExpression(argument) ? entriesOf(argument) : undefined;
  const [key] = [...(entries ?? [])].find(([, value]) => value.containsRange(node.getPos(), node.getEnd())) ?? [];
  const parameter = fn && parameterNameOf(fn, parent.getArguments().indexOf(argument), key);
  return fn?.getBody() && parameter ? usesOf(parameter, fn) : undefined;
}

/** Follows a class, as a value, to the calls of other packages that get it, and to the places where its trail ends. */
function follow(node: Node, catalog: Catalog, seen = new Set<Node>()): Node[] {
  if (seen.has(node) || onlyNamesIt(wrapped(node), catalog) || isGuarded(node)) return [];
  seen.add(node);
  if (node.getParent()?.getParentIfKind(SyntaxKind.PropertyAssignment)?.getName() === 'entities') return [];
  const steps = nextStepsOf(node, catalog);
  if (steps) return steps.flatMap((step) => follow(step, catalog, seen));
  const parent = carrierOf(node).getParent();
  return [Node.isCallExpression(parent) || Node.isNewExpression(parent) ? parent : node];
}

function isHarmless(end: Node, catalog: Catalog): boolean {
  const origin = calleeOf(end);
  if (!origin)
    return Node.isCallExpression(end) && HARMLESS_CALLS.some((each) => each.test(end.getExpression().getText()));
  const { library, name } = origin;
  // A mapped type in an `extends` clause belongs to the family. Anywhere else, it would lose the fields.
  if (name in MAPPED_TYPES) return catalog.models.some((model) => model.mappedTypes.some((each) => each === end));
  if (library === TRANSFORMER) return name === 'Type';
  if (library === VALIDATOR) return name === 'IsInstance';
  if (library === NEST) return name === 'Inject';
  return library === OBJMAP || library === SWAGGER || UNRELATED.includes(library);
}

/** The identifiers of a file that may name one of the classes, under its own name or an import's. */
function mentionsIn(file: SourceFile, names: ReadonlySet<string>): Node[] {
  const renamed = file
    .getImportDeclarations()
    .flatMap((declaration) => [
      declaration.getDefaultImport()?.getText(),
      ...declaration.getNamedImports().map((each) => each.getAliasNode()?.getText()),
    ]);
  return file
    .getDescendantsOfKind(SyntaxKind.Identifier)
    .filter((name) => names.has(name.getText()) || renamed.includes(name.getText()));
}

export interface ClassUses {
  /** The places where a class reaches the old libraries, or code that the command cannot see. */
  readonly old: readonly Use[];
  /** The classes that are given to objmap's own functions, where there is no fallback. */
  readonly direct: readonly Model[];
}

export function findClassUses(files: readonly SourceFile[], catalog: Catalog): ClassUses {
  const names = new Set(catalog.models.map((model) => model.name));
  const ends = files
    .flatMap((file) => mentionsIn(file, names))
    .flatMap((name) => {
      const models = catalog.possibleClasses(name);
      const nodes = models.length > 0 ? follow(isPropertyName(name) ? name.getParentOrThrow() : name, catalog) : [];
      return models.flatMap((model) => nodes.map((node) => ({ model, node })));
    });
  // Services and components are passed around all the time. Only the old libraries would look inside one.
  const mayNeedDecorators = ({ model, node }: Omit<Use, 'text'>) =>
    !isHarmless(node, catalog) && (catalog.candidates.has(model) || isOldLibrary(node));
  const isDirect = (origin?: Origin) => origin?.library === OBJMAP && /marshal$|code$|^readEnv$/i.test(origin.name);
  return {
    old: ends.filter(mayNeedDecorators).map((end) => ({ ...end, text: describe(end.node) })),
    direct: ends.filter(({ node }) => isDirect(calleeOf(node))).map(({ model }) => model),
  };
}

function isOldLibrary(call: Node): boolean {
  return [TRANSFORMER, VALIDATOR].includes(calleeOf(call)?.library ?? '');
}

function describe(end: Node): string {
  if (isOldLibrary(end)) {
    return `${calleeOf(end)?.name} needs its old decorators; change that call to objmap's, and run the command again`;
  }
  const isCall = Node.isCallExpression(end) || Node.isNewExpression(end);
  const receiver = isCall ? `given to ${end.getExpression().getText().replace(/\s+/g, '')}` : 'passed on as a value';
  return `the class is ${receiver}, and may need its old decorators there`;
}
