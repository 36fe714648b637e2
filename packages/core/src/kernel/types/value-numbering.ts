// Compares the program's values by their contents, in linear time. Each gets a number, which equal values share.

import { classOf, lineageOf } from '@objmap/internal/classes';
import { getOrCreate } from '@objmap/internal/maps';
import { Numbering } from '@objmap/internal/numbering';
import { isObject, isPlain } from '@objmap/internal/plain-object';
import { isBytes, isDate, isMap, isSet } from '../data/built-ins.js';
import { KEPT, keptKeysOf } from '../data/kept.js';
import { declarationOf } from '../declare/registry.js';

/** An instance's own properties, marked members and kept keys, without those that are skipped in both directions. */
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
  if (keptKeysOf(instance)) fields.set(KEPT, keptKeysOf(instance));
  return fields;
}

export class ValueNumbering extends Numbering {
  /** A scalar equals only itself, and so does an instance of which nothing can be seen. */
  protected contentsOf(value: unknown): string | undefined {
    if (!isObject(value)) return undefined;
    if (Array.isArray(value)) return `list ${value.map((item) => this.numberOf(item))}`;
    if (isDate(value)) return `date ${value.getTime()}`;
    if (isBytes(value)) return `bytes ${value.join()}`;
    if (isSet(value) || isMap(value)) return `keyed ${this.presentEntries(value.entries())}`;
    if (isPlain(value)) return `object ${this.presentEntries([...Object.entries(value), [KEPT, keptKeysOf(value)]])}`;
    const fields = fieldsOf(value);
    return fields.size > 0 ? `instance ${this.numberOf(classOf(value))} ${this.presentEntries(fields)}` : undefined;
  }

  private presentEntries(entries: Iterable<[unknown, unknown]>): string {
    return this.unordered([...entries].filter(([, value]) => value !== undefined));
  }
}

/** Makes a function that gives, for any value, the first one with the same contents that it was given. */
export function firstOfEquals(): (value: unknown) => unknown {
  const numbering = new ValueNumbering();
  const firsts = new Map<number, unknown>();
  return (value) => (isObject(value) ? getOrCreate(firsts, numbering.numberOf(value), () => value) : value);
}
