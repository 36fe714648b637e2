// Whether two types can take the same value. In doubt, they can.
import {
  alternativesOf,
  childrenOf,
  type Literal,
  type ModelClass,
  type ModelField,
  type ModelType,
  typesOf,
} from '../types/model-type.js';

/** Beyond this many alternatives in a union, they are not compared pair by pair. */
export const MAX_COMPARED = 500;

const JSON_KINDS: Record<string, string> = {
  date: 'string',
  day: 'string',
  bytes: 'string',
  int: 'number',
  integer: 'number',
  tuple: 'array',
  record: 'object',
  class: 'object',
};

export function jsonKindOf({ kind }: ModelType): string {
  return JSON_KINDS[kind] ?? kind;
}

function mayTake(type: ModelType, value: Literal): boolean {
  return type.kind === 'literal' ? type.values.includes(value) : jsonKindOf(type) === typeof value;
}

function literalsOf(type: ModelType): readonly Literal[] | undefined {
  const [only, another] = alternativesOf(type);
  return only?.kind === 'literal' && !another ? only.values : undefined;
}

/** True if every object of the first class has a constant that the second's field of that key refuses. */
function hasOtherTag(a: ModelClass, b: ModelClass): boolean {
  if (a.tag !== undefined && b.tag !== undefined) return a.tag !== b.tag;
  return a.fields.some(({ key, type, isRequired }) => {
    const own = isRequired && literalsOf(type);
    const rival = own && b.fields.find((field) => field.key === key);
    const others = rival && literalsOf(rival.type);
    return own && others && !own.some((value) => others.includes(value));
  });
}

function requiresRefusedKey(a: ModelClass, b: ModelClass): boolean {
  return b.others.kind === 'never' && a.fields.some(({ key, isRequired }) => isRequired && !hasKey(b, key));
}

function hasKey({ fields }: ModelClass, key: string): boolean {
  return fields.some((field) => field.key === key);
}

function excludes(a: ModelType, b: ModelType): boolean {
  if (a.kind === 'unknown' || b.kind === 'unknown') return false;
  if (a.kind === 'literal') return !a.values.some((value) => mayTake(b, value));
  if (a.kind === 'class' && b.kind === 'class') {
    return hasOtherTag(a.declaration, b.declaration) || requiresRefusedKey(a.declaration, b.declaration);
  }
  return b.kind !== 'literal' && jsonKindOf(a) !== jsonKindOf(b);
}

/** Takes two types that are no unions. */
export function mayOverlap(a: ModelType, b: ModelType): boolean {
  return !excludes(a, b) && !excludes(b, a);
}

/** True if no value fits two of the types. */
export function areDisjoint(types: readonly ModelType[]): boolean {
  const groups = types.map((type) => alternativesOf(type).filter(({ kind }) => kind !== 'never'));
  if (groups.flat().length > MAX_COMPARED) return false;
  return groups.every((group, index) =>
    groups
      .slice(0, index)
      .flat()
      .every((a) => group.every((b) => !mayOverlap(a, b))),
  );
}

/** A class knows the keys of its subclasses too, and every key if it has a flattened record. */
function mayKnowMore(rival: ModelClass, other: ModelClass): boolean {
  return [rival, ...(rival.subclasses ?? [])].some(
    ({ fields, others }) => others.kind === 'record' || fields.some(({ key }) => !hasKey(other, key)),
  );
}

/**
 * `t.union` does not try a class once a member that knows more of an object's keys has failed. That is right for a class
 * that would drop those keys, but not for one that keeps them. This tells whether a union has such a pair.
 */
export function maySkipFittingMember(members: readonly ModelType[]): boolean {
  const objects = members.flatMap((member) => {
    const alternatives = alternativesOf(member);
    const [only] = alternatives;
    if (!alternatives.some((type) => jsonKindOf(type) === 'object')) return [];
    // A record or an inner union counts as knowing every key.
    return [only?.kind === 'class' && alternatives.length === 1 ? only.declaration : undefined];
  });
  if (objects.length > MAX_COMPARED) return true;
  const open = members.flatMap((member) => {
    const [only, another] = alternativesOf(member).filter(({ kind }) => kind !== 'null');
    return only?.kind === 'class' && !another && only.declaration.others.kind !== 'never' ? [only.declaration] : [];
  });
  const mayOutrank = (rival: ModelClass | undefined, each: ModelClass): boolean =>
    !rival || (mayKnowMore(rival, each) && !hasOtherTag(each, rival));
  return objects.length > 1 && open.some((each) => objects.some((rival) => rival !== each && mayOutrank(rival, each)));
}

function hidesData({ annotations }: ModelField): boolean {
  return annotations.default !== undefined || Boolean(annotations.readOnly || annotations.writeOnly);
}

/**
 * `uniqueItems` compares what a program sees of the items. This tells whether that differs wherever the data does: not if
 * an item may have a default or a date in some zone.
 */
export function showsAllData(item: ModelType): boolean {
  const open = new Set([item]);
  for (const type of open) {
    if (['date', 'day', 'bytes'].includes(type.kind)) return false;
    if (type.kind === 'class' && type.declaration.fields.some(hidesData)) return false;
    const inner = 'declaration' in type ? typesOf(type.declaration) : childrenOf(type);
    for (const each of inner) open.add(each);
  }
  return true;
}
