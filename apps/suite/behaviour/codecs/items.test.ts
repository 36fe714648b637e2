import { Readable } from 'node:stream';
import { field, MappingError, ObjmapError, t, viewClass } from '@objmap/core';
import { json } from '@objmap/json';
import { xml } from '@objmap/xml';
import { describe, expect, test } from 'vitest';
import { make, thrown } from '../support/formats.js';

class User {
  @field(t.int) userId!: number;
  @field(String, { groups: ['admin'] }) role = 'guest';
  @field(t.optional(t.int), { secret: true }) pin?: number;
}

async function all(items) {
  const values = [];
  for await (const item of items) values.push(item);
  return values;
}

const at = ['data', 'user'];

describe.each([
  { name: 'json', codec: json },
  { name: 'xml', codec: xml.with({ root: 'export' }) },
])('decodeItems of $name', ({ codec }) => {
  const documentOf = (...user) => codec.encode({ data: { user } });
  const lineOf = (text, word) => text.split('\n').findIndex((line) => line.includes(word)) + 1;

  test('throws the error of a bad item, after the items before it', async () => {
    const text = documentOf({ userId: 1 }, { userId: 'two' }, { userId: 3 });
    const items = codec.decodeItems(User, [text], { at, source: 'users' });
    expect((await items.next()).value).toStrictEqual(make(User, { userId: 1 }));
    const error = await items.next().catch((thrown) => thrown);
    expect(error.message).toMatch(new RegExp(`^users:${lineOf(text, 'two')}:\\d+ data.user\\[1\\].userId: expected`));
  });

  test('gives a bad item to onError, and reads the rest', async () => {
    const errors = [];
    const text = documentOf({ userId: 'one' }, { userId: 2 }, {}, { userId: 4 });
    const users = await all(codec.decodeItems(User, text, { at, onError: (error) => errors.push(error) }));
    expect(users.map(({ userId }) => userId)).toEqual([2, 4]);
    expect(errors.map(({ issues }) => issues[0].path)).toEqual([0, 2].map((index) => [...at, index, 'userId']));
  });

  test("takes the codec's defaults, and refuses an unknown option at once", async () => {
    const snake = codec.with({ rename: 'snake_case' });
    expect(await all(snake.decodeItems(User, [documentOf({ user_id: 1 })], { at }))).toMatchObject([{ userId: 1 }]);
    thrown(ObjmapError, () => snake.decodeItems(User, [], { path: at }));
    thrown(ObjmapError, () => snake.decode(User, '', { at }));
  });

  test('pulls only what it needs, and closes its source when the loop ends early', async () => {
    const text = documentOf(...Array.from({ length: 1000 }, (_, userId) => ({ userId })));
    const chunks = text.match(/.{1,50}/gs);
    let pulled = 0;
    let isCancelled = false;
    const web = new ReadableStream({
      pull: (controller) => controller.enqueue(Buffer.from(chunks[pulled++])),
      cancel() {
        isCancelled = true;
      },
    });
    const node = Readable.from(chunks);
    for (const source of [web, node]) for await (const _ of codec.decodeItems(User, source, { at })) break;
    expect([isCancelled, node.destroyed, pulled < 10]).toEqual([true, true, true]);
  });

  test('closes its source after an error', async () => {
    const source = Readable.from([documentOf({}), ' ', ' ']);
    await expect(all(codec.decodeItems(User, source, { at }))).rejects.toThrow(MappingError);
    expect(source.destroyed).toBe(true);
  });

  test('a protected field stays protected', async () => {
    const text = documentOf({ userId: 1, role: 'admin' });
    const [user] = await all(codec.decodeItems(User, text, { at, unknownKeys: 'keep' }));
    expect([user.role, codec.encode(user).includes('admin')]).toEqual(['guest', false]);
    expect(await all(codec.decodeItems(User, text, { at, groups: ['admin'] }))).toMatchObject([{ role: 'admin' }]);
  });

  test('no report quotes a secret, however the text around it is damaged', async () => {
    const text = documentOf({ userId: 1, pin: 'hunter2' }, { userId: 2 });
    const start = text.indexOf('hunter2');
    let reportCount = 0;
    for (const damage of ['', '"', '"}', '"},', '"}]', '"}]}}', '" ', '\\', '<', '&', '</pin>', '</pin></user><']) {
      const reports = [];
      const note = (report) => reports.push(report, report.message, String(report.cause));
      const damaged = text.slice(0, start) + damage + text.slice(start);
      await all(codec.decodeItems(User, damaged, { at, onError: note, onWarning: note })).catch(note);
      expect(JSON.stringify(reports), damage).not.toContain('hunter');
      if (reports.length > 0) reportCount++;
    }
    expect(reportCount).toBe(12);
  });

  test('`messages` and `quoteValues` hold, for the items and for the way to them', async () => {
    const text = documentOf({ userId: 'first' });
    const reports = [];
    const note = ({ message }) => reports.push(message);
    const read = (options) => all(codec.decodeItems(User, text, { at, onWarning: note, ...options })).catch(note);
    await read({ quoteValues: false });
    await read({ messages: () => 'Wrong' });
    await read({ messages: () => 'Wrong', at: ['user'] });
    expect(reports).toEqual([expect.not.stringContaining('first'), ...Array(2).fill(expect.stringMatching(/Wrong$/))]);
  });

  test('large integers and decimals are exact', async () => {
    const Sum = t.object({ id: t.bigint, amount: t.decimal });
    const sum = { id: 2n ** 63n + 1n, amount: '19.900000000000000001' };
    const text = codec.encode({ sum: [sum, sum] }, { type: t.object({ sum: t.array(Sum) }) });
    expect(await all(codec.decodeItems(Sum, text, { at: ['sum'] }))).toEqual([sum, sum]);
  });

  test("a view's error has the item's whole path and its line", async () => {
    class UserView extends viewClass({ userId: t.int }) {}
    const text = documentOf({ userId: 1 }, { userId: 'two' });
    const [, second] = await all(codec.decodeItems(UserView, text, { at }));
    const [issue] = thrown(MappingError, () => second.userId).issues;
    expect(issue).toMatchObject({ path: [...at, 1, 'userId'], line: lineOf(text, 'two') });
  });
});
