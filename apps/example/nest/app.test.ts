import { afterAll, beforeAll, expect, test } from 'vitest';
// The built app, because it needs tsc's legacy decorators and their metadata.
import { createApp } from '../dist/nest/app.js';

const app = await createApp();
beforeAll(() => app.listen(0, '127.0.0.1'));
afterAll(() => app.close());

async function call(method: string, path: string, body?: unknown) {
  const headers = { 'Content-Type': 'application/json' };
  const response = await fetch(`${await app.getUrl()}/members${path}`, { method, headers, body: JSON.stringify(body) });
  return { status: response.status, body: await response.json() };
}

const sent = { id: 99, full_name: 'Potter', joined_at: '2030-05-17', password: 'secret' };
const answered = { id: 1, full_name: 'Potter', joined_at: '2030-05-17T00:00:00.000Z', join_year: 2030 };

test('handlers get instances and numbers, and answers follow the model', async () => {
  expect(await call('PUT', '', [sent])).toEqual({ status: 200, body: [answered] });
  expect(await call('POST', '', sent)).toEqual({ status: 201, body: { ...answered, id: 2 } });
  expect(await call('GET', '/1')).toEqual({ status: 200, body: answered });
  expect((await call('GET', '?limit=1')).body).toEqual([answered]);
  expect((await call('GET', '')).body).toHaveLength(2);
});

test('a bad body is a 400 with every issue', async () => {
  const { status, body } = await call('POST', '', { full_name: 7, joined_at: 'soon' });
  expect(status).toBe(400);
  expect(body.issues).toMatchObject([
    { code: 'type', path: ['full_name'] },
    { code: 'value', path: ['joined_at'] },
    { code: 'missing', path: ['password'] },
  ]);
});

test('so is a bad item of a list, and a bad parameter', async () => {
  const list = await call('PUT', '', [sent, { ...sent, password: null }]);
  expect(list).toMatchObject({ status: 400, body: { issues: [{ path: [1, 'password'] }] } });
  const message = ['id: expected a number, got "one"'];
  expect(await call('GET', '/one')).toMatchObject({ status: 400, body: { message } });
});

test('the OpenAPI document describes requests and answers', async () => {
  const { schemas } = (await (await fetch(`${await app.getUrl()}/docs-json`)).json()).components;
  expect(schemas.Member.required).toEqual(Object.keys(answered));
  expect(schemas.MemberInput.required).toEqual(['full_name', 'joined_at', 'password']);
});
