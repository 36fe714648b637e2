// Nest's PartialType, PickType, OmitType and IntersectionType copy only the decorators that they know. Applied to a
// declared class, they would drop its fields and its checks in silence.
import { type Class, DeclarationError, isDeclared } from '@objmap/core';
import { classOf, lineageOf } from '@objmap/internal/classes';

/** The function of @nestjs/mapped-types that the constructor of every mapped type calls. */
const HELPER = 'inheritPropertyInitializers';

/**
 * The classes that a mapped type was made from. It keeps no reference to them that can be read. But its constructor
 * makes an instance of each and lists that instance's properties, so this watches the listing during one construction.
 */
function sourcesOf(mappedType: Class): Class[] {
  const sources: Class[] = [];
  const { getOwnPropertyNames } = Object;
  Reflect.set(Object, 'getOwnPropertyNames', (instance: object) => {
    if (Object.getPrototypeOf(instance)) sources.push(classOf(instance));
    return getOwnPropertyNames(instance);
  });
  try {
    Reflect.construct(mappedType as new () => object, []);
  } finally {
    Reflect.set(Object, 'getOwnPropertyNames', getOwnPropertyNames);
  }
  return sources;
}

/** Throws if the class is, or extends, one of Nest's mapped types of a declared class. */
export function refuseMappedType(model: Class): void {
  const root = lineageOf(model).at(-1);
  if (!root || !Function.prototype.toString.call(root).includes(HELPER)) return;
  const source = sourcesOf(root).find(isDeclared);
  if (!source) return;
  throw new DeclarationError([
    `${model.name}: Nest's PartialType, PickType, OmitType and IntersectionType drop the fields of ${source.name}, ` +
      `which is declared with objmap; use partialClass(${source.name}), pickClass or omitClass from @objmap/core`,
  ]);
}
