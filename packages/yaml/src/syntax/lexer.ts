import { Lexer } from 'yaml';

/** The parts of the library's lexer that its types call private. */
interface LexerInternals {
  readonly buffer: string;
  /** Where the scalar that is being read starts. */
  readonly pos: number;
  /** Given the start of a line, returns -1 if the line is not indented enough to continue the scalar. */
  continueScalar(lineStart: number): number;
}

const LONE_QUOTE = / *(['"])[ \t]*(?:\r?\n|$)/y;

/**
 * Makes the library's lexer, with one leniency: a closing quote that is alone on its line need not be indented. Ruby
 * and older versions of libyaml write a string that ends with a line break in that way.
 */
export function createLexer(): Lexer {
  const lexer = new Lexer();
  const internals = lexer as unknown as LexerInternals;
  const strict = internals.continueScalar;
  internals.continueScalar = function (lineStart) {
    const result = strict.call(this, lineStart);
    if (result >= 0) return result;
    LONE_QUOTE.lastIndex = lineStart;
    const quote = LONE_QUOTE.exec(this.buffer)?.[1];
    return quote !== undefined && quote === this.buffer[this.pos] ? lineStart : result;
  };
  return lexer;
}
