import { type Issue, MappingError } from '@objmap/core';
import { SourceScalar } from '@objmap/core/codec';
import { isRecord, type PlainObject } from '@objmap/internal/plain-object';
import { findLoneSurrogate } from '@objmap/internal/unicode';
import { dateLiteral } from '../dates.js';
import { keptSpelling, keyLiteral, multilineString, numberLiteral, oneLineString } from './scalars.js';

/** An array that would make its line longer than this gets a line for each item. */
const LINE_WIDTH = 80;

/** Each header repeats the names of the tables around it. Past this length, tables are inline, which names each once. */
const LONGEST_NAME = 1000;

/** What files differ in. An edit writes new text in the style of the old. */
export interface Style {
  /** What stands between a key and its value. */
  readonly equals: string;
  /** What stands inside the braces of an inline table. */
  readonly padding: string;
  /** The indentation of an array's items. */
  readonly itemIndent: string;
  readonly singleQuotes: boolean;
}

/** How far a table's header and its pairs are indented. */
export interface Indents {
  readonly header: string;
  readonly pair: string;
}

export const DEFAULT_STYLE: Style = { equals: ' = ', padding: ' ', itemIndent: '  ', singleQuotes: false };

const NO_INDENTS: Indents = { header: '', pair: '' };

/** True for data that is written under headers, where it can be. */
export function takesHeader(data: unknown): data is PlainObject | PlainObject[] {
  return isRecord(data) || (Array.isArray(data) && data.length > 0 && data.every(isRecord));
}

export function joinKeys(prefix: string, key: string): string {
  return prefix && key ? `${prefix}.${key}` : prefix + key;
}

/** Writes data as TOML 1.0, and collects an issue for each value that TOML cannot hold. */
export class Writer {
  private readonly issues: Issue[] = [];
  private path: (string | number)[] = [];
  private output = '';
  private indents = NO_INDENTS;

  constructor(private readonly style: Style = DEFAULT_STYLE) {}

  /** Sets the path of the value that is written next. */
  at(path: readonly (string | number)[]): this {
    this.path = [...path];
    this.checkText(String(path.at(-1)));
    return this;
  }

  throwIssues(maximum: number): void {
    const { issues } = this;
    if (issues.length > 0) throw new MappingError(issues.slice(0, maximum), {}, issues.length > maximum);
  }

  document(data: unknown): string {
    if (isRecord(data)) return this.sections(data, '');
    return this.refuse('a TOML document is a table; put this value in a class or an object');
  }

  /** A table or an array of tables, under headers that start with `name`. */
  sections(data: PlainObject | PlainObject[], name: string, indents: Indents = NO_INDENTS): string {
    this.output = '';
    this.indents = indents;
    this.subtable(data, name);
    return this.output;
  }

  /** One item of the array of tables `name`. The tables under `inlineKeys` get no header. */
  item(data: PlainObject, name: string, indents: Indents, inlineKeys: ReadonlySet<unknown>): string {
    this.output = '';
    this.indents = indents;
    this.table(data, name, true, inlineKeys);
    return this.output;
  }

  /** A pair that has its lines to itself. `indent` is that of its first line, and is not written. */
  pair(key: string, data: unknown, indent: string): string {
    const start = key + this.style.equals;
    if (!Array.isArray(data)) return start + this.value(data, true);
    const items = this.items(data);
    if (items.length < LINE_WIDTH) {
      const line = `${start}[${items.join(', ')}]`;
      if (indent.length + line.length <= LINE_WIDTH || items.length === 0) return line;
    }
    const lineStart = `\n${indent}${this.style.itemIndent}`;
    return `${start}[${lineStart}${items.join(`,${lineStart}`)},\n${indent}]`;
  }

  value(data: unknown, mayBreakLines = false): string {
    if (typeof data === 'string') {
      this.checkText(data);
      if (mayBreakLines && data.includes('\n')) return multilineString(data);
      return oneLineString(data, this.style.singleQuotes || undefined);
    }
    if (typeof data === 'number') return numberLiteral(data);
    if (typeof data !== 'object') return String(data);
    if (data === null) return this.refuse('TOML has no null, and leaving this one out would not read back as null');
    if (Array.isArray(data)) return `[${this.items(data).join(', ')}]`;
    if (data instanceof SourceScalar) return keptSpelling(data) ?? this.value(data.value, mayBreakLines);
    if (!isRecord(data)) return dateLiteral(data as Date) as string;
    const pair = (key: string): string => keyLiteral(key) + this.style.equals + this.value(data[key]);
    return this.braces(Object.keys(data).map((key) => this.under(key, () => pair(key))));
  }

  /** An inline table of pairs that are written already. */
  braces(pairs: readonly string[]): string {
    const { padding } = this.style;
    return pairs.length > 0 ? `{${padding}${pairs.join(', ')}${padding}}` : '{}';
  }

  /** Writes a table's pairs, and then its subtables, since a pair belongs to the last header above it. */
  private table(table: PlainObject, name: string, isItem = false, inlineKeys?: ReadonlySet<unknown>): void {
    const { header: headerIndent, pair: indent } = this.indents;
    const subtables: string[] = [];
    let pairs = '';
    for (const key of Object.keys(table)) {
      const value = table[key];
      const isInline = inlineKeys?.has(key) || name.length + key.length > LONGEST_NAME;
      if (takesHeader(value) && !isInline) subtables.push(key);
      else pairs += this.under(key, () => `${indent}${this.pair(keyLiteral(key), value, indent)}\n`);
    }
    // `[a.b]` implies `[a]`, so a table that holds only tables needs no header.
    const needsHeader = isItem || (name !== '' && (pairs !== '' || subtables.length === 0));
    if (needsHeader) this.output += `${this.output && '\n'}${headerIndent}${isItem ? `[[${name}]]` : `[${name}]`}\n`;
    this.output += pairs;
    for (const key of subtables) {
      this.under(key, () => this.subtable(table[key] as PlainObject, joinKeys(name, keyLiteral(key))));
    }
  }

  private subtable(data: PlainObject | PlainObject[], name: string): void {
    if (!Array.isArray(data)) this.table(data, name);
    else for (const [index, item] of data.entries()) this.under(index, () => this.table(item, name, true));
  }

  private items(list: readonly unknown[]): string[] {
    return list.map((item, index) => this.under(index, () => this.value(item)));
  }

  private checkText(text: string): void {
    if (findLoneSurrogate(text) >= 0) this.refuse('TOML cannot hold a lone surrogate, which is half of a character');
  }

  private refuse(message: string): string {
    this.issues.push({ code: 'unsupported', path: [...this.path], message });
    return '';
  }

  private under<T>(step: string | number, write: () => T): T {
    this.path.push(step);
    if (typeof step === 'string') this.checkText(step);
    const result = write();
    this.path.pop();
    return result;
  }
}
