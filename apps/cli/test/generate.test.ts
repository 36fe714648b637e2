// `objmap generate` as a command, with its models compiled by tsc.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { json } from '@objmap/json';
import { describe, expect, test } from 'vitest';
import { generateModels } from '../src/generate/index.js';
import { codeOf } from './models-of.js';
import { compileProject, projects } from './project.js';
import { objmap } from './run.js';

const project = projects();
const data = process.env.OBJMAP_DATA;
const patience = { timeout: 180_000 };
const LEGACY = { experimentalDecorators: true, emitDecoratorMetadata: true, outDir: 'legacy' };

/** Compiles a project in both dialects, and returns the function that imports from it. */
function compileBoth(folder) {
  expect(compileProject(folder)).toBe('');
  expect(compileProject(folder, LEGACY)).toBe('');
  return createRequire(join(folder, 'index.js'));
}

/** The parts of `written` that `original` has too. A default is the only key that a model may add. */
function without(written, original, defaults) {
  if (Array.isArray(written)) return written.map((item, index) => without(item, original?.[index], defaults));
  if (written?.constructor !== Object) return written;
  const kept = Object.entries(written).filter(([key]) => original?.[key] !== undefined || !defaults.has(key));
  return Object.fromEntries(kept.map(([key, value]) => [key, without(value, original?.[key], defaults)]));
}

describe.skipIf(!data)(`public schemas${data ? '' : ' (skipped: needs OBJMAP_DATA)'}`, () => {
  test('of SchemaStore: every valid file comes back whole, and most invalid ones are refused', patience, () => {
    const store = join(data, 'schemastore');
    const names = readdirSync(store, { withFileTypes: true }).flatMap((each) => (each.isDirectory() ? each.name : []));
    const codeFor = (name) =>
      generateModels({ input: readFileSync(join(store, name, 'schema.json')), codec: json }).code;
    const folder = project(Object.fromEntries(names.map((name) => [`${name}.ts`, codeFor(name)])), true);
    const require = compileBoth(folder);
    const { t } = require('@objmap/core');
    const samplesOf = (name, kind) =>
      readdirSync(join(store, name, kind)).map((file) => {
        const format = extname(file).slice(1).replace('yml', 'yaml');
        const codec = require(`@objmap/${format}`)[format].with({ onWarning: () => {} });
        return { file: `${name}/${file}`, codec, bytes: readFileSync(join(store, name, kind, file)) };
      });

    for (const dialect of ['out', 'legacy']) {
      const verdicts = [];
      for (const name of names) {
        const { Root } = require(`./${dialect}/${name}.js`);
        const defaults = keysWithDefaults(readFileSync(join(store, name, 'schema.json'), 'utf8'));
        for (const { file, codec, bytes } of samplesOf(name, 'valid')) {
          const original = codec.decode(t.unknown, bytes);
          const written = codec.decode(
            t.unknown,
            codec.encode(codec.decode(Root, bytes, { source: file }), { type: Root }),
          );
          expect(without(written, original, defaults), file).toEqual(original);
        }
        verdicts.push(...samplesOf(name, 'invalid').map(({ codec, bytes }) => codec.safeDecode(Root, bytes).ok));
      }
      expect(verdicts).toHaveLength(197);
      expect(verdicts.filter((ok) => !ok).length).toBeGreaterThanOrEqual(0.8 * verdicts.length);
    }
  });

  test('the petstore gives a class for each component, and nothing else', async () => {
    const { code, out, err } = await objmap(join(data, 'real-world/openapi-petstore'), 'generate openapi.yaml');
    expect({ code, err }).toEqual({ code: 0, err: '' });
    const names = ['Order', 'Category', 'User', 'Tag', 'Pet', 'ApiResponse'];
    expect(out.match(/^export .*/gm)).toEqual(names.map((name) => `export class ${name} {`));
    expect(out).toContain('@field(t.optional(Date)) shipDate?: Date;');
    expect(out).toContain('@field(t.array(String)) photoUrls!: string[];');
    expect(out).toContain('@field(t.optional(t.array(Tag))) tags?: Tag[];');
  });
});

/** The keys of the properties that have a default, or refer to a schema that may have one. */
function keysWithDefaults(text) {
  const keys = new Set();
  JSON.parse(text, (key, value) => {
    if (value?.default !== undefined || value?.$ref !== undefined) keys.add(key);
    return value;
  });
  return keys;
}

