// What a member's TypeScript type says, in objmap's terms.
import { type EnumDeclaration, Node, SyntaxKind, type Type, type TypeNode } from 'ts-morph';
import type { Model } from '../classes/catalog.js';
import { importsBack } from '../project/import-graph.js';
import { isGlobal } from '../project/origin.js';
import { declarationOf, type Literal } from '../project/syntax.js';
import type { Member } from './member.js';

export type Kind = 'string' | 'number' | 'boolean' | 'date' | 'list' | 'object';

/** A fixed set of values. */
export interface Choice {
  readonly code: string;
  /** Unknown for an enum of an installed package. */
  readonly values?: readonly Literal[];
  /** The enum's name, if the set is all of one. */
  readonly name?: string;
}

export type Shape =
  | { readonly kind: 'string' | 'number' | 'boolean' | 'date'; readonly choice?: Choice }
  | { readonly kind: 'list'; readonly item: Declared }
  | { readonly kind: 'object'; readonly model: Model; readonly name: string }
  | { readonly kind: 'union'; readonly kinds: readonly ('string' | 'number' | 'boolean')[] }
  /** An interface, a type of an installed package, or any other that objmap cannot check. */
  | { readonly kind: 'opaque'; readonly text: string };

export interface Declared {
  readonly shape: Shape;
  readonly optional: boolean;
  readonly nullable: boolean;
}

export const UNDECLARED: Declared = { shape: { kind: 'opaque', text: 'unknown' }, optional: false, nullable: false };

export function kindOfValues(values: readonly Literal[] | undefined): 'string' | 'number' | 'boolean' | undefined {
  return (['string', 'number', 'boolean'] as const).find((kind) => values?.every((value) => typeof value === kind));
}

export function literalChoice(values: readonly Literal[], { scope }: Member): Choice {
  return { code: `${scope.t}.literal(${values.map((value) => scope.literal(value)).join(', ')})`, values };
}

