import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { MappingError, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { dataFolder, needsData, readData } from '../../../core/test/public-data.js';
import { hasElementTree, type PythonElement, readWithElementTree } from '../../test/element-tree.js';
import { xml } from '../index.js';

// Untyped data warns of the order that it cannot hold. An edit keeps that all the same.
const quiet = xml.with({ onWarning: () => {} });

const isObject = (data) => typeof data === 'object' && data !== null;

/** The path of every value below the root. A namespace declaration is none. */
function pathsIn(data, path = []) {
  if (!isObject(data)) return [];
  return Object.entries(data).flatMap(([key, value]) => {
    const own = [...path, Array.isArray(data) ? Number(key) : key];
    return key.startsWith('@xmlns') ? [] : [own, ...pathsIn(value, own)];
  });
}

const valueAt = (data, path) => path.reduce((parent, key) => parent[key], data);
const parentAt = (data, path) => valueAt(data, path.slice(0, -1));
const scalarPathsIn = (data) => pathsIn(data).filter((path) => typeof valueAt(data, path) === 'string');

/** Every name, attribute and text of a document, in order. */
function valuesIn({ tag, attributes, text, children }: PythonElement): string[] {
  return [tag, ...Object.entries(attributes).flat(), text, ...children.flatMap(valuesIn)];
}

const withEndTags = (text) => text.replace(/<([^\s<>]+)([^<>]*?)\s*\/>/g, '<$1$2></$1>');

const HOSTILE = `</a><!-- "it's" ]]> &amp; <?x?>\t\r\n é𝄞`;

describe.skipIf(!dataFolder || !hasElementTree)(`editing real files${needsData}`, () => {
  const folder = join(dataFolder ?? '', 'real-world/xml');
  const files = dataFolder ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];

  test.for(files.filter((name) => /\.(xml|svg|gpx|csproj)$/.test(name)))('%s', (name) => {
    const text = readData('real-world/xml', name);
    const data = quiet.decode(t.unknown, text);
    expect(quiet.edit(t.unknown, Buffer.from(text), () => {})).toBe(text);
    expect(quiet.update(text, data)).toBe(text);
    expect(quiet.edit(t.object({}), text, () => {}, { unknownKeys: 'keep' })).toBe(text);

    const paths = scalarPathsIn(data);
    const results = paths.map((path) => {
      const append = (root) => {
        parentAt(root, path)[path.at(-1)] += 'MARK';
      };
      const edited = quiet.edit(t.unknown, text, append);
      // Nothing else has changed, except that `<a/>` needs an end tag.
      expect(withEndTags(edited.replace('MARK', '')), path.join()).toBe(withEndTags(text));
      if (valueAt(data, path) !== '') expect(edited.replace('MARK', ''), path.join()).toBe(text);
      return quiet.edit(t.unknown, text, (root) => Object.assign(parentAt(root, path), { [path.at(-1)]: HOSTILE }));
    });

    const [before, ...after] = readWithElementTree([text, ...results]).map(valuesIn);
    expect(after.length).toBeGreaterThan(0);
    for (const values of after) expect(values.filter((value, index) => value !== before[index])).toEqual([HOSTILE]);
  });
});

describe.skipIf(!dataFolder || !hasElementTree)(`editing the W3C XML conformance suite${needsData}`, () => {
  const changes = {
    'a text': (parent, key) => Object.assign(parent, { [key]: HOSTILE }),
    'an object': (parent, key) => Object.assign(parent, { [key]: { '@a': HOSTILE, b: [HOSTILE, ''] } }),
    'a removal': (parent, key) => (Array.isArray(parent) ? parent.splice(key, 1) : delete parent[key]),
    'an insertion': (parent, key) =>
      Array.isArray(parent)
        ? parent.splice(key, 0, HOSTILE)
        : Object.assign(parent, { added: HOSTILE, '@added': HOSTILE }),
    'a move': (parent, key) =>
      Array.isArray(parent) ? parent.reverse() : Object.assign(parent, { moved: parent[key] }) && delete parent[key],
  };

  test.for(Object.keys(changes))('%s gives the right data or an issue, and Python still reads the file', (name) => {
    const cases = JSON.parse(readData('xml-conformance/cases.json')).filter(
      (each) => each.wellFormed && each.namespaces !== 'off',
    );
    const results = [];
    let refused = 0;
    for (const { id, base64 } of cases) {
      const bytes = Buffer.from(base64, 'base64');
      const text = quiet.edit(t.unknown, bytes, () => {});
      // The root stands in a list, so that it has a parent too.
      const box = [quiet.decode(t.unknown, bytes)];
      const paths = name === 'an object' ? pathsIn(box) : pathsIn(box).slice(1);
      for (const path of paths.filter((_, index) => index % Math.ceil(paths.length / 4) === 0)) {
        let wanted: unknown;
        const change = (root, replace) => {
          const own = [root];
          changes[name](parentAt(own, path), path.at(-1));
          replace(own[0]);
          wanted = quiet.decode(t.unknown, xml.encode(own[0], { root: 'doc' }));
        };
        try {
          const edited = quiet.edit(t.unknown, bytes, change);
          expect(quiet.decode(t.unknown, edited), `${id} at ${path}`).toEqual(wanted);
          results.push({ id, text, edited });
        } catch (error) {
          if (!(error instanceof MappingError)) throw error;
          expect(
            error.issues.map(({ code }) => code),
            id,
          ).toEqual(['unsupported']);
          refused++;
        }
      }
    }
    expect(refused).toBeLessThan(results.length / 20);
    // Python knows only the names of XML's fourth edition, so it refuses some of the files as they were.
    const roots = readWithElementTree(results.flatMap(({ text, edited }) => [text, edited]));
    const judged = results.filter((_, index) => roots[2 * index]);
    expect(judged.length).toBeGreaterThan(results.length / 2);
    expect(results.filter((_, index) => roots[2 * index] && !roots[2 * index + 1]).map(({ id }) => id)).toEqual([]);
  });
});
