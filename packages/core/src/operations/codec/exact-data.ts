import { type Type, typeNode } from '../../kernel/declare/type.js';

/**
 * The type of data on its way from one format to another. It is read and written as `t.unknown` is, except that a number
 * whose digits a double would change is a `SourceScalar`, which JSON and YAML write with those digits.
 */
export const exactData: Type<unknown> = /* @__PURE__ */ typeNode('exactData');
