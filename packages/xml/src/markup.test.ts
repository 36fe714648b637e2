// The key `#xml`, and kept elements: markup comes back as it was, and in its place.
import { DeclarationError, t, unmarshal } from '@objmap/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { warningMessagesOf } from '../test/warnings.js';
import { xml } from './index.js';

const ATOM = 'http://www.w3.org/2005/Atom';
const XHTML = 'http://www.w3.org/1999/xhtml';
const Body = t.object({ '#xml': String });

const strict = xml.with({ root: 'r', pretty: false, onWarning: ({ message }) => expect.unreachable(message) });
const write = (value, type, options?) => strict.encode(value, { type, ...options }).replace(/^<\?xml.*?\?>\n?/, '');
const rewrite = (type, text, options?) => write(strict.decode(type, text, options), type, options).trimEnd();

const contents = [
  'Steep <b>three</b> minutes.',
  '<b>a</b> <i>b</i>',
  "<a/><b x='\"' /><a></a>",
  '<![CDATA[<b>]]> &amp; &#13;<!-- </r> --><?pi x?>\n<br/>.',
  `<div xmlns="${XHTML}">\n  <p>a<br/>b</p>\n</div>`,
];

describe('a field with the key #xml', () => {
  test.each([...contents, '', ' ', 'text', '<b>a</b><i>b</i>'])('reads and writes %j as it is spelled', (content) => {
    const text = content ? `<r>${content}</r>` : '<r/>';
    expect(strict.decode(Body, text)).toEqual({ '#xml': content });
    expect(rewrite(Body, text, { pretty: true })).toBe(text);
  });

  test.each(['\r\n', '\r'])('reads the line end %j as a line feed', (end) => {
    expect(strict.decode(Body, `<r>a${end}<b>${end}</b></r>`)).toEqual({ '#xml': 'a\n<b>\n</b>' });
  });

  test('stands beside attributes, and at the end of a path', () => {
    const Entry = t.object({ title: String, 'content/@type': String, 'content/#xml': String });
    const text = `<r><title>Tea</title><content type="xhtml">${contents[4]}</content></r>`;
    expect(strict.decode(Entry, text)['content/#xml']).toBe(contents[4]);
    expect(rewrite(Entry, text)).toBe(text);
  });

  test("gets the declarations that the model's namespaces lack", () => {
    const text = `<r xmlns="${ATOM}" xmlns:h="${XHTML}" xmlns:u="urn:unused">a <h:b h:x="1"><i/></h:b><i/></r>`;
    expect(strict.decode(Body, text)['#xml']).toBe(`a <h:b xmlns:h="${XHTML}" h:x="1"><i/></h:b><i/>`);
    const namespaces = { '': ATOM, h: XHTML };
    expect(strict.decode(Body, text, { namespaces })['#xml']).toBe('a <h:b h:x="1"><i/></h:b><i/>');
  });

  test("is written in the model's namespaces", () => {
    const Outer = t.object({ '{urn:other}p': Body });
    expect(write({ '{urn:other}p': { '#xml': '<b/>' } }, Outer)).toBe('<r><p xmlns="urn:other"><b xmlns=""/></p></r>');
    const text = write({ '#xml': '<b xsi:nil="true"/>' }, Body);
    expect(strict.decode(Body, text)).toEqual({ '#xml': '<b xsi:nil="true"/>' });
  });

  test.each([
    '<b>',
    'a & b',
    '</markup><markup>',
    '</markup><!--',
    '<p:b/>',
    '&nbsp;',
    'a\rb',
    '\u0001',
    '<!DOCTYPE r>',
  ])('refuses to write %j', (markup) => {
    const issue = expect.objectContaining({ code: 'unsupported', path: ['#xml'] });
    expect(() => write({ '#xml': markup }, Body)).toThrow(
      expect.objectContaining({ issues: expect.arrayContaining([issue]) }),
    );
  });

  test('is missing from an empty element if it is optional', () => {
    const Optional = t.object({ '#xml': t.optional(String) });
    expect(strict.decode(Optional, '<r></r>')).toEqual({});
    expect(() => write({ '#xml': '' }, Optional)).toThrow('would read back as a missing key');
  });

  test.each(['b', '#text', '*', 'a/b', 'no name'])('cannot stand beside the key %s', (key) => {
    expect(() => strict.decode(t.object({ '#xml': String, [key]: String }), '<r/>')).toThrow(DeclarationError);
  });

  test('reads back equal, or is refused', () => {
    const piece = fc.constantFrom(
      '<a>',
      '</a>',
      '<b/>',
      'x',
      ' ',
      '\n',
      '&amp;',
      '<!--',
      '-->',
      '<![CDATA[',
      ']]>',
      '<',
    );
    let written = 0;
    const property = fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      const value = { '#xml': pieces.join('') };
      let text: string;
      try {
        text = write(value, Body, { pretty: true });
      } catch (error) {
        expect(error.message).toContain('not well-formed');
        return;
      }
      written++;
      expect(strict.decode(Body, text)).toEqual(value);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
    expect(written).toBeGreaterThan(100);
  });
});

