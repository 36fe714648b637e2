// The promise of `skeleton`: what it prints compiles under strict tsc, reads the samples, and writes them back equal.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { t } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { observe } from '../src/skeleton/observe.js';
import { printSkeleton } from '../src/skeleton/print.js';
import { emptyShape } from '../src/skeleton/shape.js';
import { compileProject, projects } from './project.js';

const project = projects();
const data = process.env.OBJMAP_DATA;
const codecs = { json: json.with({ jsonc: true }), yaml, msgpack };
/** RFC 3339, and the dates of Twitter's API. */
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$|^\w{3} \w{3} \d\d [\d:]+ \+0000 \d{4}$/;

function withInstants(value) {
  if (typeof value === 'string') return INSTANT.test(value) ? new Date(value) : value;
  if (Array.isArray(value)) return value.map(withInstants);
  if (value instanceof Map) return new Map([...value].map(withInstants));
  if (typeof value !== 'object' || !value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return new Map(Object.entries(value).map(([key, part]) => [key, withInstants(part)]));
}

/** Each case has a name, a format and an input of one or more documents. */
function expectRoundTrips(cases, compilerOptions) {
  const runs = cases.flatMap(({ name, format, input }, index) => {
    const documents = codecs[format].decodeAll(t.unknown, input);
    return ['decorators', 'view'].map((style) => {
      const shape = emptyShape();
      for (const document of documents) observe(shape, document);
      return { name, format, input, documents, file: `${style}-${index}`, code: printSkeleton(shape, 'Root', style) };
    });
  });
  const folder = project(Object.fromEntries(runs.map(({ file, code }) => [`${file}.ts`, code])), true);
  expect(compileProject(folder, compilerOptions)).toBe('');

  const require = createRequire(join(folder, 'index.js'));
  for (const { name, format, input, documents, file, code } of runs) {
    const { Root } = require(`./out/${file}.js`);
    const codec = require(`@objmap/${format}`)[format].with(format === 'json' ? { jsonc: true } : {});
    let written: string | Uint8Array;
    try {
      written = codec.encodeAll(codec.decodeAll(Root, input, { unknownKeys: 'error' }), { type: Root });
    } catch (cause) {
      throw new Error(`${name}\n${code}`, { cause });
    }
    const again = codecs[format].decodeAll(t.unknown, written);
    expect(withInstants(again), `${name}\n${code}`).toEqual(withInstants(documents));
  }
}

test.skipIf(!data)('public documents (needs OBJMAP_DATA)', () => {
  const files = ['benchmark', 'real-world']
    .flatMap((folder) => readdirSync(join(data, folder), { recursive: true }).map((file) => join(data, folder, file)))
    .filter((file) => /\.(json|ndjson|ya?ml)$/.test(file));
  expect(files.length).toBeGreaterThanOrEqual(11);
  expectRoundTrips(
    files.map((name) => ({ name, format: name.endsWith('json') ? 'json' : 'yaml', input: readFileSync(name) })),
  );
});

const awkward = [
  ...Object.getOwnPropertyNames(Object.prototype),
  ...'toJSON invalid then get set static accessor declare readonly class new type name default prototype'.split(' '),
  ...['', ' ', '_', '$', '0', '-1', 'a b', 'a_b', 'aB', 'a-b', 'A_B', 'a1b', 'a_1_b', 'string', 'date', 'root', 't'],
  ...["'", '"', '\\', '`', '*/', '\n', '\u2028', '\u202e', '\0', '😀', '名前', 'ß', 'İ', "'}); throw 1; //", '@field('],
];

test('any key stays data, under legacy decorators too', () => {
  const flat = Object.fromEntries(awkward.map((key, index) => [key, index % 2 ? index : key]));
  const nested = Object.fromEntries(awkward.map((key, index) => [key, index % 2 ? { [key]: [1] } : [{ [key]: 'a' }]]));
  const tagged = awkward.slice(-16).map((kind, index) => ({ kind, [`own${index}`]: 1 }));
  const cases = [flat, nested, tagged].map((value) => ({ name: 'keys', format: 'json', input: json.encode(value) }));
  expectRoundTrips(cases);
  expectRoundTrips(cases, { experimentalDecorators: true });
});

test('generated documents, in every format', () => {
  // Few keys, so that shapes often resemble each other and are shared, nested in themselves, or tagged.
  const key = fc.constantFrom('id', 'name', 'items', 'user_id', 'labels', 'type', 'next', '17', 'a.b');
  const texts = ['', 'a', 'b', '12', 'true', '2030-01-02', '2030-01-02T03:04:05+01:00'];
  const scalars = [null, true, 0, 7, 1.5, 1e21, 2n ** 60n, ...texts];
  const documentsOf = (binary) => {
    const scalar = fc.constantFrom(...scalars, ...(binary ? [new Date(0), new Uint8Array([1])] : []));
    const { object, value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        scalar,
        tie('object'),
        tie('object'),
        tie('list'),
        ...(binary ? [tie('map')] : []),
      ),
      object: fc.dictionary(key, tie('value'), { maxKeys: 5, noNullPrototype: true }),
      list: fc.array(tie('value'), { maxLength: 3 }),
      map: fc.array(fc.tuple(scalar, tie('value')), { maxLength: 2 }).map((entries) => new Map(entries)),
    }));
    return fc.array(fc.oneof(object, object, value), { minLength: 1, maxLength: 5 });
  };
  const numRuns = Number(process.env.OBJMAP_RUNS ?? 12);
  expectRoundTrips(
    Object.keys(codecs).flatMap((format) =>
      fc.sample(documentsOf(format === 'msgpack'), { seed: 6, numRuns }).map((documents) => ({
        name: `${format}: ${inspect(documents, { depth: null })}`,
        format,
        input: codecs[format].encodeAll(documents, { type: t.unknown }),
      })),
    ),
  );
});
