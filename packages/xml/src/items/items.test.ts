import { field, LimitError, MappingError, model, t } from '@objmap/core';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { attempt, mutatedText } from '../../../core/test/fuzzing.js';
import { chunksOf, mostHeld } from '../../../core/test/items.js';
import { cuttings, drain } from '../../../core/test/streams.js';
import { decode, xml } from '../index.js';
import { buffersOf } from '../syntax/parser-buffers.js';
import { splitItems } from './scanner.js';

/** The items, the messages that `onError` and `onWarning` got, and the error that ended the reading. */
async function read(chunks, options = {}, type = String) {
  const messages = [];
  const note = ({ message }) => messages.push(message);
  return { ...(await drain(xml.decodeItems(type, chunks, { onError: note, onWarning: note, ...options }))), messages };
}

/** The same, checked to be equal wherever the input is cut. */
async function readAnyhow(input, options, type) {
  const bytes = Buffer.from(input);
  const whole = await read([bytes], options, type);
  for (const chunks of cuttings(bytes)) expect(await read(chunks, options, type)).toEqual(whole);
  return whole;
}

describe('the path', () => {
  const feed =
    '<rss><item>no</item><channel><t/><item>a</item><x><item>no</item></x><item\r\n>b</item><item/></channel></rss>';

  test.each([
    [feed, ['channel', 'item'], ['a', 'b', '']],
    [feed, ['channel/item'], ['a', 'b', '']],
    ['<r><a>1</a><!-- <a>no</a> --><b><![CDATA[</b>]]></b></r>', undefined, ['1', '</b>']],
    ['<r><g><i>1</i></g><g><i>2</i></g></r>', ['g', '*'], ['1', '2']],
    ['<r><items/></r>', ['items', 'item'], []],
  ])('in %s, %j leads to its items', async (text, at, values) => {
    expect(await readAnyhow(text, { at })).toEqual({ values, messages: [] });
  });

  test.each([
    [feed, ['rss', 'channel', 'item'], '["item"]'],
    ['<r><channel><Item/></channel></r>', ['item'], '["channel","Item"]'],
    ['<r xmlns:p="urn:p"><p:item/></r>', ['item'], '["{urn:p}item"]'],
  ])('in %s, %j finds nothing, and a warning names what is near', async (text, at, near) => {
    expect(await readAnyhow(text, { at })).toEqual({
      values: [],
      messages: [expect.stringContaining(`is at ${near};`)],
    });
  });

  test.each([[['@id']], [[0]], [['p:item']]])('%j is a wrong call', (at) => {
    expect(() => xml.decodeItems(String, [], { at })).toThrow('option at');
  });

  test('the option root is checked', async () => {
    const { error } = await readAnyhow('\n<feed><a/></feed>', { root: 'rss' });
    expect([error.constructor, error.message]).toEqual([
      MappingError,
      '2:1: expected the root element <rss>, got <feed>',
    ]);
  });
});

