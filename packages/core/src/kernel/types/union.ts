import { isObject, isPlain, isRecord, type PlainObject } from '@objmap/internal/plain-object';
import type { NativeTypes } from '../data/native.js';
import { hasParts, untypedValue } from '../data/source-scalar.js';
import type { Key } from '../data/walk.js';
import type { TypeNode } from '../declare/type.js';
import { anyOf } from '../errors/show.js';
import { exactValue } from '../step/exact-numbers.js';
import { FAIL, type Failure, fail } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import { strictFirst } from '../step/wider-readings.js';
import type { Builder } from './builder.js';
import { BIGINT, formOf, LIST, overlap, RECORD } from './forms.js';
import { isOrdinaryNumber, isSafeNumber } from './numbers.js';
import { toRecord } from './record.js';
import { ResolvedType } from './resolved-type.js';
import { toNative } from './to-native.js';
import { remembering, tentatively } from './union-attempts.js';
import { type FailedMember, unionFault } from './union-fault.js';
import {
  compareFits,
  dataJudge,
  type Fit,
  hasWrongLiteral,
  isViable,
  type Judge,
  NEUTRAL_FIT,
  valueJudge,
} from './union-fit.js';
import { memberWriters } from './union-misreading.js';

/** A member of a union, ready to be tried. */
interface Candidate {
  readonly type: ResolvedType;
  readonly step: Reader;
  /** Undefined where the member has no fields to be judged by. */
  readonly judge: Judge | undefined;
  readonly fit: Fit;
}

/** The members in the order in which they are tried, with those that suit the input's kind apart. */
interface Order {
  readonly suited: readonly Candidate[];
  readonly all: readonly Candidate[];
}

const hasJudge = ({ judge }: Candidate): boolean => judge !== undefined;

/** The members that may write a value under `lenientWrite`. */
function lenientCandidates(ranked: readonly Candidate[], value: unknown): readonly Candidate[] {
  // An incomplete instance stays with its class, since a member that it fits in full may show what that class hides.
  const ownClasses = ranked.filter(({ type: { unwrapped } }) => unwrapped.kind === 'class' && unwrapped.holds(value));
  if (ownClasses.length > 0) return ownClasses;
  // A member now writes a value that lacks its keys, so it too must not drop what a better one refuses.
  return ranked.map((candidate) => ({ ...candidate, fit: { ...candidate.fit, lacksRequiredKey: false } }));
}

function suitedFirst(candidates: readonly Candidate[], suits: (candidate: Candidate) => boolean): Order {
  const suited = candidates.filter(suits);
  return { suited, all: [...suited, ...candidates.filter((candidate) => !suits(candidate))] };
}

/** Sorts the suited members by how well their fields fit a record, or the list of an `asArray` class. */
function rankByFit({ suited, all }: Order, record: unknown, run: Run): readonly Candidate[] {
  if (suited.length < 2 || !(isRecord(record) || Array.isArray(record))) return all;
  const judged = suited.map(({ type, step, judge }) => ({
    type,
    step,
    judge,
    fit: judge?.(record as PlainObject, run) ?? NEUTRAL_FIT,
  }));
  return judged.sort((a, b) => compareFits(a.fit, b.fit)).concat(all.slice(suited.length));
}

export class UnionType extends ResolvedType {
  readonly kind = 'union';

  constructor(
    node: TypeNode,
    readonly members: () => readonly ResolvedType[],
  ) {
    super(node);
  }

  get expected(): string {
    return anyOf(this.members().map((member) => member.expected));
  }

  override get children(): readonly ResolvedType[] {
    return this.members();
  }

  override get takesAnyInstance(): boolean {
    return this.members().some((member) => member.takesAnyInstance);
  }

  forms(native: NativeTypes, formsOfInner = (member: ResolvedType): number => member.forms(native)): number {
    return this.members().reduce((forms, member) => forms | formsOfInner(member), 0);
  }

  holds(value: unknown): boolean {
    return this.members().some((member) => member.holds(value));
  }

  override brokenRefinement(value: unknown): Failure | undefined {
    let first: Failure | undefined;
    for (const member of this.members()) {
      if (!member.holds(value)) continue;
      const failure = member.brokenRefinement(value);
      if (!failure) return undefined;
      first ??= failure;
    }
    return first;
  }

