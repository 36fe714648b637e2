// A declared instance inside an undeclared one. A fallback such as `instanceToPlain` would copy all its properties, the
// skipped ones too. So the fallback sees the objects only through proxies, and the proxy of a declared instance lists
// just one key, which holds a token. Each copy of such a token is then replaced by the instance, for objmap to write.

import { isDeclared, ObjmapError } from '@objmap/core';
import { classOf } from '@objmap/internal/classes';
import { isObject, isPlain, mapValues } from '@objmap/internal/plain-object';
import { builtInNameOf, isThenable } from '../reflection.js';
import { checkClass } from '../undeclared/check-class.js';
import { exposeStandInKey, STAND_IN_KEY, withLastTransform } from '../undeclared/class-transformer.js';
import { InertObjects } from './inert-objects.js';
import { writeLater } from './to-data.js';
import { asInstances, declaredTypeOf } from './typed-rows.js';

const originals = new WeakMap<object, object>();

function originalOf(value: unknown): unknown {
  return (isObject(value) && originals.get(value)) || value;
}

/** The stand-ins for one call of a fallback. */
class StandIns {
  readonly #byOriginal = new Map<object, unknown>();
  readonly #byToken = new Map<unknown, object>();
  /** How often the keys of a declared instance have been listed. */
  #listings = 0;
  readonly #inert = new InertObjects();

  /** `writeArrived` gets the value of each promise in the fallback's result. */
  constructor(private readonly writeArrived: (value: unknown) => unknown) {}

  /** What the fallback sees in the place of a value. */
  cover(given: unknown): unknown {
    const value = originalOf(given);
    if (!isObject(value) || this.#inert.has(value)) return value;
    const known = this.#byOriginal.get(value);
    if (known) return known;
    if (isThenable(value)) return this.#remember(value, this.#coverLater(value));
    return this.#copyOfCollection(value) ?? this.#proxyOf(value);
  }

  /**
   * Runs the fallback, or a later part of it. What a `@Transform` makes or fetches has passed through no proxy, and nor
   * has a plain row that `@Type` describes, so those are covered on their way into class-transformer.
   */
  during<T>(write: () => T): T {
    return withLastTransform((value, { owner, object, property }) => {
      const model = declaredTypeOf(object, property, owner);
      return this.cover(model ? asInstances(originalOf(value), model) : value);
    }, write);
  }

  /** class-transformer goes on with a promise's value in its `then`, long after the fallback has returned. */
  #coverLater(promise: PromiseLike<unknown>): object {
    const covered = writeLater(promise, (arrived) => this.cover(arrived));
    const then = covered.then.bind(covered);
    return Object.assign(covered, {
      // biome-ignore lint/suspicious/noThenProperty: It is a promise.
      then: (next?: (value: unknown) => unknown, fail?: () => unknown) =>
        then(next && ((arrived) => this.during(() => next(arrived))), fail),
    });
  }

  /** The fallback's result, with the originals in the place of the stand-ins and of their copies. */
  uncover(given: unknown): unknown {
    const value = originalOf(given);
    if (Array.isArray(value)) return value.map((item) => this.uncover(item));
    if (isObject(value) && isThenable(value)) {
      return writeLater(value, (arrived) => this.writeArrived(this.uncover(arrived)));
    }
    if (!isPlain(value)) return value;

    const { [STAND_IN_KEY]: token, ...others } = value;
    const instance = this.#byToken.get(token);
    if (!instance) return mapValues(others, (child) => this.uncover(child));
    const added = Object.keys(others);
    if (added.length === 0) return instance;
    const { name } = classOf(instance);
    throw new ObjmapError(
      `the fallback added ${added.join(', ')} to a copy of a ${name}, which only objmap can write; ` +
        `make it a field of ${name}, or copy what marshal() returns`,
    );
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

  /**
   * The result of a getter or a method. It runs on the original, because private fields and comparisons by identity do
   * not work through a proxy. But new plain data may be a copy of a declared instance, as `{ ...this.user }` is. So it
   * then runs on the proxy too, and that result is used if it has listed the keys of a declared instance.
   */
  #resultOf(run: (self: object) => unknown, original: object): unknown {
    const result = run(original);
    if (!isPlain(result) && !Array.isArray(result)) return this.cover(result);
    const listingsBefore = this.#listings;
    try {
      const guardedResult = run(this.cover(original) as object);
      if (this.#listings > listingsBefore) return this.cover(guardedResult);
    } catch (error) {
      if (this.#listings > listingsBefore) throw error;
    }
    return this.cover(result);
  }

  #propertyOf(original: object, key: PropertyKey, methods: Map<unknown, unknown>): unknown {
    if (key === 'constructor') return original.constructor;
    const model = declaredTypeOf(original, key);
    const typed = (value: unknown): unknown => (model ? asInstances(originalOf(value), model) : value);
    const value = this.#resultOf((self) => typed(Reflect.get(original, key, self)), original);
    if (typeof value !== 'function') return value;
    // class-transformer reads a method twice, and calls it only if it gets the same function.
    if (!methods.has(value)) {
      methods.set(value, (...args: unknown[]) =>
        this.#resultOf((self) => typed(value.apply(self, self === original ? args.map(originalOf) : args)), original),
      );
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
    const model = isPlain(original) ? undefined : classOf(original);
    if (model) checkClass(model);
    const token = model && isDeclared(model) ? this.#tokenFor(original) : undefined;
    const methods = new Map<unknown, unknown>();
    // The proxy's target takes whatever is assigned, so that no stand-in is ever stored in the program's objects.
    const assigned: object = Object.create(Object.getPrototypeOf(original));

    const get = (key: PropertyKey): unknown => {
      if (Object.hasOwn(assigned, key)) return Reflect.get(assigned, key);
      // A declared class's own `toJSON` would write it without the route's options.
      if (token && (key === STAND_IN_KEY || key === 'toJSON')) return Reflect.get(token, key);
      return this.#propertyOf(original, key, methods);
    };
    const proxy = new Proxy(assigned, {
      get: (_, key) => get(key),
      set: (_, key, value) =>
        Reflect.defineProperty(assigned, key, { value, configurable: true, enumerable: true, writable: true }),
      has: (_, key) => key in assigned || key in original,
      ownKeys: () => {
        if (token) this.#listings++;
        const added = Reflect.ownKeys(assigned).filter((key) => !(key in original));
        return [...Reflect.ownKeys(token ?? original), ...added];
      },
      getOwnPropertyDescriptor(_, key) {
        const descriptor =
          Reflect.getOwnPropertyDescriptor(token ?? original, key) ?? Reflect.getOwnPropertyDescriptor(assigned, key);
        return descriptor && { configurable: true, enumerable: descriptor.enumerable, get: () => get(key) };
      },
    });
    return this.#remember(original, proxy);
  }
}

/** What `write` makes of an object, with each declared instance inside it left as it is. See `StandIns` for `writeArrived`. */
export function writeAroundDeclared(
  object: object,
  write: (standIn: object) => unknown,
  writeArrived: (value: unknown) => unknown,
): unknown {
  const standIns = new StandIns(writeArrived);
  return standIns.uncover(standIns.during(() => write(standIns.cover(object) as object)));
}
