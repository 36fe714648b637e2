// Some formats write an empty list, null or empty text by leaving its key out. On reading, these stand in for such a key.
// They are data like any other, except in a patch, where an absent key must change nothing.

import { SourceScalar } from './source-scalar.js';

export const IMPLIED_LIST: readonly unknown[] = Object.freeze([]);
export const IMPLIED_NULL = /* @__PURE__ */ new SourceScalar(null, {});
export const IMPLIED_TEXT = /* @__PURE__ */ new SourceScalar('', { string: '' });

export const isImplied = (data: unknown): boolean =>
  data === IMPLIED_LIST || data === IMPLIED_NULL || data === IMPLIED_TEXT;
