// Runs the built command as a process.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { describe, expect, test, vi } from 'vitest';
import { COMMAND, projects } from './project.js';

const project = projects();
const posix = process.platform !== 'win32';

function start(cwd, line, nodeFlags = []) {
  const { NO_COLOR, FORCE_COLOR, CI, ...env } = process.env;
  const child = spawn(process.execPath, [...nodeFlags, COMMAND, ...line.split(' ')], {
    cwd,
    env: { ...env, TERM: 'xterm-256color' },
  });
  child.stdin.on('error', () => {});
  return child;
}

async function run(cwd, line, input = '', nodeFlags = []) {
  const child = start(cwd, line, nodeFlags);
  child.stdin.end(input);
  const [bytes, err, [code]] = await Promise.all([buffer(child.stdout), text(child.stderr), once(child, 'close')]);
  return { code, out: bytes.toString(), err, bytes };
}

/** Node has no pseudo-terminal, so the pipes are made to say that they are terminals. */
const asTerminal = [
  '--import',
  `data:text/javascript,import { WriteStream } from 'node:tty';
  for (const stream of [process.stdout, process.stderr]) {
    const { hasColors, getColorDepth } = WriteStream.prototype;
    Object.assign(stream, { isTTY: true, hasColors, getColorDepth });
  }`,
];

const model = `import { field, t } from '@objmap/core';
console.log('loaded');
setInterval(() => {}, 1000);
export class Line { @field(String) sku!: string; @field(t.int) quantity = 1; }`;

