import { type Fields, getKey, isObject, isPlain, mapValues } from '../data/record.js';
import { SourceScalar } from '../data/source-scalar.js';
import { childrenOf, pathFinder } from '../data/walk.js';
import type { HookContext } from '../declare/hooks.js';
import type { FieldDescription } from '../describe/description.js';
import type { PlacedHook } from '../describe/hook-order.js';
import { FAIL, type Fault, nestedFaults, note } from '../run/fault.js';
import { errorOf, rebase } from '../run/report.js';
import type { Copying, HookCall, Run } from '../run/run.js';
import type { Resolved } from '../types/kind.js';
import { canonical } from './canonical.js';
import type { Scope } from './scope.js';

/** What `ctx.decline()` returns. */
export const DECLINED = Symbol();

/** A hook at one place, for one type. */
export interface HookSite {
  readonly hook: PlacedHook;
  readonly type: Resolved;
  readonly scope: Scope;
}

/** Gives the scalars that a hook passes on unchanged their source text back, so that a type can still settle them. */
function restore(data: unknown, beside: unknown, originals: Copying['originals']): unknown {
  const original = originals.get(data) ?? beside;
  if (original instanceof SourceScalar) return Object.is(original.value, data) ? original : data;
  if (!Array.isArray(data) && !isPlain(data)) return data;
  const children: Fields = Object.fromEntries(childrenOf(original));
  const child = (value: unknown, key: string | number): unknown =>
    restore(value, getKey(children, `${key}`), originals);
  return Array.isArray(data) ? data.map(child) : mapValues(data, child);
}

/** One call of a hook. `marshal` and `unmarshal` are getters so that they can be destructured. */
export class Context implements HookContext, HookCall {
  finished: Set<unknown> | undefined = undefined;

  constructor(
    private readonly site: HookSite,
    private readonly run: Run,
    readonly depth: number,
    readonly input: unknown,
    /** On reading: the data that `input` was made of, and how. */
    private readonly data?: unknown,
    private readonly copying?: Copying,
  ) {}

  get format(): string {
    return this.site.scope.plan.options.format;
  }

  get field(): FieldDescription | undefined {
    return this.site.scope.site.field;
  }

  get context(): unknown {
    return this.run.settings.context;
  }

  decline(): never {
    return DECLINED as never;
  }

  get marshal(): HookContext['marshal'] {
    return (value, type) => {
      const { run, site } = this;
      const scope = site.scope.without(site.hook);
      const same = value === this.input && site.hook.direction === 'marshal';
      const step = type ? scope.writer(canonical(type)) : same ? scope.writer(site.type) : scope.dynamic;
      const outer = run.raw;
      this.finished ??= new Set();
      run.rare.raw = this.finished;
      try {
        return this.unwrap(step(value, run, this.depth), value);
      } finally {
        run.rare.raw = outer;
      }
    };
  }

  get unmarshal(): HookContext['unmarshal'] {
    return (type, given) => {
      const { run, site, copying } = this;
      const original = this.data instanceof SourceScalar || copying?.settled;
      const data = original ? restore(given, this.data, copying?.originals ?? new Map()) : given;
      const warned = run.warnings?.length ?? 0;
      run.holder = undefined;
      const result = site.scope.without(site.hook).reader(canonical(type))(data, run, this.depth);
      const warnings = run.warnings?.splice(warned) ?? [];
      const holder = copying?.originals.get(given) ?? this.data;
      if (warnings.length && result !== FAIL) run.warnings?.push(...rebase(warnings, data, holder));
      return this.unwrap(result, given) as never;
    };
  }

  /** Throws for a failure. If the hook lets that through, its faults become the call's, each at its own path. */
  private unwrap(result: unknown, part: unknown): unknown {
    if (result !== FAIL) return result;
    const { run } = this;
    const error = errorOf(run.failure as Fault, run.settings);
    const path = (isObject(part) && pathFinder(this.input)(part)) || [];
    nestedFaults.set(
      error,
      path.reduceRight<Fault>((fault, key) => note(undefined, run, key, fault), run.failure as Fault),
    );
    throw error;
  }
}
