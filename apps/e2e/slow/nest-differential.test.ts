// One application runs three times: under Nest's own pipe, serializer and Swagger; under objmap's with no class moved;
// and with its classes moved. The differences that are allowed here are those that docs/guide/nestjs.md lists.
import { cpSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { root, write } from './support/files.js';
import { compilerOptions, type NestVersion, nestProject } from './support/nest-project.js';
import { node } from './support/run.js';

const fixture = join(root, 'apps/e2e/slow/fixtures/nest-differential');

async function runAllThree(version: NestVersion) {
  const project = await nestProject(version);
  for (const stage of ['before', 'after']) {
    const folder = join(project, stage);
    cpSync(fixture, folder, { recursive: true });
    renameSync(join(folder, `models.${stage}.ts`), join(folder, 'models.ts'));
  }
  const options = { ...compilerOptions(version), outDir: '.', declaration: false };
  write(project, { 'differential.json': { compilerOptions: options, files: ['before/main.ts', 'after/main.ts'] } });
  expect(await node(project, 'node_modules/typescript/bin/tsc', '-p', 'differential.json')).toBe('');

  const start = async (stage: string, setUp: string) => JSON.parse(await node(project, `${stage}/main.js`, setUp));
  return {
    nest: await start('before', 'nest'),
    unmoved: await start('before', 'objmap'),
    moved: await start('after', 'objmap'),
  };
}

/** Nest's answers, with those changed that differ as soon as the interceptor is in place. */
function afterFirstStep(answers, version: NestVersion) {
  const expected = structuredClone(answers);
  for (const platform of ['Express', 'Fastify']) {
    const bytes = expected[`${platform}: result plain-bytes`];
    bytes.body = { bytes: 'YWI=', link: 'https://example.org/' };
    expected[`${platform}: result plain-bigint`] = { ...bytes, body: { id: '7' } };
  }
  // Nest 11's serializer breaks a subscription.
  const event = { data: { joined: { name: 'Kit', joinedAt: '2030-01-02T03:04:05.000Z' } } };
  if (version === 11) expected['GraphQL: subscription'] = event;
  return expected;
}

/** An answer with each list of reasons reduced to the fields that it names, because the libraries word them differently. */
function withoutWording(answer) {
  const fieldOf = (message: string) => /^(?:[\w.]+: (?=email must)|(?:\w+\.)*)(\w+)/.exec(message)?.[1];
  const reduce = (key: string, value) => {
    if (key === 'issues') return undefined;
    return key === 'message' && Array.isArray(value) ? [...new Set(value.map(fieldOf))] : value;
  };
  return JSON.parse(JSON.stringify(answer, reduce));
}

const mapAnswers = (answers, change) =>
  Object.fromEntries(Object.entries(answers).map(([name, answer]) => [name, change(answer)]));

describe.each([11, 12] as const)('on Nest %i', (version) => {
  let runs: Awaited<ReturnType<typeof runAllThree>>;
  beforeAll(async () => {
    runs = await runAllThree(version);
  }, 600_000);

  test("under Nest's own set-up, just the bad requests fail", () => {
    const hasFailed = (answer) => Boolean(answer.status >= 400 || answer.error || answer.errors || answer.body?.errors);
    const names = Object.keys(runs.nest.answers);
    const failed = names.filter((name) => hasFailed(runs.nest.answers[name]));
    expect(failed).toEqual(names.filter((name) => /: (bad|result plain-bigint|result refused)/.test(name)));
    expect(runs.nest.answers.template.body).toBe('2030 Kit 2030-01-02T03:04:05.000Z undefined 8\n');
  });

  test('with no class moved, the answers and the documents are the same', () => {
    expect(runs.unmoved.answers).toEqual(afterFirstStep(runs.nest.answers, version));
    expect(runs.unmoved.documents).toEqual(runs.nest.documents);
  });

  test('with the classes moved, only the reasons for a refusal differ', () => {
    const expected = mapAnswers(afterFirstStep(runs.nest.answers, version), withoutWording);
    for (const transport of ['gateway', 'microservice']) {
      // Nest says only "Internal server error".
      expected[`${transport}: bad class`] = { error: { status: 'error', ...expected['Express: bad class'].body } };
    }
    for (const platform of ['Express', 'Fastify']) {
      // class-validator blames the fields that a text lacks.
      expected[`${platform}: bad text for a key of the body`].body.message = ['address'];
    }
    expect(mapAnswers(runs.moved.answers, withoutWording)).toEqual(expected);
    expect(JSON.stringify(runs.moved.answers)).not.toContain('hidden');
  });

  test('with the classes moved, the documents have the same operations, and describe what is sent', () => {
    const outline = ({ paths }) =>
      mapAnswers(paths, (item) =>
        mapAnswers(item, ({ operationId, parameters, requestBody, responses }) => ({
          operationId,
          parameters: parameters
            .map(({ name, in: place, required, description }) => [place, name, required, description])
            .sort(),
          hasBody: Boolean(requestBody),
          statuses: Object.keys(responses),
        })),
      );
    for (const [index, document] of runs.moved.documents.entries()) {
      expect(outline(document)).toEqual(outline(runs.nest.documents[index]));

      const { paths, components } = document;
      const follow = ({ $ref }) => components.schemas[$ref.split('/').at(-1)];
      const responseOf = (path) => follow(paths[path].get.responses[200].content['application/json'].schema);
      const sentBy = (route) => runs.moved.answers[`Express: result ${route}`].body;
      const keysOf = ({ properties: { photo: _, ...alwaysSent } }) => Object.keys(alwaysSent);
      expect(keysOf(responseOf('/results/instance'))).toEqual(Object.keys(sentBy('instance')));
      expect(keysOf(follow(responseOf('/results/page').properties.data.items))).toEqual(
        Object.keys(sentBy('page').data[0]),
      );

      expect(components.schemas.Member).toMatchObject({
        description: 'Somebody who has signed up',
        properties: {
          name: { description: 'The full name' },
          role: { allOf: [{ $ref: '#/components/schemas/Role' }] },
        },
      });
      expect(paths['/parameters/query'].get.parameters).toContainEqual(
        expect.objectContaining({ name: 'near', style: 'deepObject' }),
      );
    }
  });
});
