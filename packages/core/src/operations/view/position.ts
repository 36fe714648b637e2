import { isPlain } from '@objmap/internal/plain-object';
import type { Key, Path } from '../../kernel/data/walk.js';
import { MappingError, messageOf } from '../../kernel/errors/errors.js';
import type { Issue } from '../../kernel/errors/issue.js';
import { VIEW, type ViewState } from '../../kernel/plan/view-support.js';
import type { FAIL } from '../../kernel/step/fault.js';
import { type DocumentInfo, Run } from '../../kernel/step/run.js';
import type { Reader } from '../../kernel/step/step.js';
import { ignoreWarning } from '../../kernel/step/warnings.js';
import { freezeIfAsked, isConstant } from '../call/freeze.js';
import { perform } from '../call/perform.js';
import type { Settings } from '../call/settings.js';

/** How a view is checked and printed. */
interface ViewParts {
  readonly data: unknown;
  /** The reader that checks all of the data. */
  reader(): Reader;
  /** An ordinary object that prints as the view should. */
  forPrinting(): object;
  /** For a stand-in: the object that it stands for. */
  whole?(): object;
}

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** A position in the data of a view. Each conversion there is a small call of its own, whose errors have the whole path. */
export class ViewPosition {
  constructor(
    private readonly settings: Settings,
    private readonly document?: DocumentInfo,
    private readonly path: Path = [],
    /** The object whose class's hooks apply here. */
    private readonly self?: object,
  ) {}

  get isRoot(): boolean {
    return this.path.length === 0;
  }

  at(key: Key): ViewPosition {
    return new ViewPosition(this.settings, this.document, [...this.path, key], this.self);
  }

  withSelf(self: object): ViewPosition {
    return new ViewPosition(this.settings, this.document, this.path, self);
  }

  private newRun(): Run {
    const path = this.document?.path?.concat(this.path) ?? this.path;
    return new Run(this.settings, { place: {}, ...this.document, path }).withSelf(this.self);
  }

  /** Converts the data here into a value that cannot be changed. `parent` is the container that holds the data. */
  convert(read: Reader, data: unknown, parent?: object): unknown {
    const run = this.newRun();
    const value = perform(read, data, run, { depth: this.path.length, parent, key: this.path.at(-1) });
    return freezeData(freezeIfAsked(value, this.settings, run));
  }

  /** Does some work here whose result must not be frozen: it is the input's own, or is still to be filled. */
  attempt<Result>(work: (run: Run) => Result | typeof FAIL): Result {
    return perform((_input, run) => work(run), undefined, this.newRun()) as Result;
  }

  private issuesOf({ reader, data }: ViewParts): readonly Issue[] {
    const limits = { ...this.settings.limits, issues: Number.POSITIVE_INFINITY };
    const settings = { ...this.settings, limits, immutable: false, onWarning: ignoreWarning };
    const { loadExactNumbers, numberText } = this.document ?? {};
    const document = { place: {}, loadExactNumbers, numberText };
    try {
      perform(reader(), data, new Run(settings, document).withSelf(this.self));
      return [];
    } catch (error) {
      if (error instanceof MappingError) return error.issues;
      throw error;
    }
  }

  /** Makes `target` known as a view. */
  markAsView(target: object, parts: ViewParts): void {
    const state: ViewState = { issues: () => this.issuesOf(parts), whole: parts.whole };
    Object.defineProperties(target, {
      [VIEW]: { value: state, configurable: true },
      [INSPECT]: { value: () => printable(parts.forPrinting), configurable: true },
    });
  }
}

/** Freezes lists and plain objects. An instance is left to its class, which may keep state of its own. */
export function freezeData(value: unknown): unknown {
  const isData = Array.isArray(value) || isPlain(value);
  if (isData && !(VIEW in value) && !Object.isFrozen(value) && !isConstant(value)) {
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
