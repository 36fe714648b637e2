// A program may hold two copies of the core, as when a library of models has not upgraded. Each reads the other's models.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import * as core from '@objmap/core';
import * as json from '@objmap/json';
import * as msgpack from '@objmap/msgpack';
import * as yaml from '@objmap/yaml';
import ts from 'ts6';
import { describe, expect, test } from 'vitest';
import { optionsOf, samplesFor } from './samples.mjs';

const today = { core, json, msgpack, yaml };
const release = await import(pathToFileURL(process.env.OBJMAP_RELEASE).href);

function declareModels(copy, dialect) {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    experimentalDecorators: dialect === 'legacy',
  };
  const source = readFileSync(new URL('models.ts', import.meta.url), 'utf8');
  const exports = {};
  compileFunction(ts.transpileModule(source, { compilerOptions }).outputText, ['exports', 'require'])(
    exports,
    () => copy,
  );
  return exports;
}

test('the two copies share no code', () => {
  expect(release.core.field).not.toBe(today.core.field);
  expect(release.json.json).not.toBe(today.json.json);
});

describe.each([
  ["the release's models in today's packages", release, today],
  ["today's models in the release", today, release],
])('%s', (_, declarer, reader) => {
  describe.each([true, false])('with jit: %s', (jit) => {
    const { marshal, unmarshal, safeUnmarshal } = reader.core.createMapper({ jit });

    test.each(Object.entries(samplesFor(declarer.core)))('defineModel, t and hook: %s', (_, sample) => {
      const { type, value, sequence = [value] } = sample;
      for (const format of ['json', 'msgpack', 'yaml']) {
        const options = { ...optionsOf(sample, format), jit };
        for (const [writing, reading] of [
          [declarer, reader],
          [reader, declarer],
        ]) {
          const written = writing[format][format].encodeAll(sequence, { ...options, type });
          expect(reading[format][format].decodeAll(type, written, options), format).toStrictEqual(sequence);
        }
      }
    });

    describe.each(['standard', 'legacy'])('%s decorators', (dialect) => {
      const { Job, Backup, OtherJob, Point, Shouting, Version } = declareModels(declarer.core, dialect);
      const next = { kind: 'mail', job_name: 'notify', tries: 1, verbose: false };
      const data = { kind: 'backup', run_at: [60], needs: '1.10', verbose: true, files: 'a+', next, size: '0xff' };

      test('fields, subclasses, hooks, mixins and converters', () => {
        const job = unmarshal(Job, { ...data, title: 'nightly' });
        expect(job).toBeInstanceOf(Backup);
        expect(job.next).toBeInstanceOf(OtherJob);
        expect(job.needs).toStrictEqual(new Version([1, 10]));
        expect(job).toMatchObject({ runAt: [new Date(60_000)], files: /a+/, size: 255n, retries: 3, checked: true });
        expect(marshal(unmarshal(Job, { ...data, next: undefined, title: 'nightly' }))).toEqual({
          ...data,
          next: undefined,
          job_name: 'nightly',
          tries: 3,
        });
        expect(marshal(job.next)).toEqual(next);
      });

      test("a call's mixin reads through its context, and declines", () => {
        const nameOf = (title) => unmarshal(Job, { kind: 'a', title }, { mixins: [Shouting] }).jobName;
        expect([nameOf('!loud'), nameOf('quiet')]).toEqual(['LOUD', 'quiet']);
      });

      test('optIn and construct', () => {
        expect(unmarshal(Point, { x: 2, cache: 'sent' })).toStrictEqual(new Point(2));
        expect(marshal(new Point(2))).toEqual({ x: 2 });
      });

      test('issues, in an error that both copies recognize', () => {
        const { error } = safeUnmarshal(Job, { ...data, job_name: 'x', extra: 1, next: { ...next, tries: -1 } });
        expect(error).toBeInstanceOf(declarer.core.MappingError);
        expect(error.issues.map(({ code, path }) => `${code} ${path}`).sort()).toEqual([
          'hook next',
          'unknown_key extra',
          'value job_name',
        ]);
      });

      test('views and descriptions', () => {
        expect(reader.core.view(Job, { ...data, title: 'nightly' }, { jit }).runAt[0]).toEqual(new Date(60_000));
        expect(reader.core.describeModel(Backup)).toMatchObject({ tag: 'backup', discriminator: 'kind' });
        const names = (copy) => copy.core.describeModel(Backup).fields.map(({ name }) => name);
        expect(names(reader)).toEqual(names(declarer));
      });

      test("a subclass that the reader's copy declares", () => {
        class Restore extends Job {}
        const tag = `restore ${jit}`;
        reader.core.defineModel(Restore, { tag, fields: { from: declarer.core.t.array(reader.core.t.date) } });
        const job = unmarshal(Job, { kind: tag, title: 'undo', from: [60] });
        expect(job).toBeInstanceOf(Restore);
        expect(job).toMatchObject({ jobName: 'undo', from: [new Date(60_000)] });
      });
    });
  });
});