describe.concurrent('objmap', () => {
  test('goes from a sample to a checked file and a schema, as the manual shows', async () => {
    const guide = new URL('../../../docs/guide/command-line.md', import.meta.url);
    const page = readFileSync(guide, 'utf8').replaceAll('\r', '');
    const block = (language) => page.split(`\`\`\`${language}\n`)[1].split('```')[0];
    const folder = project({ 'order.json': block('json'), 'next.yaml': block('yaml') });
    const written = await run(folder, 'skeleton order.json --name Order -o order.ts');
    expect(written).toMatchObject({ code: 0, out: '', err: '' });
    expect(readFileSync(join(folder, 'order.ts'), 'utf8')).toBe(block('ts'));

    const checked = await run(folder, 'check --model order.ts#Order next.yaml');
    expect(checked).toMatchObject({ code: 1, out: block('console'), err: '' });
    const schema = await run(folder, 'schema --model order.ts#Order');
    expect(JSON.parse(schema.out)).toMatchObject({ required: ['order_id', 'placed_at', 'lines'] });
    const older = await run(folder, 'schema --model order.ts#Order --target draft-07 --direction output');
    expect(JSON.parse(older.out).$schema).toContain('draft-07');
    const components = JSON.parse((await run(folder, 'schema --model order.ts#Order --openapi 3.0')).out);
    expect(components.Order.properties.lines.items).toEqual({ $ref: '#/components/schemas/Line' });
  });

  test('skeleton pools its samples, whatever their formats', async () => {
    const folder = project({ 'a.json': '{ "id": 1 /* a comment */ }', 'b.yaml': 'id: 2\nnote: a\n---\n' });
    const { code, out } = await run(folder, 'skeleton a.json b.yaml --style view');
    expect(code).toBe(0);
    expect(out).toContain('class Root extends viewClass({\n  id: t.int,\n  note: t.optional(String),\n})');
  });

  test('check --json goes on after a bad document, a bad file and a missing file', async () => {
    const folder = project({
      'line.ts': model,
      'a.jsonl': '{"sku":1}\nnot a record\n{"sku":\n{}\n{"sku":"a"}\n',
      'b.json': '',
      'd.json': '{\n  "a": 1\n  "b": 2,\n  "c": 3\n}',
      'c.yaml': 'a: [',
    });
    const line = 'check --json -m line.ts a.jsonl b.json d.json gone.json c.yaml -';
    const { code, out, err } = await run(folder, line, 'sku: a\nquantiy: 2\n');
    expect({ code, err }).toEqual({ code: 2, err: 'loaded\n' });
    const problems = JSON.parse(out);
    expect(problems[0]).toMatchObject({ line: 1, column: 8, document: 1, path: ['sku'], severity: 'error' });
    expect(problems.at(-1)).toMatchObject({ line: 2, column: 1, severity: 'warning' });
    expect(problems.map(({ file, code }) => `${file} ${code}`)).toEqual([
      'a.jsonl type',
      'a.jsonl syntax',
      'a.jsonl syntax',
      'a.jsonl missing',
      'b.json syntax',
      'd.json syntax',
      'gone.json unreadable',
      'c.yaml syntax',
      '<stdin> unknown_key',
    ]);
  });

  test('convert takes documents through all formats, and tells them by their content', async () => {
    const folder = project({});
    const packed = await run(folder, 'convert --to msgpack', 'id: 9007199254740993\n---\nid: "NO"\n');
    const { out, code } = await run(folder, 'convert - --to jsonl', packed.bytes);
    expect({ out, code }).toEqual({ out: '{"id":9007199254740993}\n{"id":"NO"}\n', code: 0 });
  });

  test.each([
    ['yaml', 'a: 1\n---\na: 2\n', '[\n  {"a":1},\n  {"a":2}\n]\n'],
    ['jsonl', '{"a":1}\n', '[\n  {"a":1}\n]\n'],
    ['jsonl', '', '[]\n'],
  ])('convert makes a JSON list of the %s documents %j', async (from, input, out) => {
    expect(await run(project({}), `convert --from ${from} --to json`, input)).toMatchObject({ code: 0, out });
  });

  test('check says how to check a list, and that way works', async () => {
    const folder = project({ 'line.ts': `${model}\nexport const List = t.array(Line);`, 'a.json': '[{"sku":"a"}]' });
    expect((await run(folder, 'check -m line.ts#Line a.json')).out).toContain('export const List = t.array(');
    expect((await run(folder, 'check -m line.ts#List a.json')).code).toBe(0);
  });

  test('a skeleton keeps the spelling of YAML scalars through convert', async () => {
    const sample = 'phone: +4915112345\nzip: 02134\nversions: [1.10, 1.2, 3]\nport: 80\nratio: 0.5\n';
    const folder = project({ 'a.yaml': sample });
    await run(folder, 'skeleton a.yaml -o root.ts');
    const { out } = await run(folder, 'convert a.yaml -m root.ts --to json');
    const versions = ['1.10', '1.2', '3'];
    expect(JSON.parse(out)).toEqual({ phone: '+4915112345', zip: '02134', versions, port: 80, ratio: 0.5 });
  });

  test('convert from YAML to YAML keeps tags, and to JSON warns of them', async () => {
    const template = 'bucket: !Ref Logs\narn: !GetAtt\n  - Logs\n  - Arn\n';
    expect(await run(project({}), 'convert --to yaml', template)).toMatchObject({
      code: 0,
      out: `---\n${template}`,
      err: '',
    });
    const { code, out, err } = await run(project({}), 'convert --to jsonl', template);
    expect({ code, out }).toEqual({ code: 0, out: '{"bucket":"Logs","arn":["Logs","Arn"]}\n' });
    expect(err).toContain('!Ref');
  });

  test('convert loses no digit between JSON and YAML', async () => {
    const line = '{"a":1.123456789012345678,"b":[19.90,1.0,9007199254740993]}\n';
    const { out } = await run(project({}), 'convert --to yaml', line);
    expect(out).toBe('---\na: 1.123456789012345678\nb:\n  - 19.90\n  - 1.0\n  - 9007199254740993\n');
    expect((await run(project({}), 'convert --to jsonl', out)).out).toBe(line);
  });

  test('its limits follow the heap', async () => {
    const folder = project({ 'a.json': '[1]'.padEnd(30e6) });
    expect(await run(folder, 'convert a.json --to jsonl')).toMatchObject({ code: 0, out: '[1]\n' });
    const { code, err } = await run(folder, 'convert a.json --to jsonl', '', ['--max-old-space-size=256']);
    expect(code).toBe(1);
    expect(err).toContain(`more than ${20 * 2 ** 20} bytes`);
  });

  test('convert through a model settles types, fills defaults and warns of what it drops', async () => {
    const folder = project({ 'line.ts': model, 'a.yaml': 'sku: 1.10\ncolour: red\n' });
    const { code, out, err } = await run(folder, 'convert a.yaml -m line.ts#Line --to json --sorted-keys');
    expect({ code, out }).toEqual({ code: 0, out: '{\n  "quantity": 1,\n  "sku": "1.10"\n}\n' });
    expect(err).toMatch(/a\.yaml:2:1 warning: .*colour/);
  });

  test('convert delivers what came before a bad document, and names the flag that would mend it', async () => {
    const { code, out, err } = await run(project({}), 'convert --to jsonl', '[1]\n[2, /* no */ 3]\n');
    expect({ code, out }).toEqual({ code: 1, out: '[1]\n' });
    expect(err).toMatch(/^<stdin>:2:5 error: .*\n.*\n.*\^\n.*--from jsonc\n$/);
  });

  test('convert streams, and ends quietly when its reader goes', async () => {
    const child = start(project({}), 'convert --from jsonl --to yaml');
    const feed = setInterval(() => child.stdin.write('{"a":1}\n'), 5);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    const [err, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    clearInterval(feed);
    expect({ code, err }).toEqual({ code: 0, err: '' });
  });

  test.runIf(posix)('-o keeps the old file on failure, and its link and mode on success', async () => {
    const folder = project({ 'old.json': 'old' });
    chmodSync(join(folder, 'old.json'), 0o600);
    symlinkSync('old.json', join(folder, 'link.json'));
    expect((await run(folder, 'convert -o link.json', '1\n2\n{')).code).toBe(1);
    expect(readFileSync(join(folder, 'old.json'), 'utf8')).toBe('old');
    expect((await run(folder, 'convert -o link.json', '1')).code).toBe(0);
    expect(readFileSync(join(folder, 'old.json'), 'utf8')).toBe('1\n');
    expect(statSync(join(folder, 'old.json')).mode & 0o777).toBe(0o600);
    expect(lstatSync(join(folder, 'link.json')).isSymbolicLink()).toBe(true);
    expect(readdirSync(folder).sort()).toEqual(['link.json', 'old.json']);
  });

  test.runIf(process.getuid?.() === 0)('-o keeps the owner, the group and the special bits (needs root)', async () => {
    const folder = project({ 'a.json': '[1]' });
    chownSync(join(folder, 'a.json'), 1234, 5678);
    chmodSync(join(folder, 'a.json'), 0o6754);
    expect((await run(folder, 'convert a.json -o a.json')).code).toBe(0);
    const { uid, gid, mode } = statSync(join(folder, 'a.json'));
    expect([uid, gid, mode & 0o7777]).toEqual([1234, 5678, 0o6754]);
    expect(readFileSync(join(folder, 'a.json'), 'utf8')).toBe('[\n  1\n]\n');
  });

  test.each([
    ['a.jsonl', 0],
    ['a.jsonl bad.json', 1],
    ['--json a.jsonl bad.json', 1],
    ['a.jsonl gone.json', 2],
  ])('check %s exits with %i though its reader goes after the first warning', async (files, expected) => {
    const warnings = '{"sku":"a","colour":1}\n'.repeat(5000);
    const folder = project({ 'line.ts': model, 'a.jsonl': warnings, 'bad.json': '{}' });
    const child = start(folder, `check -m line.ts ${files}`);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    const [err, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    expect({ code, err }).toEqual({ code: expected, err: 'loaded\n' });
  });

  test('check leaves an endless input once it has failed and its reader has gone', async () => {
    const child = start(project({ 'line.ts': model }), 'check -m line.ts --from jsonl');
    const feed = setInterval(() => child.stdin.write('{}\n'), 5);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    const [code] = await once(child, 'close');
    clearInterval(feed);
    expect(code).toBe(1);
  });

  test('errors and warnings come in order of lines', async () => {
    const documents = 'a: 1\nquantity: x\nb: 2\nsku: []\n---\nquantity: y\nc: 3\nsku: {}\n';
    const folder = project({ 'line.ts': model, 'a.yaml': documents });
    const linesOf = (report) => [...report.matchAll(/^a\.yaml:(\d+)/gm)].map((match) => Number(match[1]));
    expect(linesOf((await run(folder, 'check -m line.ts a.yaml')).out)).toEqual([1, 2, 3, 4, 6, 7, 8]);
    expect(linesOf((await run(folder, 'convert -m line.ts a.yaml --to json')).err)).toEqual([1, 2, 3, 4]);
  });

  test.each([
    'convert NAME.json --to yaml',
    'convert a.json -o NAME/b.yaml',
    'convert --to NAME',
    'convert --NAME',
    'skeleton a.json --name NAME',
    'schema -m NAME.ts',
    'schema -m line.ts#NAME',
    'check -m line.ts NAME.json',
    'check -m line.ts --json NAME.json a.json',
    'convert a.json --to json',
  ])('%s prints control characters as text', async (line) => {
    const name = 'x\x1b[2J\x07\x7f\x9b\u202e\r\ny';
    const folder = project({ 'line.ts': model, 'a.json': JSON.stringify({ [name]: name }) });
    const { out, err } = await run(folder, line.replace('NAME', name), '', asTerminal);
    // biome-ignore lint/suspicious/noControlCharactersInRegex: the command's own colours
    const printed = (out + err).replace(/\x1b\[\d+m/g, '');
    expect(printed).toContain('x\\u001b[2J\\u0007\\u007f\\u009b\\u202e');
    expect(printed).not.toMatch(/[^\n\P{Cc}]|\u202e|\ny/u);
  });

  test.runIf(posix)('-o leaves nothing behind when interrupted', async () => {
    const folder = project({});
    const child = start(folder, 'convert -o out.yaml');
    child.stdin.write('{"a":1}\n');
    await vi.waitUntil(() => readdirSync(folder).length, { timeout: 50_000 });
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
    expect(readdirSync(folder)).toEqual([]);
  });

  test('a terminal gets colour and progress, and no binary', async () => {
    const folder = project({});
    const binary = await run(folder, 'convert --to msgpack', '1', asTerminal);
    expect(binary).toMatchObject({ code: 2, out: '', err: expect.stringContaining('use -o FILE') });

    const child = start(folder, 'skeleton', asTerminal);
    let err = '';
    child.stderr.on('data', (chunk) => {
      err += chunk;
    });
    await vi.waitUntil(() => child.stdin.write('{"a":1}\n') && err.includes('<stdin>: 0.0 MB'), { timeout: 50_000 });
    child.stdin.end('{"\x1b[2J');
    await once(child, 'close');
    expect(err).toContain('\r\x1b[K\x1b[1m<stdin>:');
    expect(err).not.toContain('\x1b[2J');
  });

  test('--version and --help', async () => {
    const folder = project({});
    const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
    expect(await run(folder, '--version')).toMatchObject({ code: 0, out: `${version}\n` });
    expect(await run(folder, 'check --help')).toMatchObject({ code: 0, out: expect.stringContaining('Examples:') });
  });

  test.each([
    ['convert --to csv', 'The formats are json'],
    ['convert --to json --limit size=1', 'The limits are bytes'],
    ['convert', 'say which format to write'],
    ['convert gone.json --to yaml', 'cannot read gone.json: no such file or directory'],
    ['convert -o gone/a.yaml', 'cannot write gone/a.yaml: no such file or directory'],
  ])('%s is bad usage, with no stack trace', async (line, message) => {
    const { code, out, err } = await run(project({}), line, '1');
    expect({ code, out }).toEqual({ code: 2, out: '' });
    expect(err).toContain(message);
    expect(err).not.toMatch(/^\s+at /m);
  });
});
