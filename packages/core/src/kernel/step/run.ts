import type { PlainObject } from '@objmap/internal/plain-object';
import type { Key, Path } from '../data/walk.js';
import type { Mixin } from '../declare/hooks.js';
import type { Issue, Place } from '../errors/issue.js';
import type { Limits } from '../errors/limits.js';
import type { Failure } from './fault.js';
import type { Warning } from './warnings.js';

/** The options that steps look up as they run. The others are built into the steps. */
export interface RunSettings {
  readonly limits: Required<Limits>;
  readonly context: unknown;
  readonly onWarning: ((warning: Issue) => void) | undefined;
  readonly messages: ((issue: Issue) => string | undefined) | undefined;
  readonly quoteValues: boolean;
  readonly immutable: boolean;
  /** Every listed mixin, from the first mapper's to the call's. */
  readonly mixins: readonly Mixin[];
  /** A codec's own options, with the limits. */
  readonly formatOptions: PlainObject;
  readonly observer: Observer | undefined;
}

/** Follows what becomes of each object in a call. Generated code tells it nothing, so use it with `jit: false`. */
export interface Observer {
  /**
   * Hears of each container, and each object that a hook converted: on reading, the data and the value made of it; on
   * writing, the value and its data. For a class or a `t.object`, `plan` is its `ObjectPlan`.
   */
  converted(input: unknown, output: unknown, plan?: object): void;
  /** In a type-directed format: hears of a node that has been read, and of the data that it was shaped into. */
  shaped?(node: object, data: unknown): void;
}

/** What is known of the document that a call reads or writes. */
export interface DocumentInfo {
  readonly place: Pick<Place, 'source' | 'document'>;
  /** The path of the call's data, where that is only a part of the document. */
  readonly path?: Path | undefined;
  locate?(path: Path, part: 'key' | 'value'): Pick<Place, 'line' | 'column'> | undefined;
  /** For a format that rounds large integers: puts the exact ones in their place, throughout the data. */
  loadExactNumbers?(): void;
  /** The source text of a number that the format gave as a double, if JavaScript would print it in another way. */
  numberText?(parent: object, key: Key): string | undefined;
  /** Set for a document that is read: finds a number's source text, also where a hook has handed the number on. */
  textsOf?(data: unknown, run: Run, parent: object | undefined, key: Key | undefined): string[];
  /** Takes out of an issue what must not be shown, and what no step has known to hide. */
  redact?(issue: Issue): Issue;
  /** True for a binary format. */
  readonly isBinary?: boolean | undefined;
  /** For a format that left tags off the data: a member of a list or a map with its tags, if it had any. */
  readonly withTags?: ((container: object, key: Key) => unknown) | undefined;
}

/** The call of a hook whose result is being written. */
export interface HookCall {
  readonly input: unknown;
  readonly depth: number;
  /** Native values that came out of `ctx.marshal`, and so have been through their hooks. */
  readonly writtenNatives: Set<unknown> | undefined;
}

/** A hook reads a plain copy of its data. This leads back to the original, which has the scalars' source text. */
export interface InputCopy {
  /** From each copied container to its original. */
  readonly originals: Map<unknown, unknown>;
  /** True once a `SourceScalar` has been replaced by its value. */
  lostSourceText: boolean;
}

/** What the input of a hook that reads was made of. */
export interface HookSource {
  readonly data: unknown;
  readonly parent: object | undefined;
  readonly key: Key | undefined;
  readonly copy: InputCopy | undefined;
  /** The source of the hook that handed this data on, if one did. */
  readonly outer: HookSource | undefined;
}

/** What changes during a call. A call that meets no fault, warning or rare feature never makes one. */
class CallState {
  failure: Failure | undefined = undefined;
  readonly warnings: Warning[] = [];
  readonly parts: unknown[] = [];
  /** The latest run that was asked for its strict copy, and that copy. Every item of a list of unions asks for it. */
  lenient: Run | undefined = undefined;
  strict: Run | undefined = undefined;
}

