// A declared class inside an undeclared one, as in `@Type(() => Address) address`. The fallback finds no rules on it
// and would let any data through, so objmap reads that part and puts it into the fallback's result.
import { type Class, DeclarationError, isDeclared } from '@objmap/core';
import { isClass } from '@objmap/internal/classes';
import { isObject, isPlain, type PlainObject } from '@objmap/internal/plain-object';
import { checkClass } from '../undeclared/check-class.js';
import { type KeyReading, readingOf, type TypeMetadata } from '../undeclared/class-transformer.js';
import type { Path } from './refusal.js';

export interface DeclaredPart {
  readonly model: Class;
  readonly data: unknown;
  /** Its place in the data. */
  readonly keys: Path;
  /** Its place in an instance. This differs from `keys` under `@Expose({ name })`. */
  readonly properties: Path;
}

/** Data, and where it stands. */
type Located = Omit<DeclaredPart, 'model'>;

function below({ keys, properties }: Located, data: unknown, key: string | number, property = key): Located {
  return { data, keys: [...keys, key], properties: [...properties, property] };
}

/** The items of a list or a Map, which `@Type` describes one by one, or else the value itself. */
function itemsOf(value: Located, isMap: boolean): Located[] {
  const { data } = value;
  if (Array.isArray(data)) return data.flatMap((item, index) => itemsOf(below(value, item, index), false));
  if (isMap && isObject(data)) return Object.entries(data).map(([key, item]) => below(value, item, key));
  // Whether a value may be absent is for the outer class's decorators to say.
  return data === null || data === undefined ? [] : [value];
}

/** The class that `@Type`'s discriminator chooses, if any, and the data as that class gets it. */
function chooseSubtype({ options }: TypeMetadata, data: unknown): { model?: Class | undefined; data: unknown } {
  if (!options?.discriminator || !isObject(data)) return { data };
  const { [options.discriminator.property]: tag, ...untagged } = data as PlainObject;
  const model = options.discriminator.subTypes.find(({ name }) => name === tag)?.value;
  return { model, data: options.keepDiscriminatorProperty ? data : untagged };
}

function partsOfProperty(owner: Class, object: PlainObject, reading: KeyReading, value: Located): DeclaredPart[] {
  const { property, type, hasTransform } = reading;
  // Without `@Type`, the value is whatever `@Transform` makes.
  if (hasTransform && !type.typeFunction) return [];
  const newObject = Object.create(owner.prototype as object);
  const named = type.typeFunction ? type.typeFunction({ newObject, object, property }) : type.reflectedType;
  const namesNoClass = typeof named !== 'function' || named === Object || named === Array;
  if (namesNoClass && !type.options?.discriminator) return [];

  return itemsOf(value, type.reflectedType === Map).flatMap((item) => {
    const { model = named, data } = chooseSubtype(type, item.data);
    const parts = partsOf(model, { ...item, data });
    if (!hasTransform || !parts[0]) return parts;
    throw new DeclarationError([
      `${owner.name}.${property}: its @Transform would be lost, because objmap reads the ${parts[0].model.name} in it; ` +
        `move ${owner.name} to objmap too`,
    ]);
  });
}

function partsOf(model: unknown, value: Located): DeclaredPart[] {
  // For an interface or a union, the compiler records `Object`. For an enum, SWC records the enum itself.
  if (!isClass(model) || model === Object) return [];
  checkClass(model);
  if (isDeclared(model)) return [{ ...value, model }];
  const { data } = value;
  if (!isPlain(data)) return [];
  return Object.entries(data).flatMap(([key, child]) => {
    const reading = readingOf(model, key);
    return partsOfProperty(model, data, reading, below(value, child, key, reading.property));
  });
}

/** The parts of an undeclared class's data that belong to declared classes, at any depth. */
export function findDeclaredParts(model: unknown, data: unknown): DeclaredPart[] {
  return partsOf(model, { data, keys: [], properties: [] });
}

function itemOf(holder: object, name: string | number): unknown {
  if (holder instanceof Set) return [...holder][name as number];
  return holder instanceof Map ? holder.get(name) : Reflect.get(holder, name);
}

function setItem(holder: object, name: string | number, value: unknown): void {
  if (holder instanceof Set) {
    const items = [...holder].map((item, index) => (index === name ? value : item));
    holder.clear();
    for (const item of items) holder.add(item);
  } else if (holder instanceof Map) {
    holder.set(name, value);
  } else {
    Reflect.set(holder, name, value);
  }
}

/** The function that replaces a part in the fallback's result. There is none if the fallback has dropped the part. */
export function replacerOf(
  { keys, properties }: DeclaredPart,
  result: unknown,
): ((value: unknown) => void) | undefined {
  let current = result;
  let replace: ((value: unknown) => void) | undefined;
  for (const [index, key] of keys.entries()) {
    const holder = current;
    if (!isObject(holder)) return undefined;
    // Without `transform: true`, ValidationPipe returns plain data and no instance.
    const name = isPlain(holder) ? key : (properties[index] as string | number);
    current = itemOf(holder, name);
    replace = (value) => setItem(holder, name, value);
  }
  return current === undefined ? undefined : replace;
}
