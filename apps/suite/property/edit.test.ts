// Every object of a generated document has its own unmapped key and comments. After any changes, each object that is
// left must still have them, and no other may.
import { t } from '@objmap/core';
import { json } from '@objmap/json';
import { yaml } from '@objmap/yaml';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { change, layout, ownKeys, Part, steps } from './edit-parts.js';
import { patience, runs } from './generator/cases.js';

const indent = (lines) => lines.map((line) => `  ${line}`);

/** Writes layouts as lines. Each part is `p` and a number, which its unmapped key and its comments repeat. */
class Printer {
  count = 0;

  constructor(readonly mark: string) {}

  /** JSON, which is also YAML between brackets. */
  brackets({ child, list, byKey }, id = this.count++) {
    const member = (prefix, inner, comma) => {
      const own = this.count++;
      const [first, ...rest] = this.brackets(inner, own);
      return [
        `${this.mark} above ${own}`,
        prefix + first,
        ...rest.slice(0, -1),
        `}${comma} ${this.mark} beside ${own}`,
      ];
    };
    const members = (inner, prefix) =>
      indent(inner.flatMap((item, index) => member(prefix(index), item, index < inner.length - 1 ? ',' : '')));
    const body = [`"own": ${id}, ${this.mark} inside ${id}`];
    if (child) body.push('"child":', ...indent(this.brackets(child)), ',');
    if (list.length) body.push('"list": [', ...members(list, () => ''), '],');
    if (byKey.length) body.push('"byKey": {', ...members(byKey, (index) => `"k${index}": `), '},');
    return ['{', ...indent([...body, `"name": "p${id}", "size": ${id + 1}`]), '}'];
  }

  block(part, id = this.count++) {
    if (part.inBrackets) return this.brackets(part, id);
    const member = (inner, place) => {
      const own = this.count++;
      return [`# above ${own}`, ...place(this.block(inner, own))];
    };
    const item = ([first, ...rest]) => [`- ${first}`, ...indent(rest)];
    const entries = (inner, index) => member(inner, (lines) => [`k${index}:`, ...indent(lines)]);
    const lines = [`own: ${id} # inside ${id}`, `name: p${id}`, `size: ${id + 1}`];
    if (part.child) lines.push('child:', ...indent(this.block(part.child)));
    if (part.list.length) lines.push('list:', ...indent(part.list.flatMap((inner) => member(inner, item))));
    if (part.byKey.length) lines.push('byKey:', ...indent(part.byKey.flatMap(entries)));
    return lines;
  }
}

const formats = {
  json: { codec: json.with({ jsonc: true }), mark: '//', print: 'brackets', separator: '\n' },
  yaml: { codec: yaml, mark: '#', print: 'block', separator: '\n---\n' },
};

function textOf({ mark, print, separator }, layouts) {
  const printer = new Printer(mark);
  return `${layouts.map((one) => printer[print](one).join('\n')).join(separator)}\n`;
}

function expectOwnText({ codec }, before, after, roots, ids, kinds) {
  const documents = codec.decodeAll(t.unknown, after);
  expect(codec.decodeAll(Part, after)).toEqual(roots);
  const pairs = roots.flatMap((root, index) => ownKeys(root, documents[index], ids));
  expect(
    pairs.map(([found]) => found),
    after,
  ).toEqual(pairs.map(([, wanted]) => wanted));

  const survivors = new Set(pairs.map(([, wanted]) => wanted));
  const comments = (text) => [...text.matchAll(new RegExp(`(?:${kinds}) (\\d+)`, 'g'))];
  const wanted = comments(before).filter(([, id]) => survivors.has(Number(id)));
  expect(
    comments(after)
      .map(([comment]) => comment)
      .sort(),
    after,
  ).toEqual(wanted.map(([comment]) => comment).sort());
  for (const { 0: comment, 1: id, index } of comments(after)) {
    const owns = (text) => [...text.matchAll(/own"?: (\d+)/g)].map((match) => match[1]);
    if (comment.startsWith('above')) expect(owns(after.slice(index))[0], after).toBe(id);
    if (comment.startsWith('inside')) expect(owns(after.slice(0, index)).at(-1), after).toBe(id);
  }
}

describe.each(Object.keys(formats))('in %s', (name) => {
  const format = formats[name];
  const { codec } = format;
  const onWarning = (warning) => expect.unreachable(warning.message);

  test('edit leaves each object its own text and no other', patience, () => {
    const property = fc.property(layout, steps, (one, actions) => {
      const text = textOf(format, [one]);
      let roots: Part[];
      let ids: Map<Part, number>;
      const apply = (root) => {
        roots = [root];
        ids = change(roots, actions, false);
      };
      expectOwnText(format, text, codec.edit(Part, text, apply, { onWarning }), roots, ids, 'above|beside|inside');
    });
    fc.assert(property, runs(2));
  });

  test('editAll does, also for objects that move between documents', patience, () => {
    const property = fc.property(fc.array(layout, { minLength: 1, maxLength: 3 }), steps, (layouts, actions) => {
      const text = textOf(format, layouts);
      let roots: Part[];
      let ids: Map<Part, number>;
      const apply = (documents) => {
        roots = documents;
        ids = change(roots, actions, true);
      };
      expectOwnText(format, text, codec.editAll(Part, text, apply, { onWarning }), roots, ids, 'above|beside|inside');
    });
    fc.assert(property, runs(2));
  });

  test('update does, or gives a warning', patience, () => {
    let silentRuns = 0;
    const property = fc.property(layout, steps, (one, actions) => {
      const text = textOf(format, [one]);
      const roots = [codec.decode(Part, text)];
      const ids = change(roots, actions, false);
      const warnings = [];
      const updated = codec.update(text, roots[0], { onWarning: (warning) => warnings.push(warning) });
      if (warnings.length > 0) return;
      silentRuns++;
      // The comments around an item that `update` removes stay in the text.
      expectOwnText(format, text, updated, roots, ids, 'inside');
    });
    fc.assert(property, runs(2));
    expect(silentRuns).toBeGreaterThan(runs(2).numRuns / 10);
  });
});
