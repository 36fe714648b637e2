import type { Scope } from '../build/scope.js';
import { isObject, isPlain, isRecord } from '../data/record.js';
import { SourceScalar, settle } from '../data/source-scalar.js';
import { formatAt, shorten } from '../errors/issue.js';
import { anyOf, show } from '../errors/show.js';
import { FAIL, type Fault, fail, type Leaf } from '../run/fault.js';
import { leavesOf, wordsOf } from '../run/report.js';
import { exact, type Run, type Step } from '../run/run.js';
import { BIGINT, formOf, type Kind, RECORD, type Resolved } from './kind.js';
import { isOrdinary, isSafe } from './numbers.js';
import { toRecord } from './record.js';
import { carry } from './scalar.js';
import { remembering, tentatively } from './union-attempts.js';
import { type Fit, type Judge, keyJudge, NEUTRAL, propertyJudge } from './union-fit.js';

interface Member {
  readonly type: Resolved;
  readonly step: Step;
  /** Undefined where the member has no fields to be judged by. */
  readonly judge: Judge | undefined;
}

/** A member in its place in the order of trying. */
type Candidate = readonly [member: Member, fit: Fit];

/** The members that `suits` come first; among them, records are ranked by how their fields fit. */
function rank(members: readonly Member[], suits: (member: Member) => boolean, record?: unknown): Candidate[] {
  const suited = members.filter(suits);
  const judged = suited.length > 1 && isRecord(record);
  const first = suited.map((member): Candidate => [member, (judged && member.judge?.(record)) || NEUTRAL]);
  first.sort(([, a], [, b]) => a.rank - b.rank || a.unknown - b.unknown);
  return [...first, ...members.filter((member) => !suits(member)).map((member): Candidate => [member, NEUTRAL])];
}

function firstReason(fault: Fault): string {
  const [[leaf, path]] = leavesOf(fault) as unknown as [[Leaf, string[]]];
  return shorten(formatAt({}, wordsOf(leaf, true), path), 160);
}

function unionFault(type: Resolved, value: unknown, failures: readonly [Member, Fault][]): Leaf {
  const reasons = (): string[] =>
    failures.map(([member, fault]) => `as ${member.type.expected}, ${firstReason(fault)}`);
  // Where no member takes this kind of value, their list says it all.
  if (failures.every(([, fault]) => fault.code === 'type')) return { code: 'union', expected: type.expected, value };
  // Inside another union's message only the best member speaks, or the text would double at each level.
  const say = (brief: boolean): string =>
    brief
      ? firstReason(failures[0]?.[1] as Fault)
      : `no member of the union fits ${show(value)}: ${reasons().join('; ')}`;
  return { code: 'union', say };
}

function tryInOrder(
  type: Resolved,
  candidates: readonly Candidate[],
  input: unknown,
  run: Run,
  depth: number,
): unknown {
  const failures: [Member, Fault][] = [];
  const meant: Fault[] = [];
  let fewestUnknown = Number.POSITIVE_INFINITY;
  for (const [member, fit] of candidates) {
    // A member that knows fewer of the keys would succeed only by dropping the faulty ones.
    if (fit.unknown > fewestUnknown && fit.viable) continue;
    const result = tentatively(member.step, input, run, depth);
    if (result !== FAIL) return result;
    const fault = run.failure as Fault;
    failures.push([member, fault]);
    if (fault.code !== 'type' && !fit.otherLiteral) meant.push(fault);
    if (fault.code !== 'type' && fit.viable) fewestUnknown = Math.min(fewestUnknown, fit.unknown);
  }
  const inside = meant.length === 1 && isObject(input) && !(input instanceof SourceScalar);
  return fail(run, inside ? (meant[0] as Fault) : unionFault(type, input, failures));
}

function readerFor(type: Resolved, scope: Scope): Step {
  const members = type.of.map((inner) => ({ type: inner, step: scope.reader(inner), judge: keyJudge(inner, scope) }));
  const forms = new Map<Member, number>(members.map((member) => [member, scope.formsOf(member.type)]));
  const takes = (form: number) => (member: Member) => ((forms.get(member) as number) & form) > 0;
  const wantsExact = members.some(takes(BIGINT));
  const judged = members.filter(takes(RECORD)).length > 1;
  const orders: Candidate[][] = [];
  return remembering((data, run, depth) => {
    const given = wantsExact ? exact(data, run) : data;
    const form = formOf(settle(given));
    orders[form] ??= rank(members, takes(form));
    const order = form === RECORD && judged ? rank(members, takes(form), toRecord(given, run)) : orders[form];
    return tryInOrder(type, order, given, run, depth);
  });
}

/** A `t.object` takes any instance that has its keys, so it is the last to be asked about one. */
function takesAnyInstance(type: Resolved): boolean {
  return type.kind === 'object' || (!!type.rules.wraps && type.of.some(takesAnyInstance));
}

function writerFor(type: Resolved, scope: Scope): Step {
  const members = type.of.map((inner) => ({ type: inner, step: scope.writer(inner), judge: propertyJudge(inner) }));
  // These cannot tell their own values from others', so they come last.
  const isSure = (member: Member): boolean => !/^(custom|unknown)$/.test(member.type.bare.kind);
  const forInstances = rank(members, isSure).sort(
    ([a], [b]) => Number(takesAnyInstance(a.type)) - Number(takesAnyInstance(b.type)),
  );
  const judged = members.some((member) => member.judge);
  return remembering((value, run, depth) => {
    const order = judged && isPlain(value) ? rank(members, isSure, value) : forInstances;
    const data = tryInOrder(type, order, value, run, depth);
    // As in untyped data, a large double must not read back as a bigint.
    return data === value && isOrdinary(data) && !isSafe(data) ? carry(scope.native.number, data as number, run) : data;
  });
}

export const union: Kind = {
  expected: (type) => anyOf(type.of.map((member) => member.expected)),
  forms: 0,
  wraps: true,
  problem: (type) => !type.node.of.length && 't.union takes at least one type',
  holds: (value, type, refined) => type.of.some((member) => member.holds(value, refined)),
  reader: readerFor,
  writer: writerFor,
};
