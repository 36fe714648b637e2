// `instanceof` fails for values of another realm: an iframe, node:vm, and under Jest all that Node's own APIs return.

/** True for an instance of a built-in class, of this realm or another. */
export function isBuiltIn(value: unknown, builtIn: { readonly name: string }): boolean {
  if (value instanceof (builtIn as new () => object)) return true;
  if (typeof value !== 'object' || value instanceof Object) return false;
  return Object.prototype.toString.call(value) === `[object ${builtIn.name}]`;
}

export const isDate = (value: unknown): value is Date => value instanceof Date || isBuiltIn(value, Date);
export const isBytes = (value: unknown): value is Uint8Array =>
  value instanceof Uint8Array || isBuiltIn(value, Uint8Array);
export const isMap = (value: unknown): value is Map<unknown, unknown> => value instanceof Map || isBuiltIn(value, Map);
export const isSet = (value: unknown): value is Set<unknown> => value instanceof Set || isBuiltIn(value, Set);