test('text from a schema stays text, and every helper and kind of recursion compiles', patience, () => {
  const text = `it's "so" */ \\ \`\${x}\` // @ts-expect-error\n@ts-ignore\r\n\u2028\u202e\ud800 t.x Type<a> '); throw 1; ('`;
  const keys = [text, 'class', 'constructor', '__proto__', 'toJSON', '', '1st', 'a-b', 'a_b', 'aB', 'checkKeys'];
  const to = (name) => ({ $ref: `#/components/schemas/${encodeURIComponent(name.replaceAll('/', '~1'))}` });
  const string = { type: 'string', description: text };
  const object = (properties, more) => ({ type: 'object', description: text, properties, ...more });
  const odd = [
    'Error',
    'Object',
    'String',
    'Record',
    'Type',
    'Later',
    'Integer',
    't',
    'field',
    'class',
    'default',
    'pet',
    'Pet',
  ];
  const schemas = {
    ...Object.fromEntries([...odd, 'a */ b', '9', '-'].map((name) => [name, object({ a: string })])),
    Keys: object(Object.fromEntries(keys.map((key) => [key, { ...string, default: text }])), {
      additionalProperties: { type: 'integer', format: 'int64' },
    }),
    Constant: { enum: [text, 'b'], description: text },
    Pattern: { type: 'string', pattern: "^'/[/]\n*/ t\\.x$", format: text },
    Loose: { type: 'string', pattern: '^\\_{$' },
    Either: object({ [text]: string, b: string, no: false }, { anyOf: [{ required: [text] }, { required: ['b'] }] }),
    Words: { anyOf: ['integer', 'string'].map((type) => object({ a: { type } })) },
    Open: { anyOf: [object({ a: string, b: string }), object({ a: string })] },
    Tree: { anyOf: [string, { type: 'array', items: to('Tree') }, to('Branches')] },
    Branches: { type: 'object', patternProperties: { '^x': to('Tree') }, additionalProperties: false },
    Hen: object({ egg: to('Egg'), tree: to('Tree') }),
    Egg: object({ hen: { ...to('Hen'), default: {} } }),
  };
  const folder = project({}, true);
  const flags = {
    anyOf: [object({ a: { type: 'boolean' }, b: { enum: ['1'] } }), object({ a: { ...string, minLength: 1 } })],
  };
  writeFileSync(join(folder, 'config.ts'), codeOf(object({ flags, nulls: { type: 'object', default: { a: null } } })));
  writeFileSync(join(folder, 'models.ts'), codeOf({ openapi: '3.1.0', components: { schemas } }));
  const require = compileBoth(folder);
  const { describeModel, marshal, unmarshal } = require('@objmap/core');
  for (const dialect of ['out', 'legacy']) {
    const models = require(`./${dialect}/models.js`);
    for (const name of odd) expect(unmarshal(models[name], { a: name }).a).toBe(name);
    expect(new Set(odd.map((name) => models[name])).size).toBe(odd.length);
    expect(marshal(new models.Keys())).toEqual(Object.fromEntries(keys.map((key) => [key, text])));
    expect(describeModel(models.Keys)).toMatchObject({ doc: text, fields: { 1: { doc: text } } });
    expect(unmarshal(models.Constant, text)).toBe(text);
    expect(unmarshal(models.Pattern, "'//\n/ t.x")).toBeTypeOf('string');
    expect(unmarshal(models.Loose, '_{')).toBe('_{');
    expect(() => unmarshal(models.Either, {})).toThrow(' or b');
    const hen = { egg: { hen: {} }, tree: ['a', { x: ['b'] }] };
    expect(marshal(unmarshal(models.Hen, hen))).toEqual(hen);
  }
});

/** The first block of a language in a page of the guide. */
function blockOf(page, language) {
  const text = readFileSync(new URL(`../../../docs/guide/${page}.md`, import.meta.url), 'utf8').replaceAll('\r', '');
  return text.split(`\`\`\`${language}\n`)[1].split('```')[0];
}

