// Whitespace that is part of the content is not added, and is not dropped or moved in silence.
import { t } from '@objmap/core';
import { expect, test } from 'vitest';
import { warningMessagesOf } from '../test/warnings.js';
import { xml } from './index.js';

const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';

const warningTextOf = (type, text, options?) => warningMessagesOf(type, text, options).join('\n');

test.each([
  `<p ${XHTML}><b>a</b><i><u>b</u></i></p>`,
  '<p xml:space="preserve"><b>a</b><i><u>b</u></i></p>',
  '<p>Steep <b>a</b><i><u>b</u></i></p>',
])('nothing is indented inside %s', (inner) => {
  const text = `<r>${inner}</r>`;
  expect(xml.encode(xml.decode(t.unknown, text), { root: 'r' })).toContain(`<r>\n  ${inner}\n</r>`);
  expect(warningTextOf(t.unknown, text)).toBe('');
});

test.each([
  ['<p><b>a</b> <i>b</i></p>', 'whitespace between child elements is dropped'],
  [`<p ${XHTML}><b>a</b>\n<i>b</i></p>`, 'whitespace between child elements is dropped'],
  ['<p xml:space="preserve">\n<b>a</b></p>', 'whitespace between child elements is dropped'],
  ['<p>Steep <b>a</b> <i>b</i></p>', 'mixed content'],
  ['<p>Steep <b>three</b> minutes.</p>', 'mixed content'],
])('%j gives a warning wherever its content is read', (text, words) => {
  expect(warningTextOf(t.unknown, text)).toContain(words);
  expect(warningTextOf(t.object({}), text, { unknownKeys: 'keep' })).toContain(words);
  expect(warningTextOf(t.object({ '#text': String }), text)).toContain(words);
  expect(warningTextOf(t.object({ b: String }), text)).toBe('');
});

test('the key * warns of dropped whitespace once', () => {
  const warnings = warningTextOf(t.object({ '*': t.unknown }), '<p><b>a</b> <i>b</i></p>');
  expect(warnings).toMatch(/^the whitespace[^\n]*$/);
});

test('xml:space holds further in, until it is set to default', () => {
  const around = (start) => `<r xml:space="preserve">${start}\n<b/>\n</p></r>`;
  expect(warningTextOf(t.unknown, around('<p>'))).toContain('whitespace');
  expect(warningTextOf(t.unknown, around('<p xml:space="default">'))).toBe('');
});

test('indentation gives no warning', () => {
  expect(warningTextOf(t.unknown, '<r>\n  <a>1</a> <!-- one -->\n  <b> <c>2</c> </b>\n</r>')).toBe('');
});
