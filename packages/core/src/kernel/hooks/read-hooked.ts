import { isObject, isPlain } from '@objmap/internal/plain-object';
import { isNull, SourceScalar } from '../data/source-scalar.js';
import { needsHooks } from '../describe/blank.js';
import type { PlacedHook } from '../describe/placed-hooks.js';
import { anyOf, show } from '../errors/show.js';
import type { Scope } from '../plan/scope.js';
import { FAIL, type Failure, fail } from '../step/fault.js';
import type { InputCopy, Run } from '../step/run.js';
import type { Reader } from '../step/step.js';
import { callUser } from '../step/user-code.js';
import { mayWiden, strictFirst } from '../step/wider-readings.js';
import { messagesOf, rewording } from '../types/constraints/messages.js';
import { hasNormalizer, normalized } from '../types/constraints/normalize.js';
import { formOf, overlap, RECORD } from '../types/forms.js';
import { ClassType } from '../types/objects.js';
import type { ResolvedType } from '../types/resolved-type.js';
import { tentatively } from '../types/union-attempts.js';
import { compareFits, dataJudge, type Fit, NEUTRAL_FIT } from '../types/union-fit.js';
import { borrowedObjects, readUnknown } from '../types/untyped-reading.js';
import { builtInFallback, callHook, refinementCheck } from './call-hook.js';
import { Context, DECLINED, type HookInScope } from './context.js';

/** Of the failures of two ways to read some data, the one that tells more. The first way wins a tie. */
function mostTelling(first: Failure | undefined, second: Failure): Failure {
  if (!first) return second;
  if (first.code !== 'type' || second.code === 'unsupported') return first;
  if (second.code !== 'type') return second;
  return { ...first, expected: anyOf([first.expected, second.expected] as string[]) };
}

/** True for a record whose keys suit the type itself better than any hook's `from`, as a union would judge them. */
function suitsBuiltIn(
  hooks: readonly PlacedHook[],
  type: ResolvedType,
  scope: Scope,
  data: unknown,
  run: Run,
): boolean {
  const { typeDirection } = scope.plan.options;
  const fitAs = (candidate: ResolvedType): Fit => {
    const record = typeDirection?.isObjectNode(data)
      ? typeDirection.shapeAs(candidate, scope.hookless, data, run).data
      : data;
    return (isPlain(record) && dataJudge(candidate, scope.hookless)?.(record, run)) || NEUTRAL_FIT;
  };
  const own = fitAs(type);
  return (
    own !== NEUTRAL_FIT &&
    hooks.every(({ from }) => !from || !overlap(from.forms(scope.native), RECORD) || compareFits(own, fitAs(from)) < 0)
  );
}

/** Makes the function that normalizes and checks a value of the type that no built-in reader has made. */
function finisher(type: ResolvedType): (value: unknown, run: Run) => unknown {
  const passesRefinements = refinementCheck(type);
  const isNormalized = hasNormalizer(type);
  return (given, run) => {
    const value = isNormalized ? normalized(given, type, run) : given;
    return value !== FAIL && passesRefinements(value, run) ? value : FAIL;
  };
}

/** Makes the check that what a hook returned is of its type. That gives the result, or `FAIL`. */
function resultCheck(type: ResolvedType): (result: unknown, hook: PlacedHook, run: Run) => unknown {
  const holds = (value: unknown): boolean => type.holds(value);
  const finish = finisher(type);
  const exactClass = type instanceof ClassType ? type.class : undefined;
  return (result, hook, run) => {
    // Most hooks are for a class, and return an instance of just that class.
    if (exactClass && isObject(result) && result.constructor === exactClass) return result;
    const isOfType = callUser(run, holds, result);
    if (isOfType === FAIL) return FAIL;
    if (isOfType) return finish(result, run);
    const wanted = type instanceof ClassType ? type.expectedValue : type.expected;
    return fail(run, {
      code: 'hook',
      value: result,
      message: `${hook.name} returned ${show(result)}, not ${wanted} as declared`,
    });
  };
}

