import { classOf, isClass } from '@objmap/internal/classes';
import { sameItems } from '@objmap/internal/lists';
import { getOrCreate } from '@objmap/internal/maps';
import { isPlain, isRecord } from '@objmap/internal/plain-object';
import { WeakCache } from '../data/caches.js';
import type { NativeTypes } from '../data/native.js';
import type { Mixin } from '../declare/hooks.js';
import type { StyleOptions } from '../declare/model-options.js';
import type { Class } from '../declare/type.js';
import { canonical } from '../describe/canonical.js';
import { formatsInUse, mayMeanFormat } from '../describe/format-names.js';
import { CALL_LEVEL, classOfMixin, mixinHooks, type PlacedHook, suppliedHooks } from '../describe/placed-hooks.js';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import type { ClassType } from '../types/objects.js';
import type { ResolvedType } from '../types/resolved-type.js';
import type { ObjectPlan } from './object-plan.js';
import { type Assembler, Scope } from './scope.js';
import type { TypeDirection } from './type-direction.js';
import { lazyReaderOf } from './view-support.js';

/** Stands for every group, where a class is described and not mapped. */
export const ALL_GROUPS = Symbol('ALL_GROUPS');

const GROUP_SEPARATOR = '\0';

/** To compare a list of groups with this many known ones is still quicker than to join it into a key. */
const MAX_COMPARED_LISTS = 16;

/** The options that steps are built for. All others are looked up as they run. */
export interface PlanOptions extends Omit<StyleOptions, 'mixins'> {
  readonly format: string;
  readonly mixinFor?: (model: Class) => Mixin | undefined;
  readonly enumsAsValue?: boolean;
  readonly coerce?: boolean;
  readonly jit?: boolean;
  readonly structural?: boolean;
  readonly lenientWrite?: boolean;
  /** The call's groups, joined, so that equal lists find the same plan. */
  readonly groups?: string | typeof ALL_GROUPS;
  readonly typeDirection?: TypeDirection;
}

/** The mixins of a mapper or a call, with those of the mappers that it was made from. */
interface ListedMixins {
  readonly hooks: readonly PlacedHook[];
  /** The level of the hooks of the latest list. */
  readonly level: number;
  readonly count: number;
}

/**
 * A format with a set of options, and the steps built for it. A call's options lead from its mapper's plan to another,
 * one link for each option, so the same options find the same plan. No link keeps a mixin or a function alive.
 */
export class Plan {
  readonly root: Scope;
  // A class is mapped the same wherever it stands, so all scopes share these.
  readonly objectPlans = new WeakMap<ClassType, ObjectPlan>();
  readonly classReaders = new WeakMap<ClassType, Reader>();
  readonly classWriters = new WeakMap<ClassType, Writer>();
  private readonly suppliedHooks = new WeakMap<Class, PlacedHook[]>();
  // By what a call gave as its type.
  private readonly readers = new WeakMap<object, Reader>();
  private readonly lazyReaders = new WeakMap<object, Reader>();
  /** The reverse of those two. A call that has something to report looks there for the secrets of its type. */
  readonly typesByReader = new WeakMap<Reader, ResolvedType>();
  private readonly writers = new WeakMap<object, Writer>();
  private readonly instanceWriters = new WeakMap<object, Writer>();
  /** Warnings about declarations, which the next call delivers. */
  readonly pendingWarnings: string[] = [];
  private readonly knownWarnings = new Set<string>();
  // The links to other plans.
  private readonly byOption = new Map<string, WeakCache<Plan>>();
  private readonly byFirstGroups: { readonly groups: readonly string[]; readonly plan: Plan }[] = [];
  private readonly byFirstMixin = new WeakMap<object, Plan>();
  private readonly byFurtherMixin = new WeakMap<object, Plan>();

  constructor(
    readonly assembler: Assembler,
    readonly options: PlanOptions,
    readonly native: NativeTypes,
    private readonly mixins: ListedMixins = { hooks: [], level: CALL_LEVEL, count: 0 },
  ) {
    formatsInUse.add(options.format);
    this.root = new Scope(this, {
      hooks: mixins.hooks,
      style: options,
      coerce: options.coerce ?? false,
      skippedHooks: [],
    });
  }

  get hooks(): readonly PlacedHook[] {
    return this.mixins.hooks;
  }

  /** Warns, once, of each name in a declaration that may be meant for this plan's format. */
  checkFormatNames(place: string, names: Iterable<string> = []): void {
    const { format } = this.options;
    for (const name of [...names].filter((each) => mayMeanFormat(each, format))) {
      const warning = `${place}: what is declared for the format "${name}" is ignored; did you mean "${format}"?`;
      if (!this.knownWarnings.has(warning)) this.pendingWarnings.push(warning);
      this.knownWarnings.add(warning);
    }
  }

