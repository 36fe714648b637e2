import { join } from './merge.js';
import { isClass, type Place, placesOf } from './places.js';
import { current, keysOf, kindsOf, type ObjectShape, type Shape } from './shape.js';

/** Lets like objects share one class. An object that is like one around it makes that class recursive. */
export function share(root: Shape, rootName: string): void {
  const kept: { object: ObjectShape; place: Place }[] = [];
  for (const [object, places] of placesOf(root, rootName)) {
    if (object.tag || object.joined || !isClass(object)) continue;
    const place = places[0] as Place;
    const like = kept.find((other) => areAlike(current(other.object), object, other.place, place));
    if (like) join(like.object, object);
    else kept.push({ object, place });
  }
}

/** Objects under one name need most keys of the smaller in common; others need nearly all keys of both. */
function areAlike(a: ObjectShape, b: ObjectShape, placeOfA: Place, placeOfB: Place): boolean {
  const sameName = placeOfA.words.join() === placeOfB.words.join();
  const smaller = Math.min(a.fields.size, b.fields.size);
  if (!sameName && smaller < 0.75 * Math.max(a.fields.size, b.fields.size)) return false;

  let common = 0;
  for (const [key, shape] of b.fields) {
    const other = a.fields.get(key);
    if (!other) continue;
    if (!canBeOne(shape, other)) return false;
    common++;
  }
  if (sameName) return common > 0 && common >= 0.6 * smaller;
  // One key in common is chance, except between neighbours.
  const enough = placeOfA.owner === placeOfB.owner ? 1 : 2;
  return common >= enough && common >= 0.75 * (a.fields.size + b.fields.size - common);
}

/** Sharing must not make a union that neither place had, nor one class of objects with no key in common. */
function canBeOne(a: Shape, b: Shape): boolean {
  const covers = (wide: string, narrow: string): boolean => narrow.split(',').every((kind) => wide.includes(kind));
  if (!covers(kindsOf(a), kindsOf(b)) && !covers(kindsOf(b), kindsOf(a))) return false;
  const [keys, others] = [keysOf(a), new Set(keysOf(b))];
  return keys.length === 0 || others.size === 0 || keys.some((key) => others.has(key));
}
