import globals from 'globals';
import { type Place, placesOf } from './places.js';
import type { ObjectShape, Shape } from './shape.js';
import { elementOf, pascalOf } from './words.js';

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

/** Names every class after its keys. `rootClass` is the class that is the whole document, if one is. */
export function nameClasses(root: Shape, rootName: string, rootClass?: ObjectShape): Map<ObjectShape, string> {
  const places = placesOf(root, rootName);
  const wishes = new Map([...places.keys()].map((object) => [object, pascalOf(wordsFor(object, places))]));
  const demand = new Map<string, number>();
  for (const wish of wishes.values()) demand.set(wish, (demand.get(wish) ?? 0) + 1);

  const names = new Map<ObjectShape, string>();
  const taken = new Set([rootName]);
  const isFree = (name: string): boolean => IDENTIFIER.test(name) && !taken.has(name) && !GLOBAL.has(name);
  for (const [object, wish] of wishes) {
    const owners = new Set(places.get(object)?.map((place) => place.owner));
    const [owner] = owners;
    const ownerName = (owner && names.get(owner)) ?? rootName;
    const qualified = owner && owner !== rootClass ? [ownerName + wish] : [];
    // Rivals for a name all take their owner's name too, but for one that has several owners.
    const plain = demand.get(wish) === 1 || owners.size > 1 ? [wish, ...qualified] : [...qualified, wish];
    const stem = IDENTIFIER.test(wish) ? wish : ownerName + (wish || 'Item');
    let name = object === rootClass ? rootName : [...plain, stem, `${stem}Data`].find(isFree);
    for (let number = 2; name === undefined; number++) if (isFree(stem + number)) name = stem + number;
    names.set(object, name);
    taken.add(name);
  }
  return names;
}

/**
 * A class that stands under several keys is named by their common ending (`billingAddress`, `homeAddress`), or, if it
 * is all that its owner holds, as an element of that (`sizes.small`, `sizes.large`).
 */
function wordsFor(object: ObjectShape, all: ReadonlyMap<ObjectShape, readonly Place[]>): readonly string[] {
  const places = all.get(object) ?? [];
  const first = places[0]?.words ?? [];
  for (let start = 0; start < first.length; start++) {
    const ending = first.slice(start);
    const fits = ({ words }: Place): boolean => words.slice(-ending.length).join() === ending.join();
    if (places.every(fits) && ending.join() !== 'item') return ending;
  }
  const owner = places[0]?.owner;
  const fillsOwner = places.length > 1 && places.filter((place) => place.owner === owner).length === owner?.fields.size;
  const ownerPlace = owner && all.get(owner)?.[0];
  return fillsOwner && owner.fields.size > 1 && ownerPlace ? elementOf(ownerPlace.words) : first;
}
