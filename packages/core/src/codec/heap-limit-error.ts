import { LimitError } from '../errors/errors.js';
import type { Place } from '../errors/issue.js';

/** The `LimitError` for a document that could fill the heap. A format that counts as it parses throws it itself. */
export class HeapLimitError extends LimitError {
  /** `maximum` is `limits.bytes`. `cause` is the start of a sentence that ends in "could fill the memory". */
  constructor(maximum: number, place?: Place, cause = 'this document has so many values that reading it') {
    super('bytes', maximum, place, `${cause} could fill the memory; set the option limits.bytes to read it anyway`);
  }
}
