import { type Issue, MappingError } from '@objmap/core';
import { type FormatSettings, SourceScalar } from '@objmap/core/codec';
import { isRecord, type PlainObject } from '@objmap/internal/plain-object';
import { findLoneSurrogate } from '@objmap/internal/unicode';
import { dateLiteral } from '../dates.js';
import { floatSpelling, keyLiteral, numberLiteral, stringLiteral } from './scalars.js';

/** An array that would make its line longer than this gets a line for each item. */
const LINE_WIDTH = 80;

function isArrayOfTables(data: unknown): data is PlainObject[] {
  return Array.isArray(data) && data.length > 0 && data.every(isRecord);
}

/** Writes a table as a TOML 1.0 document. */
export function encode(data: unknown, { limits }: FormatSettings<object>): string {
  const writer = new Writer();
  if (isRecord(data)) writer.table(data, '');
  else writer.refuse('a TOML document is a table; put this value in a class or an object');
  const { issues, output } = writer;
  if (issues.length) throw new MappingError(issues.slice(0, limits.issues), {}, issues.length > limits.issues);
  return output;
}

class Writer {
  output = '';
  readonly issues: Issue[] = [];
  private readonly path: (string | number)[] = [];

  /** Writes a table's pairs, and then its subtables, since a pair belongs to the last header above it. */
  table(table: PlainObject, name: string, isItem = false): void {
    const subtables: string[] = [];
    let pairs = '';
    for (const key of Object.keys(table)) {
      const value = table[key];
      if (isRecord(value) || isArrayOfTables(value)) subtables.push(key);
      else pairs += this.under(key, () => this.pair(keyLiteral(key), value));
    }
    // `[a.b]` implies `[a]`, so a table that holds only tables needs no header.
    const needsHeader = isItem || (name !== '' && (pairs !== '' || subtables.length === 0));
    if (needsHeader) this.output += `${this.output && '\n'}${isItem ? `[[${name}]]` : `[${name}]`}\n`;
    this.output += pairs;
    for (const key of subtables) {
      this.under(key, () => this.subtable(table[key] as PlainObject, `${name && `${name}.`}${keyLiteral(key)}`));
    }
  }

  refuse(message: string): string {
    this.issues.push({ code: 'unsupported', path: [...this.path], message });
    return '';
  }

  private subtable(data: PlainObject | PlainObject[], name: string): void {
    if (!Array.isArray(data)) this.table(data, name);
    else for (const [index, item] of data.entries()) this.under(index, () => this.table(item, name, true));
  }

  private pair(key: string, data: unknown): string {
    if (!Array.isArray(data)) return `${key} = ${this.value(data, true)}\n`;
    const items = this.items(data);
    const line = `${key} = [${items.join(', ')}]`;
    if (line.length <= LINE_WIDTH || items.length === 0) return `${line}\n`;
    return `${key} = [\n${items.map((item) => `  ${item},\n`).join('')}]\n`;
  }

  private items(list: readonly unknown[]): string[] {
    return list.map((item, index) => this.under(index, () => this.value(item, false)));
  }

  private inlineTable(table: PlainObject): string {
    const pairs = Object.keys(table).map((key) =>
      this.under(key, () => `${keyLiteral(key)} = ${this.value(table[key], false)}`),
    );
    return pairs.length ? `{ ${pairs.join(', ')} }` : '{}';
  }

  private value(data: unknown, mayBreakLines: boolean): string {
    if (typeof data === 'string') {
      this.checkText(data);
      return stringLiteral(data, mayBreakLines);
    }
    if (typeof data === 'number') return numberLiteral(data);
    if (typeof data !== 'object') return String(data);
    if (data === null) return this.refuse('TOML has no null, and leaving this one out would not read back as null');
    if (Array.isArray(data)) return `[${this.items(data).join(', ')}]`;
    if (data instanceof SourceScalar) return floatSpelling(data) ?? this.value(data.value, mayBreakLines);
    return isRecord(data) ? this.inlineTable(data) : (dateLiteral(data as Date) as string);
  }

  private checkText(text: string): void {
    if (findLoneSurrogate(text) >= 0) this.refuse('TOML cannot hold a lone surrogate, which is half of a character');
  }

  private under<T>(step: string | number, write: () => T): T {
    this.path.push(step);
    if (typeof step === 'string') this.checkText(step);
    const result = write();
    this.path.pop();
    return result;
  }
}
