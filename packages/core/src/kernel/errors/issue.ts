import { MAX_QUOTED_LENGTH, quote } from '@objmap/internal/wording';

/** The kind of an issue. Codes are stable, so match on them and not on messages. */
export type IssueCode =
  'type' | 'value' | 'missing' | 'unknown_key' | 'duplicate' | 'ambiguous' | 'union' | 'cycle' | 'hook' | 'unsupported';

export const ISSUE_CODES: readonly IssueCode[] = [
  'type',
  'value',
  'missing',
  'unknown_key',
  'duplicate',
  'ambiguous',
  'union',
  'cycle',
  'hook',
  'unsupported',
];

/** One validation error, or one warning about the data. */
export interface Issue {
  readonly code: IssueCode;
  /** Keys as they are in the data, and list indexes. */
  readonly path: readonly (string | number)[];
  /** What is wrong, without the path or the position. */
  readonly message: string;
  /** The constraint that the value breaks, such as `'minLength'`. */
  readonly rule?: string;
  /** That constraint's own value, such as `12`, `'email'` or a Date. For an enum or a literal, the list of choices. */
  readonly argument?: unknown;
  readonly expected?: string;
  readonly received?: string;
  /** Counted from 1, in text formats. */
  readonly line?: number;
  readonly column?: number;
  /** What your code threw, such as a hook or a constructor. */
  readonly cause?: unknown;
}

/** A position in an input. */
export interface Place {
  /** The input's name, from the option `source`. */
  readonly source?: string | undefined;
  /** The document's number in a sequence, counted from 1. */
  readonly document?: number | undefined;
  /** Counted from 1, in text formats. */
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** Counted from 0: UTF-16 units of text, or bytes of a binary format. */
  readonly offset?: number | undefined;
}

const SIMPLE_NAME = /^[\p{L}_$][\p{L}\d_$-]*$/u;

function formatPath(path: Issue['path']): string {
  let text = '';
  for (const key of path) {
    if (typeof key === 'number') text += `[${key}]`;
    else if (key.length > MAX_QUOTED_LENGTH || !SIMPLE_NAME.test(key)) text += `[${quote(key)}]`;
    else text += text === '' ? key : `.${key}`;
  }
  return text;
}

/** Puts the place before a message: `orders.txt:12:15 lines[2].quantity: ...`. */
export function formatAt(place: Place, message: string, path: Issue['path'] = []): string {
  const { source, line, column, offset, document } = place;
  let where = source || line ? [source, line, column].filter(Boolean).join(':') : '';
  const add = (part: string): void => {
    where += where && part ? ` ${part}` : part;
  };
  // Only a binary format has an offset and no line.
  if (!line && offset !== undefined) add(`byte ${offset}`);
  if (document) add(`(document ${document})`);
  add(formatPath(path));
  return where === '' ? message : `${where}: ${message}`;
}
