/** A class, as far as its static side is known. */
interface Class {
  readonly prototype: object;
  readonly name: string;
  readonly length: number;
}

/** True for a function that has a prototype, which an arrow function lacks. */
export function isClass(value: unknown): value is Class {
  return typeof value === 'function' && value.prototype !== undefined;
}

/** The class of an instance, whatever its own property `constructor` holds. */
export function classOf(value: unknown): Class {
  return Object.getPrototypeOf(value)?.constructor;
}

/** A class and its bases, most derived first. */
export function lineageOf(model: { readonly prototype: unknown }): Class[] {
  const lineage: Class[] = [];
  for (let link: unknown = model; isClass(link) && link !== Object; link = Object.getPrototypeOf(link)) {
    lineage.push(link);
  }
  return lineage;
}
