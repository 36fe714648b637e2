import { expect, test } from 'vitest';
import { formatOfContent, formatOfFile } from './formats.js';

test('an extension tells the format, in any letter case', () => {
  const files = ['a.JSON', 'a.b.yml', 'a.ndjson', 'a.jsonc', 'a.mpk', 'a.txt', 'json', '-'];
  expect(files.map((file) => formatOfFile(file)?.name)).toEqual([
    'json',
    'yaml',
    'jsonl',
    'jsonc',
    'msgpack',
    undefined,
    undefined,
    undefined,
  ]);
});

test.each([
  ['json', ['{"a": 1}', ' \n[1]', '"a: b"', '1\n2\n', '-1', 'null', '// note: a\n{}', '<html>', 'a,b\n1,2', '']],
  ['yaml', ['a: 1', 'a:\r\n  - 1', '"a b": 1', '200: ok', '- 1', '---\n1', '# note\n{}', '%YAML 1.2', '\nnäme : 1']],
  ['yaml', ['- a = 1', 'a: b = 1', '# a = 1\nb: 2']],
  ['xml', ['<?xml version="1.0"?>', '\n<a>note: b</a>', '<!-- a: b -->', '<é/>']],
  ['yaml', ['<<: *a', '<a>: 1']],
  ['toml', ['a = 1', 'a.b="c: d"', '# note\r\n\r\n[tool.x] # why\r\n"a b" = [', "[[bin]]\nname = 'a'"]],
])('text with no telling name is read as %s, in any encoding', (format, texts) => {
  for (const text of texts) {
    const marked = Buffer.from(`\ufeff${text}`, 'utf16le');
    const forms = [Buffer.from(text), Buffer.from(`\ufeff${text}`), marked, Buffer.from(marked).swap16()];
    for (const bytes of [...forms, Buffer.from(text, 'utf16le')])
      expect(formatOfContent(bytes).name, text).toBe(format);
  }
});

test('a MessagePack map or list is told from text', () => {
  for (const head of ['81a16101', '9101', 'de0010', 'dc03e8']) {
    expect(formatOfContent(Buffer.from(head, 'hex')).name).toBe('msgpack');
  }
});
