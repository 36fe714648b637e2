// Reading a document item by item gives what reading it whole does, wherever its bytes are cut.
import { t } from '@objmap/core';
import { json } from '@objmap/json';
import { xml } from '@objmap/xml';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomeOf } from '../behaviour/support/outcome.js';
import { caseOf, patience, runs } from './generator/cases.js';
import { mutate } from './generator/mutate.js';
import { printed } from './generator/snapshot.js';
import { modelSpecs } from './generator/spec.js';

const formats = [
  { name: 'json', codec: json.with({ nonFinite: 'literal' }), restrictions: {} },
  { name: 'xml', codec: xml.with({ root: 'root' }), restrictions: { untypedIsText: true } },
];

/** Holds a byte of every kind: of long characters, escapes, references and line ends, and brackets that mean nothing. */
const NOTE = 'é€😀 "\\ ]},[{ </row> <row> &amp; \t\n';

const encodings = {
  utf8: (text) => Buffer.from(text),
  crlf: (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  utf16: (text) => Buffer.from(`\ufeff${text.replace('"UTF-8"', '"UTF-16"')}`, 'utf16le'),
};

/** Chunks of one byte cut at every place. The other lengths let several items, or none, end in a chunk. */
function chunksOf(bytes, length) {
  return Array.from({ length: Math.ceil(bytes.length / length) }, (_, at) =>
    bytes.subarray(at * length, (at + 1) * length),
  );
}

const inOrder = (issues) => issues.map(({ cause, ...issue }) => JSON.stringify(issue)).sort();

async function readItems(codec, type, chunks, options) {
  const [values, issues, warnings] = [[], [], []];
  const onError = (error) => issues.push(...error.issues);
  const onWarning = (warning) => warnings.push(warning);
  const at = ['data', 'row'];
  for await (const value of codec.decodeItems(type, chunks, { ...options, at, onError, onWarning })) values.push(value);
  return { values, issues, warnings };
}

test.for(formats)(
  '$name: items, issues, paths and lines are those of the whole',
  patience,
  async ({ codec, restrictions }) => {
    const counts = { sound: 0, faulty: 0 };
    const check = async (spec, encoding, pretty, length) => {
      const { type: inner, options: given, seeds, value } = caseOf(spec, { ...restrictions, withoutSecrets: true });
      const options = { ...given, limits: { issues: Infinity } };
      const row = t.object({ value: inner });
      const type = t.object({ head: t.unknown, data: t.object({ row: t.array(row) }), tail: t.unknown });
      const document = {
        head: { row: NOTE },
        data: { row: seeds.map((seed) => ({ value: value(seed) })) },
        tail: NOTE,
      };
      const written = outcomeOf(() => codec.encode(document, { ...options, type, pretty })).value;
      if (written === undefined) return;
      const mutated = seeds.flatMap((seed) => {
        const data = codec.decode(t.unknown, written, { onWarning: () => {} });
        data.data.row[seed % seeds.length] = { value: mutate(data.data.row[seed % seeds.length].value, seed, true) };
        return outcomeOf(() => codec.encode(data, { pretty })).value ?? [];
      });

      for (const text of [written, ...mutated]) {
        const bytes = encodings[encoding](text);
        const warnings = [];
        const whole = codec.safeDecode(type, bytes, { ...options, onWarning: (warning) => warnings.push(warning) });
        const wholeIssues = whole.ok ? [] : whole.error.issues;
        // The style of the call holds for the wrappers too, which only the whole reading has a type for.
        const isInItem = ({ path }) => path.length > 2 && path[0] === 'data';
        if (!wholeIssues.every(isInItem)) continue;
        for (const chunks of [chunksOf(bytes, 1), chunksOf(bytes, length)]) {
          const items = await readItems(codec, row, chunks, options);
          expect(inOrder(items.issues), text).toEqual(inOrder(wholeIssues));
          expect(inOrder(items.warnings), text).toEqual(inOrder(warnings.filter(isInItem)));
          if (whole.ok) expect(printed(items.values), text).toBe(printed([...whole.value.data.row]));
          else expect(items.values).toHaveLength(seeds.length - new Set(wholeIssues.map(({ path }) => path[2])).size);
        }
        counts[whole.ok ? 'sound' : 'faulty']++;
      }
    };
    const encoding = fc.constantFrom(...Object.keys(encodings));
    const specs = modelSpecs.map((spec) => ({ ...spec, call: { ...spec.call, rename: undefined } }));
    await fc.assert(fc.asyncProperty(specs, encoding, fc.boolean(), fc.integer({ min: 2, max: 400 }), check), {
      ...runs(),
      includeErrorInReport: true,
    });
    expect(Math.min(counts.sound, counts.faulty)).toBeGreaterThan(10);
  },
);