/** What the steps around a value have set for the steps inside it. */
interface InheritedContext {
  /** The object whose class's hooks apply here, which is their `this`. */
  readonly self: unknown;
  /** Set where native values must stay as they are, because a hook or a map's key will see them. It collects them. */
  readonly natives: Set<unknown> | undefined;
  /** Set inside the result of a hook that writes. */
  readonly hookCall: HookCall | undefined;
  /** Set inside the input of a hook that reads. */
  readonly inputCopy: InputCopy | undefined;
  /** Set inside the data that a hook hands to `ctx.unmarshal`. */
  readonly hookSource: HookSource | undefined;
  /** True while a union or a hook makes its first choice, in which no wider reading applies: see wider-readings.ts. */
  readonly isStrict: boolean;
}

const AT_START: InheritedContext = {
  self: undefined,
  natives: undefined,
  hookCall: undefined,
  inputCopy: undefined,
  hookSource: undefined,
  isStrict: false,
};

/** Few documents nest this deep, and a cycle soon does. */
const CYCLE_CHECK_DEPTH = 24;

/**
 * One call, as a step sees it. Steps are shared between calls and hold no state.
 *
 * A run's own properties never change. A step that needs another context for the values inside it passes down a
 * copy, so there is nothing to restore. All copies share the call's state. Every call makes a run, so it is kept small.
 */
export class Run {
  private lazyState: CallState | undefined = undefined;

  constructor(
    readonly settings: RunSettings,
    readonly document: DocumentInfo | undefined = undefined,
    /** From this depth on, each container calls `enterContainer`. */
    readonly cycleCheckDepth: number = Math.min(CYCLE_CHECK_DEPTH, settings.limits.depth),
    readonly around: InheritedContext = AT_START,
  ) {}

  get state(): CallState {
    this.lazyState ??= new CallState();
    return this.lazyState;
  }

  /** Why the latest step failed. Read it only right after a step has returned `FAIL`. */
  get failure(): Failure {
    return this.state.failure as Failure;
  }

  get hasState(): boolean {
    return this.lazyState !== undefined;
  }

  get warningCount(): number {
    return this.lazyState?.warnings.length ?? 0;
  }

  withSelf(self: unknown): Run {
    return this.copy({ ...this.around, self });
  }

  withNatives(natives: Set<unknown>): Run {
    return this.copy({ ...this.around, natives });
  }

  withHookCall(hookCall: HookCall): Run {
    return this.copy({ ...this.around, hookCall });
  }

  withInputCopy(inputCopy: InputCopy): Run {
    return this.copy({ ...this.around, inputCopy });
  }

  withHookSource(hookSource: HookSource | undefined): Run {
    return this.copy({ ...this.around, hookSource });
  }

  withDocument(document: DocumentInfo): Run {
    return this.copy(this.around, document);
  }

  /** The same run without the wider readings. */
  get strict(): Run {
    const { state } = this;
    if (state.lenient !== this) {
      state.lenient = this;
      state.strict = this.copy({ ...this.around, isStrict: true });
    }
    return state.strict as Run;
  }

  /** The same call from its start, with no state, looking for cycles at every depth. */
  restarted(): Run {
    return new Run(this.settings, this.document, 0).withSelf(this.around.self);
  }

  private copy(around: InheritedContext, document = this.document): Run {
    const run = new Run(this.settings, document, this.cycleCheckDepth, around);
    run.lazyState = this.state;
    return run;
  }
}

let partCount = 0;

/** Gives a feature its own part of every call's state. Returns the function that gets it, which makes it at first use. */
export function statePart<Part extends object>(create: () => Part): (run: Run) => Part {
  const index = partCount++;
  return ({ state: { parts } }) => {
    parts[index] ??= create();
    return parts[index] as Part;
  };
}
