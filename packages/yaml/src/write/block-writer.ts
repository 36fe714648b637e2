// Writes a whole document straight to text. It gives the same bytes as the library's writer in write.ts, which is its
// reference in the tests, and which edits use because it can follow the layout of an existing file.

import { SourceScalar } from '@objmap/core/codec';
import { toBase64 } from '@objmap/internal/bytes';
import { TextBuilder } from '@objmap/internal/text-builder';
import { LONGEST_WORD } from '../read/plain-scalar.js';
import { isDeferredMerge } from '../read/unknown-tag.js';
import { Tagged } from '../tagged.js';
import {
  doubleQuoted,
  fitsBlock,
  isScalarObject,
  needsQuotes,
  UNPRINTABLE,
  unwrap,
  Verbatim,
  wrapBase64,
  writeNumber,
} from './scalars.js';
import { contentOf, tagText } from './tags.js';

const STEP = '  ';

/** YAML allows no longer key without `? ` before it. */
const LONGEST_KEY = 1024;

/** The commonest text that needs no quotes, unless it is a word such as `null` or `no`. `E501` is not among it. */
const SIMPLE_TEXT = /^(?![Ee][-+\d])[A-Za-z/](?:[!-9;-~]|:[!-~]| [!"$-9;-~])*(?<!:)$/;

/** Longer text skips `SIMPLE_TEXT`, whose repeated group takes stack for each character. */
const LONGEST_SIMPLE_TEXT = 1000;

/** Text of one line that YAML's syntax would cut short or take for something else, if it were not quoted. */
const BREAKS_SYNTAX = /^[,[\]{}#&*!|>'"%@`]|^[?-](?: |$)|: | #|[ :]$/;

/** Writes data as one document in block style, indented by two, with no anchors and no folded lines. */
export function writeDocument(data: unknown): string {
  return `${new BlockWriter().node(data, '')}\n`;
}

class BlockWriter {
  /** How each key so far is written, with its colon. Documents repeat few keys many times. */
  private readonly keys = new Map<string, string>();

  /** Writes a value that starts on the current line. Its later lines start with `indent`. */
  node(data: unknown, indent: string): string {
    if (typeof data !== 'object' || data === null) return writeScalar(data, indent);
    if (Array.isArray(data)) return this.list(data, indent);
    if (data instanceof Map) return this.map(data, indent);
    if (data instanceof Tagged) return tagText(data) + this.afterColon(contentOf(data), indent);
    return isScalarObject(data) ? writeScalar(data, indent) : this.record(data as Record<string, unknown>, indent);
  }

  private list(items: readonly unknown[], indent: string): string {
    if (items.length === 0) return '[]';
    const inner = indent + STEP;
    const separator = `\n${indent}- `;
    const lines = new TextBuilder(`- ${this.node(items[0], inner)}`);
    for (let index = 1; index < items.length; index++) lines.add(separator + this.node(items[index], inner));
    return lines.text;
  }

  private record(record: Record<string, unknown>, indent: string): string {
    const inner = indent + STEP;
    const separator = `\n${indent}`;
    let text = '';
    for (const key of Object.keys(record)) {
      const entry = this.entry(key, record[key], indent, inner);
      text = text === '' ? entry : text + separator + entry;
    }
    return text || '{}';
  }

  private map(map: ReadonlyMap<unknown, unknown>, indent: string): string {
    const inner = indent + STEP;
    const entries = Array.from(map, ([key, value]) => this.entry(key, value, indent, inner));
    return entries.join(`\n${indent}`) || '{}';
  }

  private entry(key: unknown, value: unknown, indent: string, inner: string): string {
    if (key === '<<' && isDeferredMerge(value)) return `<<:${this.afterColon(value, inner)}`;
    const head = typeof key === 'string' ? this.textKey(key) : otherKey(key);
    if (head !== undefined && head.length <= LONGEST_KEY + 1) return head + this.afterColon(value, inner);
    const longKey = head === undefined ? this.node(key, inner) : head.slice(0, -1);
    return `? ${longKey}\n${indent}: ${this.node(value, inner)}`;
  }

  private textKey(key: string): string {
    let head = this.keys.get(key);
    if (head === undefined) {
      head = `${writeScalar(key, undefined)}:`;
      this.keys.set(key, head);
    }
    return head;
  }

  /** Writes a value after a colon or a tag: a list or a map starts on the next line, and all else on the same. */
  private afterColon(data: unknown, indent: string): string {
    const text = this.node(data, indent);
    if (!isCollection(data)) return text === '' ? '' : ` ${text}`;
    const isEmpty = text.length === '[]'.length && (text === '[]' || text === '{}');
    return isEmpty ? ` ${text}` : `\n${indent}${text}`;
  }
}

function isCollection(data: unknown): boolean {
  return typeof data === 'object' && data !== null && !(data instanceof Tagged) && !isScalarObject(data);
}

/** A key that is not a string, with its colon; undefined for a list or a map, which needs `? `. */
function otherKey(key: unknown): string | undefined {
  const content = key instanceof Tagged ? contentOf(key) : key;
  if (isCollection(content)) return undefined;
  const tag = key instanceof Tagged ? `${tagText(key)} ` : '';
  return `${tag}${writeScalar(content, undefined)}:`;
}

/** `indent` is undefined for a key, which must fit on one line. */
function writeScalar(data: unknown, indent: string | undefined): string {
  if (typeof data === 'string') return writeString(data, indent);
  if (typeof data === 'number') return writeNumber(data);
  if (typeof data !== 'object' || data === null) return String(data);
  if (data instanceof SourceScalar) return writeScalar(unwrap(data), indent);
  if (data instanceof Verbatim) return data.text;
  const text = toBase64(data as Uint8Array);
  const lines = indent === undefined ? undefined : wrapBase64(text);
  return `!!binary ${lines ? writeString(lines, indent) : text || '""'}`;
}

function writeString(text: string, indent: string | undefined): string {
  if (text.length > LONGEST_WORD && text.length <= LONGEST_SIMPLE_TEXT && SIMPLE_TEXT.test(text)) return text;
  if (UNPRINTABLE.test(text)) return doubleQuoted(text);
  if (text.includes('\n')) {
    // A 1.1 reader needs the indentation at the root too.
    return indent !== undefined && fitsBlock(text) ? literalBlock(text, indent || STEP) : doubleQuoted(text);
  }
  if (needsQuotes(text, false)) return doubleQuoted(text);
  if (!BREAKS_SYNTAX.test(text)) return text;
  return text.includes('"') && !text.includes("'") ? `'${text}'` : doubleQuoted(text);
}

function literalBlock(text: string, indent: string): string {
  const endsWithBreak = text.endsWith('\n');
  const lines = (endsWithBreak ? text.slice(0, -1) : text).replace(/\n+/g, `$&${indent}`);
  return `${endsWithBreak ? '|' : '|-'}\n${indent}${lines}`;
}
