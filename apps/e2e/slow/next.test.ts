import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixture, write } from './support/files.js';
import { lockedProject } from './support/locked-project.js';
import { node } from './support/run.js';
import { expected, explicit } from './support/shop.js';

/** The settings of `create-next-app`. None of them is about decorators. */
const compilerOptions = {
  target: 'ES2017',
  lib: ['dom', 'dom.iterable', 'esnext'],
  allowJs: true,
  skipLibCheck: true,
  strict: true,
  noEmit: true,
  esModuleInterop: true,
  module: 'esnext',
  moduleResolution: 'bundler',
  resolveJsonModule: true,
  isolatedModules: true,
  jsx: 'react-jsx',
};

const page = `import { exercise } from '../exercise.js';
import { members } from '../members';
import * as shop from '../shop';

export default function Page() {
  return <pre>{encodeURIComponent(JSON.stringify({ shop: exercise(shop), members: members() }))}</pre>;
}`;

const layout = `export default function Layout({ children }: { children: React.ReactNode }) {
  return <html lang="en"><body>{children}</body></html>;
}`;

test.each([
  ['no decorator setting', {}],
  ['experimentalDecorators', { experimentalDecorators: true }],
])('a new Next.js project with %s', async (_, settings) => {
  const folder = write(await lockedProject('next', ['nest']), {
    'tsconfig.json': { compilerOptions: { ...compilerOptions, ...settings }, include: ['*.ts', 'app'] },
    'shop.ts': explicit,
    'members.ts': fixture('members.ts'),
    'exercise.js': fixture('exercise.js'),
    'app/layout.tsx': layout,
    'app/server/page.tsx': page.replaceAll('../', '../../'),
    'app/page.tsx': `'use client';\n${page}`,
  });
  await node(folder, 'node_modules/next/dist/bin/next', 'build');

  for (const file of ['index.html', 'server.html']) {
    const html = readFileSync(join(folder, '.next/server/app', file), 'utf8');
    const { shop, members } = JSON.parse(decodeURIComponent(/<pre>(.*?)<\/pre>/.exec(html)[1]));
    expect(shop).toEqual({ ...expected, engine: 'generated' });
    expect(members).toEqual({
      written: { user_name: 'bea', is_admin: false, name_length: 3, shout: 'BEA', since: 1970 },
      tooShort: ['value'],
      checked: ['hook'],
    });
  }
});
