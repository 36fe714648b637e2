// Finds equal items in a list, in linear time. Each value gets a number, which equal values share.

import { isBytes, isDate, isMap, isSet } from '../../data/built-ins.js';
import { getOrCreate } from '../../data/caches.js';
import { classOf, isObject, isPlain } from '../../data/plain-object.js';
import { declarationOf, lineageOf } from '../../declare/registry.js';

/** An instance's own properties and marked members, without those that are skipped in both directions. */
function fieldsOf(instance: object): Map<unknown, unknown> {
  const fields = new Map<unknown, unknown>(Object.entries(instance).filter(([, value]) => typeof value !== 'function'));
  const members = lineageOf(classOf(instance)).flatMap((link) => declarationOf(link).fields);
  for (const { name, access, options } of members) {
    if ((options as { skip?: unknown } | undefined)?.skip === true) fields.delete(name);
    else fields.set(name, access ? access.get?.(instance) : Reflect.get(instance, name));
  }
  // A class that hooks map, such as a URL or a decimal, may show its state only as text.
  const hasOwnText = typeof instance.toString === 'function' && instance.toString !== Object.prototype.toString;
  if (hasOwnText) fields.set(String, String(instance));
  return fields;
}

class Numbering {
  /** Scalars by value, and objects by identity. */
  private readonly byValue = new Map<unknown, number>();
  private readonly byContents = new Map<string, number>();

  numberOf(value: unknown): number {
    const known = this.byValue.get(value);
    if (known !== undefined) return known;
    // An object has a number of its own while its contents are looked at, so that a cycle ends there.
    const own = this.byValue.size;
    this.byValue.set(value, own);
    const contents = isObject(value) ? this.contentsOf(value) : undefined;
    if (contents === undefined) return own;
    const shared = getOrCreate(this.byContents, contents, () => own);
    this.byValue.set(value, shared);
    return shared;
  }

  /** Undefined for an instance of which nothing can be seen. It equals only itself. */
  private contentsOf(value: object): string | undefined {
    if (Array.isArray(value)) return `list ${value.map((item) => this.numberOf(item))}`;
    if (isDate(value)) return `date ${value.getTime()}`;
    if (isBytes(value)) return `bytes ${value.join()}`;
    if (isSet(value) || isMap(value)) return `keyed ${this.unordered(value.entries())}`;
    if (isPlain(value)) return `object ${this.unordered(Object.entries(value))}`;
    const fields = fieldsOf(value);
    return fields.size > 0 ? `instance ${this.numberOf(classOf(value))} ${this.unordered(fields)}` : undefined;
  }

  private unordered(entries: Iterable<[unknown, unknown]>): string {
    const present = [...entries].filter(([, value]) => value !== undefined);
    const pairs = present.map(([key, value]) => `${this.numberOf(key)}:${this.numberOf(value)}`);
    return pairs.sort().join();
  }
}

/** The indexes of the first two items that are equal, if any are. */
export function findRepeat(items: readonly unknown[]): [first: number, second: number] | undefined {
  const numbering = new Numbering();
  const indexes = new Map<number, number>();
  for (const [index, item] of items.entries()) {
    const first = getOrCreate(indexes, numbering.numberOf(item), () => index);
    if (first !== index) return [first, index];
  }
  return undefined;
}