/** `t.enum` would write a numeric member as its name, so those are listed. */
export function enumChoice(name: string, members: ReadonlyMap<string, Literal>, { scope }: Member): Choice {
  const values = [...members.values()];
  if (kindOfValues(values) === 'string') return { code: `${scope.t}.enum(${name})`, values, name };
  const access = (key: string) => (/^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${scope.literal(key)}]`);
  return {
    code: `${scope.t}.literal(${[...members.keys()].map((key) => name + access(key)).join(', ')})`,
    values,
    name,
  };
}

export function membersOf(declaration: EnumDeclaration): Map<string, Literal> {
  const members = declaration.getMembers();
  return new Map(members.map((each) => [each.getSymbolOrThrow().getName(), each.getValue() ?? Number.NaN]));
}

/** Whether a name can be used as a value, which one from `import type` cannot. */
function isValue(name: Node): boolean {
  const declaration = name.getSymbol()?.getDeclarations()[0];
  if (Node.isImportSpecifier(declaration) && declaration.isTypeOnly()) return false;
  return !declaration?.getFirstAncestorByKind(SyntaxKind.ImportDeclaration)?.isTypeOnly();
}

function scalarKindOf(type: Type): 'string' | 'number' | 'boolean' | undefined {
  if (type.isString() || type.isStringLiteral() || type.isTemplateLiteral()) return 'string';
  if (type.isNumber() || type.isNumberLiteral()) return 'number';
  return type.isBoolean() || type.isBooleanLiteral() ? 'boolean' : undefined;
}

function namedShape(name: Node, member: Member): Shape | undefined {
  if (isGlobal(name, 'Date')) return { kind: 'date' };
  if (!isValue(name)) return undefined;
  const declaration = declarationOf(name);
  const model = member.catalog.modelOf(declaration);
  if (model) return { kind: 'object', model, name: name.getText() };
  if (!Node.isEnumDeclaration(declaration) || declaration.isConstEnum()) return undefined;
  if (importsBack(declaration.getSourceFile(), member.scope.file)) return undefined;
  const choice = enumChoice(name.getText(), membersOf(declaration), member);
  const kind = kindOfValues(choice.values);
  return kind && { kind, choice };
}

/** The shape of a type that the checker has worked out, such as that of an alias or an initial value. */
function inferredShape(types: readonly Type[], text: string, member: Member): Shape {
  const [only] = types;
  if (only && types.length === 1) {
    if (only.getText() === 'Date') return { kind: 'date' };
    const item = only.getArrayElementType();
    if (item) return { kind: 'list', item: inferred([item], item.getText(), member) };
  }
  const kinds = [...new Set(types.map(scalarKindOf))];
  const [kind] = kinds;
  if (!kind || kinds.includes(undefined) || types.some((type) => type.isEnumLiteral())) return { kind: 'opaque', text };
  if (kinds.length > 1) {
    const isWide = types.every((type) => !type.isStringLiteral() && !type.isNumberLiteral());
    return isWide ? { kind: 'union', kinds: kinds.flatMap((each) => each ?? []) } : { kind: 'opaque', text };
  }
  if (kind === 'boolean') {
    const isLiteral = types.length === 1 && only?.isBooleanLiteral();
    return isLiteral ? { kind, choice: literalChoice([only?.getText() === 'true'], member) } : { kind };
  }
  if (only?.isString() || only?.isNumber()) return { kind };
  const values = types.map((type) => type.getLiteralValue());
  return values.includes(undefined)
    ? { kind: 'opaque', text }
    : { kind, choice: literalChoice(values as Literal[], member) };
}

function inferred(types: readonly Type[], text: string, member: Member): Declared {
  const all = types.flatMap((type) => (type.isUnion() ? type.getUnionTypes() : [type]));
  const present = all.filter((type) => !type.isNull() && !type.isUndefined());
  return {
    shape: inferredShape(present, text, member),
    optional: all.some((type) => type.isUndefined()),
    nullable: all.some((type) => type.isNull()),
  };
}

function alternativesOf(node: TypeNode): TypeNode[] {
  if (Node.isParenthesizedTypeNode(node)) return alternativesOf(node.getTypeNode());
  return Node.isUnionTypeNode(node) ? node.getTypeNodes().flatMap(alternativesOf) : [node];
}

function itemOf(node: TypeNode): TypeNode | undefined {
  if (Node.isArrayTypeNode(node)) return node.getElementTypeNode();
  if (Node.isTypeOperatorTypeNode(node)) {
    return node.getOperator() === SyntaxKind.ReadonlyKeyword ? itemOf(node.getTypeNode()) : undefined;
  }
  const isList = Node.isTypeReference(node) && /^(Readonly)?Array$/.test(node.getTypeName().getText());
  return isList ? node.getTypeArguments()[0] : undefined;
}

/** Goes by the syntax as far as it can, since the checker takes a union with an unresolved member for `any`. */
function written(node: TypeNode, member: Member): Declared {
  const all = alternativesOf(node);
  const present = all.filter((each) => !['null', 'undefined'].includes(each.getText()));
  const has = (text: string) => all.some((each) => each.getText() === text);
  const only = present.length === 1 ? present[0] : undefined;
  const item = only && itemOf(only);
  const named = Node.isTypeReference(only) ? namedShape(only.getTypeName(), member) : undefined;
  const types = present.map((each) => each.getType());
  const rest = inferred(types, present.map((each) => each.getText()).join(' | '), member);
  return {
    shape: item ? { kind: 'list', item: written(item, member) } : (named ?? rest.shape),
    optional: has('undefined') || rest.optional,
    nullable: has('null') || rest.nullable,
  };
}

function typeNodeOf({ node }: Member): TypeNode | undefined {
  return Node.isPropertyDeclaration(node) ? node.getTypeNode() : node.getReturnTypeNode();
}

function hasQuestionMark({ node }: Member): boolean {
  return Node.isPropertyDeclaration(node) && node.hasQuestionToken();
}

export function declaredTypeOf(member: Member): Declared {
  const { node } = member;
  const typeNode = typeNodeOf(member);
  const initializer = Node.isPropertyDeclaration(node) && !node.isReadonly() ? node.getInitializer() : undefined;
  // `order = Order.Ascending` has the type of the whole enum.
  const owner = Node.isPropertyAccessExpression(initializer) ? initializer.getExpression() : undefined;
  const ofEnum = owner && Node.isEnumDeclaration(declarationOf(owner)) ? namedShape(owner, member) : undefined;
  const guessed = () => ({ ...inferred([node.getType()], 'unknown', member), ...(ofEnum && { shape: ofEnum }) });
  const declared = typeNode ? written(typeNode, member) : guessed();
  return { ...declared, optional: declared.optional || hasQuestionMark(member) };
}

/** The member's type as code, if it can be named where the member stands. */
export function declaredTextOf(member: Member): string | undefined {
  const type = member.node.getType();
  const isPlain = type.isString() || type.isNumber() || type.isBoolean();
  const typeNode = typeNodeOf(member);
  const text = typeNode?.getText() ?? (isPlain ? type.getText() : undefined);
  const isParameter = (name: Node) => Node.isTypeParameterDeclaration(declarationOf(name));
  if (!text || text.includes('\n') || typeNode?.getDescendantsOfKind(SyntaxKind.Identifier).some(isParameter)) {
    return undefined;
  }
  return hasQuestionMark(member) && !/\bundefined$/.test(text) ? `${text} | undefined` : text;
}