describe('kept elements', () => {
  const keep = { unknownKeys: 'keep' };

  test.each(contents)('keep the content %j', (content) => {
    const text = `<r><p id="1">${content}</p></r>`;
    expect(rewrite(t.object({}), text, keep).replace(/>\s*</g, '><')).toBe(text.replace(/>\s*</g, '><'));
  });

  test('keep the spaces and namespaces of XHTML inside Atom', () => {
    const div = `<div xmlns="${XHTML}">Steep <b xmlns="${XHTML}">three</b> minutes.</div>`;
    const text = `<r xmlns="${ATOM}"><content type="xhtml">${div.replace(/(<b) [^>]*/, '$1')}</content></r>`;
    expect(rewrite(t.object({}), text, { ...keep, namespaces: { '': ATOM } })).toBe(text);
  });

  test('go back to their places among the fields', () => {
    const Rss = t.object({ tag: t.array(String), 'channel/item': t.array(t.object({ title: String })) });
    const item = '<item><id>1</id><title>a</title><link>b</link></item>';
    const text = `<r v="2"><head/><channel><title>t</title><ttl>5</ttl>${item}${item}<end/></channel><foot/></r>`;
    expect(rewrite(Rss, text, keep)).toBe(text);
  });

  test.each([
    ['b/#xml', '<b>2</b>'],
    ['b/#text', '<b>2</b>'],
    ['b/#text', '<b/>'],
    ['b/@x', '<b x="2"/>'],
    ['b/i/@x', '<b><h/><i x="2"/><j/></b>'],
    ['b/i', '<b x="1"><i>2</i></b>'],
    ['b/i', '<b x="1"/>', t.optional(String)],
    ['{urn:x/#}b', '<b xmlns="urn:x/#">2</b>'],
  ])('stay around the key %s, in %s', (key, element, type = String) => {
    const text = `<r><a>1</a>${element}<c>3</c></r>`;
    expect(rewrite(t.object({ [key]: type }), text, keep)).toBe(text);
  });

  test('stay in their order when the field after them is gone', () => {
    const Note = t.object({ a: t.optional(String), b: String });
    const note = strict.decode(Note, '<r><x/><a>1</a><y/><b>2</b><z/></r>', keep);
    note.a = undefined;
    expect(write(note, Note)).toBe('<r><x/><y/><b>2</b><z/></r>');
  });

  test("keep the document's order, whatever the order of the fields", () => {
    const Feed = t.object({ entry: t.array(String), icon: t.optional(String), updated: String });
    const feed = strict.decode(Feed, '<r><title/><updated>1</updated><id/><entry>a</entry></r>', keep);
    feed.icon = 'i';
    expect(write(feed, Feed)).toBe('<r><title/><icon>i</icon><updated>1</updated><id/><entry>a</entry></r>');
  });

  test('come before the first item of a list that was empty', () => {
    const Feed = t.object({ entry: t.array(String), '@lang': String });
    const feed = strict.decode(Feed, '<r lang="en"><title/><id/></r>', keep);
    feed.entry.push('a');
    expect(write(feed, Feed)).toBe('<r lang="en"><title/><id/><entry>a</entry></r>');
  });

  test.each([{}, keep])('give a warning where a class has only #text, with %o', (options) => {
    const warnings = warningMessagesOf(t.object({ '#text': String }), '<r><div>Less <em>is</em></div></r>', options);
    expect(warnings).toEqual([expect.stringContaining('a field with the key "#xml"')]);
  });

  test('cannot bring in markup that a field would read', () => {
    const User = t.object({ admin: t.optional(Boolean) });
    const text = write(unmarshal(User, { '#xml': '<admin>true</admin>' }, keep), User);
    expect(strict.decode(User, text)).toEqual({});
    expect(() => write(unmarshal(Body, { '#xml': 'a', b: 1 }, keep), Body)).toThrow('this kept key has no place');
  });
});
