// The flags with which the command reads files as an application does, and reports on them in CI.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { projects } from './project.js';
import { objmap } from './run.js';

const project = projects();

const settings = `import { field, t } from '@objmap/core';
import { yaml } from '@objmap/yaml';
export class Settings { @field(String) host = 'localhost'; @field(t.int) maxWorkers = 4; }
export const options = { rename: 'snake_case' };
export const strict = { rename: 'snake_case', unknownKeys: 'error', limits: { bytes: 50 } };
export const ofFormats = { jsonc: true, tags: 'keep', pretty: false };
export const misspelled = { renam: 'snake_case' };
export const wrong = { tags: 'drop' };
export const codec = yaml.with(options);`;

describe.concurrent('--options', () => {
  const files = { 'settings.ts': settings, 'many.yaml': 'max_workers: many\n', 'typo.yaml': 'hots: a\nprot: 1\n' };
  const run = (line, more = {}) => objmap(project({ ...files, ...more }), `${line} -m settings.ts#Settings`);

  test('lets check refuse what the application refuses, and is suggested once where it is missing', async () => {
    const { code, out } = await run('check many.yaml --options settings.ts#options');
    expect(code).toBe(1);
    expect(out).toContain('many.yaml:1:14 error: max_workers: expected an integer, got "many"');

    const without = await run('check many.yaml typo.yaml');
    expect(without.code).toBe(0);
    expect(without.out.match(/--options FILE#Export/g)).toHaveLength(1);
    expect((await run('convert many.yaml --to json')).err).toContain('--options FILE#Export');
  });

  test.for([
    ['--options settings.ts', 0, '2 warnings'],
    ['--options settings.ts#strict', 1, '2 errors'],
    ['--options settings.ts#strict --unknown-keys ignore --limit issues=5', 0, 'No errors in 1 file\n'],
  ])('check %s: a flag beats the options, and they beat the defaults', async ([flags, code, verdict]) => {
    expect(await run(`check typo.yaml ${flags}`)).toMatchObject({ code, out: expect.stringContaining(verdict) });
  });

  test('keeps the limits that no flag sets', async () => {
    const line = 'check long.json --options settings.ts#strict --limit issues=5 --json';
    const { out } = await run(line, { 'long.json': '{}'.padStart(60) });
    expect(JSON.parse(out)).toMatchObject([{ code: 'limit' }]);
  });

  test('gives each format its own options, and a schema none of them', async () => {
    const more = { 'a.json': '{ /* why */ "host": "a" }' };
    const converted = await run('convert a.json --to json --options settings.ts#ofFormats', more);
    expect(converted).toEqual({ code: 0, out: '{"host":"a","maxWorkers":4}\n', err: '' });
    expect((await run('schema --options settings.ts#ofFormats')).code).toBe(0);
  });

  test('holds for both sides of convert, and for schema', async () => {
    const converted = await run('convert a.toml --to yaml --options settings.ts', { 'a.toml': 'max_workers = 8' });
    expect(converted.out).toBe('---\nhost: localhost\nmax_workers: 8\n');
    const { properties } = JSON.parse((await run('schema --options settings.ts')).out);
    expect(Object.keys(properties)).toEqual(['host', 'max_workers']);
  });

  test.for([true, false])("may hook a class of the model's file (objmap installed: %s)", async (install) => {
    const folder = project(
      {
        'model.ts': `import { field } from '@objmap/core';
          export class Money { #cents; constructor(text) { this.#cents = text.length; } }
          export class Root { @field(Money) price!: Money; }`,
        'options.ts': `import { hook } from '@objmap/core'; import { Money } from './model.js';
          export default { mixins: [hook(Money, { from: String, unmarshal: (text) => new Money(text) })] };`,
        'a.json': '{"price":"1"}',
        'b.json': '{"price":1}',
      },
      install,
    );
    const { out } = await objmap(folder, 'check -m model.ts --options options.ts --json a.json b.json');
    expect(JSON.parse(out)).toMatchObject([{ file: 'b.json', path: ['price'] }]);
  });

  test('shows no source line if a group of the options has a secret', async () => {
    const folder = project({
      'model.ts': `import { field, t } from '@objmap/core';
        export class Root { @field(t.int, { groups: ['ops'], secret: true }) pin = 0; }
        export const options = { groups: ['ops'] };`,
      'a.yaml': 'pin: hunter2\n',
    });
    const { code, out } = await objmap(folder, 'check -m model.ts --options model.ts a.yaml');
    expect(code).toBe(1);
    expect(out).not.toContain('hunter2');
  });

  test.for([
    ['settings.ts#misspelled', 'rename'],
    ['settings.ts#wrong', 'tags'],
    ['settings.ts#codec', 'Export them, and make it from them'],
    ['settings.ts#Settings', 'It must be an object'],
    ['gone.ts', 'cannot load the options: there is no file gone.ts'],
  ])('%s is bad usage', async ([reference, message]) => {
    const result = await run(`check many.yaml --options ${reference}`);
    expect(result).toEqual({ code: 2, out: '', err: expect.stringContaining(message) });
  });
});

describe.concurrent('schema --format', () => {
  const model = `import { field, model, t } from '@objmap/core';
    @model({ byFormat: { yaml: { rename: 'kebab-case' }, json: { rename: 'snake_case' } } })
    export class Root { @field(t.int) maxWorkers = 4; }`;

  test.for([
    ['--format yaml', 'max-workers'],
    ['--format yml --openapi 3.1', 'max-workers'],
    ['--format jsonl', 'max_workers'],
    ['--format plain', 'maxWorkers'],
  ])('%s has the key %s', async ([flags, key]) => {
    const schema = JSON.parse((await objmap(project({ 'model.ts': model }), `schema -m model.ts ${flags}`)).out);
    expect(Object.keys((schema.Root ?? schema).properties)).toEqual([key]);
  });

  test('refuses a format that does not exist', async () => {
    const result = await objmap(project({ 'model.ts': model }), 'schema -m model.ts --format ymal');
    expect(result).toMatchObject({ code: 2, err: expect.stringContaining('The formats are') });
  });
});

describe.concurrent('check', () => {
  const check = (folder, line, env) => objmap(folder, `check -m settings.ts#Settings ${line}`, env);

  test('reads the data files of a directory, at any depth and once each', async () => {
    const bad = '{"host":[]}';
    const names = ['b.json', 'a/.hidden.yml', 'a/deep/c.JSON', 'README.md', 'node_modules/x.json', '.git/y.json'];
    const folder = project({ 'settings.ts': settings, ...Object.fromEntries(names.map((n) => [`config/${n}`, bad])) });
    symlinkSync(join(folder, 'config'), join(folder, 'config/a/loop'), 'junction');
    const { code, out } = await check(folder, 'config --json');
    expect(code).toBe(1);
    const expected = ['a/.hidden.yml', 'a/deep/c.JSON', 'b.json'].map((name) => join('config', name));
    expect(JSON.parse(out).map(({ file }) => file)).toEqual(expected);
    expect((await check(folder, 'config/')).out).toContain('3 errors in 3 of 3 files');
  });

  test('fails on a directory that holds no data file', async () => {
    const result = await check(project({ 'settings.ts': settings, 'docs/a.md': '' }), 'docs');
    expect(result).toMatchObject({ code: 2, out: expect.stringContaining('docs holds no file') });
  });

  test.for([
    ['a.json', '{"host":"é"}\n\n  {}\n{}', 'a.json:3:3'],
    ['a.jsonc', '{} // one\n{}', 'a.jsonc:2:1'],
    ['.apprc', '{}{}', '.apprc:1:3'],
  ])('warns once that %s holds several documents', async ([name, text, place]) => {
    const { code, out } = await check(project({ 'settings.ts': settings, [name]: text }), name);
    expect(code).toBe(0);
    expect(out).toContain(`${place} warning: a second document starts here`);
    expect(out).toContain('No errors in 1 file, 1 warning\n');
  });

  test('warns of a second document on standard input, unless that is JSON Lines', async () => {
    const folder = project({ 'settings.ts': settings });
    const piped = (from) => objmap(folder, `check -m settings.ts#Settings --from ${from}`, {}, '{}\n{}\n');
    expect((await piped('json')).out).toContain(':2:1 warning: a second document starts here');
    expect((await piped('jsonl')).out).not.toContain('warning');
  });

  test('takes several documents in JSON Lines and YAML for granted', async () => {
    const folder = project({ 'settings.ts': settings, 'a.jsonl': '{}\n{}', 'a.yaml': '{}\n---\n{}' });
    expect((await check(folder, 'a.jsonl a.yaml')).out).toBe('No errors in 2 files\n');
  });

  test('--reporter github prints an annotation a line, with paths from the root of the repository', async () => {
    const folder = project({ 'app/settings.ts': settings, 'app/a,b.yaml': 'maxWorkers: "5%\\n::x"\nport: 1\n' });
    const line = '--reporter github --options settings.ts#ofFormats ./a,b.yaml gone.json';
    const { code, out } = await check(join(folder, 'app'), line, { GITHUB_WORKSPACE: folder });
    expect(code).toBe(2);
    expect(out.split('\n')).toEqual([
      '::error file=app/a%2Cb.yaml,line=1,col=13::maxWorkers: expected an integer, got "5%25\\n::x"',
      expect.stringMatching(/^::warning file=app\/a%2Cb.yaml,line=2,col=1::port: /),
      '::error file=app/gone.json::cannot read gone.json: no such file or directory',
      '2 errors in 2 of 2 files, 1 warning',
      '',
    ]);
  });
});

test.for(['api.yaml', 'schema.json'])('skeleton describes %s as data, and points to generate', async (name) => {
  const folder = project({
    'api.yaml': 'openapi: 3.0.3\ninfo: { title: a }\n',
    'schema.json': '{ "type": "object", "properties": { "a": { "type": "string" } } }',
  });
  const { code, out, err } = await objmap(folder, `skeleton ${name}`);
  expect({ code, out }).toEqual({ code: 0, out: expect.stringContaining('class Root') });
  expect(err).toContain(`objmap generate ${name}`);
});
