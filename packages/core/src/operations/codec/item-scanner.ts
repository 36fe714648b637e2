import type { Issue } from '../../kernel/errors/issue.js';

/** An issue or a warning about the way to the items. Its offset counts from the start of the input. */
type PathIssue = Pick<Issue, 'code' | 'path' | 'message'> & { readonly offset: number };

/** A stretch of a large document: one item, or some of what surrounds the items. It starts where the last one ended. */
export interface Piece {
  /** Counted from the start of the input. */
  readonly end: number;
  readonly isItem?: boolean;
  /**
   * Reads an item as a format's `decode` reads a document. Of any other piece it checks the syntax, and what it throws
   * ends the reading. Offsets count from the start of `text`.
   */
  decode?(text: string): unknown;
  /** Ends the reading, if the syntax of the piece is sound. */
  readonly issue?: PathIssue | undefined;
  readonly warning?: PathIssue | undefined;
}

/**
 * Cuts one large document into pieces. The core holds only the text since the last piece, so a long stretch without
 * items should come as many pieces. An item that outgrows `limits.bytes` should be ended early, and its rest skipped.
 */
export interface ItemScanner {
  /** Gets each chunk once, and returns the pieces that it completes. It never throws: a piece's `decode` does. */
  scan(chunk: string, isLast: boolean): readonly Piece[];
  /** Sees each chunk of bytes first. Returns its text, or bytes that are to be read as UTF-8 or UTF-16. */
  decodeText?(bytes: Uint8Array, isLast: boolean): string | Uint8Array;
}
