import { ParseError, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { collect, cuttings, drain } from '../../../core/test/streams.js';
import { json } from '../index.js';

const readStream = (chunks, options = {}, type = t.unknown) => drain(json.decodeStream(type, chunks, options));

test('a sequence is written one line a value', async () => {
  const values = [{ a: [1] }, 'x\ny', 2n ** 64n];
  const lines = ['{"a":[1]}\n', '"x\\ny"\n', '18446744073709551616\n'];
  expect(json.encodeAll(values)).toBe(lines.join(''));
  const chunks = await collect(json.encodeStream(values));
  expect(chunks.join('')).toBe(lines.join(''));
});

describe('cut at every byte', () => {
  test.each([
    [
      'JSON Lines',
      '\ufeff{"a":"é}\\"\\\\"}\r\n\r\n[1,{"b":[]}]\n12\nnull\n"𝄞"\n',
      [{ a: 'é}"\\' }, [1, { b: [] }], 12, null, '𝄞'],
    ],
    ['concatenated', '{"a":1}{"a":2}[3]"x""y"true 4[5]-6', [{ a: 1 }, { a: 2 }, [3], 'x', 'y', true, 4, [5], -6]],
    ['pretty', '{\n  "a": [\n    1\n  ]\n}\n[\n{\n"b":\n{}\n},\n[]\n]', [{ a: [1] }, [{ b: {} }, []]]],
    ['comments', '// "[\n{"a":1, /* } **/ } /*/ { */ 1/**/2// x\r[3,]// end', [{ a: 1 }, 1, 2, [3]], { jsonc: true }],
    ['nothing', ' \n\n', []],
  ])('%s', async (_, text, values, options) => {
    expect(json.decodeAll(t.unknown, text, options)).toEqual(values);
    for (const chunks of cuttings(Buffer.from(text))) expect(await readStream(chunks, options)).toEqual({ values });
  });
});

describe('a broken line', () => {
  const broken = [
    '{"a":1',
    '{"a":1,',
    '{"a":',
    '{"a"',
    '{',
    '[1,',
    '{"a":"x',
    '{"a":"x\\',
    '{"a":[1}',
    '{"a":1 "b":2}',
    '}',
    'oops',
    'INFO started',
    'not a record',
    '[INFO] started',
    '[2030-01-02 03:04] started',
    '2030-01-02 {"n":2}',
    '/* a',
    '{"a":1,}',
  ];

  test.each(broken)('%s is reported at its line, after what came before', async (line) => {
    for (const after of ['', '\n', '\n{"n":3}\n', '\n{"n":3}\n{"n":4}\n']) {
      for (const chunks of cuttings(Buffer.from(`{"n":1}\n${line}${after}`))) {
        const { values, error } = await readStream(chunks);
        expect(values).toEqual([{ n: 1 }]);
        expect(error).toBeInstanceOf(ParseError);
        expect(error).toMatchObject({ line: 2, document: 2 });
      }
    }
  });

  test.each(broken)('%s does not swallow the stream', async (line) => {
    let taken = 0;
    function* lines() {
      yield `${line}\n`;
      while (++taken < 1000) yield '{"n":1}\n';
    }
    expect((await readStream(lines())).error).toMatchObject({ line: 1 });
    expect(taken).toBeLessThan(3);
  });

  test.each(broken)('%s costs no other line when onError reads on', (line) => {
    const lines = new Set();
    const onError = (error) => lines.add(error.line);
    const values = json.decodeAll(t.unknown, `{"n":1}\n${line}\n{"n":3}\n{"n":4}\n`, { onError });
    expect(values).toEqual([{ n: 1 }, { n: 3 }, { n: 4 }]);
    expect([...lines]).toEqual([2]);
  });

  test.each(['INFO up now', '[INFO] up', '{"a":"x'])('%s is one error, and one document', async (line) => {
    for (const chunks of cuttings(Buffer.from(`${line}\r\n1\r\n"x"\r\n`))) {
      const errors = [];
      const { values } = await readStream(chunks, { onError: (error) => errors.push(error) }, t.int);
      expect(values).toEqual([1]);
      expect(errors).toMatchObject([{ document: 1 }, { document: 3, issues: [{ line: 3 }] }]);
      expect(errors[0].message).not.toContain('cut short');
    }
  });

  test('a missing comma in an indented document is not taken for its end', async () => {
    const { error } = await readStream(['{\n  "a": 1\n  "b": 2\n}\n']);
    expect(error).toMatchObject({ line: 3, column: 3, reason: 'expected "," or "}", got "b"' });
  });

  test('what follows an extra bracket is put down to it', async () => {
    const { error } = await readStream(['{\n  "a": {}},\n  "b": 2\n}\n']);
    expect(error).toMatchObject({ line: 2, reason: expect.stringContaining('one too many') });
  });

  test('YAML is named in a stream too', async () => {
    expect((await readStream(['name: kiln\n'])).error.message).toContain('YAML');
  });
});

test('an issue has its line in the whole stream', async () => {
  const { error } = await readStream(['{"n":1}\n\n{"n":2} {"n":', '"x"}\n'], {}, t.object({ n: t.int }));
  expect(error).toMatchObject({ document: 3, issues: [{ path: ['n'], line: 3, column: 14 }] });
});