describe('what holds from the root', () => {
  test('namespaces', async () => {
    @model({ byFormat: { xml: { root: 'alone', namespaces: { i: 'urn:image' } } } })
    class Url {
      @field(String) loc;
      @field(String, { name: 'i:image' }) image;
    }
    const text = `<set xmlns="urn:map" xmlns:p="urn:image"><g xmlns:m="urn:map">
      <m:url><loc>a</loc><p:image>b</p:image></m:url><url xmlns="urn:other"/></g></set>`;
    const expected = { values: [{ loc: 'a', image: 'b' }], messages: [] };
    expect(await readAnyhow(text, { at: ['g', 'url'] }, Url)).toEqual(expected);
    expect(await read([text], { at: ['s:g', '{urn:map}url'], namespaces: { s: 'urn:map' } }, Url)).toEqual(expected);
  });

  test.each([
    ['ISO-8859-1', (text) => Buffer.from(text, 'latin1'), 'Åre'],
    ['windows-1252', (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'), '€'],
    ['Shift_JIS', (text) => Buffer.from(text.replace('あ', '\x82\xa0'), 'latin1'), 'あ'],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le'), 'Å😀'],
  ])('the encoding %s', async (encoding, save, value) => {
    const bytes = save(`<?xml version="1.0" encoding="${encoding}"?><r><a>${value}</a></r>`);
    expect(await readAnyhow(bytes)).toEqual({ values: [value], messages: [] });
  });

  test('a declaration that contradicts the bytes is refused', async () => {
    const { error } = await readAnyhow('<?xml version="1.0" encoding="UTF-16"?><r/>');
    expect(error.message).toContain('declares the encoding UTF-16');
  });

  test('entities, and the version', async () => {
    const text =
      '<?xml version="1.1"?><!DOCTYPE r [<!ENTITY co "Acme">]><r a="&co;"><t>&nbsp;</t><a>&co;&nbsp;&#1;</a></r>';
    const { values } = await readAnyhow(text, { at: ['a'], entities: { nbsp: '\xa0' } });
    expect(values).toEqual(['Acme\xa0\x01']);
  });

  test('all items share one budget for entities', async () => {
    const text = `<!DOCTYPE r [<!ENTITY a "${'x'.repeat(10_000)}">]><r>${'<i>&a;</i>'.repeat(200)}</r>`;
    const { values, error } = await drain(xml.decodeItems(String, [text]));
    expect([values.length, error.constructor]).toEqual([100, LimitError]);
  });
});

describe('syntax', () => {
  test('an item with a wrong reference or prefix goes to onError', async () => {
    const text = '<r><a>AT&T</a>\n<a>&nbsp;</a>\n<a><p:b/></a>\n<a>&amp;</a></r>';
    const { values, messages, error } = await readAnyhow(text);
    expect([values, error]).toEqual([['&'], undefined]);
    expect(messages.map((message) => message.slice(0, 18))).toEqual([
      '1:9: write "&" as ',
      '2:4: an unknown en',
      '3:4: the prefix of',
    ]);
  });

  test.each([
    '<r><a>1</a>\n<b c=d/></r>',
    '<r><a>1</a>\n<a><b c=d/></a></r>',
    '<r><a>1</a>\n<b>AT&T</b></r>',
    '<r><a>1</a>\n<b>&nbsp;</b></r>',
    '<r><a>1</a>\n<p:b/></r>',
    '<r><a>1</a>\n<?p:i?></r>',
    '<r><a>1</a></r>\n<r/>',
  ])('%j ends the reading with the error of `decode`', async (text) => {
    const { values, messages, error } = await readAnyhow(text, { at: ['a'] });
    expect([values, messages]).toEqual([['1'], []]);
    expect(error).toEqual(xml.safeDecode(t.unknown, text).error);
  });

  test('a closing tag that does not match names the line of the start tag', async () => {
    const { values, messages, error } = await readAnyhow('<r><a>1</a>\n<a\n>2\n</r>');
    expect([values, messages]).toEqual([['1'], []]);
    expect(error.message).toBe('4:1: this closing tag does not match the start tag on line 2');
  });

  test('a document that is cut short is an error after the last whole item', async () => {
    const text = '<r><a>1</a><a>2</a><!-- c --></r>';
    for (let length = 0; length < text.length; length++) {
      const { values, messages, error } = await read([text.slice(0, length)]);
      expect([values, messages]).toEqual([['1', '2'].slice(0, [11, 19].filter((end) => end <= length).length), []]);
      expect(error.name).toBe('ParseError');
    }
  });

  test('accepts what `decode` accepts', async () => {
    const sample =
      '<?xml version="1.0"?><r xmlns:p="u"><p:t a="&lt;">x<![CDATA[&<]]></p:t><i>1&amp;</i><?p?><!--c--><i b="2"><p:c/></i></r>';
    const mutation = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...'<>/"&;:=!-]? x\ud800'));
    const counts = { accepted: 0, refused: 0 };
    const options = { onWarning: () => {} };
    const check = async (mutations, length) => {
      const text = mutatedText(sample, mutations);
      const whole = attempt(() => decode(t.object({ i: t.array(t.unknown) }), text, options))?.value;
      const { values, error } = await drain(
        xml.decodeItems(t.unknown, chunksOf(text, length + 1), { ...options, at: ['i'] }),
      );
      if (whole) expect({ values, error }).toEqual({ values: whole.i });
      else expect([error?.name, error?.cause]).toEqual(['ParseError', undefined]);
      counts[error ? 'refused' : 'accepted']++;
    };
    const property = fc.asyncProperty(fc.array(mutation, { maxLength: 2 }), fc.nat(20), check);
    await fc.assert(property, { seed: 27, numRuns: Number(process.env.OBJMAP_FUZZ ?? 1500) });
    expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(200);
  }, 0);
});

describe('size', () => {
  const limits = { bytes: 100 };

  test.each([7, 1000, 1e6])('limits.bytes bounds one item, in chunks of %i', async (length) => {
    const text = `<r>${'<a>1</a>'.repeat(500)}\n<a>${'<b>&amp;</b>'.repeat(30_000)}</a><a>2</a></r>`;
    const { values, messages, error } = await read(chunksOf(text, length), { limits });
    expect([values.length, values.at(-1), error]).toEqual([501, '2', undefined]);
    expect(messages).toEqual(['2:1: more than 100 bytes in one item; the option limits.bytes sets this limit']);
  });

  const long = 'x😀'.repeat(100_000);
  test.each([
    ['text', `<b>${long}</b>`],
    ['text with references', `<b>${'&amp;'.repeat(60_000)}</b>`],
    ['elements', '<b c="d"/>'.repeat(30_000)],
    ['a CDATA section', `<![CDATA[<a>${long}]]>`],
    ['a comment', `<!--${long}-->`],
    ['an attribute', `<b c="${long}"/>`],
  ])('%s that is skipped is not held', async (_, skipped) => {
    const text = `<r>${skipped}<a>1</a>${skipped}</r>`;
    expect(await read(chunksOf(text, 1000), { at: ['a'], limits })).toEqual({ values: ['1'], messages: [] });
    const scanner = splitItems(['a'], { limits: { bytes: 1e9, depth: 256 } });
    expect(mostHeld(scanner, chunksOf(text, 1000))).toBeLessThan(40_000);
  });

  test('the parser has the private members that the scanner relies on', () => {
    const buffersAfter = (text) => buffersOf(new SaxesParser().write(text));
    expect(buffersAfter('<r a="b')).toMatchObject({ name: 'a', text: 'b' });
    expect(buffersAfter('<r><![CDATA[c').text).toBe('c');
    expect(buffersAfter('<r>&d').entity).toBe('d');
    expect(buffersAfter('<r><?e').piTarget).toBe('e');
  });

  test('an "&" with no ";" after it is reported before the input ends', async () => {
    function* endless() {
      yield '<r>\n<t>AT&T</t>';
      for (;;) yield '<a>1</a>'.repeat(100);
    }
    expect((await read(endless(), { at: ['a'] })).error.message).toBe('2:6: write "&" as &amp;');
  });

  test('the error for a large document points to decodeItems', () => {
    expect(() => decode(t.unknown, '<r></r>', { limits: { bytes: 2 } })).toThrow('xml.decodeItems reads');
  });
});
