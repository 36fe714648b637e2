// Builds the files of the guide to forms with the real libraries, and fills the forms in.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../playground/test/chromium.mjs';
import { fixture, write } from './support/files.js';
import { filesIn } from './support/guide.js';
import { lockedProject } from './support/locked-project.js';
import { node, start } from './support/run.js';

const compilerOptions = {
  target: 'es2022',
  lib: ['dom', 'dom.iterable', 'esnext'],
  module: 'esnext',
  moduleResolution: 'bundler',
  jsx: 'react-jsx',
  strict: true,
  skipLibCheck: true,
};

const fixtures = (...names) => Object.fromEntries(names.map((name) => [name, fixture(`forms/${name}`)]));
const shared = { ...filesIn('guide/forms.md', 'signup.ts', 'input.tsx'), ...fixtures('described.ts') };

const written = { full_name: 'Kit', birth_date: '1990-05-17', home_address: { post_code: '01500' }, wants_news: false };
const submitted = { areInstances: true, password: 'correct horse', written };

let browser: Awaited<ReturnType<typeof launchChromium>>;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Starts a server that prints its address, until the test ends. */
async function serve(folder, ...args) {
  const server = start(folder, ...args);
  onTestFinished(() => void server.kill());
  let output = '';
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    output += chunk;
    const address = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(output);
    if (address) return address[0];
  }
  throw new Error(`The server did not start:\n${output}`);
}

async function fill(page, values) {
  for (const [name, value] of Object.entries(values)) await page.fill(`[name="${name}"]`, value);
  await page.click('button');
}

/** Waits until exactly these messages stand beside their inputs. */
function expectMessages(page, messages) {
  const shown = () =>
    page.$$eval('p > input', (inputs) =>
      inputs.map((input) => [input.name, input.nextElementSibling.textContent]).filter(([, message]) => message),
    );
  return expect.poll(async () => Object.fromEntries(await shown()), { timeout: 60_000 }).toEqual(messages);
}

/** Submits a form blank, then with mistakes, and then as it should be. */
async function fillIn(page) {
  await fill(page, {});
  const postCode = { 'homeAddress.postCode': 'Saisissez cinq chiffres' };
  await expectMessages(page, {
    fullName: 'Obligatoire',
    password: 'Obligatoire',
    birthDate: 'Obligatoire',
    'homeAddress.postCode': 'Obligatoire',
  });
  await fill(page, { fullName: ' K ', password: 'hunter2', birthDate: '1990-05-17', 'homeAddress.postCode': '15' });
  await expectMessages(page, { fullName: 'Au moins 2 caractères', password: 'Au moins 12 caractères', ...postCode });
  await fill(page, {
    fullName: ' Kit ',
    password: 'correct horse',
    birthDate: '1990-05-17',
    'homeAddress.postCode': '01500',
  });
}

describe.each([
  ['standard', {}, filesIn('reference/toolchains.md', 'vite.config.js')],
  ['legacy', { experimentalDecorators: true }, {}],
])('an application with %s decorators', (dialect, settings, viteConfig) => {
  let folder: string;
  const tool = (path, ...args) => node(folder, join('../node_modules', path), ...args);

  beforeAll(async () => {
    folder = write(join(await lockedProject('forms', ['nest']), dialect), {
      ...shared,
      ...filesIn('guide/forms.md', 'hook-form.tsx', 'tanstack-form.tsx'),
      ...fixtures('main.tsx', 'form-types.ts', 'calls.ts'),
      ...viteConfig,
      'tsconfig.json': { compilerOptions: { ...compilerOptions, ...settings }, include: ['*.ts', '*.tsx'] },
      'index.html': '<meta charset="utf-8"><body><script type="module" src="./main.tsx"></script>',
    });
    await tool('vite/bin/vite.js', 'build');
  });

  test('compiles with its declarations, and no misspelled field does', async () => {
    await tool('typescript/bin/tsc', '--declaration', '--emitDeclarationOnly', '--outDir', 'types');
    expect(readFileSync(join(folder, 'types/form-types.d.ts'), 'utf8').match(/.*\bany\b.*/g)).toBeNull();
  });

  test.each(['hook-form', 'tanstack-form'])('Chromium fills in the %s', async (name) => {
    const address = await serve(folder, '../node_modules/vite/bin/vite.js', 'preview', '--host', '127.0.0.1');
    const page = await browser.newPage();
    await page.goto(`${address}/#${name}`);
    await fillIn(page);
    expect(JSON.parse(await page.textContent('output'))).toEqual(submitted);
  });

  test('tRPC and Fastify get instances, and send no password', async () => {
    await tool('vite/bin/vite.js', 'build', '--ssr', 'calls.ts', '--outDir', 'server');
    const typed = { fullName: 'Kit', birthDate: '1990-05-17', homeAddress: { postCode: '01500' }, wantsNews: false };
    const message = 'password: expected at least 12 characters, got a secret value';
    expect(JSON.parse(await node(folder, 'server/calls.js'))).toEqual({
      typed,
      derived: typed,
      transformed: typed,
      renamed: written,
      refusal: 'BAD_REQUEST',
      posted: { status: 200, body: written },
      refused: { status: 400, body: expect.objectContaining({ message }) },
      received: [submitted, submitted, submitted],
    });
  });
});

