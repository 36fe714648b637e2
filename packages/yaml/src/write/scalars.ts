import { SourceScalar } from '@objmap/core/codec';
import { toBase64 } from '@objmap/internal/bytes';
import { isJsonNumber, textOfDouble } from '@objmap/internal/decimal-text';
import { unicodeEscape } from '@objmap/internal/unicode';
import { Scalar, type ScalarTag } from 'yaml';
import { stringifyString } from 'yaml/util';
import { BOOLEANS, NULL, readPlain } from '../read/plain-scalar.js';
import { TIMESTAMP } from '../read/timestamp.js';

type Context = Parameters<typeof stringifyString>[1];

/** Text that goes into the output as it is: one line that is a whole scalar or an alias. */
export class Verbatim {
  constructor(readonly text: string) {}
}

/** Takes in every number of 1.1 and 1.2, and what only some of their readers take for one: `1,000`, `0X1F`, `.`. */
const NUMBER_LIKE =
  /^[-+]?(?:0[box][\da-f_]+|(?:\d[\d_,]*(?::[0-5]?\d){0,64}(?:\.[\d_]*)?|\.[\d_]*|_[\d_]+)(?:e[-+]?\d+)?|\.inf|\.nan)$/i;

/** What must be escaped: what YAML forbids, what 1.1 takes for a line break, the byte-order mark, half a pair. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: control characters are what this finds
export const UNPRINTABLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff\ud800-\udfff]/u;

/** 1.1's `=` and `<<`, a document's markers, a Ruby symbol, and white space that some readers trim. */
const SPECIAL_TO_SOME_READER = /^(?:=$|<<$|---|\.\.\.|:|\s)|\t/;

/** An exponent with no number before it, such as the lint code `E501`. The yaml library reads it as NaN in YAML 1.1. */
const BARE_EXPONENT = /^[-+]?e[-+]?\d+$/i;

/** True where some reader would not take the text, unquoted, for that very string. The library knows the syntax. */
export function needsQuotes(text: string, inFlow: boolean): boolean {
  if (/^[-+._\d]/.test(text) && (NUMBER_LIKE.test(text) || TIMESTAMP.test(text))) return true;
  if (NULL.test(text) || BOOLEANS.has(text) || BARE_EXPONENT.test(text) || SPECIAL_TO_SOME_READER.test(text))
    return true;
  return inFlow && /[?:]/.test(text);
}

/** Writes a string in double quotes, on one line. */
export function doubleQuoted(text: string): string {
  return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, unicodeEscape);
}

/**
 * Readers disagree on indentation indicators and on lines of nothing but spaces, and a block that keeps its final
 * blank lines takes in any that are put after it. Such text is quoted.
 */
export function fitsBlock(text: string): boolean {
  return /^\n*[^ \t\n]/.test(text) && !/\n[ \t]+(?:\n|$)/.test(text) && !text.endsWith('\n\n');
}

/** White space that readers of a `>` block do not agree on: at either end of a line, doubled, or a tab. */
const CHANGED_BY_FOLDING = /\n[ \t]|[ \t](?:\n|$)|[ \t]{2}|\t/;

function allowsBlock({ options, inFlow, implicitKey }: Context): boolean {
  return Boolean(options.blockQuote) && !inFlow && !implicitKey;
}

function writeString(text: string, type: Scalar.Type | undefined, context: Context): string {
  if (UNPRINTABLE.test(text) || type === 'QUOTE_DOUBLE') return doubleQuoted(text);
  const node = new Scalar(text);
  if (text.includes('\n') || type === 'BLOCK_LITERAL' || type === 'BLOCK_FOLDED') {
    if (!allowsBlock(context) || !fitsBlock(text)) return doubleQuoted(text);
    const folded = type === 'BLOCK_FOLDED' && !CHANGED_BY_FOLDING.test(text);
    node.type = folded ? 'BLOCK_FOLDED' : 'BLOCK_LITERAL';
    const options = folded ? { ...context.options, lineWidth: 80 } : context.options;
    // A 1.1 reader needs the indentation at the root too.
    return stringifyString(node, { ...context, options, forceBlockIndent: true });
  }
  if (type === 'QUOTE_SINGLE') return `'${text.replaceAll("'", "''")}'`;
  return needsQuotes(text, !!context.inFlow) ? doubleQuoted(text) : stringifyString(node, context);
}

/** A 1.1 reader takes a number for a float only if it has a point, and a sign in its exponent. */
export function writeNumber(number: number): string {
  if (Number.isSafeInteger(number)) return Object.is(number, -0) ? '-0.0' : String(number);
  if (Number.isNaN(number)) return '.nan';
  if (!Number.isFinite(number)) return number < 0 ? '-.inf' : '.inf';
  const text = textOfDouble(number);
  return text.includes('.') ? text : text.replace('e', '.0e');
}

/** Cuts base64 into lines of 76 characters, as MIME does. Undefined where it fits on one. */
export function wrapBase64(text: string): string | undefined {
  return text.length > 76 ? text.replace(/.{1,76}/g, '$&\n') : undefined;
}

/** The library's own writer would take the whole buffer under a view. */
function writeBytes(bytes: Uint8Array, context: Context): string {
  const text = toBase64(bytes);
  const lines = allowsBlock(context) ? wrapBase64(text) : undefined;
  return `!!binary ${lines ? writeString(lines, undefined, context) : text || '""'}`;
}

/** The digits that it had in another format, if every reader takes them for a float. */
function wholeFloat(value: number, source: string): string {
  if (/^-?(?:0|[1-9]\d*)\.\d+$/.test(source)) return source;
  return Object.is(value, -0) ? writeNumber(value) : `${value}.0`;
}

/** A kept scalar is spelled as it was, unless its meaning came from a tag, from quotes or from a stated version. */
export function unwrap({ value, readings: { string = '', source = '', doubt, nativeType } }: SourceScalar): unknown {
  // The digits of a decimal may say more than its value, which is a double.
  if (isJsonNumber(string) && Object.is(Number(string), value)) return new Verbatim(string);
  const plain = readPlain(string, null, () => {});
  if (plain instanceof SourceScalar && Object.is(plain.value, value)) return new Verbatim(string);
  if (value === undefined) throw new Error(doubt);
  if (nativeType === 'float') return new Verbatim(wholeFloat(value as number, source));
  return value instanceof Date ? value.toISOString() : value;
}

/** Writes every scalar, in place of the library's tags, so that it means the same in YAML 1.1 and 1.2. */
export const scalarTag: ScalarTag = {
  tag: 'scalar',
  default: true,
  identify: (value) => typeof value !== 'object' || value === null || isScalarObject(value),
  resolve: (text) => text,
  stringify(node, context) {
    const value = node.value instanceof SourceScalar ? unwrap(node.value) : node.value;
    if (typeof value === 'string') return writeString(value, node.type, context);
    if (typeof value === 'number') return writeNumber(value);
    if (value instanceof Uint8Array) return writeBytes(value, context);
    return value instanceof Verbatim ? value.text : String(value);
  },
};

export function isScalarObject(data: object): boolean {
  return data instanceof SourceScalar || data instanceof Uint8Array || data instanceof Verbatim;
}
