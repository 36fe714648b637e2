import { hideDisplacedSecrets } from '../../features/secrets/displaced-secrets.js';
import { secretKeysReadBy } from '../../features/secrets/secret-keys.js';
import { type Key, pathFinder } from '../../kernel/data/walk.js';
import { InputError, isStackOverflow, LimitError, MappingError, type ParseError } from '../../kernel/errors/errors.js';
import type { Place } from '../../kernel/errors/issue.js';
import { ancestors, Restart } from '../../kernel/step/cycles.js';
import { FAIL } from '../../kernel/step/fault.js';
import { deliverWarnings, errorOf, warn } from '../../kernel/step/report.js';
import { type DocumentInfo, Run } from '../../kernel/step/run.js';
import type { Reader, Writer } from '../../kernel/step/step.js';
import { ignoreWarning } from '../../kernel/step/warnings.js';
import { freezeIfAsked } from './freeze.js';
import type { Settings } from './settings.js';

/** What `safeUnmarshal` and `safeDecode` return. */
export type Result<T, E = MappingError | ParseError | LimitError> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: E };

/** Where the input of a call stands in a larger whole. */
export interface InputPosition {
  readonly depth: number;
  readonly parent?: object;
  readonly key?: Key;
  /** True when the result may hold lists and objects of the input itself. */
  readonly mayShare?: boolean | undefined;
}

const AT_ROOT: InputPosition = { depth: 0 };

/** A call from here returns a `Refusal` for its faults, because a throw takes longer than all the rest of a small call. */
const AT_SAFE_ROOT: InputPosition = { depth: 0 };

class Refusal {
  constructor(readonly error: MappingError) {}
}

/** Runs a step as a whole call: returns its result, delivers its warnings, and throws its faults as one error. */
export function perform(step: Reader, input: unknown, run: Run, position = AT_ROOT): unknown {
  let result: unknown;
  try {
    result = step(input, run, position.depth, position.parent, position.key, position.mayShare);
  } catch (error) {
    return restart(error, step, input, run, position);
  }
  if ((run.settings as Settings).plan.pendingWarnings.length > 0) warnOfDeclarations(run.settings as Settings);
  return result === FAIL || run.warningCount > 0 ? report(step, input, result, run, position) : result;
}

/** Delivers what has been noticed in building a plan's steps. */
export function warnOfDeclarations(settings: Settings): void {
  if (settings.onWarning === ignoreWarning) return;
  for (const message of settings.plan.pendingWarnings.splice(0))
    warn({ code: 'unsupported', path: [], message }, settings);
}

/** After a step has thrown: runs the call once more if the cause may be a cycle, and otherwise throws. */
function restart(error: unknown, step: Reader, input: unknown, run: Run, position: InputPosition): unknown {
  const mayBeCycle = error instanceof Restart || isStackOverflow(error);
  if (mayBeCycle && run.cycleCheckDepth > 0) return perform(step, input, run.restarted(), position);
  throw withPlace(error, input, run);
}

function report(step: Reader, input: unknown, result: unknown, run: Run, position: InputPosition): unknown {
  const hasFailed = result === FAIL;
  hideDisplacedSecrets(secretKeysReadBy(step, (run.settings as Settings).plan), input, run, hasFailed);
  if (run.warningCount > 0) deliverWarnings(run, input);
  if (!hasFailed) return result;
  const error = errorOf(run.failure, run.settings, run.document, !(run.settings as Settings).isSafe);
  if (position === AT_SAFE_ROOT) return new Refusal(error);
  throw error;
}

/** One whole reading, for mappers, codecs and views alike. */
export function performRead(
  read: Reader,
  data: unknown,
  settings: Settings,
  document?: DocumentInfo,
  position?: InputPosition,
): unknown {
  const run = new Run(settings, document);
  return freezeIfAsked(perform(read, data, run, position), settings, run);
}

/** One whole reading of plain data, which returns its error. */
export function performSafeRead(type: unknown, data: unknown, settings: Settings): Result<unknown, unknown> {
  try {
    const run = new Run(settings);
    const value = perform(settings.plan.reader(type), data, run, AT_SAFE_ROOT);
    return value instanceof Refusal
      ? { ok: false, error: value.error }
      : { ok: true, value: freezeIfAsked(value, settings, run) };
  } catch (error) {
    return refused(error);
  }
}

/** The step that a call writes its value with. */
export function rootWriter(value: unknown, { plan, type }: Settings): Writer {
  return type === undefined ? plan.writerFor(value) : plan.writer(type);
}

/** One whole writing. */
export function performWrite(
  value: unknown,
  settings: Settings,
  document?: DocumentInfo,
  position?: InputPosition,
): unknown {
  return perform(rootWriter(value, settings), value, new Run(settings, document), position);
}

/** Adds the document's name, and the line if it can be found, to an error about a limit. */
function withPlace(error: unknown, input: unknown, run: Run): unknown {
  const { settings, document } = run;
  if (isStackOverflow(error)) return stackLimit(settings.limits.depth, document?.place);
  if (!(error instanceof LimitError) || !document || error.offset !== undefined) return error;
  const canLocate = error.limit === 'depth' && document.locate !== undefined;
  const path = canLocate ? pathFinder(input)(ancestors(run).containers.at(-1)) : undefined;
  const line = path && document.locate?.([...(document.path ?? []), ...path], 'value');
  return new LimitError(error.limit, error.maximum, { ...document.place, ...line }, error.reason);
}

/** The error that stands for a stack overflow. */
export function stackLimit(maximum: number, place?: Place): LimitError {
  const reason = 'the call stack ran out: limits.depth is too high for this nesting, or a hook calls itself';
  return new LimitError('depth', maximum, place, reason);
}

/** Returns errors about the data. Errors in the program, such as a wrong declaration, are still thrown. */
export function safely<T, E>(call: () => T): Result<T, E> {
  try {
    return { ok: true, value: call() };
  } catch (error) {
    return refused(error);
  }
}

function refused<E>(error: unknown): Result<never, E> {
  if (error instanceof MappingError || error instanceof InputError) return { ok: false, error: error as E };
  throw error;
}
