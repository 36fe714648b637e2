// Standard decorators have no other way to their class, and tsc gives them `context.metadata` only if this symbol exists.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

export {};
