// A declared instance inside an undeclared one. A fallback such as `instanceToPlain` would copy all its properties, the
// skipped ones too. So the fallback sees the objects only through proxies, and the proxy of a declared instance lists
// just one key, which holds a token. Each copy of such a token is then replaced by the instance, for objmap to write.
import { isDeclared, ObjmapError } from '@objmap/core';
import { classOf, isObject, isPlainObject, mapValues } from '../reflection.js';
import { exposeStandInKey, STAND_IN_KEY } from '../undeclared/class-transformer.js';

const originals = new WeakMap<object, object>();

function originalOf(value: unknown): unknown {
  return (isObject(value) && originals.get(value)) || value;
}

/** Tells built-ins apart in any realm, which `instanceof` does not do under Jest. */
function builtInNameOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** These hold no other object, and only the real thing works with their methods. */
function isAtomic(value: object): boolean {
  return ArrayBuffer.isView(value) || ['Date', 'RegExp', 'URL', 'ArrayBuffer'].includes(builtInNameOf(value));
}

/** The stand-ins for one call of a fallback. */
class StandIns {
  readonly #byOriginal = new Map<object, unknown>();
  readonly #byToken = new Map<unknown, object>();

  /** What the fallback sees in the place of a value. */
  cover(given: unknown): unknown {
    const value = originalOf(given);
    if (!isObject(value) || isAtomic(value)) return value;
    return this.#byOriginal.get(value) ?? this.#copyOfCollection(value) ?? this.#proxyOf(value);
  }

  /** The fallback's result, with the originals in the place of the stand-ins and of their copies. */
  uncover(value: unknown): unknown {
    if (!isObject(value) || originals.has(value)) return originalOf(value);
    if (Array.isArray(value)) return value.map((item) => this.uncover(item));
    if (!isPlainObject(value)) return value;

    const { [STAND_IN_KEY]: token, ...added } = value;
    const instance = this.#byToken.get(token);
    if (!instance) return mapValues(value, (child) => this.uncover(child));
    if (Object.keys(added).length === 0) return instance;
    const { name } = classOf(instance);
    throw new ObjmapError(`the fallback added keys to a copy of a ${name}; copy what marshal() makes of the ${name}`);
  }

  #remember<T extends object>(original: object, standIn: T): T {
    this.#byOriginal.set(original, standIn);
    originals.set(standIn, original);
    return standIn;
  }

  /** A collection hands its items to callbacks and iterators, where a proxy could not cover them. */
  #copyOfCollection(value: object): object | undefined {
    if (Array.isArray(value)) {
      const list = this.#remember<unknown[]>(value, []);
      for (const item of value) list.push(this.cover(item));
      return list;
    }
    if (builtInNameOf(value) === 'Set') {
      const set = this.#remember(value, new Set());
      for (const item of value as Set<unknown>) set.add(this.cover(item));
      return set;
    }
    if (builtInNameOf(value) === 'Map') {
      const map = this.#remember(value, new Map());
      for (const [key, item] of value as Map<unknown, unknown>) map.set(key, this.cover(item));
      return map;
    }
    return undefined;
  }

  /** Getters and methods run on the original, because private fields do not work through a proxy. */
  #propertyOf(original: object, key: PropertyKey, methods: Map<unknown, unknown>): unknown {
    const value = Reflect.get(original, key);
    if (typeof value !== 'function' || key === 'constructor') return this.cover(value);
    // class-transformer reads a method twice, and calls it only if it gets the same function.
    if (!methods.has(value)) {
      methods.set(value, (...args: unknown[]) => this.cover(value.apply(original, args.map(originalOf))));
    }
    return methods.get(value);
  }

  /** The object whose keys a declared instance shows as its own. */
  #tokenFor(instance: object): object {
    // A token cannot be guessed, so no text that a client has stored can pass for one.
    const token = crypto.randomUUID();
    this.#byToken.set(token, instance);
    exposeStandInKey(classOf(instance));
    return { [STAND_IN_KEY]: token };
  }

  #proxyOf(original: object): object {
    const isDeclaredInstance = !isPlainObject(original) && isDeclared(classOf(original));
    const shown = isDeclaredInstance ? this.#tokenFor(original) : original;
    const methods = new Map<unknown, unknown>();
    const get = (key: PropertyKey): unknown => {
      // A declared class's own `toJSON` would write it without the route's options.
      const isHidden = key === STAND_IN_KEY || key === 'toJSON';
      return this.#propertyOf(isHidden ? shown : original, key, methods);
    };
    // The target is an empty object, because a proxy may not give other values than a frozen target has.
    const proxy = new Proxy(Object.create(Object.getPrototypeOf(original)), {
      get: (_, key) => get(key),
      set: (_, key, value) => Reflect.set(original, key, originalOf(value)),
      has: (_, key) => key in shown || key in original,
      ownKeys: () => Reflect.ownKeys(shown),
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Reflect.getOwnPropertyDescriptor(shown, key);
        return descriptor && { configurable: true, enumerable: descriptor.enumerable, get: () => get(key) };
      },
    });
    return this.#remember(original, proxy);
  }
}

/** What `write` makes of an object, with each declared instance inside it left as it is. */
export function writeAroundDeclared(object: object, write: (standIn: object) => unknown): unknown {
  const standIns = new StandIns();
  return standIns.uncover(write(standIns.cover(object) as object));
}
