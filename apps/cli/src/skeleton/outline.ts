import { quote } from '../print/code.js';
import type { ClassOutline, FieldOutline, Outline } from '../print/outline.js';
import { bestRename, nameProperties } from '../print/properties.js';
import { nameClasses } from './class-names.js';
import { type ObjectShape, objectsOf, type Shape } from './shape.js';
import { typeOf } from './type-code.js';
import { isClass } from './usages.js';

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
    classes.push({ name, fields, rename: bestRename(fields) });
    defined.set(object, true);
  }

  const { type } = typeAt(root);
  return isOneClass ? classes : [...classes, { name: rootName, type }];
}
