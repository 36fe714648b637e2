import globals from 'globals';
import type { ObjectShape, Shape } from './shape.js';
import { type Usage, usagesOf } from './usages.js';
import { elementOf, numberer, pascalOf } from './words.js';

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

/** Names every class after its keys. `rootClass` is the class that is the whole document, if one is. */
export function nameClasses(root: Shape, rootName: string, rootClass?: ObjectShape): Map<ObjectShape, string> {
  const usages = usagesOf(root, rootName);
  const preferredNames = new Map([...usages.keys()].map((object) => [object, pascalOf(wordsFor(object, usages))]));
  const claims = new Map<string, number>();
  for (const name of preferredNames.values()) claims.set(name, (claims.get(name) ?? 0) + 1);

  const names = new Map<ObjectShape, string>();
  const taken = new Set([rootName]);
  const isFree = (name: string): boolean => isFreeName(name) && !taken.has(name);
  const numbered = numberer(isFree);

  function nameOf(object: ObjectShape, preferred: string): string {
    const owners = new Set(usages.get(object)?.map((usage) => usage.owner));
    const [owner] = owners;
    const ownerName = (owner && names.get(owner)) ?? rootName;
    const qualified = owner && owner !== rootClass ? [ownerName + preferred] : [];
    // Rivals for a name all take their owner's name too, except one that has several owners.
    const mayGoUnqualified = claims.get(preferred) === 1 || owners.size > 1;
    const choices = mayGoUnqualified ? [preferred, ...qualified] : [...qualified, preferred];
    const stem = IDENTIFIER.test(preferred) ? preferred : ownerName + (preferred || 'Item');
    return [...choices, stem, `${stem}Data`].find(isFree) ?? numbered(stem);
  }

  for (const [object, preferred] of preferredNames) {
    const name = object === rootClass ? rootName : nameOf(object, preferred);
    names.set(object, name);
    taken.add(name);
  }
  return names;
}

/**
 * A class that stands under several keys is named by their common ending (`billingAddress`, `homeAddress`), or, if it
 * is all that its owner holds, as an element of that (`sizes.small`, `sizes.large`).
 */
function wordsFor(object: ObjectShape, all: ReadonlyMap<ObjectShape, readonly Usage[]>): readonly string[] {
  const usages = all.get(object) ?? [];
  const first = usages[0]?.words ?? [];
  for (let start = 0; start < first.length; start++) {
    const ending = first.slice(start);
    const fits = ({ words }: Usage): boolean => words.slice(-ending.length).join() === ending.join();
    if (usages.every(fits) && ending.join() !== 'item') return ending;
  }
  const owner = usages[0]?.owner;
  const ownerUsage = owner && all.get(owner)?.[0];
  if (!owner || !ownerUsage) return first;
  const usesInOwner = usages.filter((usage) => usage.owner === owner).length;
  const fillsOwner = usesInOwner > 1 && usesInOwner === owner.fields.size;
  return fillsOwner ? elementOf(ownerUsage.words) : first;
}
