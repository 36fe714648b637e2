import globals from 'globals';
import { numberer } from './words.js';

/** Global types of TypeScript that have no value behind them, and the types that printed code imports. */
const TYPES = `ArrayLike AsyncGenerator AsyncIterable Awaited Capitalize Disposable Exclude Extract Generator Infer
  InstanceType Iterable Lowercase NonNullable Omit Parameters Partial Pick PromiseLike PropertyDescriptor PropertyKey
  Readonly ReadonlyArray ReadonlyMap ReadonlySet Record Required ReturnType Type TypeLike Uncapitalize Uppercase
  View`;

const OF_THE_LANGUAGE = new Set([...Object.keys(globals.builtin), ...TYPES.split(/\s+/)]);
const GLOBAL = new Set([...OF_THE_LANGUAGE, ...Object.keys({ ...globals.browser, ...globals.node })]);
const IDENTIFIER = /^\p{ID_Start}\p{ID_Continue}*$/u;

/** Says what is wrong with a name that the user gave the root, if anything. */
export function faultOfName(name: string): string | undefined {
  if (!IDENTIFIER.test(name) || /^\p{Ll}/u.test(name)) return 'It must be a class name, such as Order.';
  return OF_THE_LANGUAGE.has(name) ? 'JavaScript or TypeScript has a type of that name.' : undefined;
}

/** True if a class can have this name without hiding a global. */
export function isFreeName(name: string): boolean {
  return IDENTIFIER.test(name) && !GLOBAL.has(name);
}

/** What a class would like to be called. */
export interface Wish<Class> {
  /** In PascalCase. It need not be an identifier. */
  readonly name: string;
  /** The class that holds it, unless that is the root. Its name is the prefix that sets this one apart. */
  readonly owner?: Class | undefined;
  /** Whether it takes that prefix where it could do without. By default it does if others have the same wish. */
  readonly prefersPrefix?: boolean | undefined;
}

/** Gives each class a name of its own, in the order of the wishes. `settled` has the names that are not to be chosen. */
export function chooseNames<Class>(
  wishes: ReadonlyMap<Class, Wish<Class>>,
  settled: ReadonlyMap<Class, string>,
  rootName: string,
): Map<Class, string> {
  const claims = new Map<string, number>();
  for (const { name } of wishes.values()) claims.set(name, (claims.get(name) ?? 0) + 1);

  const names = new Map(settled);
  const taken = new Set([rootName, ...settled.values()]);
  const isFree = (name: string): boolean => isFreeName(name) && !taken.has(name);
  const numbered = numberer(isFree);

  function nameOf({ name, owner, prefersPrefix = claims.get(name) !== 1 }: Wish<Class>): string {
    const ownerName = (owner && names.get(owner)) ?? rootName;
    const prefixed = owner ? [ownerName + name] : [];
    const choices = prefersPrefix ? [...prefixed, name] : [name, ...prefixed];
    const stem = IDENTIFIER.test(name) ? name : ownerName + (name || 'Item');
    return [...choices, stem, `${stem}Data`].find(isFree) ?? numbered(stem);
  }

  for (const [wisher, wish] of wishes) {
    if (!names.has(wisher)) names.set(wisher, nameOf(wish));
    taken.add(names.get(wisher) as string);
  }
  return names;
}
