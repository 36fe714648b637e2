import { extended, isObject } from '@objmap/internal/plain-object';
import { formatAt, type Issue, type Place } from './issue.js';
import type { Limits } from './limits.js';
import { show } from './show.js';

/** Each of objmap's error classes has its name on its prototype under this key, the same in every installed copy. */
const KIND = Symbol.for('objmap.error');

type Branded = { [KIND]?: string };

/**
 * The base class of every error that objmap throws. It is itself thrown for a wrong call, such as one with an unknown
 * option.
 */
export class ObjmapError extends Error {
  /** Makes `instanceof` hold between two installed copies of the core. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass on the right of `instanceof`
    const prototype = this.prototype as Branded;
    // A user's subclass only inherits a kind, and is compared by identity alone.
    const kind = Object.hasOwn(prototype, KIND) ? prototype[KIND] : undefined;
    for (let link = value; isObject(link); link = Object.getPrototypeOf(link)) {
      const isSameKind = kind !== undefined && (link as Branded)[KIND] === kind;
      if (link === prototype || isSameKind) return true;
    }
    return false;
  }
}

/** A validation error: the data or the value does not fit its type. */
export class MappingError extends ObjmapError {
  /** Every issue that was found, up to `limits.issues`. */
  declare readonly issues: readonly Issue[];
  /** True when there were more issues than `limits.issues`. */
  declare readonly truncated: boolean;
  declare readonly source?: string;
  /** The document's number in a sequence, counted from 1. */
  declare readonly document?: number;

  constructor(issues: readonly Issue[], place?: Pick<Place, 'source' | 'document'>, truncated = false) {
    // Issues come in the order of the fields, but a person reads a file from the top.
    const byLine = issues.length > 1 ? [...issues].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) : issues;
    const lines = byLine.map((issue) => formatAt(place ? extended(place, issue) : issue, issue.message, issue.path));
    if (truncated) lines.push(`...and more: only the first ${issues.length} are listed (limits.issues)`);
    const firstWithCause = issues.find((issue) => 'cause' in issue);
    super(lines.join('\n'), firstWithCause && { cause: firstWithCause.cause });
    if (place) Object.assign(this, place);
    this.issues = issues;
    this.truncated = truncated;
  }
}

/** An error at one place in an input. */
export class InputError extends ObjmapError implements Place {
  /** What is wrong, without the path or the position. */
  declare readonly reason: string;
  declare readonly source?: string;
  declare readonly document?: number;
  declare readonly line?: number;
  declare readonly column?: number;
  declare readonly offset?: number;

  constructor(reason: string, place: Place = {}, options?: ErrorOptions) {
    super(formatAt(place, reason), options);
    Object.assign(this, place, { reason });
  }
}

/** The input has a syntax error. */
export class ParseError extends InputError {}

/** The input holds more after its first document. */
export class AdditionalContentError extends ParseError {
  constructor(
    /** The first document, deserialized. It is undefined if it does not fit the type. */
    readonly parsed: unknown,
    /** Where the rest starts in the input as it was given, so that `input.slice(restPosition)` is the rest. */
    readonly restPosition: number,
    place?: Place,
  ) {
    super('more content follows the first document; decodeAll reads several', place);
  }
}

const WHAT_LIMITS_COUNT = {
  depth: 'levels of nesting',
  bytes: 'bytes in one document',
  digits: 'digits in an integer',
  aliasNodes: 'nodes from aliases and merges',
};

/** The input, or a value being written, goes beyond one of the `limits`. */
export class LimitError extends InputError {
  constructor(
    readonly limit: Exclude<keyof Limits, 'issues'>,
    readonly maximum: number,
    place?: Place,
    reason?: string,
  ) {
    super(
      reason ?? `more than ${maximum} ${WHAT_LIMITS_COUNT[limit]}; the option limits.${limit} sets this limit`,
      place,
    );
  }
}

/** A class, a mixin or a type is declared wrongly. Thrown at its first use. */
export class DeclarationError extends ObjmapError {
  /** Every problem, each with its class, its member and the fix. */
  declare readonly problems: readonly string[];

  constructor(problems: readonly string[]) {
    super(problems.join('\n'));
    this.problems = problems;
  }
}

// Names are spelled out because minifiers rename classes.
for (const [name, { prototype }] of Object.entries({
  ObjmapError,
  MappingError,
  InputError,
  ParseError,
  AdditionalContentError,
  LimitError,
  DeclarationError,
})) {
  Object.defineProperties(prototype, { name: { value: name, writable: true }, [KIND]: { value: name } });
}

/** Makes an error without the cost of a stack trace, where the engine lets it be saved. `make` must run no code of the user's. */
export function withoutStackTrace<Made extends Error>(make: () => Made): Made {
  const engine = Error as { stackTraceLimit?: number | undefined };
  const limit = engine.stackTraceLimit;
  if (!limit) return make();
  try {
    // With a limit of 0, V8 would still start to walk the stack.
    engine.stackTraceLimit = undefined;
  } catch {
    // The built-ins are frozen.
    return make();
  }
  try {
    const error = make();
    error.stack = `${error.name}: ${error.message}`;
    return error;
  } finally {
    engine.stackTraceLimit = limit;
  }
}

/** Tells a stack overflow from other errors: engines agree on neither its class nor its words. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message);
}

/** The message of whatever was thrown, which need not be an Error. */
export function messageOf(thrown: unknown): string {
  if (thrown instanceof Error) return thrown.message;
  return typeof thrown === 'string' ? thrown : show(thrown);
}

/** Throws for a mistake in how objmap is called, such as an unknown option. */
export function wrongCall(problem: string): never {
  throw new ObjmapError(problem);
}
