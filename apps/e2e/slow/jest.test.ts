import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { fixture, write } from './support/files.js';
import { jest, nestProject } from './support/nest-project.js';
import { entries } from './support/packages.js';
import { node } from './support/run.js';
import { expected, inferred } from './support/shop.js';

const imports = entries.map((entry, index) => `import * as entry${index} from '@objmap/${entry}';`).join('\n');
const spec = (engine) => `
  import * as shop from './shop';
  import { exercise } from './exercise';
  test('the formats', () => expect(exercise(shop)).toEqual(${JSON.stringify({ ...expected, engine })}));`;

let project: string;

beforeAll(async () => {
  project = await nestProject(11);
  write(join(project, 'library'), {
    'shop.ts': inferred,
    'exercise.ts': `// @ts-nocheck\n${fixture('exercise.js')}`,
    'job.ts': fixture('main-job.ts'),
    'node.spec.ts': spec('generated'),
    'job.spec.ts': `test('all five formats', () => {
      const log = jest.spyOn(console, 'log').mockImplementation();
      require('./job');
      expect(JSON.parse(log.mock.calls[0][0])).toMatchObject({ sameInTomlAndXml: [true, true], nativeTimestamp: true });
    });`,
    'realms.spec.ts': fixture('realms.spec.ts'),
    'entries.spec.ts': `${imports}
      test('each entry loads', () => {
        for (const entry of [${entries.map((_, index) => `entry${index}`)}]) expect(entry).toBeInstanceOf(Object);
      });`,
    // jsdom lacks two globals that every browser has.
    'text-codecs.ts': `import { TextDecoder, TextEncoder } from 'node:util';
      Object.assign(globalThis, { TextDecoder, TextEncoder });`,
    'browser.spec.ts': `import './text-codecs';${spec('closures')}`,
  });
});

test.each([
  ['node', ['entries', 'node', 'job', 'realms'], 6],
  ['jsdom', ['browser'], 1],
])('stock Jest with ts-jest passes under %s: %j', async (environment, names, passed) => {
  expect(await jest(11, `--env=${environment}`, ...names.map((name) => `library/${name}.spec.ts`))).toBe(passed);
});

// Without `skipLibCheck`, an import that the declarations cannot resolve is an error and not a silent `any`.
test.each([
  ['commonjs', 'node10'],
  ['node16', 'node16'],
])('every entry is typed under "module": "%s"', async (module, moduleResolution) => {
  const compilerOptions = { module, moduleResolution, target: 'es2022', strict: true, noEmit: true, types: ['node'] };
  write(project, {
    'library/entries.ts': imports,
    'typed.json': { compilerOptions, files: ['library/entries.ts', 'library/job.ts'] },
  });
  expect(await node(project, 'node_modules/typescript/bin/tsc', '-p', 'typed.json')).toBe('');
});
