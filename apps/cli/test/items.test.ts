import { describe, expect, test } from 'vitest';
import { projects } from './project.js';
import { objmap } from './run.js';

const project = projects();

const files = {
  'row.ts': `import { field, t } from '@objmap/core'; export class Row { @field(t.int) id!: number; }`,
  'rows.json': '{"data": {"rows": [\n{"id": 1},\n{"id": "two"},\n{"id": tru}, {"id": 4.5}\n]}}',
  'feed.xml': '<rss><channel>\n<item><id>1</id></item>\n<item><id>two</id></item>\n</channel></rss>',
  'one.json': '{"v1.0": [[{"id": 12345678901234567890.5}]]}',
};
const run = (line, more = {}, env = {}) => objmap(project({ ...files, ...more }), line, env);

describe.concurrent('--items', () => {
  test('check reports every bad item with its whole path and its line', async () => {
    const { code, out } = await run('check rows.json -m row.ts --items data.rows --json');
    expect(code).toBe(1);
    expect(JSON.parse(out).map(({ code, line, path }) => [code, line, path.join('.')])).toEqual([
      ['type', 3, 'data.rows.1.id'],
      ['syntax', 4, ''],
      ['value', 4, 'data.rows.3.id'],
    ]);
  });

  test('check shows the source line of an XML item', async () => {
    const { out } = await run('check feed.xml -m row.ts --items channel/item');
    expect(out).toContain(
      'feed.xml:3:11 error: channel.item[1].id: expected an integer, got "two"\n  3 | <item><id>two',
    );
  });

  test('convert writes a document for each item, and a list even for one', async () => {
    expect((await run('convert feed.xml --items channel.item --to jsonl')).out).toBe('{"id":"1"}\n{"id":"two"}\n');
    expect((await run('convert one.json --items ["v1.0",0] --to json')).out).toBe(
      '[\n  {"id":12345678901234567890.5}\n]\n',
    );
  });

  test.for([
    ['check one.json -m row.ts --items .', 1, 'On the command line: --items PATH'],
    ['check rows.json -m row.ts --limit bytes=10', 1, 'On the command line: --items PATH'],
    ['convert feed.xml --to json --limit bytes=10', 1, 'On the command line: --items PATH'],
    ['convert feed.xml --to json --items @id', 2, 'names of elements'],
    ['convert feed.xml --to xml --items .', 2, 'holds one'],
    ['convert rows.json --from yaml --to json --items .', 2, '--items reads JSON and XML'],
    ['convert rows.json --to json --items [data', 2, 'a JSON list such as'],
  ])('%s says what is wrong', async ([line, code, words]) => {
    const result = await run(line);
    expect([result.code, result.out + result.err]).toEqual([code, expect.stringContaining(words)]);
  });

  test('a file of one line is not held in memory', { timeout: 60_000 }, async () => {
    const skipped = `"${'x'.repeat(1000)}",`.repeat(60_000);
    const more = { 'large.json': `{"skipped":[${skipped}0],"rows":[1,2]}` };
    const result = await run('convert large.json --items rows --to jsonl', more, {
      NODE_OPTIONS: '--max-old-space-size=40',
    });
    expect(result).toEqual({ code: 0, out: '1\n2\n', err: '' });
  });
});
