import { LimitError, ParseError, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { xml } from '../index.js';

const errorOf = (input, options?) => xml.safeDecode(t.unknown, input, options).error;

test.for([
  ['<a>hunter2 & co</a>', '1:12: write "&" as &amp;'],
  ['<a b="?x=1&hunter2=2"/>\n<!-- ; -->', '1:11: write "&" as &amp;'],
  ['<a><!-- & --><![CDATA[&]]>&hunter2;</a>', '1:27: an unknown entity'],
  ['<a>\n  <b>x<hunter2>y</b></a>', '2:17: this closing tag does not match the start tag at line 2, column 7'],
  ['<a>\n<b>hunter2', '2:1: this element is never closed'],
  ['<a>1 < hunter2</a>', 'write "<" as &lt;'],
  ['<a b=hunter2/>', "1:6: an attribute's value goes in straight quotes"],
  ['<a hunter2="1" hunter2="2"/>', 'gives an attribute twice'],
  ['<a>\n<hunter2:b/></a>', '2:1: the prefix of this name is not declared'],
  ['<a>hunter2\x07</a>', '1:11: XML does not allow this character'],
  ['<a/><b/>', 'a second root element'],
  ['<a/>\nhunter2', '2:1: text after the root element'],
  ['\n<?xml version="1.0"?><a/>', 'nothing may come before <?xml'],
  ['{"a": "hunter2"}', '1:1: expected "<"; the input looks like JSON'],
  ['```xml\n<a/>\n```', '1:1: the input has a Markdown fence'],
  [' \n', 'the input is empty'],
])('%j is a ParseError that names the cause, and quotes no value', ([text, message]) => {
  const error = errorOf(text);
  expect(error).toBeInstanceOf(ParseError);
  expect(error.message).toContain(message);
  expect(error.message).not.toContain('hunter2');
  expect(error.cause).toBeUndefined();
});

describe('encodings', () => {
  const declaring = (encoding, content) => `<?xml version="1.0" encoding="${encoding}"?>\n<a>${content}</a>`;

  test.for([
    ['ISO-8859-1', 'caf\xe9 \x80', 'café \x80'],
    ['windows-1252', '\x93caf\xe9\x94 \x80\x9f', '“café” €Ÿ'],
    ['iso-8859-15', '\xa4', '€'],
    ['Shift_JIS', '\x96\xbc', '名'],
    ['US-ASCII', '&#233;', 'é'],
  ])('bytes are read as the %s that they declare', ([encoding, bytes, text]) => {
    expect(xml.decode(String, Buffer.from(declaring(encoding, bytes), 'latin1'))).toBe(text);
  });

  test('UTF-16 is read in either byte order, and a string whatever it declares', () => {
    const bytes = Buffer.from(`\ufeff${declaring('UTF-16', 'é')}`, 'utf16le');
    expect(xml.decode(String, bytes)).toBe('é');
    expect(xml.decode(String, bytes.swap16())).toBe('é');
    expect(xml.decode(String, declaring('UTF-16', 'é'))).toBe('é');
  });

  test.for([
    [Buffer.from(declaring('UTF-16', 'é')), 'but it is not saved so'],
    [Buffer.from(declaring('UTF-8', 'é'), 'utf16le'), 'but it is saved as UTF-16'],
    [Buffer.from(`\ufeff${declaring('ISO-8859-1', 'é')}`), "UTF-8's byte-order mark"],
    [Buffer.from(declaring('UTF-8', 'é!'), 'latin1'), '2:4: the input is not valid UTF-8'],
    [Buffer.from(declaring('US-ASCII', 'é')), 'but it has other characters'],
    [Buffer.from(declaring('made-up', 'a')), 'the encoding made-up is not known'],
  ])('bytes that contradict their declaration are refused (%#)', ([bytes, message]) => {
    expect(errorOf(bytes)).toBeInstanceOf(ParseError);
    expect(errorOf(bytes).message).toContain(message);
  });
});

describe('limits', () => {
  const nested = (depth) => `${'<a>'.repeat(depth)}${'</a>'.repeat(depth)}`;

  test('deep nesting is a LimitError', () => {
    expect(errorOf(nested(257))).toBeUndefined();
    for (const depth of [258, 100_000]) expect(errorOf(nested(depth))).toMatchObject({ limit: 'depth', column: 772 });
    expect(errorOf(nested(100_000), { limits: { depth: Infinity } })).toBeInstanceOf(LimitError);
  });

  test('a very long string is read and written whole', () => {
    const value = { '@b': 'x"\n'.repeat(300_000), '#text': 'y<\r\n𝄞'.repeat(300_000) };
    const read = xml.decode(t.unknown, xml.encode(value, { root: 'a' }));
    expect(read['@b'] === value['@b'] && read['#text'] === value['#text']).toBe(true);
  });

  test('many digits are a LimitError for a number, and are only text for a string', () => {
    const text = `<a>${'7'.repeat(5000)}</a>`;
    expect(xml.safeDecode(BigInt, text).error).toMatchObject({ limit: 'digits' });
    expect(xml.decode(String, text)).toHaveLength(5000);
  });
});
