// Some readers match on prefixes, so a name that the model does not know keeps the document's.
import { t } from '@objmap/core';
import { expect, test } from 'vitest';
import { xml } from './index.js';

const text = '<r xmlns:dc="urn:dc" xmlns:a="urn:a"><dc:creator>Al</dc:creator><a:link href="x"/></r>';
const inPlace = '<r><dc:creator xmlns:dc="urn:dc">Al</dc:creator><a:link xmlns:a="urn:a" href="x"/></r>';

function rewritten(type, given, options?) {
  const codec = xml.with({ root: 'r', pretty: false, unknownKeys: 'keep', ...options });
  return codec.encode(codec.decode(type, given), { type }).replace(/^<\?xml.*?>/, '');
}

test('kept elements and attributes keep their prefixes', () => {
  expect(rewritten(t.object({}), text)).toBe(inPlace);
  expect(rewritten(t.object({}), '<r xmlns:a="urn:a" a:id="1"/>')).toBe('<r xmlns:a="urn:a" a:id="1"/>');
});

test('untyped data keeps its prefixes', () => {
  expect(rewritten(t.unknown, text)).toBe(text);
  expect(rewritten(t.object({ '*': t.array(t.unknown) }), text)).toBe(inPlace);
});

test('a prefix in namespaces is declared once, and holds for the keys of a record too', () => {
  const namespaces = { dc: 'urn:dc', a: 'urn:a' };
  expect(rewritten(t.object({}), text, { namespaces })).toBe(text);
  expect(rewritten(t.record(t.unknown), text, { namespaces })).toBe(text);
});

test('a kept prefix that the model uses for another namespace keeps its meaning', () => {
  expect(rewritten(t.object({}), text, { namespaces: { dc: 'urn:other' } })).toContain(
    '<dc:creator xmlns:dc="urn:dc">',
  );
});

test('a field called {uri}p:x matches any prefix, and writes its own', () => {
  expect(rewritten(t.object({ '{urn:dc}d:creator': String }), text)).toContain('<d:creator xmlns:d="urn:dc">Al<');
});

test('such a key in untyped data reads back as itself', () => {
  const data = { '{urn:dc}dc:creator': 'Al' };
  expect(xml.decode(t.unknown, xml.encode(data, { root: 'r' }))).toEqual(data);
});
