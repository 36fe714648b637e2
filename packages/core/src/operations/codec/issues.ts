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

function redacted(issues: readonly Issue[], { type, value }: Subject, { plan, quoteValues }: Settings): Issue[] {
  const withoutSecrets = issues.map(secretRemover(type, value, plan));
  if (quoteValues) return withoutSecrets;
  return withoutSecrets.map(({ cause: _, ...issue }) => ({
    ...issue,
    message: withoutValues(withoutQuotes(issue.message), value),
  }));
}

export function warnOfDocument(warnings: readonly Issue[], subject: Subject, settings: Settings): void {
  if (warnings.length === 0) return;
  for (const warning of redacted(warnings, subject, settings)) warn(warning, settings, subject);
}

export function errorOfDocument(
  issues: readonly Issue[],
  subject: Subject,
  settings: Settings,
  truncated = false,
): MappingError {
  const shown = redacted(issues, subject, settings).map((issue) => reworded(issue, settings));
  return new MappingError(shown, subject.place, truncated);
}
