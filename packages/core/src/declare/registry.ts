import { DeclarationError } from '../errors/errors.js';
import { nameOf } from '../errors/show.js';
import { type Class, isClass } from './type.js';

export type Direction = 'marshal' | 'unmarshal';
export type Method = (this: unknown, ...args: unknown[]) => unknown;

export interface Access {
  readonly get?: (object: object) => unknown;
  readonly set?: (object: object, value: unknown) => void;
}

/** A decorated member, the same in both dialects. */
export interface Member {
  /** With its `#`, if private. */
  readonly name: string | symbol;
  readonly kind: 'field' | 'accessor' | 'method' | 'class';
  readonly static?: boolean;
  /** The way to a private member. */
  readonly access?: Access | undefined;
  readonly method?: Method | undefined;
  /** Reads what the compiler recorded through reflect-metadata. */
  readonly design?: (what: 'type' | 'returntype' | 'paramtypes') => unknown;
}

/** What one decorator said. `args` is empty where the type was left out, which differs from an undefined type. */
export interface Mark extends Member {
  readonly args: readonly unknown[];
  readonly options: unknown;
  readonly order?: number;
}

/** All that was said of one class itself, unchecked. Other installed copies of the core read and write it too. */
export interface Declaration {
  readonly fields: Mark[];
  readonly marshal: Mark[];
  readonly unmarshal: Mark[];
  readonly after: Mark[];
  readonly models: unknown[];
  /** The subclasses that have a tag or are a fallback. It grows as they load. */
  readonly tagged: Class<object>[];
  /** Set for a view class, by the code that makes views. */
  view?: unknown;
  /** Set once a description rests on this declaration. */
  sealed?: boolean;
}

// Standard decorators have no other way to their class, and tsc gives them `context.metadata` only if this symbol exists.
// It is set here, and not in a module of its own, so that no bundler can keep the decorators and drop it.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

const shared = globalThis as { [key: symbol]: WeakMap<object, Declaration> | undefined };
const KEY = Symbol.for('objmap.declarations');
shared[KEY] ??= new WeakMap();
const registry = shared[KEY];

/** The declaration of a class, which standard decorators know only by its metadata object. */
export function declarationOf(owner: object): Declaration {
  const metadata = Object.getOwnPropertyDescriptor(owner, Symbol.metadata)?.value;
  // Some compilers give a class the metadata object of its base.
  const own = metadata !== Object.getPrototypeOf(owner)?.[Symbol.metadata] ? metadata : undefined;
  const known = registry.get(owner);
  const declaration: Declaration = registry.get(own) ??
    known ?? { fields: [], marshal: [], unmarshal: [], after: [], models: [], tagged: [] };
  if (known === declaration) return declaration;
  // A class decorator that calls `defineModel` does so before the class has its metadata object.
  for (const list of ['fields', 'models', 'tagged'] as const) declaration[list].push(...((known?.[list] ?? []) as []));
  registry.set(owner, declaration);
  return declaration;
}

/** The declaration to add to. What was built from the old one would not follow, so it must be unused. */
export function declare(owner: object): Declaration {
  const declaration = declarationOf(owner);
  if (!declaration.sealed) return declaration;
  throw new DeclarationError([`${nameOf(owner as Class)}: declared after its first use; declare it before`]);
}

/** A class and its bases, most derived first. */
export function lineageOf(model: Class): Class<object>[] {
  const lineage: Class<object>[] = [];
  for (let link: unknown = model; isClass(link) && link !== Object; link = Object.getPrototypeOf(link)) {
    lineage.push(link);
  }
  return lineage;
}

export function isDeclared(model: Class): boolean {
  return lineageOf(model).some((link) => {
    const { fields, marshal, unmarshal, after, models } = declarationOf(link);
    return fields.length + marshal.length + unmarshal.length + after.length + models.length > 0;
  });
}
