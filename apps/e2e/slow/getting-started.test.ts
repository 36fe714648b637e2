// Follows the getting-started page and the README section by section, as their reader does.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { root, tool, write } from './support/files.js';
import { run } from './support/run.js';

const read = (path) => readFileSync(join(root, path), 'utf8').replaceAll('\r', '');
const page = read('docs/guide/getting-started.md');
const parent = join(inject('scratch'), 'getting-started');
const folder = join(parent, 'hello');

/** The fenced blocks under a heading, each with the line that introduces it. */
function blocksUnder(heading, markdown = page) {
  const section = markdown.split(/^#{2,3} /m).find((text) => text.startsWith(`${heading}\n`));
  return [...section.matchAll(/^([^\n]*)\n\n```(\w+)\n(.*?)^```/gms)].map(([, lead, language, text]) => ({
    lead,
    language,
    text,
  }));
}

const printedUnder = (heading) => blocksUnder(heading).find(({ language }) => language === 'text').text;

/** Creates a section's files and runs its commands. Returns what the last command printed. */
async function follow(heading, where = folder) {
  let output = '';
  for (const { lead, language, text } of blocksUnder(heading)) {
    const file = /^Create `(.*)`:$/.exec(lead)?.[1];
    if (file) write(where, { [file]: text });
    if (language !== 'sh') continue;
    for (const command of text.trim().split('\n')) output = await run(where, 'sh', '-c', command);
  }
  return output;
}

beforeAll(async () => {
  mkdirSync(folder, { recursive: true });
  symlinkSync(root, join(parent, 'objmap'), 'junction');
  await follow('1. Pack objmap', root);
});

test('an empty folder becomes a program that prints what the page shows', async () => {
  await follow('2. Set up the project');
  await follow('3. Write a program');
  const output = await follow('4. Run it');
  // npm first prints the script's name and command.
  expect(output.replace(/^\n(>.*\n)+\n/, '')).toBe(printedUnder('4. Run it'));
});

test('tsx runs the same program', async () => {
  expect(await follow('tsx')).toBe(printedUnder('4. Run it'));
});

test("Node's type stripping rejects decorators, and runs defineModel", async () => {
  const heading = "Node's type stripping";
  const node24 = tool('node24/bin/node');
  await follow(heading);
  await expect(run(folder, node24, 'src/main.ts')).rejects.toThrow('SyntaxError');
  expect(await run(folder, node24, 'src/plain.ts')).toBe(printedUnder(heading));
});

test('the settings of `tsc --init` fail and are fixed as the page says', async () => {
  const existing = write(join(folder, 'existing'), {
    'package.json': {},
    'main.ts': readFileSync(join(folder, 'src/main.ts'), 'utf8'),
  });
  const tsc = (...args) => run(existing, join(folder, 'node_modules/.bin/tsc'), ...args);
  const [syntaxError, moduleError] = [...page.matchAll(/^\| `(.*?)`/gm)].map(([, message]) => message);
  await tsc('--init');

  await expect(tsc()).rejects.toThrow(moduleError);
  write(existing, { 'package.json': { type: 'module' } });
  await tsc();
  await expect(run(existing, 'node', 'main.js')).rejects.toThrow(syntaxError);
  await tsc('--target', 'es2022');
  expect(await run(existing, 'node', 'main.js')).toBe(printedUnder('4. Run it'));
});

test('Jest runs a test of the model', async () => {
  await follow('Jest');
  write(folder, {
    'src/main.test.ts': `import { expect, test } from '@jest/globals';
      import { json } from '@objmap/json';
      import { Order } from './main.js';
      test('decodes', () => expect(json.decode(Order, '{"item":"a","placedAt":"2030-05-17"}').quantity).toBe(1));`,
  });
  const report = JSON.parse(await run(folder, 'npx', 'jest', '--json', '--silent'));
  expect(report).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
});

test("the README's set-up and example work after `npm init` and `tsc --init`", async () => {
  const readme = read('README.md');
  const project = join(parent, 'from-readme');
  const shell = (command) => run(project, 'sh', '-c', command);
  mkdirSync(project);
  await shell('npm init -y && npm install --save-dev typescript@7.1.2 && npx tsc --init');

  const install = blocksUnder('Install', readme).at(-1);
  for (const command of install.text.trim().split('\n')) await shell(command);
  const [, target] = /`("target": "\w+")`/.exec(readme);
  const settings = readFileSync(join(project, 'tsconfig.json'), 'utf8');
  const [example, output] = blocksUnder('Example', readme);
  write(project, { 'tsconfig.json': settings.replace(/"target": "\w+"/, target), 'main.ts': example.text });

  expect(await shell('npx tsc && node main.js')).toBe(output.text);
});
