import { LimitError, ParseError } from '@objmap/core';
import { Composer, CST, type Document, Parser } from 'yaml';
import type { Settings, Version } from '../options.js';
import { createLexer } from './lexer.js';
import { checkParserCost } from './parser-cost.js';
import { refuseStrayValues, restoreBlankLines } from './repairs.js';
import { syntaxError } from './syntax-error.js';

/** The first document of a text, as the library's nodes. Every scalar is still text, and no alias is resolved. */
export interface Syntax {
  /** Undefined where the text holds no document. */
  readonly document: Document.Parsed | undefined;
  /** The same document as tokens. */
  readonly token: CST.Document | undefined;
  readonly version: Version;
  /** The offset of the next document. */
  readonly rest: number | undefined;
  /** The directives that are not known, and were skipped. */
  readonly ignored: readonly CST.Directive[];
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that YAML forbids
const CONTROL = /[\0-\x08\v\f\x0e-\x1f]/;

const KNOWN_DIRECTIVE = /^%(TAG\s|YAML\s+1\.[12]$)/;

/** The parser scans a run of blank lines again for each comment after it, so it sees no more of one than this. */
const BLANK_LINES = 16;

/** Parses up to the end of the first document. `keepSourceTokens` links each node to its tokens. */
export function parseDocument(source: string, settings: Settings, keepSourceTokens = false): Syntax {
  // A bare carriage return is a line break in YAML, but not to the library.
  const text = source.replace(/\r(?!\n)/g, '\n');
  checkParserCost(text, settings);
  const composer = strictComposer(text, keepSourceTokens);
  const { directives, token, rest } = composeFirstDocument(text, settings.limits, composer);
  refuseControls(text, rest);
  if (!token && directives.length) throw syntaxError(text, text.length, 'expected "---" after the directives');

  const [document] = composer.end();
  const [error] = document?.errors ?? [];
  if (error) throw syntaxError(text, error.pos[0], error.message);
  if (token) refuseStrayValues(text, token);
  if (document) restoreBlankLines(text, document);
  const ignored = directives.filter(({ source }) => !KNOWN_DIRECTIVE.test(source));
  return { document, token, version: statedVersion(directives) ?? settings.version, rest, ignored };
}

/** Hands the tokens of the first document to the composer, and finds where the next document starts. */
function composeFirstDocument(
  text: string,
  limits: Settings['limits'],
  composer: Composer,
): Pick<Syntax, 'token' | 'rest'> & { readonly directives: readonly CST.Directive[] } {
  const directives: CST.Directive[] = [];
  let token: CST.Document | undefined;
  // `Composer.next` is a generator, which does nothing until it is started.
  const compose = (next: CST.Token): unknown => composer.next(next).next();

  for (const next of tokens(text, limits.depth, () => token !== undefined)) {
    switch (next.type) {
      case 'error':
        throw syntaxError(text, next.offset, next.message);
      case 'next-document':
        return { directives, token, rest: next.offset };
      case 'directive':
        if (token) return { directives, token, rest: next.offset };
        checkTagPrefix(text, next, limits);
        directives.push(next);
        compose(next);
        break;
      case 'document':
        if (directives.length === 0 && isBlank(next)) break;
        token = next;
        compose(next);
        break;
      case 'doc-end':
        if (token) compose(next);
        else refuseTextAfterMarker(text, next);
        break;
    }
  }
  return { directives, token, rest: undefined };
}

/** No real prefix of a `%TAG` line is longer. */
const SHORT_DIRECTIVE = 256;

/** The characters of tags that count as one of `limits.aliasNodes`. */
const TAG_CHARACTERS_PER_NODE = 16;

/** Each tag gets a copy of its prefix, as if that were an alias, and the library makes those before they can be counted. */
function checkTagPrefix(text: string, { source, offset }: CST.Directive, { aliasNodes }: Settings['limits']): void {
  if (source.length <= SHORT_DIRECTIVE || !source.startsWith('%TAG')) return;
  // No tag is shorter than this, with what ends it. Counting them would take a pass over the text for each directive.
  const mostTags = text.length / '!a,'.length;
  if (source.length * mostTags <= aliasNodes * TAG_CHARACTERS_PER_NODE) return;
  const reason =
    'this %TAG prefix is too long to be copied into each tag; the option limits.aliasNodes sets this limit';
  throw new LimitError('aliasNodes', aliasNodes, { offset }, reason);
}

function refuseTextAfterMarker(text: string, marker: CST.DocumentEnd): void {
  const stray = marker.end?.find((part) => !isSpace(part));
  if (stray) throw syntaxError(text, stray.offset, 'only a comment may follow "..." on its line');
}

/** True for a token that is white space or a comment. */
export function isSpace({ type }: CST.SourceToken): boolean {
  return type === 'space' || type === 'newline' || type === 'comment';
}

/** The library makes a document of a lone `...`. */
function isBlank({ start, value }: CST.Document): boolean {
  return !value && start.every(isSpace);
}

/** The parser's stack holds the document and a scalar, beside the open collections. */
const STACK_OVERHEAD = 2;

/** Stands for a second document, which is not parsed. */
interface NextDocument {
  readonly type: 'next-document';
  readonly offset: number;
}

/** The top-level tokens. Once `hasDocument`, the start of a further document gives a `NextDocument`. */
function* tokens(text: string, depth: number, hasDocument: () => boolean): Generator<CST.Token | NextDocument> {
  const parser = new Parser();
  let blankLines = 0;
  for (const lexeme of createLexer().lex(text)) {
    const { offset, stack } = parser;
    const isBreak = lexeme === '\n' || lexeme === '\r\n';
    const isSpaces = lexeme[0] === ' ' || lexeme[0] === '\t';
    const isBlankLine = isBreak || (isSpaces && isBreakAt(text, offset + lexeme.length));
    if (isBlankLine && blankLines > BLANK_LINES) {
      parser.offset += lexeme.length;
      continue;
    }
    if (!isSpaces) blankLines = isBreak ? blankLines + 1 : 0;
    if (lexeme[0] === CST.BOM && stack.length > 0 && text[offset - 1] === '\n') {
      throw new ParseError('a byte-order mark stands inside the document, as if two files were joined', { offset });
    }
    yield* parser.next(lexeme);
    // Stopping here spares the composer's recursion.
    if (stack.length > depth + STACK_OVERHEAD) throw new LimitError('depth', depth, { offset });
    const [open] = stack;
    if (open?.type !== 'document' || !hasDocument()) continue;
    if (stack.length > 1 || !isBlank(open)) yield { type: 'next-document', offset: open.offset };
  }
  yield* parser.end();
}

function isBreakAt(text: string, offset: number): boolean {
  return text[offset] === '\n' || text[offset] === '\r';
}

function refuseControls(text: string, end = text.length): void {
  const offset = text.slice(0, end).search(CONTROL);
  if (offset < 0) return;
  const code = text.charCodeAt(offset).toString(16).padStart(2, '0').toUpperCase();
  throw new ParseError(`the control character U+00${code} is not allowed; write "\\x${code}" in double quotes`, {
    offset,
  });
}

/** A composer that leaves every scalar as text, compares no keys (it takes quadratic time), and throws at the first fault. */
function strictComposer(text: string, keepSourceTokens: boolean): Composer {
  const options = { schema: 'failsafe', resolveKnownTags: false, merge: false, uniqueKeys: false, keepSourceTokens };
  let first: Error | undefined;
  // The library's own handler keeps an Error with a stack trace for every fault and every tag, which fills the heap.
  function onError(at: ErrorSource, code: string, message: string, warning?: boolean): void {
    if (warning) return;
    const offset = offsetOf(at);
    // Each enclosing collection catches what is thrown, as it does a stack overflow, and reports it here again.
    first ??= code === 'RESOURCE_EXHAUSTION' ? new RangeError(message) : syntaxError(text, offset, message);
    throw first;
  }
  return Object.assign(new Composer(options), { onError } as object);
}

/** How the composer says where a fault is: an offset, a range or a token. */
type ErrorSource = number | number[] | { offset: number };

function offsetOf(source: ErrorSource): number {
  if (typeof source === 'number') return source;
  return Array.isArray(source) ? (source[0] ?? 0) : source.offset;
}

function statedVersion(directives: readonly CST.Directive[]): Version {
  const [stated, again] = directives.filter(({ source }) => /^%YAML\s/.test(source));
  if (!stated) return null;
  if (again) throw new ParseError('a document may have only one %YAML line', { offset: again.offset });
  const number = stated.source.slice('%YAML'.length).trim();
  if (!number.startsWith('1.')) throw new ParseError('only YAML 1.1 and 1.2 can be read', { offset: stated.offset });
  return number === '1.0' || number === '1.1' ? '1.1' : '1.2';
}
