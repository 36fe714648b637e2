import { getOrCreate } from '@objmap/internal/maps';
import {
  alternativesOf,
  childrenOf,
  type Declaration,
  hasConstraints,
  type Literal,
  type ModelType,
  NEVER,
  noting,
  UNKNOWN,
} from './model-type.js';

/** Kinds that read a string and write it in a spelling of their own. */
const RESPELLING: readonly string[] = ['date', 'day', 'bytes'];

/** True for a type that also reads strings which are meant for another member, and so must be tried after that one. */
function convertsText({ kind }: ModelType): boolean {
  return RESPELLING.includes(kind) || kind === 'integer';
}

/** True for a string, a number, a list or a record about which nothing more is said. */
export function isWidest(type: ModelType): boolean {
  if (hasConstraints(type)) return false;
  if (type.kind === 'array') return type.item.kind === 'unknown' && !type.uniqueItems;
  if (type.kind === 'record') return type.value.kind === 'unknown' && !type.keys;
  return ['string', 'number', 'boolean'].includes(type.kind);
}

/** The kind whose widest type holds every value of this one. */
function broadKindOf({ kind }: ModelType): string {
  if (RESPELLING.includes(kind)) return 'string';
  if (kind === 'int' || kind === 'integer') return 'number';
  return kind === 'tuple' ? 'array' : kind === 'class' ? 'record' : kind;
}

const declarationIds = new WeakMap<Declaration, number>();
let declarationCount = 0;

/** The same text for equal types. */
export function identityOf(type: ModelType): string {
  if (type.kind === 'class' || type.kind === 'alias') {
    return `#${getOrCreate(declarationIds, type.declaration, () => declarationCount++)}`;
  }
  const details = [
    type.kind === 'literal' && type.values,
    type.kind === 'record' && type.keys?.map(String),
    type.kind === 'array' && Boolean(type.uniqueItems),
    Object.entries(type.constraints ?? {}).map(String),
  ];
  return `${type.kind}${JSON.stringify(details)}(${childrenOf(type).map(identityOf)})`;
}

function open(type: ModelType): readonly ModelType[] {
  if (type.kind === 'union') return type.members;
  const alternatives = type.kind === 'alias' ? alternativesOf(type) : [];
  const isTrivial = alternatives.length === 1 && ['unknown', 'never'].includes(alternatives[0]?.kind ?? '');
  return isTrivial || alternatives.some((each) => RESPELLING.includes(each.kind)) ? alternatives : [type];
}

/** The type that takes what any of these does, in its simplest form. */
export function unionOf(types: readonly ModelType[]): ModelType {
  const given = types.filter(({ kind }) => kind !== 'never');
  const values = given.filter(({ kind }) => kind !== 'null');
  if (given.length < 2) return given[0] ?? NEVER;
  const all = given.flatMap((type) => (values.length > 1 || type.kind === 'union' ? open(type) : [type]));
  const unstated = [...given, ...all].flatMap((type) => type.unstated ?? []);
  if (all.some(({ kind }) => kind === 'unknown')) return noting(UNKNOWN, unstated);

  const members = withoutCovered(all.filter(({ kind }) => kind !== 'never'));
  const isLast = (member: ModelType): number => Number(alternativesOf(member).some(convertsText));
  if (members.length > 1)
    return noting({ kind: 'union', members: members.sort((a, b) => isLast(a) - isLast(b)) }, unstated);
  return noting(members[0] ?? NEVER, unstated);
}

/** Drops the members that others cover, and joins the literals. */
function withoutCovered(given: readonly ModelType[]): ModelType[] {
  const literals = [...new Set(given.flatMap((type) => (type.kind === 'literal' ? type.values : [])))];
  const all = [...given];
  if (literals.includes(true) && literals.includes(false)) all.push({ kind: 'boolean' });
  // A day also reads a time at midnight, and a date reads a day, so a union of them could change either.
  if (RESPELLING.filter((kind) => all.some((type) => type.kind === kind)).length > 1) all.push({ kind: 'string' });

  const covered = new Set<string>(all.filter(isWidest).map(({ kind }) => kind));
  const values = literals.filter((value: Literal) => !covered.has(typeof value));
  const members = new Map<string, ModelType>();
  for (const type of all) {
    if (type.kind === 'literal') {
      if (values.length) members.set('literal', { kind: 'literal', values });
    } else if (isWidest(type)) members.set(type.kind, type);
    else if (!covered.has(broadKindOf(type))) members.set(identityOf(type), type);
  }
  return [...members.values()];
}
