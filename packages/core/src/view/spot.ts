import type { ViewState } from '../build/view-support.js';
import { VIEW } from '../build/view-support.js';
import { isPlain } from '../data/record.js';
import { MappingError, messageOf } from '../errors/errors.js';
import { read } from '../run/calls.js';
import type { Origin } from '../run/report.js';
import { Run, type Step } from '../run/run.js';

/** A place in the data of a view. Each conversion there is a small call of its own, whose errors have the whole path. */
export class Spot {
  constructor(
    private readonly call: Pick<Run, 'settings' | 'origin' | 'makeExact'>,
    private readonly path: readonly (string | number)[] = [],
    /** The object whose class's hooks apply here. */
    private readonly self?: object,
  ) {}

  get isRoot(): boolean {
    return !this.path.length;
  }

  at(key: string | number): Spot {
    return new Spot(this.call, [...this.path, key], this.self);
  }

  of(self: object): Spot {
    return new Spot(this.call, this.path, self);
  }

  private run(settings: Run['settings'], origin?: Origin): Run {
    return Object.assign(new Run(settings, origin), { self: this.self, makeExact: this.call.makeExact });
  }

  convert(step: Step, data: unknown): unknown {
    return freezeData(this.perform(step, data, this.call.settings));
  }

  private perform(step: Step, data: unknown, settings: Run['settings']): unknown {
    const origin = { place: {}, ...this.call.origin, path: this.path };
    return read(step, data, this.run(settings, origin), this.path.length);
  }

  /** The same for what must not be frozen: the input, or an object that is still to be filled. */
  unfrozen(step: Step, data?: unknown): unknown {
    return this.perform(step, data, { ...this.call.settings, immutable: false });
  }

  /** Makes `target` a view, which `reader` can check whole, and which prints as `copy` makes it. */
  mark(target: object, reader: () => Step, data: unknown, copy: () => object, whole?: () => object): void {
    const { settings } = this.call;
    const issues: ViewState['issues'] = () => {
      const limits = { ...settings.limits, issues: Number.POSITIVE_INFINITY };
      try {
        read(reader(), data, this.run({ ...settings, limits, immutable: false, onWarning: () => {} }));
        return [];
      } catch (error) {
        if (error instanceof MappingError) return error.issues;
        throw error;
      }
    };
    Object.defineProperties(target, {
      [VIEW]: { value: { issues, whole }, configurable: true },
      [Symbol.for('nodejs.util.inspect.custom')]: { value: () => printable(copy), configurable: true },
    });
  }
}

/** Freezes lists and plain objects. An instance is left to its class, which may keep state of its own. */
export function freezeData(value: unknown): unknown {
  if ((Array.isArray(value) || isPlain(value)) && !(VIEW in value) && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(freezeData);
  }
  return value;
}

/** A value for printing, which must not throw. */
export function printable(get: () => unknown): unknown {
  try {
    return get();
  } catch (error) {
    return `<invalid: ${messageOf(error)}>`;
  }
}

export function readOnly(): never {
  throw new TypeError('a view is read-only');
}

/** Remembers a result. A failure is not remembered: it is found and thrown again. */
export function once<T>(compute: () => T): () => T {
  let result: [T] | undefined;
  return () => {
    result ??= [compute()];
    return result[0];
  };
}
