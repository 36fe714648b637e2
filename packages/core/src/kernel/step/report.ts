// Turns faults and warnings into the issues that users see.

import type { Path } from '../data/walk.js';
import { MappingError } from '../errors/errors.js';
import { formatAt, type Issue } from '../errors/issue.js';
import { show } from '../errors/show.js';
import { type Failure, type Fault, faultsIn } from './fault.js';
import type { DocumentInfo, Run, RunSettings } from './run.js';
import { rebaseWarnings } from './warnings.js';

export const hintOf = ({ hint = '' }: Fault): string => (typeof hint === 'function' ? hint() : hint);

const receivedIn = ({ received, value }: Fault): string => received ?? show(value);

export function messageOfFault(fault: Fault, brief = false): string {
  const { code, expected, message = '' } = fault;
  if (expected === undefined) return typeof message === 'function' ? message(brief) : message;
  const ending = hintOf(fault);
  return code === 'missing'
    ? `missing; expected ${expected}${ending}`
    : `expected ${expected}, got ${receivedIn(fault)}${ending}`;
}

function issueOf(fault: Fault, pathInCall: Path, document: DocumentInfo | undefined): Issue {
  const { code, rule, expected, value, cause } = fault;
  const path = [...(document?.path ?? []), ...pathInCall];
  const isListAtRoot = path.length === 0 && expected === 'an object' && Array.isArray(value);
  const isAboutKey = code === 'unknown_key' || code === 'duplicate';
  return {
    code,
    path,
    message: messageOfFault(fault) + (isListAtRoot ? '; a list is read as t.array(Type)' : ''),
    ...(rule && { rule }),
    ...(expected && { expected }),
    ...(expected && code !== 'missing' && { received: receivedIn(fault) }),
    ...document?.locate?.([...path, ...(fault.hiddenPath ?? [])], isAboutKey ? 'key' : 'value'),
    ...('cause' in fault && { cause }),
  };
}

export function errorOf(failure: Failure, settings: RunSettings, document?: DocumentInfo): MappingError {
  const issues: Issue[] = [];
  for (const [fault, path] of faultsIn(failure)) {
    if (issues.length >= settings.limits.issues) return new MappingError(issues, document?.place, true);
    issues.push(issueOf(fault, path, document));
  }
  return new MappingError(issues, document?.place);
}

/** Hands a warning to `onWarning`, or else to the console. */
export function warn(issue: Issue, settings: RunSettings, document?: DocumentInfo): void {
  if (settings.onWarning) settings.onWarning(issue);
  else console.warn(formatAt({ ...document?.place, ...issue }, issue.message, issue.path));
}

/** Hands over the warnings of a call whose input was `input`. */
export function deliverWarnings({ state, settings, document }: Run, input: unknown): void {
  for (const { fault, path } of rebaseWarnings(state.warnings, input, input)) {
    warn(issueOf(fault, path, document), settings, document);
  }
}
