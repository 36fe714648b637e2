import type { NativeTypes } from '../data/native.js';
import { isPlain, isRecord } from '../data/record.js';
import type { Mixin } from '../declare/hooks.js';
import type { StyleOptions } from '../declare/model.js';
import { isClass } from '../declare/type.js';
import { CALL_LEVEL, classOfMixin, mixinHooks, type PlacedHook } from '../describe/hook-order.js';
import type { Run, Step } from '../run/run.js';
import type { Resolved } from '../types/kind.js';
import { canonical } from './canonical.js';
import { classOf } from './dynamic.js';
import { engine, type Generator } from './engine.js';
import { Branches } from './once.js';
import { Scope } from './scope.js';
import type { Shape } from './shape.js';
import { viewSupportOf } from './view-support.js';

/** The options that steps are built for. All others are looked up as they run. */
export interface PlanOptions extends Omit<StyleOptions, 'mixins'> {
  readonly format: string;
  readonly enumsAsValue?: boolean;
  readonly coerce?: boolean;
  readonly jit?: boolean;
}

/**
 * A format with a set of options, and the steps built for it. A call's options lead from its mapper's plan to another,
 * one link for each option, so the same options find the same plan. No link keeps a mixin or a function alive.
 */
export class Plan {
  readonly root: Scope;
  /** By class. A class is mapped the same wherever it stands. */
  readonly shapes = new WeakMap<Resolved, Shape>();
  readonly fieldReaders = new WeakMap<Resolved, Step>();
  readonly fieldWriters = new WeakMap<Resolved, Step>();
  /** By what a call gave as its type. */
  private readonly lazyReaders = new WeakMap<object, Step>();
  private readonly readers = new WeakMap<object, Step>();
  private readonly writers = new WeakMap<object, Step>();
  private readonly instanceWriters = new WeakMap<object, Step>();
  private readonly links = new Map<string, Branches<Plan>>();
  private readonly firstMixins = new WeakMap<object, Plan>();
  private readonly nextMixins = new WeakMap<object, Plan>();

  constructor(
    readonly options: PlanOptions,
    readonly native: NativeTypes,
    readonly hooks: readonly PlacedHook[] = [],
    /** The level of the latest list of mixins, and how many mixins all lists have. */
    private readonly level = CALL_LEVEL,
    private readonly mixins = 0,
  ) {
    this.root = new Scope(this, { hooks, style: options, coerce: !!options.coerce, skipped: [] });
  }

  get generator(): Generator | undefined {
    return this.options.jit === false ? undefined : engine.generator?.();
  }

  with(name: keyof PlanOptions, value: unknown): Plan {
    const links = this.links.get(name) ?? new Branches();
    const known = links.get(value);
    if (known) return known;
    this.links.set(name, links);
    if (this.options[name] === value) return links.add(value, this);
    return links.add(
      value,
      new Plan({ ...this.options, [name]: value }, this.native, this.hooks, this.level, this.mixins),
    );
  }

  /** The same options and mixins, for data with other native types. */
  withNative(native: NativeTypes): Plan {
    return new Plan(this.options, native, this.hooks, this.level, this.mixins);
  }

  /** Instances of one class share a plan: each call brings its own along, in `settings.mixins`. */
  withMixin(mixin: Mixin, first: boolean): Plan {
    const links = first ? this.firstMixins : this.nextMixins;
    const key: object = typeof mixin === 'function' ? mixin : (Object.getPrototypeOf(mixin) ?? Object.prototype);
    const known = links.get(key);
    if (known) return known;
    const level = this.level - Number(first);
    const hooks = mixinHooks(classOfMixin(mixin), level, isClass(mixin) ? undefined : mixinAt(this.mixins));
    const plan = new Plan(this.options, this.native, [...this.hooks, ...hooks], level, this.mixins + 1);
    links.set(key, plan);
    return plan;
  }

  /** Reads a type, and checks all of it. */
  reader(given: unknown): Step {
    return this.readers.get(given as object) ?? keep(this.readers, given, this.root.reader(canonical(given)));
  }

  /** The same, but a view class gives a view. */
  lazyReader(given: unknown): Step {
    const known = this.lazyReaders.get(given as object);
    if (known) return known;
    const type = canonical(given);
    return keep(this.lazyReaders, given, viewSupportOf(type)?.reader(type, this.root) ?? this.root.reader(type));
  }

  /** Writes a value by its run-time type. For an instance, the commonest root, this is the shortest way to its step. */
  runtimeWriter(value: unknown): Step {
    const model = (value as object | undefined)?.constructor as object;
    const known = this.instanceWriters.get(model);
    if (known) return known;
    const isInstance =
      model !== Object && isRecord(value) && !isPlain(value) && classOf(value) === model && !this.native.other?.(value);
    return isInstance ? keep(this.instanceWriters, model, this.writer(model)) : this.root.dynamic;
  }

  writer(given: unknown): Step {
    return this.writers.get(given as object) ?? keep(this.writers, given, this.root.writer(canonical(given)));
  }
}

function keep(cache: WeakMap<object, Step>, given: unknown, step: Step): Step {
  cache.set(given as object, step);
  return step;
}

function mixinAt(index: number): (run: Run) => unknown {
  return (run) => run.settings.mixins[index];
}
