/** Computes a value at its first use, and remembers it. If `compute` throws, the next use runs it again. */
export function once<T>(compute: () => T): () => T {
  let isDone = false;
  let result: T;
  return () => {
    if (!isDone) {
      result = compute();
      isDone = true;
    }
    return result;
  };
}

/** More distinct options than a program writes by hand. Beyond it, the keys are probably computed from input. */
const MAX_PRIMITIVE_KEYS = 256;

/** A cache whose keys may be any value. It keeps no object alive, and holds a bounded number of other keys. */
export class WeakCache<Value> {
  private readonly byObject = new WeakMap<object, Value>();
  private readonly byPrimitive = new Map<unknown, Value>();

  get(key: unknown): Value | undefined {
    return isWeakKey(key) ? this.byObject.get(key) : this.byPrimitive.get(key);
  }

  set(key: unknown, value: Value): void {
    if (isWeakKey(key)) {
      this.byObject.set(key, value);
      return;
    }
    if (this.byPrimitive.size > MAX_PRIMITIVE_KEYS) this.byPrimitive.clear();
    this.byPrimitive.set(key, value);
  }
}

function isWeakKey(key: unknown): key is object {
  return typeof key === 'function' || (typeof key === 'object' && key !== null);
}
