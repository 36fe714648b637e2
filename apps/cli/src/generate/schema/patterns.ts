/** Syntax of other languages' regular expressions, which JavaScript refuses or takes for something else. */
const FOREIGN = /\(\?[^:=!<]|[*+?}]\+|\\[AZzGQEhRXpP]|\\x\{|\[:\^?[a-z]+:\]/;

function compile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** A schema's pattern in JavaScript, unless it would mean something else there. */
export function regExpOf(source: string): RegExp | undefined {
  // Only the newest runtimes have modifiers such as `(?i:`, and the model may run on another.
  if (/\(\?[ims-]+:/.test(source)) return undefined;
  // Many patterns have needless escapes such as `\_`, which the flag `u` forbids.
  return compile(source, 'u') ?? (FOREIGN.test(source) ? undefined : compile(source, ''));
}

/** False for text that is a regular expression in no usual dialect. */
export function isPattern(source: unknown): boolean {
  return typeof source === 'string' && (FOREIGN.test(source) || regExpOf(source) !== undefined);
}

/** True for the usual ways to write a pattern that takes any key. */
export function matchesAnyKey({ source }: RegExp): boolean {
  return /^(\(\?:\)|\^|\^?\.\*\$?|\^?\.\+?|\^\.\+\$)$/.test(source);
}
