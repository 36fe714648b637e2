// The registered symbols by which the core knows the values of a format's own class.
// docs/reference/format-interface.md describes them.

/** The key of the text by which a message names such a value. */
export const DESCRIPTION: unique symbol = /* @__PURE__ */ Symbol.for('objmap.description');

/** The key of the method that puts a tagged value's tag on another value. */
export const WITH_VALUE: unique symbol = /* @__PURE__ */ Symbol.for('objmap.withValue');
