// A marker in the secret fields of damaged documents shows in nothing that the libraries or the command report.
import { spawnSync } from 'node:child_process';
import { inspect } from 'node:util';
import { defineModel, t } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { toml } from '@objmap/toml';
import { xml } from '@objmap/xml';
import { yaml } from '@objmap/yaml';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COMMAND, projects } from './project.js';

const project = projects();
const numRuns = Number(process.env.OBJMAP_FUZZ ?? 1000);

const MARKER = 'Qz7Xw9Kj';
/** A message may cut a value short, so half of the marker counts too. */
const LEAK = /Qz7X|w9Kj/;

/** The command loads this function's source, so it uses nothing from around it. */
function declareModel(defineModel, t, secret) {
  const Database = defineModel(class Database {}, {
    fields: { port: t.int, password: { type: String, secret, maxLength: 9, pattern: /^\w+$/ }, debug: Boolean },
  });
  return defineModel(class Config {}, {
    fields: {
      workers: t.int,
      pin: { type: t.optional(t.int), secret },
      databases: t.array(Database),
      tokens: { type: t.record(t.refine(String, { maxLength: 9 })), secret },
      mode: t.literal('fast', 'safe'),
    },
  });
}

const Config = declareModel(defineModel, t, true);
const OpenConfig = declareModel(defineModel, t, false);

const database = (password) => ({ port: 1, password, debug: true });
const samples = [
  { workers: 1, databases: [database(MARKER)], tokens: { main: MARKER }, mode: 'fast' },
  {
    workers: 1,
    pin: MARKER,
    databases: [database(`${MARKER}!`), database(MARKER)],
    tokens: { [MARKER]: `${MARKER}long` },
    mode: 'slow',
  },
];

const writers = {
  json: [json, (data) => json.encode(data), (data) => json.encode(data, { pretty: true })],
  yaml: [yaml, (data) => yaml.encode(data), (data) => JSON.stringify(data).replaceAll('"', '').replace(/[:,]/g, '$& ')],
  toml: [toml, (data) => toml.encode(data)],
  xml: [xml, (data) => xml.encode(data, { root: 'Config' })],
  msgpack: [msgpack, (data) => msgpack.encode(data)],
};

/** A mistake: one byte is dropped, added or changed, or the document is cut short. */
const mistakes = fc.record({
  place: fc.nat(),
  dropped: fc.constantFrom(0, 1, 1, 1, 0, 1, 0, 1, Number.POSITIVE_INFINITY),
  added: fc.array(fc.oneof(fc.constantFrom(...Buffer.from('{}[]<>"\',:=\\/*&!#|- \t\nx')), fc.nat(255)), {
    maxLength: 1,
  }),
});

function damagedDocuments(format) {
  const [, ...ways] = writers[format];
  const sound = samples.flatMap((data) => ways.map((write) => Buffer.from(write(data))));
  return fc
    .sample(fc.tuple(fc.constantFrom(...sound), mistakes), { seed: 13, numRuns, unbiased: true })
    .map(([document, mistake]) => {
      const bytes = [...document];
      bytes.splice(mistake.place % bytes.length, mistake.dropped, ...mistake.added);
      return Buffer.from(bytes);
    });
}

describe.each(Object.keys(writers))('in damaged %s', (format) => {
  const [codec] = writers[format];

  function reportOn(type, document, unknownKeys) {
    const warnings = [];
    const { error } = codec.safeDecode(type, document, { unknownKeys, onWarning: (warning) => warnings.push(warning) });
    // The first document of several is a result, and not a report.
    if (error) error.parsed = undefined;
    return inspect([error, warnings], { depth: null });
  }

  test('no error or warning has the marker', { timeout: 0 }, () => {
    const documents = damagedDocuments(format);
    const leaksOf = (type, some) =>
      some.flatMap((document, index) => {
        const report = reportOn(type, document, index % 2 ? 'error' : 'warn');
        return LEAK.test(report) ? [`${document}\n${report.split('\n').find((line) => LEAK.test(line))}`] : [];
      });
    expect(leaksOf(Config, documents)).toEqual([]);
    // Without the option, the same documents do show it.
    expect(leaksOf(OpenConfig, documents.slice(0, 100)).length).toBeGreaterThan(0);
  });

  test('no output of objmap check has it', { timeout: 300_000 }, () => {
    const files = Object.fromEntries(
      damagedDocuments(format)
        .slice(0, 100)
        .map((bytes, index) => [`${index}.${format}`, bytes]),
    );
    const model = `import { defineModel, t } from '@objmap/core';\nexport default (${declareModel})(defineModel, t, true);`;
    const cwd = project({ ...files, 'model.mjs': model });
    const args = [COMMAND, 'check', '--model', 'model.mjs', '--unknown-keys', 'warn', ...Object.keys(files)];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    expect(status, stderr).toBe(1);
    expect(stdout).toContain('a secret value');
    expect((stdout + stderr).split('\n').filter((line) => LEAK.test(line))).toEqual([]);
  });
});
