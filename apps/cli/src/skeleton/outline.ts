import { nameClasses } from './class-names.js';
import { nameProperties } from './properties.js';
import { type ObjectShape, objectsOf, type Shape } from './shape.js';
import { quote, type TypeCode, typeOf, UNKNOWN } from './type-code.js';
import { isClass } from './usages.js';

/** One field of a class to print. */
export interface FieldOutline {
  readonly key: string;
  readonly property: string;
  /** The type without `t.optional`. */
  readonly type: TypeCode;
  readonly optional: boolean;
  /** True when the type names a class that is not defined yet at this point: its own, or a later one. */
  readonly recursive: boolean;
}

/** One class to print. */
export interface ClassOutline {
  readonly name: string;
  readonly fields: readonly FieldOutline[];
  /** Set where the keys hold for one format only. `options` are the lines of that format's options for the class. */
  readonly format?: { readonly name: string; readonly options: readonly string[] };
}

/** All that is to be printed, in either style. */
export interface Outline {
  /** Each class comes after those that it uses, as far as recursion allows. */
  readonly classes: readonly ClassOutline[];
  /** The type of the whole document, unless that is the last class. */
  readonly root?: { readonly name: string; readonly type: TypeCode };
}

/** Turns classified shapes into named classes, in an order that compiles. `later` spells a class that is not defined yet. */
export function outline(root: Shape, rootName: string, later: (name: string) => string): Outline {
  const [only, another] = objectsOf(root);
  const holdsOnlyObjects = !root.list && !root.map && root.scalars.size === 0;
  const isOneClass = holdsOnlyObjects && only !== undefined && !another && isClass(only);
  const names = nameClasses(root, rootName, isOneClass ? only : undefined);
  const classes: ClassOutline[] = [];
  const defined = new Map<ObjectShape, boolean>();

  function typeAt(shape: Shape): Pick<FieldOutline, 'type' | 'recursive'> {
    let recursive = false;
    const type = typeOf(shape, (object) => {
      const name = names.get(object) as string;
      if (!defined.has(object)) define(object, name);
      if (defined.get(object)) return { value: name, types: [name] };
      recursive = true;
      return { value: later(name), types: [name] };
    });
    return { type, recursive };
  }

  function define(object: ObjectShape, name: string): void {
    defined.set(object, false);
    const properties = nameProperties([...object.fields.keys()]);
    const fields = [...object.fields].map(([key, shape]): FieldOutline => {
      const tag = object.tag?.key === key && quote(object.tag.value);
      const typed = tag ? { type: { value: `t.literal(${tag})`, types: [tag] }, recursive: false } : typeAt(shape);
      return { key, property: properties.get(key) as string, optional: shape.count < object.count, ...typed };
    });
    classes.push({ name, fields });
    defined.set(object, true);
  }

  const { type } = typeAt(root);
  return isOneClass ? { classes } : { classes, root: { name: rootName, type } };
}

/** A field's whole type, as objmap takes it. */
export function declaredType({ type, optional }: FieldOutline): string {
  return optional && type !== UNKNOWN ? `t.optional(${type.value})` : type.value;
}
