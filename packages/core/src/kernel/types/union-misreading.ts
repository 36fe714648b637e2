// A union reads data as the first member that takes it, and that need not be the member that wrote it.

import { isObject, isPlain, type PlainObject } from '@objmap/internal/plain-object';
import { once } from '../data/caches.js';
import { isSameData } from '../data/equal.js';
import { untypedValue } from '../data/source-scalar.js';
import { unlessMisdeclared } from '../errors/problems.js';
import { FAIL } from '../step/fault.js';
import { Run } from '../step/run.js';
import type { Writer } from '../step/step.js';
import { addWarning, ignoreWarning } from '../step/warnings.js';
import type { Builder } from './builder.js';
import { formOf, overlap } from './forms.js';
import type { ResolvedType } from './resolved-type.js';
import { compareFits, dataJudge, type Fit, hasWrongLiteral, NEUTRAL_FIT } from './union-fit.js';

/** How many doubtful values of one member are read back. That runs constructors and hooks, so it must not go on. */
const MAX_TRIALS = 16;

/** Makes the test for data that another member would be tried on before `member`. */
function rivalTest(union: ResolvedType, member: ResolvedType, builder: Builder): (data: unknown, run: Run) => boolean {
  const position = union.children.indexOf(member);
  const judgeOwn = dataJudge(member, builder);
  let rivals = union.children
    .map((type, index) => ({ forms: builder.formsOf(type), judge: dataJudge(type, builder), index }))
    .filter(({ forms, index }) => index !== position && overlap(forms, builder.formsOf(member)));
  return (data, run) => {
    if (rivals.length === 0) return false;
    // What is neither a record nor a list may be a format's own form of any scalar.
    if (!isPlain(data) && !Array.isArray(data))
      return rivals.some(({ forms, index }) => index < position && (isObject(data) || overlap(forms, formOf(data))));
    const fitBy = (judge: typeof judgeOwn): Fit => judge?.(data as PlainObject, run) ?? NEUTRAL_FIT;
    const own = fitBy(judgeOwn);
    const judged = rivals.map((rival) => ({ ...rival, fit: fitBy(rival.judge) }));
    // A tag or a literal tells two members apart for good.
    rivals = judged.filter(({ fit }) => !hasWrongLiteral(fit));
    return judged.some(
      ({ forms, fit, index }) => overlap(forms, formOf(data)) && (compareFits(fit, own) || index - position) < 0,
    );
  };
}

/** What a value reads back as, in a call of its own. */
function readBack(value: unknown, write: Writer, union: ResolvedType, builder: Builder, outer: Run): unknown {
  const run = new Run({ ...outer.settings, observer: undefined, onWarning: ignoreWarning }).withSelf(outer.around.self);
  const written = write(value, run.withNatives(new Set()), 0);
  // A format spells a small bigint as it spells a number.
  const isSmall = typeof untypedValue(written) === 'bigint' && Number.isSafeInteger(Number(written));
  return written === FAIL
    ? FAIL
    : builder.reader(union)(isSmall ? Number(written) : written, run, 0, undefined, undefined);
}

/** What is known of one member's values. */
interface Watch {
  readonly member: ResolvedType;
  /** How many of them have been read back. */
  trials: number;
  rivalTest(): ReturnType<typeof rivalTest> | undefined;
}

/** Gives the writers of a union's members. They warn, once between them, of a value that reads back as another member. */
export function memberWriters(union: ResolvedType, builder: Builder): Writer[] {
  let deliveries = 0;
  const isRepeat = (): boolean => deliveries++ > 0;
  const watches = union.children.map(
    (member): Watch => ({
      member,
      trials: 0,
      // A type that is only ever written may have no way to be read.
      rivalTest: once(() => unlessMisdeclared(() => builder.reader(union) && rivalTest(union, member, builder))),
    }),
  );
  const ofClasses = watches.filter(({ member }) => member.unwrapped.kind === 'class');
  // A base class writes and holds the instances of its subclass too, which may be a member itself.
  const byExactClass = (value: unknown): Watch | undefined =>
    ofClasses.find(({ member }) => isObject(value) && member.unwrapped.class === value.constructor);

  return watches.map((own) => {
    const write = builder.writer(own.member);
    return (value, run, depth) => {
      const data = write(value, run, depth);
      if (data === FAIL || deliveries > 0 || run.settings.onWarning === ignoreWarning) return data;
      const watch = own.member.unwrapped.class === (value as object)?.constructor ? own : (byExactClass(value) ?? own);
      if (watch.trials === MAX_TRIALS || !watch.rivalTest()?.(data, run)) return data;
      watch.trials++;
      // Plain data that is written as it is reads back the same, unless a class takes it.
      if (ofClasses.length === 0 && isPlain(value) && isSameData(value, data)) return data;
      const result = unlessMisdeclared(() => readBack(value, write, union, builder, run)) ?? FAIL;
      const isOtherClass = (byExactClass(result) ?? watch).member.unwrapped.class !== watch.member.unwrapped.class;
      if (result === FAIL || (watch.member.holds(result) && !isOtherClass)) return data;
      const fix = 'give the members a tag, with a discriminator or a t.literal field, or put this member first';
      const message = `${watch.member.expectedValue} is written here, but would read back as another member of the union; ${fix}`;
      addWarning(run, value, [], { code: 'unsupported', message, isRepeat });
      return data;
    };
  });
}
