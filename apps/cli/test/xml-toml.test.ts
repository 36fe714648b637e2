// The command on XML and TOML. Python's ElementTree and tomllib judge what is written.
import { execFile, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { COMMAND, compileProject, projects } from './project.js';

const project = projects();
const data = process.env.OBJMAP_DATA;
const patience = { timeout: 180_000 };

const PYTHON = '/usr/bin/python3';
const hasPython = spawnSync(PYTHON, ['-c', 'import tomllib']).status === 0;

function run(cwd, ...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, [COMMAND, ...args], { cwd }, (error, out, err) =>
      resolve({ code: error?.code ?? 0, out, err }),
    );
  });
}

/** How alike the files of each pair are: `same`, `reordered` or `different`. */
function compare(pairs) {
  const script = fileURLToPath(new URL('same-meaning.py', import.meta.url));
  const { stdout, stderr } = spawnSync(PYTHON, [script], { input: JSON.stringify(pairs), encoding: 'utf8' });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

/** Makes a model of each file, compiles it, and reads and writes the file through it. Gives a verdict for each. */
async function throughSkeletons(files, style) {
  const folder = project({}, true);
  const warnings = [];
  for (const [index, file] of files.entries()) {
    const { code, err } = await run(folder, 'skeleton', file, '--style', style, '-o', `model-${index}.ts`);
    expect(code, `${file}\n${err}`).toBe(0);
    warnings.push(err);
  }
  expect(compileProject(folder)).toBe('');

  const require = createRequire(join(folder, 'index.js'));
  const pairs = files.map((file, index) => {
    const format = extname(file) === '.toml' ? 'toml' : 'xml';
    const codec = require(`@objmap/${format}`)[format].with({ unknownKeys: 'error', onWarning: () => {} });
    const { Root } = require(`./out/model-${index}.js`);
    const written = join(folder, `written-${index}.${format}`);
    writeFileSync(written, codec.encode(codec.decode(Root, readFileSync(file), { source: file }), { type: Root }));
    return [file, written];
  });
  return compare(pairs).map((verdict, index) => (warnings[index] ? `${verdict}, with a warning` : verdict));
}

const samples = {
  'dates.toml': `day = 2030-05-17
at = 2030-05-17T09:30:00+02:00
local = 2030-05-17T09:30:00
fine = 2030-05-17T09:30:00.123456Z
text = "2030-05-17"
big = 9007199254740993
`,
  'library.xml': `<l:library xmlns:l="urn:l" xmlns="urn:books" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" id="007">
  <shelves><shelf n="1"><shelf n="2"/></shelf></shelves>
  <book xml:lang="de"><title>A &amp; B</title><price currency="EUR">9.50</price><tag>x</tag><tag/></book>
  <book><title> padded </title><price xsi:nil="true"/><l:title xmlns="">1</l:title><constructor xmlns="">2</constructor></book>
</l:library>`,
  'mixed.xml': '<p>one <b>two</b> three</p>',
  'order.xml': '<r><a>1</a><b>2</b><a>3</a></r>',
};

const samplesWithPrefixes = {
  'use.xml': '<use xmlns:xlink="urn:x" xlink:href="#a"/>',
  'two-prefixes.xml': '<r xmlns:a="urn:x" xmlns:b="urn:x"><i a:n="1"/><i b:n="2" n="3"/><a:j>1</a:j><b:j>2</b:j></r>',
  'prefix-reused.xml': '<r xmlns:p="urn:1" p:n="1"><p:i xmlns:p="urn:2" p:n="2"/></r>',
  'default-too.xml': '<r xmlns="http://h:80/x" xmlns:p="http://h:80/x" p:n="1" n="2"><p:i p:n="3"/></r>',
  'other-xsi.xml': `<r xmlns:i="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsi="urn:x" xsi:n="1" i:schemaLocation="a b">
    <a i:nil="true"/><b i:type="c">1</b></r>`,
};

describe.skipIf(!hasPython)(
  `a skeleton writes its sample back${hasPython ? '' : ' (skipped: needs Python 3.11)'}`,
  () => {
    test.for(['decorators', 'view'])('or says why not, in the style %s', patience, async (style) => {
      const folder = project(samples);
      const files = Object.keys(samples).map((name) => join(folder, name));
      const lossy = 'reordered, with a warning';
      expect(await throughSkeletons(files, style)).toEqual(['same', 'same', 'same', lossy]);
    });

    test('whatever prefixes its attributes have', patience, async () => {
      const folder = project(samplesWithPrefixes);
      const files = Object.keys(samplesWithPrefixes).map((name) => join(folder, name));
      expect(await throughSkeletons(files, 'decorators')).toEqual(files.map(() => 'same'));
      expect((await run(folder, 'skeleton', 'use.xml')).out).toContain("name: '@xlink:href'");
    });

    test.skipIf(!data)('for public documents (needs OBJMAP_DATA)', patience, async () => {
      const files = ['xml', 'toml']
        .map((format) => join(data, 'real-world', format))
        .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
        .filter((file) => /\.(xml|csproj|gpx|svg|toml)$/.test(file));
      expect(files).toHaveLength(13);
      const verdicts = await throughSkeletons(files, 'decorators');
      for (const [index, verdict] of verdicts.entries()) {
        expect.soft(['same', 'reordered, with a warning'], files[index]).toContain(verdict);
      }
    });

    test('and the comparison can fail', () => {
      const folder = project({ 'a.xml': '<a b="1"/>', 'b.xml': '<a b="2"/>', 'a.toml': 'a = 1', 'b.toml': 'a = "1"' });
      const pairs = ['xml', 'toml'].map((format) => [join(folder, `a.${format}`), join(folder, `b.${format}`)]);
      expect(compare(pairs)).toEqual(['different', 'different']);
    });
  },
);

describe.concurrent('objmap', patience, () => {
  const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
  const files = {
    'line.ts': `import { field, t } from '@objmap/core';
      export class Line { @field(String, { byFormat: { xml: { name: '@sku' } } }) sku!: string; @field(t.int) quantity = 1; }`,
    'a.xml': '<s:line xmlns:s="urn:s" sku="007"><quantity>2</quantity></s:line>',
    'a.toml': 'sku = "007"\n',
    'bad.xml': '<line sku="a">\n  <quantity>two</quantity>\n</line>',
    'bad.toml': 'sku = "a"\nquantity = "two"\n',
    'two.yaml': 'a: 1\n---\na: 2\n',
  };

  test.for([
    ['a.xml -m line.ts --to toml', 'sku = "007"\nquantity = 2\n'],
    ['a.toml -m line.ts --to xml', `${DECLARATION}<Line sku="007">\n  <quantity>1</quantity>\n</Line>\n`],
    ['a.toml --to xml --root line', `${DECLARATION}<line>\n  <sku>007</sku>\n</line>\n`],
    ['a.xml --to jsonl', '{"@xmlns:s":"urn:s","@sku":"007","quantity":"2"}\n'],
    ['a.xml --to xml', `${DECLARATION}<s:line xmlns:s="urn:s" sku="007">\n  <quantity>2</quantity>\n</s:line>\n`],
    ['a.xml -m line.ts --to xml --root r', `${DECLARATION}<r sku="007">\n  <quantity>2</quantity>\n</r>\n`],
  ])('convert %s', async ([line, out]) => {
    expect(await run(project(files), 'convert', ...line.split(' '))).toEqual({ code: 0, out, err: '' });
  });

  test.for([
    ['convert a.toml --to xml', 1, 'On the command line: --root NAME'],
    ['convert a.toml --to xml --root 1', 2, 'root'],
    ['convert two.yaml --to toml', 1, 'a TOML file holds one document'],
    ['skeleton a.xml a.toml', 2, 'XML samples cannot be pooled'],
    ['skeleton a.toml a.xml', 2, 'XML samples cannot be pooled'],
  ])('%s is refused', async ([line, code, message]) => {
    const result = await run(project(files), ...line.split(' '));
    expect(result).toEqual({ code, out: '', err: expect.stringContaining(message) });
    expect(result.err).not.toMatch(/^\s+at /m);
  });

  test('check points at the line and column', async () => {
    const { code, out } = await run(project(files), ...'check -m line.ts a.xml a.toml bad.xml bad.toml'.split(' '));
    expect(code).toBe(1);
    expect(out).toContain('bad.xml:2:13 error: quantity: expected an integer, got "two"');
    expect(out).toContain('bad.toml:2:12 error: quantity: expected an integer, got "two"');
    expect(out).toContain('2 errors in 2 of 4 files');
  });
});

test.for([
  ['a.toml', 'whole = 3.0\nhalf = 0.5\nprice = 19.90\ncount = 3\n'],
  ['a.yaml', 'whole: 3.0\nhalf: 0.5\nprice: 19.9\ncount: 3\n'],
  [
    'a.msgpack',
    Buffer.from('84a577686f6c65cb4008000000000000a468616c66ca3f000000a57072696365ca3f000000a5636f756e7403', 'hex'),
  ],
])('the skeleton of %s writes a whole float as a float', async ([name, sample]) => {
  const folder = project({ [name]: sample });
  const { out } = await run(folder, 'skeleton', name);
  expect(out.match(/(?<=@field\()[\w.]+/g)).toEqual(['t.float', 'Number', 'Number', 't.int']);
  writeFileSync(join(folder, 'model.ts'), out);
  expect((await run(folder, 'convert', name, '-m', 'model.ts', '--to', 'toml')).out).toContain('whole = 3.0\n');
});
