// The types of the models, before they have names and are printed.
import type { Annotations, Schema } from '../schema/schema.js';

/** A rule of a schema that the model does not check. */
export interface Unstated {
  readonly schema: Schema;
  /** Its keyword, as the comment names it. */
  readonly rule: string;
  /** For a `oneOf`, whose one unstated rule is that only one of these fits. That is no loss if they have no value in common. */
  readonly branches?: readonly ModelType[];
}

/** The arguments of objmap's constraints, by their names. */
export type Constraints = Readonly<Record<string, number | bigint | string | boolean | RegExp>>;

export type Literal = string | number | boolean;

export type ModelType = (
  | { readonly kind: 'unknown' | 'never' | 'null' | 'boolean' | 'date' | 'day' | 'bytes' }
  /** An `int` is a safe integer, and an `integer` may have any size. */
  | { readonly kind: 'string' | 'number' | 'int' | 'integer' }
  | { readonly kind: 'literal'; readonly values: readonly Literal[] }
  | { readonly kind: 'array'; readonly item: ModelType; readonly uniqueItems?: Unstated | undefined }
  | { readonly kind: 'tuple'; readonly items: readonly ModelType[] }
  /** If there are `keys`, each key matches one of them. */
  | { readonly kind: 'record'; readonly value: ModelType; readonly keys?: readonly RegExp[] | undefined }
  | { readonly kind: 'union'; readonly members: readonly ModelType[] }
  | { readonly kind: 'class'; readonly declaration: ModelClass }
  | { readonly kind: 'alias'; readonly declaration: Alias }
) & { readonly constraints?: Constraints; readonly unstated?: readonly Unstated[] };

/** Where a type stands, which gives it its name. */
export interface Site {
  readonly words: readonly string[];
  /** The class that has it in a field. */
  readonly owner?: ModelClass | undefined;
  /** The site of the union that it is a member of, if its own words do not tell. */
  readonly union?: Site;
}

/** A type that has a name and is no class. */
export interface Alias {
  readonly kind: 'alias';
  readonly site: Site;
  /** The named schema that it stands for, if any. */
  readonly schema?: Schema;
  readonly doc?: string | undefined;
  /** Undefined while it is being worked out, which a recursive type can see. */
  type?: ModelType;
}

export interface ModelField {
  readonly key: string;
  readonly type: ModelType;
  readonly isRequired: boolean;
  readonly isSecret: boolean;
  readonly annotations: Annotations;
}

export interface ModelClass {
  readonly kind: 'class';
  readonly site: Site;
  /** The schemas that shape it. */
  readonly parts: readonly Schema[];
  /** The named schema that it stands for, if any. One that turns out to be just this class gives it its site too. */
  readonly schema?: Schema | undefined;
  /** All of them, inherited ones too. Like the members below, they are filled in later, since they may lead back here. */
  fields: readonly ModelField[];
  /** What the keys that no field has may hold: `unknown`, `never` or a record. */
  others: ModelType;
  unstated: readonly Unstated[];
  base?: ModelClass | undefined;
  /** True for a base that only holds what the members of a union have in common. */
  readonly isAbstract?: boolean;
  /** Set for the base of a family. `fallback` says whether it stands for unknown tags. */
  discriminator?: { readonly key: string; readonly fallback: boolean };
  /** The rest of the family, for its base. They must be loaded even if nothing names them. */
  subclasses?: ModelClass[];
  tag?: string | number | undefined;
}

export type Declaration = Alias | ModelClass;

export const UNKNOWN: ModelType = { kind: 'unknown' };
export const NEVER: ModelType = { kind: 'never' };
export const NULL_TYPE: ModelType = { kind: 'null' };

/** The type, with more rules that it does not check. */
export function noting(type: ModelType, unstated: readonly Unstated[]): ModelType {
  return unstated.length ? { ...type, unstated: [...new Set([...(type.unstated ?? []), ...unstated])] } : type;
}

/** The types right inside a type. It does not look into a declaration. */
export function childrenOf(type: ModelType): readonly ModelType[] {
  if (type.kind === 'array') return [type.item];
  if (type.kind === 'record') return [type.value];
  if (type.kind === 'tuple') return type.items;
  return type.kind === 'union' ? type.members : [];
}

/** The type and all that are spelled out inside it. */
export function typesIn(type: ModelType): ModelType[] {
  return [type, ...childrenOf(type).flatMap(typesIn)];
}

/** What a value of the type can be, with unions and finished aliases opened. */
export function alternativesOf(type: ModelType): ModelType[] {
  const open = new Set([type]);
  const alternatives: ModelType[] = [];
  for (const each of open) {
    if (each.kind === 'union') for (const member of each.members) open.add(member);
    else if (each.kind === 'alias' && each.declaration.type) open.add(each.declaration.type);
    else alternatives.push(each);
  }
  return alternatives;
}

export function hasConstraints({ constraints = {} }: ModelType): boolean {
  return Object.keys(constraints).length > 0;
}

export function takesNull(type: ModelType): boolean {
  return alternativesOf(type).some(({ kind }) => kind === 'null' || kind === 'unknown');
}

/** What an alias stands for, or what a class's fields and other keys hold. */
export function typesOf(declaration: Declaration): ModelType[] {
  if (declaration.kind === 'alias') return [declaration.type as ModelType];
  return [...declaration.fields.map(({ type }) => type), declaration.others];
}
