import { areUniform, isFlat, keysOf, kindsOf, type ObjectShape, type Shape } from './shape.js';
import { isPlural, wordsOf } from './words.js';

/** Numbers, dates and versions; long runs of digits, hashes and UUIDs; paths, URLs, media types and addresses. */
const IDENTIFIER = /^[-+]?\d[\d.:TZ +-]*$|\d{5}|^(?=.*\d)[\da-f-]{8,}$|^\/|\w\/\w|:\/\/|\w@\w/i;
/** Host names, file names and scopes, but also the field names of some logs. */
const DOTTED = /\w[.:]\w/;
/** Keys under which people put names of their own choosing. */
const FREE_FORM = /(^| )(labels|annotations|env|environment|headers|dependencies|scripts|variables|vars|tags|names)$/;
/** `totals by region`, but not `created by user`. */
const INDEX = /(^|s )by \w+$/;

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
  if ((FREE_FORM.test(words) && values.every(isFlat)) || (INDEX.test(words) && uniform)) return true;

  // Keys that come back in object after object are fields, whatever they look like.
  const presence = mean(values.map((value) => value.count / object.count));
  if (object.count > 1 && presence > 0.5) return false;
  if (mostMatch(IDENTIFIER, DOTTED)) return true;
  if (uniform && keys.length >= (presence < 0.2 ? 12 : 50)) return true;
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
  if (plural) return shared >= 0.5;
  const complete = keySets.every((keys) => keys.size >= 0.75 * uses.size);
  return present.length >= 6 ? shared >= 0.8 : present.length >= 3 && complete;
}

function mean(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}
