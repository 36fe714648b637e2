import { DeclarationError, LimitError, model, ParseError, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { xml } from '../index.js';

const withDoctype = (subset, root) => `<!DOCTYPE a SYSTEM "a.dtd" [${subset}]>\n${root}`;
const errorOf = (text, options?) => xml.safeDecode(t.unknown, text, options).error;

describe('an entity of the DOCTYPE', () => {
  test.for([
    ['<!ENTITY e "tea">', 'tea'],
    [`<!ENTITY e 'a "b" > c'>`, 'a "b" > c'],
    ['<!ENTITY e "">', ''],
    ['<!ENTITY e "&#169; &#xA9; &amp; &#38;#60;">', '© © & <'],
    ['<!ENTITY e "&f;&f;"><!ENTITY f "x">', 'xx'],
    ['<!ENTITY e "first"><!ENTITY e "second">', 'first'],
    ['<!-- <!ENTITY e "no"> --><?pi <!ENTITY e "no"> ?><!ENTITY % e "no"><!ENTITY e "yes">', 'yes'],
    [`<!ENTITY f '<!ENTITY e "no">'><!ENTITY e "yes">`, 'yes'],
  ])('%s is expanded', ([subset, text]) => {
    expect(xml.decode(t.unknown, withDoctype(subset, '<a b="&e;">&e;.</a>'))).toEqual({
      '@b': text,
      '#text': `${text}.`,
    });
  });

  test('has spaces for its line breaks in an attribute', () => {
    const text = withDoctype('<!ENTITY e "a\nb">', '<a b="&e;">&e;</a>');
    expect(xml.decode(t.unknown, text)).toEqual({ '@b': 'a b', '#text': 'a\nb' });
  });

  test('can name a namespace, and cannot replace a predefined one', () => {
    const text = withDoctype('<!ENTITY ns "urn:n"><!ENTITY lt "x">', '<a xmlns:n="&ns;"><n:b>&lt;</n:b></a>');
    expect(xml.decode(t.object({ '{urn:n}b': String }), text)).toEqual({ '{urn:n}b': '<' });
  });

  test('becomes text in markup, which then needs no DOCTYPE', () => {
    const text = withDoctype(`<!ENTITY e "it's &amp;">`, "<a>&e;<b c='&e;'/><![CDATA[&e;]]>&lt;</a>");
    expect(xml.decode(t.object({ '#xml': String }), text)['#xml']).toBe(
      "it's &amp;<b c='it&apos;s &amp;'/><![CDATA[&e;]]>&lt;",
    );
  });

  test.for([
    '',
    '<!ENTITY e SYSTEM "notes.txt">',
    '<!ENTITY e PUBLIC "id" "notes.txt"><!ENTITY e "late">',
    '<!ENTITY e "<b/>">',
    '<!ENTITY e "&#60;b/>">',
    '<!ENTITY e "&f;"><!ENTITY f "&e;">',
    '<!ENTITY % more SYSTEM "more.dtd">%more;<!ENTITY e "late">',
    '<!ENTITY e "&#0;">',
  ])('is an error at its place with %j', (subset) => {
    const error = errorOf(withDoctype(`<!ENTITY ok "1">${subset}`, '<a>&ok;&e;</a>'));
    expect(error).toBeInstanceOf(ParseError);
    expect(error).toMatchObject({ line: 2, column: 8, reason: expect.stringContaining('the option entities') });
  });
});

describe('the option entities', () => {
  const entities = { nbsp: '\u00a0', tag: '<b>&amp;' };

  test('gives text, which is never markup', () => {
    expect(xml.decode(t.unknown, '<a b="&nbsp;">&tag;</a>', { entities })).toEqual({
      '@b': '\u00a0',
      '#text': '<b>&amp;',
    });
    expect(errorOf('<a>&constructor;</a>', { entities })).toBeInstanceOf(ParseError);
  });

  test("yields to the document's own, and stands in for an external one", () => {
    const text = withDoctype('<!ENTITY nbsp "own"><!ENTITY tag SYSTEM "t">', '<a>&nbsp;&tag;</a>');
    expect(xml.decode(String, text, { entities })).toBe('own<b>&amp;');
  });

  test('is checked, and is no option of a class', () => {
    for (const wrong of [{ '&a;': '' }, { a: 1 }, { a: '\0' }])
      expect(() => xml.with({ entities: wrong })).toThrow('entities');
    @model({ byFormat: { xml: { entities } } })
    class Page {}
    expect(() => xml.decode(Page, '<a/>')).toThrow(DeclarationError);
  });
});

describe('the budget', () => {
  const chain = (count, times) =>
    Array.from({ length: count }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(times)}">`).join('');

  test.for([
    ['nested entities', `<!ENTITY e0 "ha">${chain(30, 10)}`, '<a>&e30;</a>', 'bytes'],
    ['the same in an attribute', `<!ENTITY e0 "ha">${chain(30, 10)}`, '<a b="&e30;"/>', 'bytes'],
    [
      'one long entity in many elements',
      `<!ENTITY e "${'x'.repeat(5000)}">`,
      `<a>${'<b>&e;</b>'.repeat(5000)}</a>`,
      'bytes',
    ],
    ['a long chain', `<!ENTITY e0 "ha">${chain(20_000, 1)}`, '<a>&e20000;</a>', 'depth'],
  ])('refuses %s', ([, subset, root, limit]) => {
    const error = errorOf(withDoctype(subset, root));
    expect(error).toBeInstanceOf(LimitError);
    expect(error).toMatchObject({ limit, line: 2 });
  });

  test('is not spent by entities that are unused or empty', () => {
    expect(xml.decode(String, withDoctype(`<!ENTITY e0 "ha">${chain(30, 10)}`, '<a>&e1;</a>'))).toHaveLength(20);
    expect(xml.decode(String, withDoctype(`<!ENTITY e0 "">${chain(30, 10)}`, '<a>&e30;</a>'))).toBe('');
  });

  test('is at most limits.bytes, and counts the option too', () => {
    const options = { entities: { e: 'x'.repeat(60) }, limits: { bytes: 100 } };
    expect(errorOf('<a>&e;</a>', options)).toBeUndefined();
    expect(errorOf('<a>&e;&e;</a>', options)).toMatchObject({ limit: 'bytes', column: 7 });
  });
});

describe('the options doctype and declaration', () => {
  test('are those of the call, or of the class', () => {
    expect(xml.encode('x', { root: 'a', doctype: 'a SYSTEM "a.dtd"' })).toBe(
      '<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE a SYSTEM "a.dtd">\n<a>x</a>\n',
    );
    @model({ byFormat: { xml: { root: 'html', doctype: 'html', declaration: false } } })
    class Page {}
    expect(xml.encode(new Page(), { pretty: false, doctype: 'other' })).toBe('<!DOCTYPE html><html/>');
  });

  test.for(['', '<!DOCTYPE html>', 'a><b/><!-- ', 'a><?pi x?', 'a [', 'a "', 'a \0'])(
    'refuse the doctype %j',
    (doctype) => {
      expect(() => xml.with({ doctype })).toThrow('doctype');
    },
  );
});
