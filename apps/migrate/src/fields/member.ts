import { dirname } from 'node:path';
import { type Decorator, type GetAccessorDeclaration, Node, type PropertyDeclaration, SyntaxKind } from 'ts-morph';
import type { Catalog, Model } from '../classes/catalog.js';
import type { Scope } from '../edits/scope.js';
import { Obstacle } from '../obstacle.js';
import type { Settings } from '../project/settings.js';
import { declarationOf, isPropertyName } from '../project/syntax.js';
import { compilerOptionsOf, hasStrictNulls } from '../project/tsconfig.js';

/** A property or a getter that is about to become a field, with all that its translation depends on. */
export interface Member {
  readonly node: PropertyDeclaration | GetAccessorDeclaration;
  readonly key: string;
  readonly model: Model;
  /** The decorators that are in force for it, those that it inherits included. */
  readonly decorators: readonly Decorator[];
  /** Whether `PartialType` has made it optional. */
  readonly isPartial: boolean;
  /** Whether its class is read from requests. */
  readonly isRequest: boolean;
  /** Whether its class is read from a query or a path, where all values are text. */
  readonly isFromText: boolean;
  readonly scope: Scope;
  readonly settings: Settings;
  readonly catalog: Catalog;
  /** Whether objmap will know a class, once the command has run. */
  isDeclared(model: Model): boolean;
  /** Records how the field will behave differently. */
  note(text: string): void;
}

export function isStrict({ scope }: Member): boolean {
  return hasStrictNulls(compilerOptionsOf(dirname(scope.file.getFilePath())));
}

/** The names in an expression that are declared outside it. */
export function freeNamesIn(node: Node): Node[] {
  const names = [node, ...node.getDescendants()].filter((each) => each.isKind(SyntaxKind.Identifier));
  return names.filter((name) => {
    const isLocal = name.getSymbol()?.getDeclarations()[0]?.getAncestors().includes(node);
    return !isPropertyName(name) && !isLocal && name.getText() !== 'undefined';
  });
}

export function isGlobalName(name: Node): boolean {
  return !name.getSymbol()?.isAlias() && (declarationOf(name)?.getSourceFile().isDeclarationFile() ?? false);
}

/** An expression's text, to be printed at the member. One from another file must mean the same in this one. */
export function codeOf(node: Node, member: Member): string {
  const { file } = member.scope;
  if (node.getSourceFile() === file) return node.getText();
  const isHereToo = (name: Node) => {
    const local = file.getLocal(name.getText());
    const declarations = (local?.getAliasedSymbol() ?? local)?.getDeclarations() ?? [];
    return declarations.some((each) => each === declarationOf(name));
  };
  const foreign = freeNamesIn(node).find((name) => !isGlobalName(name) && !isHereToo(name));
  if (foreign) throw new Obstacle(member.node, `${member.key} needs ${foreign.getText()} from another file`);
  return node.getText().replace(/\r?\n/g, member.scope.newline);
}

export function initializerOf({ node }: Member): Node | undefined {
  const initializer = Node.isPropertyDeclaration(node) ? node.getInitializer() : undefined;
  return initializer?.getText() === 'undefined' ? undefined : initializer;
}
