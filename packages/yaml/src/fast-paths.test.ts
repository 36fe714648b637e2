import { t } from '@objmap/core';
import { afterEach, expect, test, vi } from 'vitest';
import { Document, Lexer } from 'yaml';
import { yaml } from './index.js';

afterEach(() => vi.restoreAllMocks());

const text = '# settings\nbase: &base\n  ports: [80, 443]\nweb:\n  <<: *base\n  note: |\n    two\n    lines\n';
const data = { base: { ports: [80, 443] }, web: { ports: [80, 443], note: 'two\nlines\n' } };

test('the library reads a document only for rare syntax, or to find the line of an issue', () => {
  const lex = vi.spyOn(Lexer.prototype, 'lex');
  expect(yaml.decode(t.unknown, text)).toEqual(data);
  expect(yaml.decodeAll(t.unknown, `---\n${text}---\n${text}`)).toEqual([data, data]);
  expect(lex).not.toHaveBeenCalled();
  expect(yaml.decode(t.unknown, `%YAML 1.2\n---\n${text}`)).toEqual(data);
  expect(lex).toHaveBeenCalledTimes(1);
  expect(() => yaml.decode(t.record(t.int), text)).toThrow('3:3 base');
  expect(lex).toHaveBeenCalledTimes(2);
});

test('the library writes only the new values of an edit', () => {
  const write = vi.spyOn(Document.prototype, 'toString');
  expect(yaml.encode({ a: [1] })).toBe('a:\n  - 1\n');
  expect(write).not.toHaveBeenCalled();
  expect(yaml.update('a: 1\n', { a: 2 })).toBe('a: 2\n');
  expect(write).toHaveBeenCalled();
});

test('a failed call leaves nothing behind', () => {
  expect(() => yaml.decode(t.unknown, 'a: &left 1\nb: ["open')).toThrow('never closed');
  expect(() => yaml.decode(t.unknown, 'b: *left')).toThrow('no anchor');
  expect(() => yaml.encode({ a: [1, Symbol('b')] })).toThrow('a[1]');
  expect(yaml.decode(t.unknown, yaml.encode(data))).toEqual(data);
});

test('a call inside another does not disturb it', () => {
  const Embedded = t.custom({
    from: t.string,
    unmarshal: (inner) => yaml.decode(t.unknown, inner),
    marshal: (value) => yaml.encode(value),
  });
  const type = t.array(Embedded);
  expect(yaml.decode(type, yaml.encode([data, [1], data], { type }))).toEqual([data, [1], data]);
});

test('two results share no object', () => {
  const first = yaml.decode(t.unknown, text);
  first.base.ports.push(8080);
  expect(first.web.ports).toEqual([80, 443]);
  expect(yaml.decode(t.unknown, text)).toEqual(data);
});
