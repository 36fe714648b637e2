import { isPlural, wordsOf } from '../print/words.js';
import { areUniform, isFlat, keysOf, kindsOf, type ObjectShape, type Shape } from './shape.js';

/** Numbers, dates and versions; long runs of digits, hashes and UUIDs; paths, URLs, media types and addresses. */
const IDENTIFIER = /^[-+]?\d[\d.:TZ +-]*$|\d{5}|^(?=.*\d)[\da-f-]{8,}$|^\/|\w\/\w|:\/\/|\w@\w/i;
/** Host names, file names and scopes, but also the field names of some logs. */
const DOTTED = /\w[.:]\w/;
/** Keys under which people put names of their own choosing. */
const FREE_FORM = /(^| )(labels|annotations|env|environment|headers|dependencies|scripts|variables|vars|tags|names)$/;
/** `totals by region`, but not `created by user`. */
const INDEX = /(^|s )by \w+$/;

// These thresholds are judgements, not measurements. print.test.ts has examples on both sides of them.
/** So many keys with values of one kind are data. */
const MANY_KEYS = 50;
/** Fewer are enough where the average key is in less than this share of the objects. */
const RARE_PRESENCE = 0.2;
const MANY_RARE_KEYS = 12;
/** Objects under a plural key are entries if this share of their keys is in another of them too. */
const SHARED_UNDER_PLURAL = 0.5;
/** Under any other key, many objects are entries if they share this much. */
const MANY_ENTRIES = 6;
const SHARED_AMONG_MANY = 0.8;
/** A few objects are entries if each has this share of all their keys. */
const FEW_ENTRIES = 3;
const COMPLETE = 0.75;

/** Judges whether an object's keys are data rather than the names of fields. `key` is where the object stands. */
export function isDictionary(object: ObjectShape, key = ''): boolean {
  const keys = [...object.fields.keys()];
  const values = [...object.fields.values()];
  if (keys.length === 0) return false;

  const uniform = areUniform(values);
  const mostMatch = (...patterns: RegExp[]): boolean => {
    const share = keys.filter((name) => patterns.some((pattern) => pattern.test(name))).length / keys.length;
    return uniform ? share >= 0.5 : share > 0.5;
  };
  if (mostMatch(IDENTIFIER)) return true;
  const words = wordsOf(key).join(' ');
  if (FREE_FORM.test(words) && values.every(isFlat)) return true;
  if (INDEX.test(words) && uniform) return true;

  // Keys that come back in object after object are fields, whatever they look like.
  const presence = mean(values.map((value) => value.count / object.count));
  if (object.count > 1 && presence > 0.5) return false;
  if (mostMatch(IDENTIFIER, DOTTED)) return true;
  if (uniform && keys.length >= (presence < RARE_PRESENCE ? MANY_RARE_KEYS : MANY_KEYS)) return true;
  return holdsEntries(values, isPlural(key));
}

/** Tells whether the values are objects enough alike, and enough in number, to be entries of one sort. */
function holdsEntries(values: readonly Shape[], plural: boolean): boolean {
  const present = values.filter((value) => kindsOf(value) !== '');
  if (present.length < 2 || present.some((value) => kindsOf(value) !== 'object')) return false;

  const keySets = present.map((value) => new Set(keysOf(value)));
  const uses = new Map<string, number>();
  for (const keys of keySets) for (const key of keys) uses.set(key, (uses.get(key) ?? 0) + 1);
  if (uses.size === 0) return plural;

  const filled = keySets.filter((keys) => keys.size > 0);
  const shared = mean(filled.map((keys) => [...keys].filter((key) => uses.get(key) !== 1).length / keys.size));
  if (plural) return shared >= SHARED_UNDER_PLURAL;
  if (present.length >= MANY_ENTRIES) return shared >= SHARED_AMONG_MANY;
  return present.length >= FEW_ENTRIES && keySets.every((keys) => keys.size >= COMPLETE * uses.size);
}

function mean(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}
