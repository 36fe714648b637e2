import { lineageOf } from '@objmap/internal/classes';
import { DeclarationError } from '../errors/errors.js';
import { nameOf } from '../errors/show.js';
import type { Class } from './type.js';

export type Direction = 'marshal' | 'unmarshal';
export type Method = (this: unknown, ...args: unknown[]) => unknown;

export interface Access {
  readonly get?: (object: object) => unknown;
  readonly set?: (object: object, value: unknown) => void;
  /** True for a private getter whose class's source does not show whether it has a setter. */
  readonly mayHideSetter?: boolean;
}

/** A decorated member, the same in both dialects. */
export interface Member {
  /** The property's name, with its `#` if it is private. */
  readonly name: string | symbol;
  readonly kind: 'field' | 'accessor' | 'method' | 'class';
  readonly static?: boolean;
  /** The way to a private member. */
  readonly access?: Access | undefined;
  readonly method?: Method | undefined;
  /** Reads what the compiler recorded through reflect-metadata. */
  readonly design?: (what: 'type' | 'returntype' | 'paramtypes') => unknown;
}

/** What one decorator said about a member. */
export interface MemberDeclaration extends Member {
  /** The type, in a list. The list is empty where the type was left out, which differs from an undefined type. */
  readonly args: readonly unknown[];
  readonly options: unknown;
  /** Its place among the decorators in the source. */
  readonly order?: number;
  /** For a field that a derived class has from another: whether it was marked there, and whether it may be left unset. */
  readonly derived?: { readonly marked: boolean; readonly partial: boolean };
}

/**
 * All that was said of one class itself, unchecked. Other installed copies of the core read and write it too, older
 * ones included, so the names and meanings of its properties, and of those of its members, never change.
 */
export interface Declaration {
  readonly fields: MemberDeclaration[];
  readonly marshal: MemberDeclaration[];
  readonly unmarshal: MemberDeclaration[];
  readonly after: MemberDeclaration[];
  readonly models: unknown[];
  /** The subclasses that have a tag or are a fallback. It grows as they load. */
  readonly tagged: Class<object>[];
  /** Set for a view class, by the code that makes views. */
  view?: unknown;
  /** Set for a class that `partialClass`, `pickClass` or `omitClass` made: the class that it was made from. */
  derivedFrom?: Class<object>;
  /** Set once a description rests on this declaration. */
  sealed?: boolean;
}

// Standard decorators reach their class only through `context.metadata`, which tsc gives only if `Symbol.metadata`
// exists. It is set here, and not in a module of its own, so that no bundler can keep the decorators and drop it.
// `Reflect.set` does not throw where the built-ins are frozen.
const METADATA: symbol = Symbol.metadata ?? Symbol.for('Symbol.metadata');
Reflect.set(Symbol, 'metadata', METADATA);

const REGISTRY = Symbol.for('objmap.declarations');
const registry: WeakMap<object, Declaration> = Reflect.get(globalThis, REGISTRY) ?? new WeakMap();
Reflect.set(globalThis, REGISTRY, registry);

// The last class that was declared under each name. Nest's mapped types keep only the name of the class that they were
// made from, and @objmap/nest looks it up here.
const BY_NAME = Symbol.for('objmap.classesByName');
const classesByName: Map<string, WeakRef<object>> = Reflect.get(globalThis, BY_NAME) ?? new Map();
Reflect.set(globalThis, BY_NAME, classesByName);

function ownMetadataOf(owner: object): object | undefined {
  const metadata = Object.getOwnPropertyDescriptor(owner, METADATA)?.value;
  // Some compilers give a class the metadata object of its base.
  return metadata === Object.getPrototypeOf(owner)?.[METADATA] ? undefined : metadata;
}

/** The declaration of a class. `owner` is the class, or the metadata object by which standard decorators know it. */
export function declarationOf(owner: object): Declaration {
  const metadata = ownMetadataOf(owner);
  const underOwner = registry.get(owner);
  const underMetadata = metadata && registry.get(metadata);
  const declaration = underMetadata ??
    underOwner ?? { fields: [], marshal: [], unmarshal: [], after: [], models: [], tagged: [] };
  if (declaration === underOwner) return declaration;
  if (underOwner) {
    // A class decorator that calls `defineModel` does so before the class has its metadata object.
    declaration.fields.push(...underOwner.fields);
    declaration.models.push(...underOwner.models);
    declaration.tagged.push(...underOwner.tagged);
  }
  registry.set(owner, declaration);
  return declaration;
}

/** The declaration to add to. The class must not have been used yet, because its readers and writers would not follow. */
export function declare(owner: object): Declaration {
  const declaration = declarationOf(owner);
  if (typeof owner === 'function' && 'WeakRef' in globalThis) classesByName.set(owner.name, new WeakRef(owner));
  if (!declaration.sealed) return declaration;
  throw new DeclarationError([`${nameOf(owner as Class)}: declared after its first use; declare it before`]);
}

export function isSubclass(derived: Class, base: Class): boolean {
  return derived.prototype instanceof (base as new () => object);
}

/** True when the class or one of its bases has any objmap decorator, or went through `defineModel`. */
export function isDeclared(model: Class): boolean {
  return lineageOf(model).some((link) => {
    const { fields, marshal, unmarshal, after, models } = declarationOf(link);
    return fields.length + marshal.length + unmarshal.length + after.length + models.length > 0;
  });
}
