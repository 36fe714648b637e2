import { t } from '@objmap/core';
import { expect, test } from 'vitest';
import { collect, cuttings } from '../../../core/test/streams.js';
import { yaml } from '../index.js';

function readStream(type, chunks, values = []) {
  async function* source() {
    yield* chunks;
  }
  return collect(yaml.decodeStream(type, source()), values);
}

const stream = `# heading
%YAML 1.1
---
mode: 010
text: |
  --- not a marker
  é😀
---a: 1
... # end
...
        # a comment
%TAG !e! tag:yaml.org,2002:
--- !e!str 12
--- # empty
---
- ...
...
bare
\ufeff---
last
---`;
const documents = [{ mode: 8, text: '--- not a marker\né😀\n', '---a': 1 }, '12', null, ['...'], 'bare', 'last', null];

test.each(['\n', '\r\n', '\r'])('a stream with %j may be cut at any byte', async (eol) => {
  const bytes = new TextEncoder().encode(stream.replaceAll('\n', eol));
  expect(yaml.decodeAll(t.unknown, bytes)).toEqual(documents);
  for (const chunks of cuttings(bytes)) expect(await readStream(t.unknown, chunks)).toEqual(documents);
});

test('comments alone are no document', () => {
  expect(yaml.decodeAll(t.unknown, '')).toEqual([]);
  expect(yaml.decodeAll(t.unknown, '# a\n...\n# b\n')).toEqual([]);
});

test('an empty document is skipped, unless the type takes null', () => {
  expect(yaml.decodeAll(t.int, '---\n# none\n--- 1\n---\n')).toEqual([1]);
  expect(() => yaml.decodeAll(t.int, '--- null\n')).toThrow('got null');
});

test('anchors and directives end with their document', () => {
  expect(() => yaml.decodeAll(t.unknown, '&a 1\n--- *a\n')).toThrow('no anchor');
  expect(() => yaml.decodeAll(t.int, '%YAML 1.1\n--- 010\n--- 010\n')).toThrow('octal');
});

test('an error names its document and its line in the stream, after all before it is delivered', async () => {
  const values = [];
  await expect(readStream(t.record(t.int), ['a: 1\n---\na: 2\n--', '-\n\na: x\n'], values)).rejects.toThrow(
    '6:4 (document 3) a:',
  );
  expect(values).toEqual([{ a: 1 }, { a: 2 }]);
});

test('sequences read back, and can be joined', async () => {
  const values = [{ a: 'x\n---\n' }, '---', null, 'one\n...\ntwo', [], ''];
  const text = yaml.encodeAll(values);
  expect(yaml.decodeAll(t.unknown, text + text)).toEqual([...values, ...values]);
  expect(await readStream(t.unknown, yaml.encodeStream(values))).toEqual(values);
});
