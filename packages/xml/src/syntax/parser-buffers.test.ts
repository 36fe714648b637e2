import { t } from '@objmap/core';
import { xml } from '@objmap/xml';
import { expect, test } from 'vitest';

const CHUNK_LENGTH = 2 ** 16;

/** The documents in which the end of the first chunk falls at each place of `content`. */
const straddling = (content) =>
  Array.from(content + content.slice(-1), (_, shift) => `${'<r>'.padEnd(CHUNK_LENGTH - shift)}${content}</r>`);

test('a document reads the same wherever a chunk ends', () => {
  const content = '<a b="x\r\n&lt;😀">one\r\ntwo\r&#x41;😀<![CDATA[]]\r\n]]><!-- - --></a><c xmlns="u"/>';
  const expected = xml.decode(t.unknown, `<r> ${content}</r>`);
  expect(expected.a).toEqual({ '@b': 'x <😀', '#text': 'one\ntwo\nA😀]]\n' });
  for (const text of straddling(content)) expect(xml.decode(t.unknown, text)).toEqual(expected);
});

test.each(['<a>\r\n]]></a>', '<a>\r\n&b;</a>', '<a\r\nb="1" b="2"/>', '<a>\r\n</b>'])(
  'the mistake in %j has the same place wherever a chunk ends',
  (content) => {
    const { name, line, column } = xml.safeDecode(t.unknown, `<r>${content}</r>`).error;
    expect(line).toBe(2);
    for (const text of straddling(content))
      expect(xml.safeDecode(t.unknown, text).error).toMatchObject({ name, line, column });
  },
);

test('a value that spans many chunks is whole', () => {
  const lines = 'a\r\n&lt;\r'.repeat(100_000);
  expect(xml.decode(String, `<r>${lines}</r>`)).toBe('a\n<\n'.repeat(100_000));
});