test('Chromium fills in the form of a server action of Next.js', async () => {
  const folder = write(join(await lockedProject('next', ['nest']), 'signup'), {
    ...shared,
    ...filesIn('guide/forms.md', 'app/actions.ts', 'app/page.tsx'),
    'tsconfig.json': { compilerOptions },
    'app/layout.tsx': `export default ({ children }: { children: React.ReactNode }) => <html><body>{children}</body></html>;`,
    'app/welcome/page.tsx': 'export default () => <h1>Welcome</h1>;',
    'save.ts': `import { writeFile } from 'node:fs/promises';
      import { described } from './described';
      import type { Signup } from './signup';
      export const save = (signup: Signup) => writeFile('saved.json', JSON.stringify(described(signup)));`,
  });
  const next = '../node_modules/next/dist/bin/next';
  await node(folder, next, 'build');
  const page = await browser.newPage();
  await page.goto(await serve(folder, next, 'start', '--hostname', '127.0.0.1', '--port', '0'));
  await fillIn(page);
  await page.waitForSelector('h1');
  expect(JSON.parse(readFileSync(join(folder, 'saved.json'), 'utf8'))).toEqual(submitted);
});

describe('a subclass in a package that has no side effects', () => {
  const imports = "import { model, safeUnmarshal, t } from '@objmap/core';";
  const square = "@model({ tag: 'square' }) export class Square extends Shape {}";

  async function messageOf(type, sideEffects, tag) {
    const folder = write(join(await lockedProject('forms', ['nest']), 'shapes'), {
      'tsconfig.json': { compilerOptions: { experimentalDecorators: true } },
      'shapes/package.json': { type: 'module', sideEffects },
      'shapes/shape.ts': `${imports} @model({ discriminator: 'kind' }) export class Shape {} ${square}`,
      'shapes/disc.ts': `${imports} import { Shape } from './shape'; @model({ tag: 'disc' }) export class Disc extends Shape {}`,
      'shapes/index.ts': "export * from './shape'; export * from './disc';",
      'main.ts': `${imports} import { Disc, Shape, Square } from './shapes/index';
        console.log(safeUnmarshal(${type}, { kind: '${tag}' }).error?.message ?? 'read');`,
    });
    await node(folder, '../node_modules/vite/bin/vite.js', 'build', '--ssr', 'main.ts');
    return node(folder, 'dist/main.js');
  }

  test.each([
    ['is dropped by Vite, and the error says so', 'Shape', false, 'disc', 'dropped by a bundler'],
    ["stays in its base's module", 'Shape', false, 'square', 'read'],
    ['stays if a union names it', 't.union(Square, Disc)', false, 'disc', 'read'],
    ['stays if it is listed', 'Shape', ['./index.ts', './disc.ts'], 'disc', 'read'],
  ])('%s', async (_, type, sideEffects, tag, message) => {
    expect(await messageOf(type, sideEffects, tag)).toContain(message);
  });
});
