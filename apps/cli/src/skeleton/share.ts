import { getOrCreate } from '@objmap/internal/maps';
import { join } from './merge.js';
import { current, kindsOf, type ObjectShape, objectsOf, type Shape } from './shape.js';
import { isClass, type Usage, usagesOf } from './usages.js';

/** How many classes one object is compared with. Comparing it with all would take quadratic time. */
const MAX_COMPARISONS = 128;
/** Objects under one name are alike if they have this share of the smaller one's keys in common. */
const OVERLAP_UNDER_ONE_NAME = 0.6;
/** Other objects are alike if they have this share of all their keys in common. */
const OVERLAP = 0.75;

/** An object that may become a class of its own. */
interface Candidate {
  readonly object: ObjectShape;
  /** The words of the key that it first stands under. */
  readonly name: string;
  readonly owner: ObjectShape | undefined;
  /** Its rank by distance from the root. */
  readonly order: number;
}

/** Lets like objects share one class. An object that is like one around it makes that class recursive. */
export function share(root: Shape, rootName: string): void {
  const classes = new ClassIndex();
  let order = 0;
  for (const [object, usages] of usagesOf(root, rootName)) {
    if (object.tag || object.joined || !isClass(object)) continue;
    const { words, owner } = usages[0] as Usage;
    const candidate = { object, name: words.join(), owner, order: order++ };
    const like = classes.likelyMatches(candidate).find((other) => areAlike(other, candidate));
    classes.add(like ?? candidate, candidate);
    if (like) join(like.object, object);
  }
}

/** The classes so far, found by their keys. */
class ClassIndex {
  readonly #all = new Set<Candidate>();
  readonly #byTerm = new Map<string, Set<Candidate>>();

  /** Lets `target` be found by the keys of `source`, which is itself or an object that joins it. */
  add(target: Candidate, source: Candidate): void {
    this.#all.add(target);
    for (const term of termsOf(source)) {
      getOrCreate(this.#byTerm, term, () => new Set()).add(target);
    }
  }

  /** All classes while they are few, and else those that share the object's rarest keys. The oldest comes first. */
  likelyMatches(candidate: Candidate): Candidate[] {
    if (this.#all.size <= MAX_COMPARISONS) return [...this.#all];
    const groups = termsOf(candidate).flatMap((term) => this.#byTerm.get(term) ?? []);
    const matches = new Set<Candidate>();
    for (const group of groups.sort((a, b) => a.size - b.size)) {
      for (const other of group) {
        if (matches.size === MAX_COMPARISONS) break;
        matches.add(other);
      }
    }
    return [...matches].sort((a, b) => a.order - b.order);
  }
}

/** What an object is looked up by: all its keys together, each key under its name, and each key alone. */
function termsOf({ object, name }: Candidate): string[] {
  const keys = [...object.fields.keys()].sort();
  return [`all ${keys.join()}`, ...keys.map((key) => `in ${name} ${key}`), ...keys.map((key) => `key ${key}`)];
}

function areAlike(known: Candidate, added: Candidate): boolean {
  const knownFields = current(known.object).fields;
  const addedFields = added.object.fields;
  const sameName = known.name === added.name;
  const smaller = Math.min(knownFields.size, addedFields.size);
  if (!sameName && smaller < OVERLAP * Math.max(knownFields.size, addedFields.size)) return false;

  const common = [...addedFields.keys()].filter((key) => knownFields.has(key));
  const allKeys = knownFields.size + addedFields.size - common.length;
  // One key in common is chance, except under one name or in one owner.
  const fewestCommon = sameName || known.owner === added.owner ? 1 : 2;
  const neededOverlap = sameName ? OVERLAP_UNDER_ONE_NAME * smaller : OVERLAP * allKeys;
  if (common.length < Math.max(fewestCommon, neededOverlap)) return false;
  return common.every((key) => canBeOne(knownFields.get(key) as Shape, addedFields.get(key) as Shape));
}

/** Sharing must not make a union that neither place had, nor one class of objects with no key in common. */
function canBeOne(known: Shape, added: Shape): boolean {
  const covers = (wide: string, narrow: string): boolean => narrow.split(',').every((kind) => wide.includes(kind));
  if (!covers(kindsOf(known), kindsOf(added)) && !covers(kindsOf(added), kindsOf(known))) return false;
  const knownClasses = objectsOf(known).filter(isClass);
  const addedClasses = objectsOf(added).filter(isClass);
  if (knownClasses.length === 0 || addedClasses.length === 0) return true;
  return knownClasses.some((one) => addedClasses.some((other) => haveCommonKey(one, other)));
}

function haveCommonKey(a: ObjectShape, b: ObjectShape): boolean {
  const [few, many] = a.fields.size < b.fields.size ? [a, b] : [b, a];
  for (const key of few.fields.keys()) if (many.fields.has(key)) return true;
  return false;
}