describe.concurrent('the guide shows what the command prints', () => {
  test('for an API', async () => {
    const folder = project({ 'openapi.yaml': blockOf('calling-an-api', 'yaml') });
    const out = blockOf('calling-an-api', 'ts');
    expect(await objmap(folder, 'generate openapi.yaml --side client --safe-integers')).toEqual({
      code: 0,
      out,
      err: '',
    });
  });

  test('for a check in CI', async () => {
    const block = (language) => blockOf('checking-in-ci', language);
    const folder = project({ 'settings.ts': block('ts'), 'config/production.yaml': block('yaml') });
    const { code, out } = await objmap(
      folder,
      'check --model settings.ts#Settings --options settings.ts#options config',
    );
    expect({ code, out: out.replaceAll('\\', '/') }).toEqual({ code: 1, out: block('console') });
  });
});

describe.concurrent('objmap generate', () => {
  test('follows references to local files, by path or by $id, and counts what it does not check', async () => {
    const folder = project({
      'schemas/app.yaml': `$id: https://example.org/app.json
type: object
properties:
  port: { $ref: 'my%20parts/net.json#/port' }
  user: { $ref: 'https://example.org/user.json' }
not: { required: [old] }
`,
      'schemas/my parts/net.json': '{ "id": { "type": "string" }, "port": { "$ref": "../number.yaml" } }',
      'schemas/number.yaml': '{ type: integer, maximum: 65535 }',
      'schemas/user.json': '{ "$id": "https://example.org/user.json", "type": "object", "required": ["name"] }',
      'a.json': '{ "port": 70000, "user": {} }',
    });
    const generated = await objmap(folder, 'generate schemas/app.yaml --name App -o app.ts');
    expect(generated).toEqual({
      code: 0,
      out: '',
      err: expect.stringContaining('warning: the models do not check 1 rule;'),
    });
    expect(readFileSync(join(folder, 'app.ts'), 'utf8')).toContain('// Not checked: not\n@model(');
    const { out } = await objmap(folder, 'check -m app.ts#App a.json --json');
    expect(JSON.parse(out).map(({ path }) => path.join('.'))).toEqual(['port', 'user.name']);
  });

  test.for([
    ['type: object\nproperties:\n  a:\n    type: text\n', 'a.yaml:4:11 error: properties.a.type: expected one of'],
    ['allOf:\n  - {}\n  - $ref: "#/$defs/gone"\n', 'a.yaml:3:11 error: allOf[1].$ref: cannot resolve "#/$defs/gone"'],
    ['$ref: gone.json\n', 'a.yaml:1:7 error: $ref: cannot resolve "gone.json": there is no such file'],
    ['$ref: https://example.invalid/a.json\n', 'nothing is fetched'],
    ['$ref: b.json\n', 'b.json:2:15 error: required: expected a list of keys, got true'],
    ['$ref: d.toml\n', 'a.yaml:1:7 error: $ref: cannot resolve "d.toml": d.toml is TOML'],
    ['$ref: .//a.yaml\n', 'a.yaml:1:1 error: this schema is defined by itself'],
    ['$ref: c.json\n', 'c.json:1:3 error:'],
    ['openapi: 3.0.3\npaths: {}\n', 'nothing under components.schemas'],
  ])('reports %j at its line, and writes nothing', async ([schema, message]) => {
    const folder = project({ 'a.yaml': schema, 'b.json': '{\n  "required": true\n}', 'c.json': '{ ] }', 'd.toml': '' });
    const result = await objmap(folder, 'generate a.yaml -o out.ts');
    expect(result).toEqual({ code: 1, out: '', err: expect.stringContaining(message) });
    expect(readdirSync(folder)).not.toContain('out.ts');
  });

  test('--safe-integers makes every integer a number', async () => {
    const folder = project({
      'a.yaml': 'type: array\nitems: { type: integer, format: int64, maximum: 9223372036854775807 }',
    });
    const { out } = await objmap(folder, 'generate a.yaml --safe-integers');
    expect(out).toContain('export const Root = t.array(t.int);\nexport type Root = number[];');
  });

  test('points to skeleton when it is given data', async () => {
    const result = await objmap(project({ 'a.json': '{ "id": 1 }' }), 'generate a.json');
    expect(result).toMatchObject({ code: 0, err: expect.stringContaining('use objmap skeleton') });
  });

  test.for([
    ['generate a.toml', 'a schema must be JSON or YAML'],
    ['generate a.json --name string', 'will not do'],
    ['generate gone.json', 'cannot read gone.json'],
  ])('%s is bad usage', async ([line, message]) => {
    const result = await objmap(project({ 'a.toml': 'a = 1', 'a.json': '{}' }), line);
    expect(result).toEqual({ code: 2, out: '', err: expect.stringContaining(message) });
  });
});
