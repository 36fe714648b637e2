// Runs the suite's checks through XML and TOML. These cannot hold all data, and XML's untyped data is only text, so they
// are held to what they promise: a value comes back equal, or writing it is an `unsupported` issue.
import { isDeepStrictEqual } from 'node:util';
import { DeclarationError, marshal, safeUnmarshal, t } from '@objmap/core';
import { toml } from '@objmap/toml';
import { xml } from '@objmap/xml';
import { expect } from 'vitest';
import { codesAndPaths, outcomeOf } from './outcome.js';

const codecs = { toml, xml: xml.with({ root: 'root' }) };

/** The reasons that the manual lists under "What cannot be written". */
const LISTED_REASONS = {
  toml: /TOML has no null|lone surrogate/,
  xml: /would not read back as itself|XML cannot hold|only a declared type tells/,
};

const isTable = (data) => typeof data === 'object' && data !== null && Object.getPrototypeOf(data) === Object.prototype;

/** A TOML document is a table, so anything else goes under this key, which no `rename` changes. */
const KEY = '0';

/** The root of a document for this data: its type, and the ways into it and out of it. */
function rootFor(type, data) {
  if (isTable(data)) return { type, wrap: (part) => part, unwrap: (root) => root, depth: 0 };
  return { type: t.object({ [KEY]: type }), wrap: (part) => ({ [KEY]: part }), unwrap: (root) => root[KEY], depth: 1 };
}

/** The document, or undefined if the format says for a listed reason that it cannot write the value. */
function written(name, value, options) {
  const { value: text, issues = [] } = outcomeOf(() => codecs[name].encode(value, options));
  for (const issue of issues) {
    expect(issue, name).toMatchObject({ code: 'unsupported', message: expect.stringMatching(LISTED_REASONS[name]) });
  }
  return text;
}

function eachCodec({ except = [], ...options } = {}, check) {
  // The suite's tests count the warnings of the other formats.
  const quiet = { ...options, onWarning: () => {} };
  for (const name of Object.keys(codecs).filter((each) => !except.includes(each))) {
    try {
      check(name, quiet);
    } catch (error) {
      if (!(error instanceof DeclarationError && error.message.includes('asArray cannot be used in xml'))) throw error;
    }
  }
}

/** The value comes back equal, if it does so from plain data. */
export function expectEqualOrUnsupported(type, value, options) {
  eachCodec(options, (name, { type: _, ...rest }) => {
    const asPlain = { ...rest, format: name };
    const { value: data, issues } = outcomeOf(() => marshal(value, { ...asPlain, type }));
    const reference = issues ? undefined : safeUnmarshal(type, data, asPlain);
    if (!reference?.ok || !isDeepStrictEqual(reference.value, value)) return;
    const root = rootFor(type, data);
    const text = written(name, root.wrap(value), { ...rest, type: root.type });
    if (text === undefined) return;
    const label = `${name}, which a check with untyped data may leave out by \`except\`\n${text}`;
    expect(root.unwrap(codecs[name].decode(root.type, text, rest)), label).toStrictEqual(reference.value);
  });
}

/** Faulty data gives these issues in TOML. In XML a wrong type may be right, but any issue has its place. */
export function expectPlacedIssues(type, data, expected, options) {
  // Under `coerce`, an empty string means one thing at the root and another under a key.
  if (data === '') return;
  eachCodec(options, (name, rest) => {
    const root = rootFor(type, data);
    const text = written(name, root.wrap(data), { type: t.unknown });
    if (text === undefined) return;
    const { issues = [] } = codecs[name].safeDecode(root.type, text, rest).error ?? {};
    expect(
      issues.filter(({ line, column }) => !line || !column),
      name,
    ).toEqual([]);
    if (name === 'toml')
      expect(
        issues.map(({ code, path }) => [code, ...path.slice(root.depth)]),
        name,
      ).toEqual(expected);
  });
}

/** A faulty value gives the issues that it gives as plain data. */
export function expectIssuesAsPlain(value, options) {
  eachCodec(options, (name, rest) => {
    const { issues } = outcomeOf(() => marshal(value, { ...rest, format: name }));
    if (!issues) return;
    const { issues: own = [] } = outcomeOf(() => codecs[name].encode(value, rest));
    expect(codesAndPaths(own), name).toEqual(codesAndPaths(issues));
  });
}
