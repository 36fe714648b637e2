import type { Issue, MapOptions, TypeLike } from '@objmap/core';
import { xml } from '../src/index.js';

/** The warnings that reading a document gives. */
export function warningsOf(type: TypeLike, text: string, options?: MapOptions): Issue[] {
  const warnings: Issue[] = [];
  xml.decode(type, text, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

/** The messages of those warnings. */
export function warningMessagesOf(type: TypeLike, text: string, options?: MapOptions): string[] {
  return warningsOf(type, text, options).map(({ message }) => message);
}
