// Some formats write an empty list, or null, by leaving its key out. On reading, these two stand in for such a key.
// They are data like any other, except in a patch, where an absent key must change nothing.

import { SourceScalar } from './source-scalar.js';

export const IMPLIED_LIST: readonly unknown[] = Object.freeze([]);
export const IMPLIED_NULL = /* @__PURE__ */ new SourceScalar(null, {});

export const isImplied = (data: unknown): boolean => data === IMPLIED_LIST || data === IMPLIED_NULL;
