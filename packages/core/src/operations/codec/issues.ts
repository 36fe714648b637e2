// The way out for the issues and warnings of formats and edits, which no step has made and no field's guard has seen.

import { secretRemover, withoutQuotes } from '../../features/secrets/format-reports.js';
import { leadsToSecret } from '../../features/secrets/secret-keys.js';
import type { TypeLike } from '../../kernel/declare/type.js';
import { MappingError } from '../../kernel/errors/errors.js';
import type { Issue } from '../../kernel/errors/issue.js';
import { reworded, warn } from '../../kernel/step/report.js';
import type { DocumentInfo } from '../../kernel/step/run.js';
import { withoutValues } from '../../kernel/step/unquote.js';
import { plainSettings, type Settings } from '../call/settings.js';

/** True when a type leads to a field with `secret: true`, so that its documents should not be shown or logged. */
export function hasSecrets(type: TypeLike): boolean {
  return leadsToSecret(type, plainSettings.plan);
}

/** The document that some issues are about. */
export interface Subject {
  readonly place: DocumentInfo['place'];
  /** Undefined where a value is written by its run-time type. */
  readonly type: unknown;
  /** The value that is written, if one is. */
  readonly value?: unknown;
}

function redactor({ type, value }: Subject, { plan, quoteValues }: Settings): (issue: Issue) => Issue {
  const removeSecrets = secretRemover(type, value, plan);
  if (quoteValues) return removeSecrets;
  return (given) => {
    const { cause: _, ...issue } = removeSecrets(given);
    return { ...issue, message: withoutValues(withoutQuotes(issue.message), value) };
  };
}

/** The document that a value is written as. The format may refuse a part of a hook's result, which no guard sees. */
export function documentFor(value: unknown, { type, plan }: Settings, place: DocumentInfo['place']): DocumentInfo {
  let remove: ((issue: Issue) => Issue) | undefined;
  return {
    place,
    redact(issue) {
      if (issue.code !== 'unsupported') return issue;
      remove ??= secretRemover(type, value, plan);
      return remove(issue);
    },
  };
}

export function warnOfDocument(warnings: Iterable<Issue>, subject: Subject, settings: Settings): void {
  let redact: ReturnType<typeof redactor> | undefined;
  for (const warning of warnings) {
    redact ??= redactor(subject, settings);
    warn(redact(warning), settings, subject);
  }
}

export function errorOfDocument(
  issues: readonly Issue[],
  subject: Subject,
  settings: Settings,
  truncated = false,
): MappingError {
  const shown = issues.map(redactor(subject, settings)).map((issue) => reworded(issue, settings));
  return new MappingError(shown, subject.place, truncated);
}
