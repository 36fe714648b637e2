// As edit.test.ts, for XML, where an object that moves has to change its name, and to bring its prefixes along.
import { xml } from '@objmap/xml';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasElementTree, needsElementTree, readWithElementTree } from '../../../packages/xml/test/element-tree.js';
import { change, layout, Part, steps } from './edit-parts.js';
import { patience, runs } from './generator/cases.js';

const indent = (lines) => lines.map((line) => `  ${line}`);

/**
 * Writes layouts as lines. Each part is `p` and a number, which its unmapped attribute and its comments repeat. The
 * attribute's prefix is declared by the part around it.
 */
class Printer {
  count = 0;

  element({ inBrackets, child, list, byKey }, name, id, outerId = id, attributes = '') {
    // A comment above a field's element speaks of the field, and would stay behind.
    const member = (inner, innerName, innerAttributes?) => {
      const own = this.count++;
      const lines = this.element(
        { ...inner, inBrackets: inBrackets || inner.inBrackets },
        innerName,
        own,
        id,
        innerAttributes,
      );
      if (inBrackets) return lines;
      const above = innerName === 'child' ? [] : [`<!-- above ${own} -->`];
      return [...above, ...lines.slice(0, -1), `${lines.at(-1)} <!-- beside ${own} -->`];
    };
    const entry = (inner, index) => (index ? member(inner, 'entry', ` key="k ${index}"`) : member(inner, 'k0'));
    const [firstItem = [], ...laterItems] = list.map((inner) => member(inner, 'list'));
    const content = [
      `<name>p<!-- inside ${id} -->${id}</name>`,
      ...firstItem,
      `<size>${id + 1}</size>`,
      ...laterItems.flat(),
      ...(child ? member(child, 'child') : []),
      ...(byKey.length ? ['<byKey>', ...indent(byKey.flatMap(entry)), '</byKey>'] : []),
    ];
    const lines = [
      `<${name}${attributes} xmlns:n${id}="urn:own" n${outerId}:own="${id}">`,
      ...indent(content),
      `</${name}>`,
    ];
    return inBrackets ? [lines.map((line) => line.trim()).join('')] : lines;
  }
}

const textOf = (one) => {
  const printer = new Printer();
  return `${printer.element(one, 'root', printer.count++).join('\n')}\n`;
};

/** A part as it should be: its data, with the unmapped attribute that it had. */
function expected(part, ids) {
  const byKey = Object.entries(part.byKey).map(([key, inner]) => [key, expected(inner, ids)]);
  return {
    own: ids.has(part) ? String(ids.get(part)) : undefined,
    name: part.name,
    size: part.size,
    child: part.child && expected(part.child, ids),
    list: part.list.map((inner) => expected(inner, ids)),
    byKey: Object.fromEntries(byKey),
  };
}

/** The same of an element, as Python has read it. */
function found({ attributes, children }) {
  const named = (name) => children.filter(({ tag }) => tag === name);
  const [[name], [size], [child], [byKey]] = ['name', 'size', 'child', 'byKey'].map(named);
  return {
    own: attributes['{urn:own}own'],
    name: name.text,
    size: Number(size.text),
    child: child && found(child),
    list: named('list').map(found),
    byKey: Object.fromEntries(
      (byKey?.children ?? []).map((inner) => [inner.attributes.key ?? inner.tag, found(inner)]),
    ),
  };
}

function expectPythonToRead(results) {
  for (const [index, root] of readWithElementTree(results.map(({ text }) => text)).entries()) {
    expect(found(root), results[index].text).toEqual(results[index].wanted);
  }
}

const ownsIn = (text) => [...text.matchAll(/:own="(\d+)/g)].map((match) => match[1]);
const commentsOf = (text) => [...text.matchAll(/(?:above|beside|inside) (\d+)/g)];

function expectOwnComments(before, after) {
  const survivors = new Set(ownsIn(after));
  const wanted = commentsOf(before).filter(([, id]) => survivors.has(id));
  const sorted = (comments) => comments.map(([comment]) => comment).sort();
  expect(sorted(commentsOf(after)), after).toEqual(sorted(wanted));
  for (const { 0: comment, 1: id, index } of commentsOf(after)) {
    if (comment.startsWith('above')) expect(ownsIn(after.slice(index))[0], after).toBe(id);
  }
}

describe.skipIf(!hasElementTree)(`in xml${needsElementTree}`, () => {
  test('edit leaves each object its own text and no other, and Python reads the result', patience, () => {
    const results = [];
    const property = fc.property(layout, steps, (one, actions) => {
      const before = textOf(one);
      let wanted: unknown;
      const apply = (root) => {
        wanted = expected(root, change([root], actions, false));
      };
      const text = xml.edit(Part, before, apply, { onWarning: (warning) => expect.unreachable(warning.message) });
      expectOwnComments(before, text);
      results.push({ text, wanted });
    });
    fc.assert(property, runs(2));
    expectPythonToRead(results);
  });

  test('update leaves each object its unmapped keys, or gives a warning', patience, () => {
    const results = [];
    const property = fc.property(layout, steps, (one, actions) => {
      const before = textOf(one);
      const root = xml.decode(Part, before);
      const ids = change([root], actions, false);
      const warnings = [];
      const text = xml.update(before, root, { onWarning: (warning) => warnings.push(warning) });
      if (warnings.length === 0) results.push({ text, wanted: expected(root, ids) });
    });
    fc.assert(property, runs(2));
    expect(results.length).toBeGreaterThan(runs(2).numRuns / 10);
    expectPythonToRead(results);
  });
});
