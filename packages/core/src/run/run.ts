import type { Shape } from '../build/shape.js';
import type { Path } from '../data/walk.js';
import type { Fault, Leaf } from './fault.js';
import type { Origin } from './report.js';
import type { Settings } from './settings.js';

/** Converts one value, which lies inside `depth` containers. Returns the result, or `FAIL` with `run.failure` set. */
export type Step = (input: unknown, run: Run, depth: number) => unknown;

/** A warning at `path` below `holder`. Where `holder` stands is looked up afterwards, so no step tracks a path. */
export interface Warning {
  readonly holder: unknown;
  readonly path: Path;
  readonly fault: Leaf;
}

/** What a union's member made of an object, kept so that another member need not convert it again. */
export interface Attempt {
  readonly step: Step;
  readonly input: unknown;
  readonly result: unknown;
  readonly failure: Fault | undefined;
  readonly warnings: Warning[];
}

/** The hook whose result is being written. */
export interface HookCall {
  readonly input: unknown;
  readonly depth: number;
  /** Native values that came out of `ctx.marshal`, and so have been through their hooks. */
  readonly finished: Set<unknown> | undefined;
}

/** What was lost in making a hook's input plain, so that `ctx.unmarshal` can put it back. */
export interface Copying {
  /** From each copied container to its original. */
  readonly originals: Map<unknown, unknown>;
  /** True once a scalar has been parted from its source text. */
  settled: boolean;
}

/** Few documents nest this deep, and a cycle soon does. */
const WATCH_DEPTH = 24;

/** The state of one call. Steps are shared between calls and hold none. */
export class Run {
  /** From this depth on, containers call `enter`. */
  watch: number;
  failure: Fault | undefined = undefined;
  /** The object whose class's hooks are running. */
  self: unknown = undefined;
  /** Where the number being read came from. */
  holder: object | undefined = undefined;
  key: string | number = 0;
  /** Puts exact integers in place of rounded ones throughout the input, for a format that rounds. */
  makeExact: (() => void) | undefined = undefined;
  warnings: Warning[] | undefined = undefined;
  private rareState: RareState | undefined = undefined;

  constructor(
    readonly settings: Settings,
    readonly origin?: Origin,
  ) {
    this.watch = Math.min(WATCH_DEPTH, settings.limits.depth);
  }

  /** Kept apart so that an ordinary call allocates little. */
  get rare(): RareState {
    this.rareState ??= new RareState();
    return this.rareState;
  }

  /** Set while native values must stay as they are, because user code or a map's key will see them. */
  get raw(): Set<unknown> | undefined {
    return this.rareState?.raw;
  }
}

class RareState {
  /** The containers, and the values handed to hooks, on the way to the current value, by depth. */
  readonly containers: unknown[] = [];
  readonly hooked: unknown[] = [];
  cycles = 0;
  raw: Set<unknown> | undefined;
  call: HookCall | undefined;
  /** Set while a hook's input is read. */
  copying: Copying | undefined;
  /** Objects of the input that are in the result uncopied, and so must not be frozen. */
  borrowed: Set<unknown> | undefined;
  /** Set by `update`: the shape that each record was written by. */
  shapes: Map<unknown, Shape> | undefined;
  /** While unions try members: results in use, and results that a failed member left behind. */
  attempts: { readonly used: Attempt[]; readonly spare: Map<unknown, Attempt[]> } | undefined;
}

/** Runs `step` on what `holder` has at `key`. A number's place is noted, in case its exact value is wanted. */
export function stepAt(
  step: Step,
  input: unknown,
  holder: object,
  key: string | number,
  run: Run,
  depth: number,
): unknown {
  if (typeof input === 'number') {
    run.holder = holder;
    run.key = key;
  }
  return step(input, run, depth);
}

/** The data itself, unless it is a number that the format may have rounded. */
export function exact(data: unknown, run: Run): unknown {
  if (typeof data !== 'number' || Math.abs(data) <= Number.MAX_SAFE_INTEGER || !run.makeExact || !run.holder) {
    return data;
  }
  run.makeExact();
  return Reflect.get(run.holder, run.key) ?? data;
}