/** Asks each hook in turn, and in the end `builtIn`. */
function readerThrough(hooks: readonly PlacedHook[], type: ResolvedType, scope: Scope, builtIn: Reader): Reader {
  const readUntyped = scope.plan.options.typeDirection?.untypedReader(scope) ?? readUnknown;
  const places: (HookInScope & { readInput: Reader })[] = hooks.map((hook) => ({
    hook,
    type,
    scope,
    readInput: hook.from ? scope.hookless.reader(hook.from) : readUntyped,
  }));
  const checkResult = resultCheck(type);
  const onlyHooksCanRead = needsHooks(type);
  return (data, run, depth, parent, key) => {
    /** Why the data is not of the hooks' `from` types. */
    let wrongInput: Failure | undefined;
    let wasDeclined = false;
    for (const place of places) {
      const { hook, readInput } = place;
      if (data === undefined || (!hook.takesNull && isNull(data))) continue;
      const copy: InputCopy | undefined = isObject(data) ? { originals: new Map(), lostSourceText: false } : undefined;
      const input = copy
        ? tentatively(readInput, data, run.withInputCopy(copy), depth, parent, key)
        : readInput(data, run, depth, parent, key);
      if (input === FAIL) {
        wrongInput = mostTelling(wrongInput, run.failure);
        continue;
      }
      const source = { data, parent, key, copy, outer: run.around.hookSource };
      const result = callHook(hook, new Context(place, run, depth, input, source), run);
      if (result === FAIL) return FAIL;
      if (result !== DECLINED) {
        run.settings.observer?.converted(data, result);
        return checkResult(result, hook, run);
      }
      wasDeclined = true;
    }
    if (wrongInput && onlyHooksCanRead && !wasDeclined) return fail(run, wrongInput);
    const value = builtIn(data, run, depth, parent, key);
    if (value !== FAIL || !wrongInput) return value;
    const { failure } = run;
    const isMeantForBuiltIn = !failure.code && suitsBuiltIn(hooks, type, scope, data, run);
    return fail(run, isMeantForBuiltIn ? failure : mostTelling(wrongInput, failure));
  };
}

/** Tries `second` where `first` fails, unless the data's meaning is in doubt. */
function orElse(first: Reader, second: Reader): Reader {
  return (data, run, depth, parent, key) => {
    const value = first(data, run, depth, parent, key);
    if (value !== FAIL) return value;
    const { failure } = run;
    if (failure.code === 'ambiguous') return FAIL;
    const retried = second(data, run, depth, parent, key);
    return retried === FAIL ? fail(run, mostTelling(failure, run.failure)) : retried;
  };
}

/** A row of a database may already hold an instance of the class that the hooks would make. That is a wider reading. */
function instanceTest({ unwrapped }: ResolvedType): (data: object, run: Run) => boolean {
  return (data, run) => {
    const isAccepted = unwrapped instanceof ClassType && unwrapped.holds(data) && mayWiden(run);
    if (isAccepted) borrowedObjects(run).add(data);
    return isAccepted;
  };
}

/** Chooses the hook that reads some data, or else `builtIn`. */
function choosingReader(hooks: readonly PlacedHook[], type: ResolvedType, scope: Scope, builtIn: Reader): Reader {
  const through = (some: readonly PlacedHook[]): Reader => readerThrough(some, type, scope, builtIn);
  const inOrder = through(hooks);
  const takesInstance = instanceTest(type);
  const finish = finisher(type);
  const hasFrom = hooks.some((hook) => hook.from);

  // A scalar with several readings goes by its own meaning first, as it would in a format where it has no other.
  const readerForForm = (form: number): Reader => {
    const suited = hooks.filter(({ from }) => !from || overlap(from.forms(scope.native), form));
    const others = hooks.filter((hook) => !suited.includes(hook));
    const isFormTaken = suited.length > 0 || overlap(type.forms(scope.native), form);
    return isFormTaken && others.length > 0 ? orElse(through(suited), through(others)) : inOrder;
  };
  const readersByForm: Reader[] = [];
  return (data, run, depth, parent, key) => {
    if (!isObject(data)) return inOrder(data, run, depth, parent, key);
    if (takesInstance(data, run)) return finish(data, run);
    if (!hasFrom || !(data instanceof SourceScalar)) return inOrder(data, run, depth, parent, key);
    // A scalar whose value is in doubt is some number.
    const form = formOf(data.value ?? 0);
    readersByForm[form] ??= readerForForm(form);
    return readersByForm[form](data, run, depth, parent, key);
  };
}

/** Reads through each hook in turn, and in the end through the reader that `buildBuiltIn` makes. */
export function hookedReader(
  hooks: readonly PlacedHook[],
  type: ResolvedType,
  scope: Scope,
  buildBuiltIn: () => Reader,
): Reader {
  if (hooks.length === 0) return buildBuiltIn();
  const read = choosingReader(hooks, type, scope, builtInFallback(type, buildBuiltIn));
  return rewording(strictFirst(read), messagesOf(type));
}
