import type { FormatSettings } from '@objmap/core/codec';
import { Writer } from './writer.js';

/** Writes a table as a TOML 1.0 document. */
export function encode(data: unknown, { limits }: FormatSettings<object>): string {
  const writer = new Writer();
  const text = writer.document(data);
  writer.throwIssues(limits.issues);
  return text;
}
