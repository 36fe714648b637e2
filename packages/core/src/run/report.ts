import { type Path, pathFinder } from '../data/walk.js';
import { MappingError } from '../errors/errors.js';
import { formatAt, type Issue, type Place } from '../errors/issue.js';
import { show } from '../errors/show.js';
import type { Fault, Leaf } from './fault.js';
import type { Warning } from './run.js';
import type { Settings } from './settings.js';

/** Where the data of a call came from. */
export interface Origin {
  readonly place: Pick<Place, 'source' | 'document'>;
  /** The path of the data, where it is part of something larger. */
  readonly path?: Path;
  locate?(path: Path, part: 'key' | 'value'): Pick<Place, 'line' | 'column'> | undefined;
}

/** Each single fault with its path, in order. */
export function* leavesOf(fault: Fault, path: Path = []): Generator<[Leaf, Path]> {
  if (fault.code) yield [fault, path];
  else for (const [key, inner] of fault.steps) yield* leavesOf(inner, key === undefined ? path : [...path, key]);
}

export function wordsOf(leaf: Leaf, brief = false): string {
  const said = typeof leaf.say === 'function' ? leaf.say(brief) : (leaf.say ?? '');
  if (!leaf.expected) return said;
  if (leaf.code === 'missing') return `missing; expected ${leaf.expected}${said}`;
  return `expected ${leaf.expected}, got ${show(leaf.value)}${said}`;
}

function issueOf(leaf: Leaf, below: Path, origin: Origin | undefined): Issue {
  const { code, expected, value, cause } = leaf;
  const path = [...(origin?.path ?? []), ...below];
  const listAtRoot = !path.length && expected === 'an object' && Array.isArray(value);
  return {
    code,
    path,
    message: wordsOf(leaf) + (listAtRoot ? '; a list is read as t.array(Type)' : ''),
    ...(expected && { expected }),
    ...(expected && code !== 'missing' && { received: show(value) }),
    ...origin?.locate?.(path, code === 'unknown_key' || code === 'duplicate' ? 'key' : 'value'),
    ...('cause' in leaf && { cause }),
  };
}

export function errorOf(fault: Fault, settings: Settings, origin?: Origin): MappingError {
  const issues: Issue[] = [];
  for (const [leaf, path] of leavesOf(fault)) {
    if (issues.length >= settings.limits.issues) return new MappingError(issues, origin?.place, true);
    issues.push(issueOf(leaf, path, origin));
  }
  return new MappingError(issues, origin?.place);
}

/** Restates warnings about parts of `data` as warnings below `holder`, which stands for it. */
export function rebase(warnings: readonly Warning[], data: unknown, holder: unknown): Warning[] {
  const pathOf = pathFinder(data);
  return warnings.map((old) => ({ holder, fault: old.fault, path: [...(pathOf(old.holder) ?? []), ...old.path] }));
}

export function warn(issue: Issue, settings: Settings, origin?: Origin): void {
  if (settings.onWarning) settings.onWarning(issue);
  else console.warn(formatAt({ ...origin?.place, ...issue }, issue.message, issue.path));
}

export function deliver(warnings: readonly Warning[], data: unknown, settings: Settings, origin?: Origin): void {
  for (const { fault, path } of rebase(warnings, data, data)) warn(issueOf(fault, path, origin), settings, origin);
}
