import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { field, model, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { dataFolder, needsData, readData } from '../../core/test/public-data.js';
import { yaml } from './index.js';

const Strings = t.array(String);

@model({ rename: 'snake_case' })
class Service {
  @field(t.optional(String)) image?: string;
  @field(t.optional(t.union(String, Strings))) command?: string | string[];
  @field(t.union(Strings, t.record(t.object({ condition: String })))) dependsOn = [];
  @field(t.record(String)) environment = {};
  @field(Strings) ports = [];
  @field(String) restart = 'no';
  @field(Boolean) tty = false;
}

class Compose {
  @field(t.record(Service)) services!: Record<string, Service>;
}

@model({ discriminator: 'kind' })
abstract class Resource {
  @field(String) apiVersion!: string;
  @field(t.object({ name: String, labels: t.optional(t.record(String)) })) metadata;
}

@model({ tag: 'Service' })
class ServiceResource extends Resource {
  @field(t.object({ ports: t.array(t.object({ port: t.int })), selector: t.record(String) })) spec;
}

class Container {
  @field(String) image!: string;
  @field(t.array(t.object({ containerPort: t.int }))) ports = [];
}

const Workload = t.object({
  replicas: t.int,
  template: t.object({ spec: t.object({ containers: t.array(Container) }) }),
});

@model({ tag: 'Deployment' })
class Deployment extends Resource {
  @field(Workload) spec;
}

@model({ tag: 'StatefulSet' })
class StatefulSet extends Resource {
  @field(Workload) spec;
}

@model({ tag: 'PodDisruptionBudget' })
class Budget extends Resource {
  @field(t.object({ minAvailable: t.union(t.int, String) })) spec;
}

function* leaves(data) {
  for (const [key, value] of Object.entries(data)) {
    if (value && typeof value === 'object') yield* leaves(value);
    else yield [data, key];
  }
}

function changedLines(before, after) {
  const [old, lines] = [before.split('\n'), after.split('\n')];
  expect(lines).toHaveLength(old.length);
  return lines.filter((line, index) => line !== old[index]);
}

describe.skipIf(!dataFolder)(`real files${needsData}`, () => {
  const names = dataFolder ? readdirSync(join(dataFolder, 'real-world'), { recursive: true }) : [];
  const files = names.filter((name) => /\.ya?ml$/.test(name));
  const read = (name) => readData('real-world', name);

  test('are all there', () => {
    expect(files).toHaveLength(6);
  });

  for (const name of files) {
    test(`${name} reads as the yaml library reads it, and is written back equal`, () => {
      const documents = yaml.decodeAll(t.unknown, read(name));
      expect(documents).toEqual(parseAllDocuments(read(name), { merge: true }).map((document) => document.toJS()));
      expect(yaml.decodeAll(t.unknown, yaml.encodeAll(documents))).toEqual(documents);
    });

    test(`${name}: an update of each document alters no line, or just the one`, () => {
      for (const text of read(name).split(/^(?=---)/m)) {
        const data = yaml.decode(t.unknown, text);
        expect(yaml.update(text, data, { type: t.unknown })).toBe(text);
        // Values that an anchor shares, and text of several lines, have tests of their own.
        const [holder, key] = [...leaves(data)].findLast(([holder, key]) => /^[^\n]+$/.test(holder[key]));
        holder[key] = 'changed';
        const updated = yaml.update(text, data, { type: t.unknown });
        expect(changedLines(text, updated)).toEqual([expect.stringContaining('changed')]);
        expect(yaml.decode(t.unknown, updated)).toEqual(data);
      }
    });
  }

  test('Compose files read into a model, merges included', () => {
    const { web } = yaml.decode(Compose, read('compose-flask/compose.yaml')).services;
    expect(web).toBeInstanceOf(Service);
    expect(web).toMatchObject({ tty: true, dependsOn: { redis: { condition: 'service_started' } } });
    const { server } = yaml.decode(Compose, read('compose-redash-setup/compose.yaml')).services;
    expect(server).toMatchObject({ restart: 'always', environment: { REDASH_WEB_WORKERS: '4' } });
  });

  test('a Compose file is updated through a model that knows only part of it', () => {
    const text = read('compose-redash-setup/compose.yaml');
    const compose = yaml.decode(Compose, text);
    expect(yaml.update(text, compose)).toBe(text);
    compose.services.redis.image = 'redis:8';
    expect(changedLines(text, yaml.update(text, compose))).toEqual(['    image: redis:8']);
    compose.services.worker.restart = 'no';
    expect(yaml.update(text, compose)).toBe(`${text.replace('redis:7-alpine', 'redis:8')}    restart: "no"\n`);
  });

  test('Kubernetes resources read by kind', () => {
    const guestbook = yaml.decodeAll(Resource, read('k8s-examples/guestbook-all-in-one.yaml'));
    expect(guestbook.map((item) => item.constructor)).toEqual(Array(3).fill([ServiceResource, Deployment]).flat());
    expect(guestbook[5].spec.replicas).toBe(3);
    const database = yaml.decodeAll(Resource, read('k8s-examples/cockroachdb-statefulset.yaml'));
    expect(database.map((item) => item.constructor)).toEqual([ServiceResource, ServiceResource, Budget, StatefulSet]);
    expect(database[2].spec.minAvailable).toBe('67%');
    expect(database[3].spec.template.spec.containers[0].ports[0]).toEqual({ containerPort: 26257 });
  });
});
