import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { t } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { app } from './hono.js';
import { Order } from './order.js';

const codecs = { 'application/json': json, 'application/yaml': yaml, 'application/msgpack': msgpack };
const types = Object.keys(codecs);
const sample = (name: string) => readFileSync(new URL(`../data/${name}`, import.meta.url));
const order = yaml.decode(Order, sample('order.yaml'));

let server: ReturnType<typeof serve>;
beforeAll(async () => {
  server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false });
  await once(server, 'listening');
});
afterAll(() => void server.close());

async function post(body: BodyInit, type: string, accept = '*/*') {
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/orders`;
  const response = await fetch(url, { method: 'POST', body, headers: { 'Content-Type': type, Accept: accept } });
  return { status: response.status, type: response.headers.get('Content-Type'), body: await response.arrayBuffer() };
}

test.each(types.flatMap((sent) => types.map((wanted) => [sent, wanted])))(
  'takes %s, answers %s',
  async (sent, wanted) => {
    const { status, type, body } = await post(codecs[sent].encode(order), sent, wanted);
    expect([status, type]).toEqual([201, wanted]);
    expect(codecs[wanted].decode(Order, body)).toStrictEqual(order);
  },
);

test('weighs Accept, and else answers in the format of the request', async () => {
  const typeFor = async (accept: string) =>
    (await post(sample('order.yaml'), 'Application/YAML; charset=utf-8', accept)).type;
  expect(await typeFor('application/json;q=0.5, application/msgpack')).toBe('application/msgpack');
  expect(await typeFor('*/*')).toBe('application/yaml');
});

test.each(types)('a faulty order is a 400 with its issues, in %s', async (wanted) => {
  const { status, body } = await post(sample('faulty.yaml'), 'application/yaml', wanted);
  const { issues } = codecs[wanted].decode(t.unknown, body);
  expect(status).toBe(400);
  expect(issues.map(({ code }) => code)).toEqual(['value', 'missing', 'type', 'hook', 'unknown_key']);
  expect(issues[2]).toMatchObject({ path: ['lines', 0, 'quantity'], line: 6, column: 15 });
  expect(issues[3]).not.toHaveProperty('cause');
});

test.each(types)('a body that is cut short is a 400, in %s', async (type) => {
  const { status, body } = await post(type.endsWith('msgpack') ? Uint8Array.of(0x81) : '{"id":', type);
  expect(status).toBe(400);
  expect(codecs[type].decode(t.unknown, body)).toEqual({ error: expect.stringMatching(/^(1:|byte )\d/), issues: [] });
});

test('another Content-Type is a 415', async () => {
  expect(await post('id=1', 'text/plain')).toMatchObject({ status: 415, type: 'application/json' });
});
