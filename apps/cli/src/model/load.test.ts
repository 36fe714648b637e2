import { join } from 'node:path';
import { marshal, unmarshal } from '@objmap/core';
import { expect, test } from 'vitest';
import { projects } from '../../test/project.js';
import { UsageError } from '../usage-error.js';
import { loadModel } from './load.js';

const project = projects();
const tsconfig = (compilerOptions) => JSON.stringify({ compilerOptions });
const load = (files, reference, install = true) => loadModel(join(project(files, install), reference));
const data = { at: '2030-01-02T03:04:05.000Z' };

/** A model that records, as its default, the dialect that its decorators were called in. */
const model = `import { field } from '@objmap/core';
let seen = '';
const spy = (_: unknown, key: unknown) => { seen = typeof key === 'object' ? 'standard' : 'legacy'; };
export class Visit { @field(Date) at!: Date; @spy @field(String) dialect = seen; }`;
const legacy = tsconfig({ experimentalDecorators: true });

test.each([
  ['standard', 'no tsconfig', {}],
  ['standard', 'a CommonJS package', { 'package.json': '{ "type": "commonjs" }', 'tsconfig.json': '{ /* none */ }' }],
  ['legacy', 'an inherited option', { 'base.json': legacy, 'tsconfig.json': '{ "extends": "./base.json" }' }],
  ['legacy', 'the nearest tsconfig', { 'tsconfig.json': '{}', 'src/tsconfig.json': legacy }],
  ['legacy', 'a reference', { 'app.json': legacy, 'tsconfig.json': '{"files":[],"references":[{"path":"app.json"}]}' }],
])('decorators are %s with %s', async (dialect, _, files) => {
  const Visit = await load({ ...files, 'src/visit.ts': model }, 'src/visit.ts#Visit');
  expect({ ...unmarshal(Visit, data) }).toEqual({ at: new Date(data.at), dialect });
});

test('emitDecoratorMetadata gives fields their types', async () => {
  const files = {
    'tsconfig.json': tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true }),
    'visit.ts': `import 'reflect-metadata'; import { field } from '@objmap/core';
      export class Visit { @field() at!: Date; }`,
  };
  expect(unmarshal(await load(files, 'visit.ts'), data).at).toEqual(new Date(data.at));
});

test('imports resolve as they do for tsc, and may form a cycle', async () => {
  const files = {
    'tsconfig.json': tsconfig({ paths: { '~/*': ['./src/*'] } }),
    'src/team.ts': `import { field, t } from '@objmap/core'; import { Player } from './player.js';
      import { Role, Unused } from '~/role'; import names from './names.json';
      export class Team { @field(() => Player) lead!: Player; @field(t.enum(Role)) role = Role.Home; name = names[0];
        declare unused: Unused; }`,
    'src/player.ts': `import { field, t } from '@objmap/core'; import { Team } from './team';
      export class Player { @field(t.optional(() => Team)) team?: Team; }`,
    'src/role/index.ts': 'export enum Role { Home, Away } export interface Unused {}',
    'src/names.json': '["Reds"]',
  };
  const Team = await load(files, 'src/team.ts#Team');
  expect(marshal(unmarshal(Team, { lead: {}, role: 'Away' }))).toEqual({ lead: {}, role: 'Away', name: 'Reds' });
});

const define = 'class Visit {} defineModel(Visit, { fields: { at: Date } });';

test.each([
  ['visit.mjs', `import { defineModel } from '@objmap/core'; ${define} export default await Visit;`],
  ['visit.cjs', `const { defineModel } = require('@objmap/core'); ${define} module.exports = Visit;`],
  ['visit.js', `const { defineModel } = require('@objmap/core'); ${define} module.exports = { Visit };`],
  ['decorated.js', `import { field } from '@objmap/core'; export class Visit { @field(Date) at; }`],
  ['c#/visit.mts', `import { t } from '@objmap/core'; export const Root = t.object({ at: Date }), other = 1;`],
])('%s loads, whether or not objmap is installed beside it', async (file, source) => {
  for (const install of [true, false]) {
    expect(unmarshal(await load({ [file]: source }, file, install), data).at).toEqual(new Date(data.at));
  }
});

test.each([
  ['m.ts#C', 'export class A {} export class B {}', /m\.ts has no export C; it exports A, B$/],
  ['m.ts', 'export class A {} export class B {}', /say which export is the model, as .*m\.ts#Name; it exports A, B$/],
  ['a.yaml', '', /a\.yaml is not a TypeScript or JavaScript file$/],
  ['other.ts#A', '', /there is no file .*other\.ts$/],
  ['m.ts#A', 'export const A = 5;', /cannot use .*m\.ts#A as a model/],
  ['m.ts#A', '\nexport class {', /cannot compile .*m\.ts\n.*2 \| export class \{/s],
  ['m.ts#A', "import './gone';", /cannot load .*m\.ts: Cannot find module '\.\/gone'$/],
  ['m.ts#A', "throw new Error('no database');", /cannot load .*m\.ts: no database$/],
])('%s with %j is refused with the cause', async (reference, source, message) => {
  const error = await load({ 'm.ts': source, 'a.yaml': '' }, reference).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(message);
});
