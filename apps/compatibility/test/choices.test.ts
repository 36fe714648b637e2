// Today's types read more than the release's did: other dates, the booleans of forms, and so on. A union or a hook must
// not choose differently for that. So whatever the release reads, today's core reads to the same value.
import { pathToFileURL } from 'node:url';
import * as core from '@objmap/core';
import * as json from '@objmap/json';
import * as msgpack from '@objmap/msgpack';
import * as yaml from '@objmap/yaml';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const today = { core, json, msgpack, yaml };
const release = await import(pathToFileURL(process.env.OBJMAP_RELEASE).href);

/** What a hook makes: which hook it was, and what it read. */
class Box {
  constructor(
    readonly madeBy: string,
    readonly content: unknown,
  ) {}
}

/** For each kind of type, data that every release reads, and data that only later ones or today's core do. */
const SAMPLES = {
  date: [
    '2031-03-04T05:06:07Z',
    '2031-03-04T05:06Z',
    '2031-03-04 05:06:07+00',
    'Tue, 04 Mar 2031 05:06:07 GMT',
    'Tue, 04 Mar 2031 05:06:07 PST',
    'Tue, 04 Mar 2031 05:06:07 CST',
    'Tue, 04 March 2031 05:06:07 GMT',
    '2031/03/04',
    '04-Mar-2031',
    'Tue Mar 04 2031',
    '',
  ],
  dateOnly: ['2031-03-04', '20310304', '2031-03-04Z', '2031/03/04', '4 March 2031', 'March 4, 2031'],
  bytes: ['dGVzdA==', 'dGVz\ndA==', 'dGVz\n  dA=='],
  boolean: [true, 'true', 'on', 'No', 'TRUE', ''],
  int: [7, '7', ''],
  url: ['https://example.org/', new URL('https://example.org/')],
  string: ['text'],
  unknown: [null],
};

const { spec } = fc.letrec((tie) => {
  const inner = tie('spec');
  const wrap = (...kinds) => fc.record({ kind: fc.constantFrom(...kinds), of: fc.tuple(inner) });
  const several = (...kinds) =>
    fc.record({ kind: fc.constantFrom(...kinds), of: fc.array(inner, { minLength: 2, maxLength: 3 }) });
  return {
    spec: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      {
        weight: 4,
        arbitrary: fc.record({ kind: fc.constantFrom(...Object.keys(SAMPLES), 'string'), of: fc.constant([]) }),
      },
      { weight: 3, arbitrary: wrap('array', 'set', 'record', 'object', 'class', 'optional', 'coerce') },
      { weight: 3, arbitrary: several('union', 'union', 'hooksFrom', 'hookThatCatches', 'tuple') },
    ),
  };
});

/** The same shape with text for each scalar. It is the rival that a wider reading would win against. */
const asText = ({ kind, of }) => (of.length > 0 ? { kind, of: of.map(asText) } : { kind: 'string', of });

const choiceSpec = fc
  .tuple(fc.constantFrom('union', 'hooksFrom', 'hookThatCatches'), spec, fc.option(spec, { freq: 2 }))
  .map(([kind, first, second]) => ({ kind, of: [first, second ?? asText(first)] }));

/** Data that is meant for a type, often in a form that the release refuses. */
function dataFor({ kind, of }) {
  if (of.length === 0) return fc.constantFrom(...SAMPLES[kind]);
  const parts = of.map(dataFor);
  const [part] = parts;
  const list = fc.array(part, { minLength: 1, maxLength: 2 });
  if (kind === 'array') return fc.oneof(list, list, part);
  if (kind === 'set')
    return fc.oneof(
      list,
      list.map((items) => new Set(items)),
    );
  if (kind === 'tuple') return fc.tuple(...parts);
  if (!['record', 'object', 'class'].includes(kind)) return fc.oneof(...parts);
  const asForm = (value) => (typeof value === 'string' ? new URLSearchParams({ a: value }) : { a: value });
  return fc.oneof({ weight: 4, arbitrary: part.map((a) => ({ a })) }, { weight: 1, arbitrary: part.map(asForm) });
}

/** Declares a type through one copy of the core, and adds its hooks to `mixins`. */
function declare({ kind, of }, copy, mixins) {
  const { t, hook, defineModel } = copy;
  const parts = of.map((part) => declare(part, copy, mixins));
  if (kind === 'url') return URL;
  if (parts.length === 0) return t[kind];
  if (kind === 'object') return t.object({ a: parts[0] });
  if (kind === 'class') {
    class Model {}
    defineModel(Model, { fields: { a: parts[0] } });
    return Model;
  }
  if (!kind.startsWith('hook')) return t[kind](...parts);

  class Hooked extends Box {
    constructor(madeBy, content) {
      super(madeBy, content);
      this.declaredAs = kind;
    }
  }
  function tryInTurn(data, ctx) {
    for (const [index, part] of parts.slice(0, -1).entries()) {
      try {
        return new Hooked(`try ${index}`, ctx.unmarshal(part, data));
      } catch {
        // The next part may fit.
      }
    }
    return new Hooked('last try', ctx.unmarshal(parts.at(-1), data));
  }
  const hookFrom = (from, index) => hook(Hooked, { from, unmarshal: (data) => new Hooked(`hook ${index}`, data) });
  mixins.push(...(kind === 'hooksFrom' ? parts.map(hookFrom) : [hook(Hooked, { unmarshal: tryInTurn })]));
  return Hooked;
}

function read(copy, typeSpec, data, format, options) {
  const mixins = [];
  const type = declare(typeSpec, copy.core, mixins);
  const allOptions = { ...options, mixins, onWarning: () => {} };
  if (format === 'plain') return copy.core.safeUnmarshal(type, data, allOptions);
  const text = JSON.stringify(data, (_, value) => (value instanceof Set ? [...value] : value));
  const input = format === 'msgpack' ? release.msgpack.msgpack.encode(JSON.parse(text)) : text;
  return copy[format][format].safeDecode(type, input, allOptions);
}

test.each(['plain', 'json', 'yaml', 'msgpack'])('unions and hooks choose as the release does, in %s', (format) => {
  const cases = choiceSpec.chain((typeSpec) => fc.tuple(fc.constant(typeSpec), dataFor(typeSpec.of[0])));
  const options = fc.record({ coerce: fc.boolean(), jit: fc.boolean() });
  const counts = { contested: 0, newlyRead: 0 };
  const numRuns = Number(process.env.OBJMAP_RUNS ?? 1000);
  fc.assert(
    fc.property(cases, options, ([typeSpec, data], chosen) => {
      const [before, now] = [release, today].map((copy) => read(copy, typeSpec, data, format, chosen));
      if (!before.ok) {
        if (now.ok) counts.newlyRead++;
        return;
      }
      expect(now).toEqual(before);
      // The first choice, on its own, reads the data only today. It would have won if nothing held it back.
      const [firstBefore, firstNow] = [release, today].map((copy) => read(copy, typeSpec.of[0], data, format, chosen));
      if (firstNow.ok && !firstBefore.ok) counts.contested++;
    }),
    { numRuns, seed: Number(process.env.OBJMAP_SEED ?? 1) },
  );
  expect(counts.contested).toBeGreaterThan(numRuns / 20);
  expect(counts.newlyRead).toBeGreaterThan(numRuns / 50);
});