  reader(builder: Builder): Reader {
    const candidates = this.members().map((type) => ({
      type,
      step: builder.reader(type),
      judge: dataJudge(type, builder),
      fit: NEUTRAL_FIT,
    }));
    const formsByMember = new Map(this.members().map((type) => [type, builder.formsOf(type)]));
    const orderFor = (form: number): Order =>
      suitedFirst(candidates, ({ type }) => overlap(formsByMember.get(type) as number, form));
    const takesBigint = orderFor(BIGINT).suited.length > 0;
    const ordersByForm: Order[] = [];

    const choose = remembering((given, run, depth, parent, key) => {
      const data = takesBigint ? exactValue(given, run, parent, key) : given;
      const form = formOf(untypedValue(data));
      ordersByForm[form] ??= orderFor(form);
      const order = ordersByForm[form];
      let ranked = order.all;
      if (form === RECORD && order.suited.length > 1) ranked = rankByFit(order, toRecord(data, run), run);
      else if (form === LIST && order.suited.some(hasJudge)) ranked = rankByFit(order, data, run);
      return this.tryInOrder(ranked, data, run, depth, parent, key);
    });
    return strictFirst(choose);
  }

  writer(builder: Builder): Writer {
    const writers = memberWriters(this, builder);
    const candidates = this.members().map((type, index) => ({
      type,
      step: writers[index] as Writer,
      judge: valueJudge(type, builder),
      fit: NEUTRAL_FIT,
    }));
    const order = suitedFirst(candidates, ({ type }) => type.unwrapped.recognizesOwnValues);
    const forInstances = suitedFirst(order.all, ({ type }) => !type.takesAnyInstance).all;
    const hasJudges = candidates.some(hasJudge);
    const hasCustomMember = order.suited.length < candidates.length;
    const rank = (value: unknown, run: Run): readonly Candidate[] => {
      if (hasJudges && isPlain(value)) return rankByFit(order, value, run);
      if (!builder.structural || !isObject(value)) return forInstances;
      // Any class would write this instance, so its own class goes first.
      const byOwnClass = suitedFirst(
        forInstances,
        ({ type }) => type.unwrapped.recognizesOwnValues && !type.takesAnyInstance && type.holds(value),
      );
      if (byOwnClass.suited.length > 0) return byOwnClass.all;
      const byFit = rankByFit(order, value, run);
      // The instance may be a value of a custom type, which a `t.object` would write as another thing.
      return hasCustomMember ? suitedFirst(byFit, ({ type }) => !type.takesAnyInstance).all : byFit;
    };

    const choose = remembering((value, run, depth) => {
      const ranked = rank(value, run);
      const tried = builder.lenientWrite ? lenientCandidates(ranked, value) : ranked;
      const data = this.tryInOrder(tried, value, run, depth, undefined, undefined);
      // As in untyped data, a large double must not read back as a bigint.
      const isLargeDouble = data === value && isOrdinaryNumber(data) && !isSafeNumber(data);
      return isLargeDouble ? toNative(builder.native.number, data as number, run) : data;
    });
    return strictFirst(choose);
  }

  /** Gives the result of the first candidate that takes the input. */
  tryInOrder(
    candidates: readonly Candidate[],
    input: unknown,
    run: Run,
    depth: number,
    parent: object | undefined,
    key: Key | undefined,
  ): unknown {
    const failed: FailedMember[] = [];
    /** The failures of the members that the input may have been meant for. */
    const plausible: Failure[] = [];
    let fewestUnknownKeys = Number.POSITIVE_INFINITY;
    for (const { type, step, fit } of candidates) {
      // A member that knows fewer of the keys would succeed only by dropping the faulty ones.
      if (isViable(fit) && fit.unknownKeyCount > fewestUnknownKeys) continue;
      const result = tentatively(step, input, run, depth, parent, key);
      if (result !== FAIL) return result;
      const { failure } = run;
      failed.push({ type, failure });
      if (failure.code === 'type') continue;
      if (!hasWrongLiteral(fit)) plausible.push(failure);
      if (isViable(fit)) fewestUnknownKeys = Math.min(fewestUnknownKeys, fit.unknownKeyCount);
    }
    // With one plausible member, its own issues say more than the union's would.

    return fail(
      run,
      plausible.length === 1 && hasParts(input) ? (plausible[0] as Failure) : unionFault(this, input, failed),
    );
  }
}
