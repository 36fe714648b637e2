import { isFunction, isText } from '../declare/option-rules.js';
import { show } from '../errors/show.js';
import { attempt, FAIL, fail, mismatch } from '../run/fault.js';
import type { Run, Step } from '../run/run.js';
import { ABSENT, type Kind, NULL, type Resolved } from './kind.js';
import { isNull } from './scalar.js';

type Code = (value: unknown) => unknown;

const wrapper = { expected: (type: Resolved): string => type.inner.expected, forms: 0, wraps: true };

export const optional: Kind = {
  ...wrapper,
  forms: ABSENT,
  holds: (value, type, refined) => value === undefined || type.inner.holds(value, refined),
  reader(type, scope) {
    const inner = scope.reader(type.inner);
    const { nullable } = type;
    return (data, run, depth) =>
      data === undefined || (!nullable && isNull(data)) ? undefined : inner(data, run, depth);
  },
  writer(type, scope) {
    const inner = scope.writer(type.inner);
    // An object leaves the key out before it comes to this. A list cannot.
    return (value, run, depth) => (value === undefined ? null : inner(value, run, depth));
  },
};

export const nullable: Kind = {
  ...wrapper,
  forms: NULL,
  holds: (value, type, refined) => value === null || type.inner.holds(value, refined),
  reader(type, scope) {
    const inner = scope.reader(type.inner);
    return (data, run, depth) => (isNull(data) ? null : inner(data, run, depth));
  },
  writer(type, scope) {
    const inner = scope.writer(type.inner);
    return (value, run, depth) => (value === null ? null : inner(value, run, depth));
  },
};

export const coerce: Kind = {
  ...wrapper,
  holds: (value, type, refined) => type.inner.holds(value, refined),
  reader: (type, scope) => scope.coercing.reader(type.inner),
  writer: (type, scope) => scope.writer(type.inner),
};

/** Returns `result` if `value` passes the predicate. */
function check({ args: [predicate, message] }: Resolved, value: unknown, result: unknown, run: Run): unknown {
  const passed = result === FAIL ? FAIL : attempt(run, predicate as Code, value);
  if (passed === FAIL) return FAIL;
  return passed ? result : fail(run, { code: 'value', say: () => `${message}, got ${show(value)}` });
}

export const refine: Kind = {
  ...wrapper,
  problem: ({ args }) =>
    !(isFunction(args[0]) && isText(args[1])) && 't.refine takes a type, a predicate and a message',
  holds: (value, type, refined) => type.inner.holds(value, refined) && (!refined || !!(type.args[0] as Code)(value)),
  reader(type, scope) {
    const inner = scope.reader(type.inner);
    return (data, run, depth) => {
      const value = inner(data, run, depth);
      return check(type, value, value, run);
    };
  },
  writer(type, scope) {
    const inner = scope.writer(type.inner);
    return (value, run, depth) => check(type, value, inner(value, run, depth), run);
  },
};

export const custom: Kind = {
  expected: wrapper.expected,
  forms: (type, native) => type.inner.forms(native) & ~ABSENT,
  problem: ({ args }) => !args.every(isFunction) && 't.custom takes from, marshal and unmarshal',
  holds: (value, type) => value !== undefined && (value !== null || type.nullable),
  reader(type, scope) {
    const from = scope.hookless.reader(type.inner);
    return (data, run, depth) => {
      const given = from(data, run, depth);
      return given === FAIL ? FAIL : attempt(run, type.args[0] as Code, given);
    };
  },
  writer(type, scope): Step {
    const from = scope.hookless.writer(type.inner);
    return (value, run, depth) => {
      const data = type.holds(value) ? attempt(run, type.args[1] as Code, value) : mismatch(run, 'a value', value);
      return data === FAIL ? FAIL : from(data, run, depth);
    };
  },
};
