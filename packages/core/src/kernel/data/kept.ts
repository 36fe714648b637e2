import type { PlainObject } from '@objmap/internal/plain-object';

/** Where an object holds its kept keys, out of sight. Other installed copies of the core look there too. */
export const KEPT: unique symbol = Symbol.for('objmap.kept');

export function keptKeysOf(object: object): PlainObject | undefined {
  return (object as { [KEPT]?: PlainObject })[KEPT];
}
