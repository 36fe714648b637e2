// Expressions that are printed on one line where they fit, and over several where they do not.
import { escapeInvisible } from '@objmap/internal/unicode';

/** The longest line that is printed, unless it cannot be broken. */
export const WIDTH = 120;

/** An expression. A string is never broken. */
export type Code = string | List | Prose;

/** Parts between brackets, with commas. */
interface List {
  readonly open: string;
  readonly parts: readonly Code[];
  readonly close: string;
  /** Set for an object that has a line for each entry, however short it is. */
  readonly isTall?: boolean;
}

/** A string literal that may be cut between its words. `open` stands before it. */
interface Prose {
  readonly open: string;
  readonly text: string;
}

/** Writes any text as a string literal, with what cannot be seen escaped. */
export function quote(text: string): string {
  return `'${escapeInvisible(text.replace(/['\\]/g, '\\$&'))}'`;
}

/** The same for text that often has line breaks, which get their usual escape. */
function quoteProse(text: string): string {
  const lines = text.split('\n').map((line) => quote(line).slice(1, -1));
  return `'${lines.join('\\n')}'`;
}

/** A call of a function or a decorator. */
export function call(callee: string, parts: readonly Code[]): Code {
  return { open: `${callee}(`, parts, close: ')' };
}

/** An array literal. */
export function list(parts: readonly Code[]): Code {
  return { open: '[', parts, close: ']' };
}

/** An object literal, of parts that `entry` has made. */
export function object(parts: readonly Code[], isTall = false): Code {
  return { open: '{', parts, close: '}', isTall };
}

/** One key of an object literal, with its value. */
export function entry(key: string, value: Code): Code {
  // A plain `__proto__` would set the prototype.
  const name = key === '__proto__' ? `[${quote(key)}]` : /^[a-z_$][\w$]*$/i.test(key) ? key : quote(key);
  return prefixed(`${name}: `, value);
}

/** A string literal for text that a person reads. */
export function prose(text: string): Code {
  return { open: '', text };
}

/** The expression with some text before it. */
export function prefixed(prefix: string, code: Code): Code {
  return typeof code === 'string' ? prefix + code : { ...code, open: prefix + code.open };
}

/** The expression on one line. */
export function flat(code: Code): string {
  if (typeof code === 'string') return code;
  if ('text' in code) return code.open + quoteProse(code.text);
  const inside = code.parts.map(flat).join(', ');
  return code.close === '}' && inside ? `${code.open} ${inside} }` : code.open + inside + code.close;
}

/** The lines of an expression that starts at `indent` and is followed by `end`. */
export function linesOf(code: Code, indent = '', end = ''): string[] {
  const line = indent + flat(code) + end;
  if (typeof code === 'string' || (line.length <= WIDTH && !isTall(code))) return [line];
  const inner = `${indent}  `;
  if ('text' in code) {
    const pieces = wrap(code.text, WIDTH - inner.length - "'' +".length, (piece) => quoteProse(piece).length - 2);
    const literals = pieces.map((piece, index) => inner + quoteProse(piece) + (index < pieces.length - 1 ? ' +' : end));
    return [indent + code.open.trimEnd(), ...literals];
  }
  const { open, parts, close } = code;
  const last = parts.at(-1);
  if (last === undefined) return [line];
  // The last part stays on the first line if it is an object or the only part, as in `f(a, {` and `f(g(`.
  if (close === ')' && typeof last !== 'string' && 'parts' in last && (last.close === '}' || parts.length === 1)) {
    const head = open + parts.slice(0, -1).reduce<string>((text, part) => `${text}${flat(part)}, `, '');
    if ((indent + head + last.open).length <= WIDTH) return linesOf(prefixed(head, last), indent, close + end);
  }
  return [indent + open, ...parts.flatMap((part) => linesOf(part, inner, ',')), indent + close + end];
}

function isTall(code: Code): boolean {
  return typeof code !== 'string' && 'parts' in code && (code.isTall === true || code.parts.some(isTall));
}

/** Cuts text after its line breaks, and after the last space that keeps a piece within `width`. Nothing is dropped. */
function wrap(text: string, width: number, lengthOf = (piece: string): number => piece.length): string[] {
  const pieces = [''];
  for (const word of text.split(/(?<=[ \n])(?![ \n])/)) {
    const piece = pieces.at(-1) as string;
    if (piece && (piece.endsWith('\n') || lengthOf(piece + word) > width)) pieces.push(word);
    else pieces[pieces.length - 1] = piece + word;
  }
  return pieces;
}

/** Escapes what a compiler would take for an instruction in a comment, such as `@ts-ignore`. */
function withoutDirectives(text: string): string {
  return text.replace(/@(?=ts-|internal|jsx)/gi, '\\u0040');
}

/** Any text as `//` comments. */
export function lineComment(text: string, indent = ''): string[] {
  return wrap(escapeInvisible(withoutDirectives(text)), WIDTH - indent.length - 3).map(
    (line) => `${indent}// ${line.trimEnd()}`,
  );
}

/** Any text as a doc comment. Nothing in it can end the comment. */
export function docComment(text: string): string[] {
  const lines = withoutDirectives(text)
    .replaceAll('*/', '*\\/')
    .split(/\r?\n/)
    .flatMap((line) => wrap(escapeInvisible(line.replaceAll('\t', '  ')), WIDTH - 3))
    .map((line) => line.trimEnd());
  const [only = ''] = lines;
  if (lines.length === 1 && only.length <= WIDTH - 7) return [`/** ${only} */`];
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}