  /** The hooks that the option `mixinFor` gives for a class. */
  hooksSuppliedFor(model: Class): readonly PlacedHook[] {
    const { mixinFor } = this.options;
    return mixinFor ? getOrCreate(this.suppliedHooks, model, () => suppliedHooks(mixinFor(model))) : [];
  }

  with(name: keyof PlanOptions, value: unknown): Plan {
    return this.byOption.get(name)?.get(value) ?? this.linkOption(name, value);
  }

  private linkOption(name: keyof PlanOptions, value: unknown): Plan {
    const plan =
      this.options[name] === value
        ? this
        : new Plan(this.assembler, { ...this.options, [name]: value }, this.native, this.mixins);
    getOrCreate(this.byOption, name, () => new WeakCache()).set(value, plan);
    return plan;
  }

  withGroups(groups: readonly string[]): Plan {
    for (const known of this.byFirstGroups) {
      if (sameItems(known.groups, groups)) return known.plan;
    }
    const plan = this.with('groups', groups.join(GROUP_SEPARATOR));
    if (this.byFirstGroups.length < MAX_COMPARED_LISTS) this.byFirstGroups.push({ groups: [...groups], plan });
    return plan;
  }

  /** True when the call names one of a field's groups. */
  namesAnyOf(groups: readonly string[]): boolean {
    const named = this.options.groups ?? '';
    return named === ALL_GROUPS || named.split(GROUP_SEPARATOR).some((name) => groups.includes(name));
  }

  /** The same options and mixins, for data with other native types. */
  withNative(native: NativeTypes): Plan {
    return new Plan(this.assembler, this.options, native, this.mixins);
  }

  /** Instances of one class share a plan: each call brings its own along, in `settings.mixins`. */
  withMixin(mixin: Mixin, startsList: boolean): Plan {
    const links = startsList ? this.byFirstMixin : this.byFurtherMixin;
    const key: object = typeof mixin === 'function' ? mixin : (Object.getPrototypeOf(mixin) ?? Object.prototype);
    return links.get(key) ?? remember(links, key, this.newWithMixin(mixin, startsList));
  }

  private newWithMixin(mixin: Mixin, startsList: boolean): Plan {
    const { hooks, count } = this.mixins;
    const level = startsList ? this.mixins.level - 1 : this.mixins.level;
    const added = mixinHooks(classOfMixin(mixin), level, isClass(mixin) ? undefined : mixinFinder(count));
    return new Plan(this.assembler, this.options, this.native, {
      hooks: [...hooks, ...added],
      level,
      count: count + 1,
    });
  }

  /** Reads a type, and checks all of it. */
  reader(given: unknown): Reader {
    const known = this.readers.get(given as object);
    if (known) return known;
    const type = canonical(given);
    return remember(this.readers, given, this.asRootReader(this.root.reader(type), type));
  }

  /** The same, but a view class gives a view. */
  lazyReader(given: unknown): Reader {
    return this.lazyReaders.get(given as object) ?? this.newLazyReader(given);
  }

  private newLazyReader(given: unknown): Reader {
    const type = canonical(given);
    const makeView = lazyReaderOf(type, this.root);
    const read = makeView && (this.options.typeDirection?.lazyReader(type, this.root, makeView) ?? makeView);
    return remember(this.lazyReaders, given, this.asRootReader(read ?? this.root.reader(type), type));
  }

  /** Notes which type a step reads at the root of a call, and returns the step. */
  asRootReader(read: Reader, type: ResolvedType): Reader {
    this.typesByReader.set(read, type);
    return read;
  }

  writer(given: unknown): Writer {
    return this.writers.get(given as object) ?? remember(this.writers, given, this.root.writer(canonical(given)));
  }

  /** Writes a value by its run-time type. For an instance, the commonest root, this is the shortest way to its step. */
  writerFor(value: unknown): Writer {
    const model = (value as object | undefined)?.constructor as object;
    return this.instanceWriters.get(model) ?? this.findWriterFor(value, model);
  }

  private findWriterFor(value: unknown, model: object): Writer {
    const isInstance = model !== Object && isRecord(value) && !isPlain(value) && classOf(value) === model;
    if (!isInstance || this.native.other?.(value)) return this.root.untypedWriter;
    return remember(this.instanceWriters, model, this.writer(model));
  }
}

/** Unlike `getOrCreate`, this needs no closure, which every call would pay for. */
function remember<Value>(cache: WeakMap<object, Value>, key: unknown, value: Value): Value {
  cache.set(key as object, value);
  return value;
}

/** Stands outside the class, so that the closure does not keep the mixin alive. */
function mixinFinder(index: number): (run: Run) => unknown {
  return (run) => run.settings.mixins[index];
}
