// Turns faults and warnings into the issues that users see. Every issue leaves through `reworded`.

import { isObject } from '@objmap/internal/plain-object';
import { isDate } from '../data/built-ins.js';
import type { Draft } from '../data/draft.js';
import { untypedValue } from '../data/source-scalar.js';
import { type Path, pathFinder } from '../data/walk.js';
import { MappingError, messageOf, withoutStackTrace } from '../errors/errors.js';
import { formatAt, type Issue } from '../errors/issue.js';
import { show } from '../errors/show.js';
import { type Failure, type Fault, faultsIn, type Wording } from './fault.js';
import type { DocumentInfo, Run, RunSettings } from './run.js';
import { quotes, withoutValues } from './unquote.js';
import { synchronous } from './user-code.js';

export const hintOf = ({ hint = '' }: Fault): string => (typeof hint === 'function' ? hint() : hint);

/** What follows "got". Where values are not quoted, a scalar is named by its kind, and only if that is what is wrong. */
function receivedIn({ code, received, value }: Fault, { quoteValues }: Wording): string | undefined {
  if (received !== undefined || quoteValues) return received ?? show(value);
  const plain = untypedValue(value);
  if (plain === null || (isObject(plain) && !isDate(plain))) return show(plain);
  if (code === 'value' || plain === undefined) return undefined;
  return isDate(plain) ? 'a date' : `a ${typeof plain}`;
}

export function messageOfFault(fault: Fault, wording: Wording): string {
  const { code, expected, reason, ownMessage, message = '' } = fault;
  if (ownMessage !== undefined) return ownMessage;
  if (expected === undefined && reason === undefined) {
    if (typeof message === 'function') return message(wording);
    return wording.quoteValues ? message : withoutValues(message, fault.value);
  }
  if (code === 'missing') return `missing; expected ${expected}${hintOf(fault)}`;
  const received = receivedIn(fault, wording);
  const start = `${reason ?? `expected ${expected}`}${received === undefined ? '' : `, got ${received}`}`;
  if (reason !== undefined) return start;
  // A hint that is worked out from the value, such as a suggestion, gives the value away.
  return wording.quoteValues || typeof fault.hint === 'string' ? start + hintOf(fault) : start;
}

function issueOf(fault: Fault, pathInCall: Path, settings: RunSettings, document: DocumentInfo | undefined): Issue {
  const { code, rule, argument, expected, value, cause } = fault;
  const path = document?.path ? [...document.path, ...pathInCall] : pathInCall;
  const isListAtRoot = path.length === 0 && expected === 'an object' && Array.isArray(value) && !fault.ownMessage;
  const isAboutKey = code === 'unknown_key' || code === 'duplicate';
  const received = expected && code !== 'missing' ? receivedIn(fault, settings) : undefined;
  const message = messageOfFault(fault, settings) + (isListAtRoot ? '; a list is read as t.array(Type)' : '');
  const issue: Draft<Issue> = { code, path, message };
  if (rule) issue.rule = rule;
  if (expected) issue.expected = expected;
  if (received) issue.received = received;
  if (document?.locate)
    Object.assign(issue, document.locate([...path, ...(fault.hiddenPath ?? [])], isAboutKey ? 'key' : 'value'));
  if ('cause' in fault && (settings.quoteValues || !quotes(cause, value))) issue.cause = cause;
  return withArgument(argument, issue);
}

/** Issues are sent as JSON, which has no bigint. So an argument that is one is not enumerable. */
function withArgument(value: unknown, issue: Issue): Issue {
  if (value === undefined) return issue;
  return Object.defineProperty(issue, 'argument', { value, enumerable: typeof value !== 'bigint' });
}

/** An issue or a warning, once the option `messages` has had its say. */
export function reworded(issue: Issue, { messages }: RunSettings): Issue {
  if (!messages) return issue;
  const changed = (changes: Partial<Issue>): Issue => withArgument(issue.argument, { ...issue, ...changes });
  try {
    const message = synchronous(messages(issue), 'message function') ?? issue.message;
    if (typeof message !== 'string') throw new TypeError(`it returned ${show(message)}, not a string`);
    return changed({ message });
  } catch (cause) {
    return changed({ message: `${issue.message}; the option messages failed here: ${messageOf(cause)}`, cause });
  }
}

export function errorOf(
  failure: Failure,
  settings: RunSettings,
  document?: DocumentInfo,
  hasStack = true,
): MappingError {
  const faults = faultsIn(failure);
  const most = settings.limits.issues;
  const issues = faults
    .slice(0, most)
    .map(([fault, path]) => issueOf(fault, path, settings, document))
    .map((issue) => reworded(document?.redact?.(issue) ?? issue, settings));
  const make = (): MappingError => new MappingError(issues, document?.place, faults.length > most);
  return hasStack ? make() : withoutStackTrace(make);
}

/** Hands a warning to `onWarning`, or else to the console. */
export function warn(warning: Issue, settings: RunSettings, document?: DocumentInfo): void {
  const issue = reworded(warning, settings);
  if (settings.onWarning) settings.onWarning(issue);
  else console.warn(formatAt({ ...document?.place, ...issue }, issue.message, issue.path));
}

/** Hands over the warnings of a call whose input was `input`. */
export function deliverWarnings({ state, settings, document }: Run, input: unknown): void {
  const pathTo = pathFinder(input);
  for (const { fault, parent, path } of state.warnings) {
    if (fault.isRepeat?.()) continue;
    warn(issueOf(fault, [...(pathTo(parent) ?? []), ...path], settings, document), settings, document);
  }
}
