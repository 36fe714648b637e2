import { AdditionalContentError, field, ParseError, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { YamlClass, yaml } from '../index.js';

const read = (text) => yaml.decode(t.unknown, text);

describe('a fault is named with its place', () => {
  test.each([
    ['a:\n\tb: 1\n', '2:1: a tab is used as indentation'],
    ['a: 1\n\tb: 2\n', '2:1: a tab is used as indentation'],
    ['a:\n  - x\n\t- y\n', '3:1: a tab is used as indentation'],
    ['a: "one', '1:4: the input is cut short: this " is never closed'],
    ['a: [1, {b: 2\n', '1:8: the input is cut short: this { is never closed'],
    ['a: 1\nnam', '2:1: expected a colon and a space after this key; the input may be cut short'],
    ['a: b: c\n', '1:4: a value holds ": "'],
    ['[server]\nport = 80\n', 'looks like TOML or INI'],
    ['{"a":1}\n{"a":2}\n', 'looks like JSON Lines'],
    ['<?xml version="1.0"?>\n<a>b: c</a>\n', 'looks like XML'],
    ['```yaml\na: 1\n```\n', 'looks like Markdown'],
    ['a:\u00a01\nb: 2\n', '1:3: a no-break space'],
    ['a: x\x1by\n', '1:5: the control character U+001B'],
    ['a: 1\n\ufeffb: 2\n', '2:1: a byte-order mark stands inside the document'],
    ['? a\n- lost\n', '2:1: expected ":"'],
    ['%YAML 2.0\n---\na', 'only YAML 1.1 and 1.2'],
    ['%YAML 1.1\n%YAML 1.2\n---\na', '2:1: a document may have only one %YAML line'],
    ['%YAML 1.2\n', 'expected "---"'],
    ['... a', 'only a comment may follow'],
  ])('%j', (text, message) => {
    expect(() => read(text)).toThrow(ParseError);
    expect(() => read(text)).toThrow(message);
  });

  test('MessagePack bytes', () => {
    expect(() => read(Uint8Array.of(0x81, 0xa1, 0x61, 0x01))).toThrow('MessagePack');
  });
});

describe('text', () => {
  test('any line break reads as a line feed', () => {
    for (const eol of ['\r\n', '\r']) {
      expect(read('- a\n- |\n  b\n  c\n- "d\n\n  e"\n'.replaceAll('\n', eol))).toEqual(['a', 'b\nc\n', 'd\ne']);
    }
  });

  test('a key indented with no-break spaces is reported', () => {
    const warnings = [];
    yaml.decode(t.unknown, 'a:\n\u00a0\u00a0b: 1\n', { onWarning: (issue) => warnings.push(issue) });
    expect(warnings).toMatchObject([{ line: 2, message: expect.stringContaining('no-break space') }]);
  });

  test('a document is at most 64 MiB unless limits.bytes says otherwise', () => {
    const text = `a: 1 #${'a'.repeat(64 * 2 ** 20)}\n`;
    expect(() => read(text)).toThrow('limits.bytes');
    expect(yaml.decode(t.unknown, text, { limits: { bytes: Infinity } })).toEqual({ a: 1 });
  });

  test('blank lines after an escaped line break are line feeds', () => {
    expect(read('- "a \\\n\n  b"\n- "c\\\\\n\n  d"\n- "e\\\n\n\n  f"')).toEqual(['a \nb', 'c\\\nd', 'e\n\nf']);
  });

  test('long runs of blank lines change neither values nor places', () => {
    const gap = ' \n\n'.repeat(20);
    expect(read(`a:${gap}  b: |+\n    x\n${'\n'.repeat(20)}c: 1`)).toEqual({ a: { b: `x${'\n'.repeat(21)}` }, c: 1 });
    expect(() => yaml.decode(t.record(t.int), `a: 1${gap}b: x`)).toThrow('41:4 b:');
  });
});

describe('documents', () => {
  class Config extends YamlClass() {
    @field(t.int) port = 80;
  }

  test.each(['', '\n', '# nothing yet\n', '...\n', '---\n', '---\n# port: 1\n'])('%j is an empty file', (text) => {
    expect(Config.fromYaml(text)).toEqual(new Config());
    expect(read(text)).toBe(null);
  });

  test('YamlClass reads and writes', () => {
    expect(Config.fromYaml('port: 81')).toBeInstanceOf(Config);
    expect(Config.fromYaml('port: 81').toYaml()).toBe('port: 81\n');
  });

  test.each(['---\nb: [', '...\nb: 2', '...\n%YAML 1.2\n---\nb', '---\n'])('more follows: %j', (more) => {
    const text = `a: 1\n${more}`;
    const { error } = yaml.safeDecode(t.unknown, text);
    expect(error).toBeInstanceOf(AdditionalContentError);
    expect(error.parsed).toEqual({ a: 1 });
    expect(text.slice(error.restPosition)).toBe(more.replace('...\n', ''));
  });

  test('markers and comments after the end are not more content', () => {
    expect(read('a: 1\n... # end\n\n# more\n...\n')).toEqual({ a: 1 });
  });
});
