// The option `message`, of a field and of `t.refine`.

import { isPlain } from '@objmap/internal/plain-object';
import type { Messages } from '../../declare/constraints.js';
import { ISSUE_CODES } from '../../errors/issue.js';
import { aString, checkOptions, isString, rules } from '../../errors/option-rules.js';
import type { Report } from '../../errors/problems.js';
import { show } from '../../errors/show.js';
import { FAIL, type Failure, fail } from '../../step/fault.js';
import type { Reader, Step } from '../../step/step.js';
import type { ResolvedType } from '../resolved-type.js';
import { definitions } from './definitions.js';

export function checkMessages(given: unknown, report: Report): void {
  if (given === undefined || isString(given)) return;
  if (!isPlain(given)) {
    report(`the option message must be a string, or an object of strings by rule or by code, got ${show(given)}`);
    return;
  }
  const names = [...Object.keys(definitions), ...ISSUE_CODES];
  const table = rules(Object.fromEntries(names.map((name) => [name, aString])));
  checkOptions(table, given, (problem) => report(`message: ${problem}`));
}

/** The messages that a type has from `t.refine`, the innermost first. */
export function messagesOf({ constraints }: ResolvedType): Messages[] {
  return constraints.flatMap(({ message }) => message ?? []);
}

/** Gives the faults of the value itself their messages. The faults of its parts stay as they are. */
export function withMessages(failure: Failure, messages: Messages): Failure {
  if (!failure.code) {
    const { size, entries } = failure;
    return {
      size,
      entries: entries.map(([key, inner]) => [key, key === undefined ? withMessages(inner, messages) : inner]),
    };
  }
  // Inside a secret the path is hidden, but the fault is still one of a part.
  if (failure.hiddenPath?.length) return failure;
  const ownMessage = isString(messages)
    ? messages
    : ((failure.rule && messages[failure.rule]) ?? messages[failure.code]);
  return ownMessage === undefined ? failure : { ...failure, ownMessage };
}

/** Makes a step of either direction word its faults by `all`, in which a later one wins. */
export function rewording(step: Reader, all: readonly Messages[]): Step {
  if (all.length === 0) return step as Step;
  return (input, run, depth, parent, key) => {
    const result = step(input, run, depth, parent, key);
    return result === FAIL ? fail(run, all.reduce(withMessages, run.failure)) : result;
  };
}
