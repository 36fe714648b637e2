import { isObject } from '@objmap/internal/plain-object';
import { SourceScalar } from '../data/source-scalar.js';
import { pathFinder } from '../data/walk.js';
import type { FieldDescription } from '../declare/description.js';
import type { HookContext } from '../declare/hooks.js';
import type { TypeLike } from '../declare/type.js';
import { canonical } from '../describe/canonical.js';
import type { PlacedHook } from '../describe/placed-hooks.js';
import type { Scope } from '../plan/scope.js';
import { ancestors, Restart } from '../step/cycles.js';
import { FAIL, type Failure, faultAt } from '../step/fault.js';
import { errorOf } from '../step/report.js';
import type { HookCall, HookSource, Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import { nestedFailures } from '../step/user-code.js';
import { changeWarningsSince, dropWarningsSince, rebaseWarnings, type Warning } from '../step/warnings.js';
import type { ResolvedType } from '../types/resolved-type.js';
import { withSourceText } from './source-text.js';

/** What `ctx.decline()` returns. */
export const DECLINED = Symbol('DECLINED');

/** A hook in one scope, for one type. */
export interface HookInScope {
  readonly hook: PlacedHook;
  readonly type: ResolvedType;
  readonly scope: Scope;
}

/** Restates warnings about `data`, which a hook has made of `original`, as warnings about the call's input. */
function warningsInInput(warnings: Warning[], data: unknown, original: unknown, source?: HookSource): Warning[] {
  const { parent, key } = source ?? {};
  if (isObject(original) || parent === undefined || key === undefined) return rebaseWarnings(warnings, data, original);
  // A scalar cannot be looked up, so its place is told by its parent. A warning may be about that place already.
  if (data === original) return warnings;
  return rebaseWarnings(warnings, data, parent).map((warning) => ({ ...warning, path: [key, ...warning.path] }));
}

/** One call of a hook. `marshal` and `unmarshal` are getters so that they can be destructured. */
export class Context implements HookContext, HookCall {
  writtenNatives: Set<unknown> | undefined = undefined;
  /** Set once `marshal` or `unmarshal` has run into a cycle. */
  cycle: Restart | Failure | undefined = undefined;

  constructor(
    private readonly place: HookInScope,
    private readonly run: Run,
    readonly depth: number,
    readonly input: unknown,
    private readonly source?: HookSource,
  ) {}

  get format(): string {
    return this.place.scope.plan.options.format;
  }

  get field(): FieldDescription | undefined {
    return this.place.scope.field;
  }

  get context(): unknown {
    return this.run.settings.context;
  }

  decline(): never {
    return DECLINED as never;
  }

  private get scopeWithoutHook(): Scope {
    return this.place.scope.without(this.place.hook);
  }

  private writerFor(value: unknown, type: TypeLike | undefined): Writer {
    const scope = this.scopeWithoutHook;
    if (type) return scope.writer(canonical(type));
    const isOwnInput = value === this.input && this.place.hook.direction === 'marshal';
    return isOwnInput ? scope.writer(this.place.type) : scope.untypedWriter;
  }

  get marshal(): HookContext['marshal'] {
    return (value, type) => {
      const write = this.writerFor(value, type);
      this.writtenNatives ??= new Set();
      const run = this.run.withNatives(this.writtenNatives);
      return this.nested(() => write(value, run, this.depth), value);
    };
  }

  get unmarshal(): HookContext['unmarshal'] {
    return (type, given) => {
      const read = this.scopeWithoutHook.reader(canonical(type));
      return this.nested(() => this.readNested(read, given), given) as never;
    };
  }

  private readNested(read: Reader, given: unknown): unknown {
    const { run, source } = this;
    const hadSourceText = source?.data instanceof SourceScalar || source?.copy?.lostSourceText;
    const node = this.place.scope.plan.options.typeDirection?.nodeForHook(given, source?.data);
    const data = node ?? (hadSourceText ? withSourceText(given, source.data, source.copy, run) : given);
    // Only the hook's own data is known to stand in the input.
    const inInput = given === source?.data ? source : undefined;
    const { warningCount } = run;
    const result = read(data, run.withHookSource(source), this.depth, inInput?.parent, inInput?.key);
    if (result === FAIL) dropWarningsSince(warningCount, run);
    changeWarningsSince(warningCount, run, (added) =>
      warningsInInput(added, data, source?.copy?.originals.get(given) ?? source?.data, source),
    );
    return result;
  }

  /** Converts `part` for the hook, and throws if that fails. If the hook lets the error through, its faults become the call's. */
  private nested(convert: () => unknown, part: unknown): unknown {
    const { run } = this;
    const cyclesBefore = ancestors(run).cyclesFound;
    let result: unknown;
    try {
      result = convert();
    } catch (error) {
      if (error instanceof Restart) this.cycle = error;
      throw error;
    }
    if (result !== FAIL) return result;

    const path = isObject(part) ? pathFinder(this.input)(part) : undefined;
    const failure = faultAt(path ?? [], run.failure);
    if (ancestors(run).cyclesFound > cyclesBefore) this.cycle ??= failure;
    // The option `messages` is asked last, once the guards of the fields around this one have hidden their secrets.
    const error = errorOf(run.failure, { ...run.settings, messages: undefined });
    nestedFailures.set(error, failure);
    throw error;
  }
}
