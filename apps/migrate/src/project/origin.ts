import { Node, SyntaxKind } from 'ts-morph';
import { declarationOf, unwrapped } from './syntax.js';

/** An export of an installed package. */
export interface Origin {
  /** The package's name, without any path inside it. */
  readonly library: string;
  readonly name: string;
}

export const VALIDATOR = 'class-validator';
export const TRANSFORMER = 'class-transformer';
export const SWAGGER = '@nestjs/swagger';
export const NEST = '@nestjs/common';
export const OBJMAP = 'objmap';

/** Libraries whose decorators and functions have nothing to do with validation, and can stay on a moved class. */
export const UNRELATED: readonly string[] = ['typeorm', '@nestjs/typeorm', '@nestjs/mongoose', '@nestjs/graphql'];

/** The package that a module belongs to. All of objmap counts as one, and so do Nest's forks and their originals. */
export function libraryOf(specifier: string): string {
  if (/^@?objmap\//.test(specifier)) return OBJMAP;
  const segments = specifier.replace(/^@nestjs\/(?=class-)/, '').split('/');
  return segments.slice(0, segments[0]?.startsWith('@') ? 2 : 1).join('/');
}

/** The library of an import or a re-export, unless it leads to one of the project's own files. */
function libraryAround(node: Node): string | undefined {
  const statement =
    node.getFirstAncestorByKind(SyntaxKind.ImportDeclaration) ??
    node.getFirstAncestorByKind(SyntaxKind.ExportDeclaration);
  const specifier = statement?.getModuleSpecifierValue();
  if (!statement || specifier === undefined || specifier.startsWith('.')) return undefined;
  const library = libraryOf(specifier);
  return library === OBJMAP || !statement.getModuleSpecifierSourceFile() ? library : undefined;
}

/** The package's export that an expression names, through renamed imports, namespaces and re-exports. */
export function originOf(node: Node): Origin | undefined {
  const expression = unwrapped(node);
  if (Node.isPropertyAccessExpression(expression)) {
    const owner = originOf(expression.getExpression());
    if (!owner) return undefined;
    return { ...owner, name: owner.name === '*' ? expression.getName() : `${owner.name}.${expression.getName()}` };
  }
  if (!Node.isIdentifier(expression)) return undefined;

  const seen = new Set<unknown>();
  let symbol = expression.getSymbol();
  for (; symbol?.isAlias() && !seen.has(symbol); symbol = symbol.getImmediatelyAliasedSymbol()) {
    seen.add(symbol);
    const [declaration] = symbol.getDeclarations();
    const library = declaration && libraryAround(declaration);
    const isNamed = Node.isImportSpecifier(declaration) || Node.isExportSpecifier(declaration);
    if (library) return { library, name: isNamed ? declaration.getName() : '*' };
  }
  return undefined;
}

/** The origin of the function or class that a call, a `new` or a decorator uses. */
export function calleeOf(node: Node | undefined): Origin | undefined {
  if (Node.isDecorator(node)) return originOf((node.getCallExpression() ?? node).getExpression());
  return Node.isCallExpression(node) || Node.isNewExpression(node) ? originOf(node.getExpression()) : undefined;
}

/** Whether an expression is the global of this name, such as `Date`. */
export function isGlobal(node: Node, name: string): boolean {
  return node.getText() === name && declarationOf(node)?.getSourceFile().isDeclarationFile() === true;
}
