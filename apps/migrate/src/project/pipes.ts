// The `ValidationPipe`s of an application, and the options that each is given.
import { Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { OBJMAP, originOf } from './origin.js';
import { functionOf, isPropertyName, keyOf, literalOf, resolved, resultOf } from './syntax.js';

export interface Pipe {
  readonly node: Node;
  /** Its options and its `transformOptions`, by name. Undefined if the sources do not tell all of them. */
  readonly options: ReadonlyMap<string, Node> | undefined;
}

const TEST_FILE = /[.-](spec|test)\.[cm]?tsx?$/;

export function isValidationPipe(name: Node): boolean {
  const origin = originOf(name);
  return !!origin && origin.library !== OBJMAP && origin.name.endsWith('ValidationPipe');
}

/** The options in an object, through constants, spreads and functions that only return it. */
export function optionsIn(node: Node | undefined, depth = 0): Map<string, Node> | undefined {
  if (!node) return new Map();
  if (depth > 10) return undefined;
  const value = resolved(node);
  if (Node.isCallExpression(value)) {
    const fn = functionOf(value.getExpression());
    const result = fn && resultOf(fn);
    return result && optionsIn(result, depth + 1);
  }
  if (!Node.isObjectLiteralExpression(value)) return undefined;

  const options = new Map<string, Node>();
  for (const property of value.getProperties()) {
    const isSpread = Node.isSpreadAssignment(property);
    const key = isSpread ? undefined : keyOf(property.getNameNode());
    const given = isSpread
      ? property.getExpression()
      : (property.asKind(SyntaxKind.PropertyAssignment)?.getInitializer() ?? property.getNameNode());
    const entries =
      isSpread || key === 'transformOptions' ? optionsIn(given, depth + 1) : key && [[key, given] as const];
    if (!entries) return undefined;
    for (const [name, option] of entries) options.set(name, option);
  }
  return options;
}

function pipeAt(node: Node): Pipe {
  const parent = node.getParentOrThrow();
  if (Node.isNewExpression(parent)) return { node, options: optionsIn(parent.getArguments()[0]) };
  // Nest makes an instance of the bare class, with no options.
  if (!Node.isExpressionWithTypeArguments(parent)) return { node, options: new Map() };
  const [superCall] = (node.getFirstAncestorByKind(SyntaxKind.ClassDeclaration)?.getConstructors() ?? [])
    .flatMap((each) => each.getDescendantsOfKind(SyntaxKind.CallExpression))
    .filter((call) => call.getExpression().getText() === 'super');
  return { node, options: superCall && optionsIn(superCall.getArguments()[0]) };
}

/** The pipes that the application runs with. Those of its tests are left out. */
export function findPipes(files: readonly SourceFile[]): Pipe[] {
  return files
    .filter((file) => !TEST_FILE.test(file.getBaseName()))
    .flatMap((file) => file.getDescendantsOfKind(SyntaxKind.Identifier))
    .filter((name) => name.getText().includes('Pipe') && !Node.isTypeReference(name.getParent()))
    .filter((name) => !name.getFirstAncestorByKind(SyntaxKind.ImportDeclaration))
    .map((name) => (isPropertyName(name) ? name.getParentOrThrow() : name))
    .filter(isValidationPipe)
    .map(pipeAt);
}

export function convertsImplicitly({ options }: Pipe): boolean {
  return literalOf(options?.get('enableImplicitConversion')) === true;
}
