import type { Format, FormatSettings } from '@objmap/core/codec';

/** The options that JSON adds to the mapping options. */
export interface JsonOptions {
  /** Writes one value a line, indented. Sequences and streams always take one line a document. Default: true. */
  pretty?: boolean;
  /** The spaces of one level of indentation, when `pretty` is on. Default: 2. */
  spacing?: number;
  /** Reads comments and trailing commas. Default: false. */
  jsonc?: boolean;
  /**
   * What becomes of NaN and the infinities, which JSON lacks: an issue (`'error'`, the default), `null` (`'null'`), or
   * the words `NaN`, `Infinity` and `-Infinity` (`'literal'`, which also reads those, `Inf` and `-Inf`).
   */
  nonFinite?: 'error' | 'null' | 'literal';
}

export type Settings = FormatSettings<JsonOptions>;

/** An arbitrary bound, which catches a number that was meant for something else. */
const MAX_SPACING = 63;

const flag = { expected: 'a boolean', accepts: (value: unknown): boolean => typeof value === 'boolean' };

export const options: NonNullable<Format<string, JsonOptions>['options']> = {
  pretty: { default: true, expected: flag.expected, accepts: flag.accepts },
  spacing: {
    default: 2,
    expected: 'an integer from 0 to 63',
    accepts: (value) => typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= MAX_SPACING,
  },
  jsonc: { default: false, expected: flag.expected, accepts: flag.accepts },
  nonFinite: {
    default: 'error',
    expected: '"error", "null" or "literal"',
    accepts: (value) => value === 'error' || value === 'null' || value === 'literal',
  },
};
