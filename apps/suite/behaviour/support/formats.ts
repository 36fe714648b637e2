import { MappingError, marshal, t, unmarshal } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { expect, inject } from 'vitest';
import { codesAndPaths } from './outcome.js';
import { expectEqualOrUnsupported, expectIssuesAsPlain, expectPlacedIssues } from './xml-toml.js';

// Test files share a process, so it is loaded for all of them or none: no result may depend on their order.
if (inject('dialect') === 'legacy') await import('reflect-metadata');

export const codecs = [
  { name: 'json', codec: json },
  { name: 'msgpack', codec: msgpack },
  { name: 'yaml', codec: yaml },
];

/** The three codecs and the plain structure behind one interface. `toWire` and `fromWire` know no model. */
export const formats = [
  { name: 'plain', write: marshal, read: unmarshal, toWire: (data) => data, fromWire: (wire) => wire },
  ...codecs.map(({ name, codec }) => ({
    name,
    write: (value, options?) => codec.encode(value, options),
    read: (type, wire, options?) => codec.decode(type, wire, options),
    toWire: (data) => codec.encode(data, { type: t.unknown }),
    fromWire: (wire) => codec.decode(t.unknown, wire),
  })),
];

class ByFormat {
  constructor(readonly values) {}
}

/** Stands for an expected value that differs by format. `other` serves the formats that are not named. */
export const byFormat = (values) => new ByFormat(values);

const pick = (value, name) => (value instanceof ByFormat ? value.values[name in value.values ? name : 'other'] : value);

/** Options are the call's own, and `except`: the formats that a check leaves out. */
function eachFormat({ except = [], ...options } = {}, check) {
  for (const format of formats) if (!except.includes(format.name)) check(format, options);
}

const isInstance = (value) =>
  Object.prototype.toString.call(value) === '[object Object]' && value.constructor !== Object;

/** An instance with some fields set. */
export const make = (Class, fields = {}) => Object.assign(new Class(), fields);

/** The error that `run` throws, which must be of the given class. */
export function thrown(Class, run, label?) {
  let result: unknown;
  try {
    result = run();
  } catch (error) {
    if (error instanceof Class) return error;
    throw error;
  }
  return expect(result, label).toBe(`a thrown ${Class.name}`);
}

/** The issues that `run` throws. */
export const thrownIssues = (run, label?) => thrown(MappingError, run, label).issues;

/** The issues that `run` throws, each as `[code, ...path]`. */
export const issuesOf = (run, label?) => codesAndPaths(thrownIssues(run, label));

/** In every format, `value` is written as `data`. */
export function expectWrite(value, data, options?) {
  eachFormat(options, ({ name, write, fromWire }, rest) => {
    expect(fromWire(write(value, rest)), name).toStrictEqual(pick(data, name));
  });
  const type = options?.type ?? (isInstance(value) ? value.constructor : undefined);
  if (type) expectEqualOrUnsupported(type, value, options);
}

/** In every format, `data` is read as `value`. */
export function expectRead(type, data, value, options?) {
  eachFormat(options, ({ name, read, toWire }, rest) => {
    expect(read(type, toWire(pick(data, name)), rest), name).toStrictEqual(pick(value, name));
  });
  expectEqualOrUnsupported(type, pick(value, 'plain'), options);
}

/** In every format, `value` is written as `data`, and what was written reads back as `value`. */
export function expectRoundTrip(type, value, data, options?) {
  eachFormat(options, ({ name, read, write, fromWire }, rest) => {
    const wire = write(value, { ...rest, type });
    expect(fromWire(wire), name).toStrictEqual(pick(data, name));
    expect(read(type, wire, rest), name).toStrictEqual(value);
  });
  expectEqualOrUnsupported(type, value, options);
}

/** In every format, reading `data` and writing the result gives `written`. */
export function expectRewrite(type, data, written, options?) {
  eachFormat(options, ({ name, read, write, toWire, fromWire }, rest) => {
    const value = read(type, toWire(data), rest);
    expect(fromWire(write(value, { ...rest, type })), name).toStrictEqual(pick(written, name));
  });
}

/** In every format, reading `data` gives exactly these issues, each as `[code, ...path]`. */
export function expectReadIssues(type, data, issues, options?) {
  eachFormat(options, ({ name, read, toWire }, rest) => {
    const wire = toWire(data);
    expect(
      issuesOf(() => read(type, wire, rest), name),
      name,
    ).toEqual(pick(issues, name));
  });
  const isSameEverywhere = !(data instanceof ByFormat || issues instanceof ByFormat || options?.except);
  if (isSameEverywhere) expectPlacedIssues(type, data, issues, options);
}

/** In every format, writing `value` gives exactly these issues, each as `[code, ...path]`. */
export function expectWriteIssues(value, issues, options?) {
  eachFormat(options, ({ name, write }, rest) => {
    expect(
      issuesOf(() => write(value, rest), name),
      name,
    ).toEqual(pick(issues, name));
  });
  expectIssuesAsPlain(value, options);
}

/** Checks that a message holds every one of these texts or patterns. */
export function expectWords(message, ...words) {
  for (const word of words) expect(message).toMatch(word);
}
