import { chooseNames, type Wish } from '../print/class-names.js';
import { elementOf, pascalOf } from '../print/words.js';
import type { ObjectShape, Shape } from './shape.js';
import { type Usage, usagesOf } from './usages.js';

/** Names every class after its keys. `rootClass` is the class that is the whole document, if one is. */
export function nameClasses(root: Shape, rootName: string, rootClass?: ObjectShape): Map<ObjectShape, string> {
  const usages = usagesOf(root, rootName);
  const wishes = new Map<ObjectShape, Wish<ObjectShape>>();
  for (const [object, places] of usages) {
    const owners = new Set(places.map((usage) => usage.owner));
    const [owner] = owners;
    wishes.set(object, {
      name: pascalOf(wordsFor(object, usages)),
      owner: owner === rootClass ? undefined : owner,
      // Rivals for a name all take their owner's name too, except one that has several owners.
      prefersPrefix: owners.size > 1 ? false : undefined,
    });
  }
  return chooseNames(wishes, new Map(rootClass && [[rootClass, rootName]]), rootName);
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
