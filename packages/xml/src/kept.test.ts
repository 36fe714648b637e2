// Under 'keep', a document that is read and written again still means the same, or a warning says what is lost.
import { field, marshal, model, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { named } from '../test/named.js';
import { warningMessagesOf } from '../test/warnings.js';
import { xml } from './index.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const keep = { unknownKeys: 'keep' } as const;
const codec = xml.with({
  ...keep,
  root: 'r',
  pretty: false,
  declaration: false,
  onWarning: ({ message }) => expect.unreachable(message),
});

function rewritten(type, text, change = (_value) => {}, options?) {
  const value = codec.decode(type, text);
  change(value);
  return codec.encode(value, { type, ...options });
}

describe('the default namespace', () => {
  const Pom = t.object({ version: String });
  const text = '<r xmlns="urn:pom"><version>1</version></r>';

  test('stays, with and without unknown keys, and is no key itself', () => {
    expect(rewritten(Pom, text)).toBe(text);
    expect(rewritten(t.object({}), text)).toBe(text);
    expect(marshal(codec.decode(Pom, text), { type: Pom })).toEqual({ version: '1' });
  });

  test('stays through a patch and sortedKeys, and yields to the option', () => {
    const patch = (value) => codec.decodeInto(value, '<r><x/></r>', { type: Pom });
    expect(rewritten(Pom, text, patch, { sortedKeys: true })).toBe(text.replace('</r>', '<x/></r>'));
    expect(rewritten(Pom, text, undefined, { namespaces: { '': 'urn:new' } })).toBe(text.replace('pom', 'new'));
  });

  test('does not keep a class from being written as a list', () => {
    @model({ asArray: true, byFormat: { xml: { asArray: false } } })
    class Short {
      @field(String) version!: string;
    }
    expect(marshal(codec.decode(Short, text))).toEqual(['1']);
  });

  test('gives a warning where the root is no class', () => {
    expect(warningMessagesOf(t.record(String), text, keep)).toEqual([
      expect.stringContaining('default namespace is dropped'),
    ]);
  });
});

describe('a prefix in a value', () => {
  test.for([
    ['a kept xsi:type', {}, `<r xmlns:g="urn:g" ${XSI}><tea xsi:type="g:Blend"/></r>`],
    ["a field's attribute", { 'part/@type': String }, '<r xmlns:tns="urn:t"><part type="tns:Order"/></r>'],
    ["a field's text", { code: String }, '<r xmlns:s="urn:s"><code>s:Client</code></r>'],
    ['an element that declares it', { code: String }, '<r><code xmlns:s="urn:s">s:Client</code></r>'],
    ['a wrapper that declares it', { 'w/@a': String }, '<r><w xmlns:s="urn:s" a="s:x"/></r>'],
    ['a list of prefixes', {}, '<r xmlns:d="urn:d" ignorable="d e"/>'],
    ['an XPath', {}, '<r xmlns:a="urn:a"><if test="count(/a:b)"/></r>'],
    ['a kept element that gives it another meaning', {}, '<r xmlns:a="urn:1" x="a:b"><e xmlns:a="urn:2" x="a:b"/></r>'],
  ])('stays declared for %s', ([, fields, text]) => {
    expect(rewritten(t.object(fields), text)).toBe(text);
  });

  test('goes along with an object that is written alone', () => {
    const Tea = t.object({});
    const { tea } = codec.decode(t.object({ tea: Tea }), '<r xmlns:g="urn:g"><tea kind="g:Blend"/></r>');
    expect(codec.encode(tea, { type: Tea })).toBe('<r xmlns:g="urn:g" kind="g:Blend"/>');
  });

  test('stays in a tag whose namespace the model does not know', () => {
    @model({ discriminator: '@xsi:type' })
    class Tea {}
    @model({ tag: 'Blend' })
    class Blend extends Tea {}
    const text = `<r xmlns:g="urn:g" ${XSI}><tea xsi:type="g:Blend"/></r>`;
    expect(rewritten(t.object({ tea: Tea }), text, ({ tea }) => expect(tea).toBeInstanceOf(Blend))).toBe(text);
  });
});

describe('elements that alternate', () => {
  class Group {
    @field(String, named('@n')) name!: string;
  }
  const Project = t.object({ g: t.array(Group) });
  const text = '<r><g n="1"/><i>a</i><g n="2"/><i>b</i><g n="3"/></r>';

  test.for([
    [Project, text],
    [t.object({}), text],
    [t.object({ g: t.array(Group), i: String }), '<r><i>a</i><g n="1"/></r>'],
    [t.object({ g: t.array(t.unknown), i: t.array(String) }), text],
    [t.object({ 'w/a': t.array(String) }), '<r><x/><w><a>1</a><b/><a>2</a></w><x/></r>'],
    [t.object({ a: t.array(String), '*': t.array(t.unknown) }), '<r><x/><a>1</a><y/><a>2</a><x/></r>'],
  ])('keep their order (%#)', ([type, document]) => {
    expect(rewritten(type, document)).toBe(document);
  });

  test('keep their places when others go or come', () => {
    expect(rewritten(Project, text, ({ g }) => g.shift())).toBe('<r><i>a</i><g n="2"/><i>b</i><g n="3"/></r>');
    const added = Object.assign(new Group(), { name: 'new' });
    expect(rewritten(Project, text, ({ g }) => g.splice(1, 0, added))).toBe(text.replace('<i>', '<g n="new"/><i>'));
  });

  test('never change the order of a list', () => {
    const written = rewritten(Project, text, ({ g }) => g.reverse());
    expect(codec.decode(Project, written).g.map(({ name }) => name)).toEqual(['3', '2', '1']);
  });

  test('give a warning where a wrapper is repeated', () => {
    const warnings = warningMessagesOf(t.object({ 'w/a': t.array(String) }), '<r><w if="x"><a/></w><w/><w/></r>', keep);
    expect(warnings).toEqual([expect.stringContaining('<w> is there more than once')]);
  });
});

describe('a DOCTYPE and processing instructions', () => {
  const text = '<?xml-stylesheet href="a.xsl"?><!DOCTYPE r SYSTEM "r.dtd"><r><a><?php 1?></a></r><?end?>';

  test('stay around the root, and in kept elements', () => {
    expect(rewritten(t.object({}), text)).toBe(text);
    expect(rewritten(t.object({}), text, undefined, { doctype: 'r' })).toMatch(
      /^<!DOCTYPE r><\?xml-stylesheet [^>]*><r>/,
    );
  });

  test.for([
    [t.object({ a: String }), ['a processing instruction in this element']],
    [t.object({ a: t.object({}) }), ['a processing instruction in this element']],
    [t.unknown, ["the document's DOCTYPE", 'a processing instruction in this element']],
  ])('give a warning elsewhere (%#)', ([type, starts]) => {
    expect(warningMessagesOf(type, text, keep)).toEqual(starts.map((start) => expect.stringContaining(start)));
    expect(warningMessagesOf(type, text)).toEqual([]);
  });
});
