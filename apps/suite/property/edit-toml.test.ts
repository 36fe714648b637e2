// As edit.test.ts, for TOML, where an object may be a section, dotted keys or an inline table, and may have to change
// from one to another when it moves.
import { t } from '@objmap/core';
import { toml } from '@objmap/toml';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasTomllib, needsTomllib, readWithTomllib } from '../../../packages/toml/test/tomllib.js';
import { change, layout, ownKeys, Part, steps } from './edit-parts.js';
import { patience, runs } from './generator/cases.js';

const join = (...keys) => keys.filter(Boolean).join('.');

/** Writes layouts as lines. Each part is `p` and a number, which its unmapped key and its comments repeat. */
class Printer {
  count = 0;

  /** Without `mixesForms`, every part is a section. */
  constructor(readonly mixesForms: boolean) {}

  inline({ child, list, byKey }, id = this.count++) {
    const item = (inner) => {
      const own = this.count++;
      return `  # above ${own}\n  ${this.inline(inner, own)}, # beside ${own}\n`;
    };
    const pairs = [`own = ${id}`, `name = "p${id}"`, `size = ${id + 1}`];
    if (child) pairs.push(`child = ${this.inline(child)}`);
    if (list.length) pairs.push(`list = [\n${list.map(item).join('')}]`);
    pairs.push(...byKey.map((inner, index) => `byKey.k${index} = ${this.inline(inner)}`));
    return `{ ${pairs.join(', ')} }`;
  }

  /** A part's pairs, each with `prefix` before its key, and the sections of its members. */
  table({ child, list, byKey }, id, name, prefix) {
    const key = (last) => join(prefix, last);
    const pairs = [`${key('own')} = ${id} # inside ${id}`, `${key('name')} = "p${id}"`, `${key('size')} = ${id + 1}`];
    const sections = [];
    const addSection = (inner, own, innerName, header) => {
      const table = this.table(inner, own, innerName, '');
      sections.push('', `# above ${own}`, `${header} # beside ${own}`, ...table.pairs, ...table.sections);
    };
    const addMember = (inner, innerKey, isField) => {
      const own = this.count++;
      const innerName = join(name, innerKey);
      // A comment above a field's key speaks of the field, and would stay behind.
      const above = isField ? [] : [`# above ${own}`];
      if (this.mixesForms && inner.inBrackets) {
        pairs.push(...above, `${key(innerKey)} = ${this.inline(inner, own)} # beside ${own}`);
      } else if (this.mixesForms && own % 3 === 0) {
        const dotted = this.table(inner, own, innerName, key(innerKey));
        pairs.push(...above, ...dotted.pairs);
        sections.push(...dotted.sections);
      } else addSection(inner, own, innerName, `[${innerName}]`);
    };
    for (const [index, inner] of byKey.entries()) addMember(inner, `byKey.k${index}`, false);
    for (const inner of list) addSection(inner, this.count++, join(name, 'list'), `[[${join(name, 'list')}]]`);
    if (child) addMember(child, 'child', true);
    return { pairs, sections };
  }
}

function textOf(one, mixesForms) {
  const printer = new Printer(mixesForms);
  const { pairs, sections } = printer.table(one, printer.count++, '', '');
  return `${[...pairs, ...sections].join('\n')}\n`;
}

const commentsOf = (text) => [...text.matchAll(/(?:above|beside|inside) (\d+)/g)];

/** Checks the data and the unmapped keys. Returns the comments of the parts that are left. */
function expectOwnKeys(before, after, root, ids) {
  expect(toml.decode(Part, after), after).toEqual(root);
  const pairs = ownKeys(root, toml.decode(t.unknown, after), ids);
  expect(
    pairs.map(([found]) => found),
    after,
  ).toEqual(pairs.map(([, wanted]) => wanted));
  const survivors = new Set(pairs.map(([, wanted]) => wanted));
  return commentsOf(before).flatMap(([comment, id]) => (survivors.has(Number(id)) ? [comment] : []));
}

function edited(one, actions, mixesForms) {
  const text = textOf(one, mixesForms);
  let root: Part;
  let ids: Map<Part, number>;
  const apply = (value) => {
    root = value;
    ids = change([value], actions, false);
  };
  const after = toml.edit(Part, text, apply, { onWarning: (warning) => expect.unreachable(warning.message) });
  return { after, wantedComments: expectOwnKeys(text, after, root, ids) };
}

describe(`in toml${needsTomllib}`, () => {
  test('edit leaves each section its own text', patience, () => {
    const property = fc.property(layout, steps, (one, actions) => {
      const { after, wantedComments } = edited(one, actions, false);
      const comments = commentsOf(after);
      // What stands above a field's header stays when the field gets a new value.
      const isOwn = (comment) => !comment.startsWith('above') || wantedComments.includes(comment);
      expect(
        comments
          .map(([comment]) => comment)
          .filter(isOwn)
          .sort(),
        after,
      ).toEqual(wantedComments.sort());
      const owns = (text) => [...text.matchAll(/own = (\d+)/g)].map((match) => match[1]);
      for (const { 0: comment, 1: id, index } of comments.filter(([comment]) => isOwn(comment))) {
        const owner = comment.startsWith('inside') ? owns(after.slice(0, index)).at(-1) : owns(after.slice(index))[0];
        expect(owner, after).toBe(id);
      }
    });
    fc.assert(property, runs(2));
  });

  test.skipIf(!hasTomllib)('edit loses no key or comment between forms, and Python reads the result', patience, () => {
    const results = [];
    const property = fc.property(layout, steps, (one, actions) => {
      const { after, wantedComments } = edited(one, actions, true);
      const comments = commentsOf(after).map(([comment]) => comment);
      expect(comments, after).toEqual(expect.arrayContaining(wantedComments));
      results.push(after);
    });
    fc.assert(property, runs(4));
    expect(readWithTomllib(results)).toEqual(results.map((text) => toml.decode(t.unknown, text)));
  });

  test('update leaves each object its unmapped keys, or gives a warning', patience, () => {
    let silentRuns = 0;
    const property = fc.property(layout, steps, (one, actions) => {
      const text = textOf(one, true);
      const root = toml.decode(Part, text);
      const ids = change([root], actions, false);
      const warnings = [];
      const updated = toml.update(text, root, { onWarning: (warning) => warnings.push(warning) });
      if (warnings.length > 0) return;
      silentRuns++;
      expectOwnKeys(text, updated, root, ids);
    });
    fc.assert(property, runs(2));
    expect(silentRuns).toBeGreaterThan(runs(2).numRuns / 10);
  });
});
