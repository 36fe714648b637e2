import { DeclarationError, field, marshal, model, t, unmarshal, view, viewClass } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import {
  byFormat,
  expectRead,
  expectReadIssues,
  expectRoundTrip,
  expectWrite,
  expectWriteIssues,
  make,
  thrown,
} from '../support/formats.js';

const problemOf = (run) => thrown(DeclarationError, run).message;

describe('byFormat', () => {
  @model({ rename: 'snake_case', byFormat: { yaml: { rename: 'kebab-case' } } })
  class Job {
    @field(t.int) maxRuns = 1;
    @field(String, { byFormat: { msgpack: { name: 'n', aliases: ['nm'] }, json: { skip: true } } }) jobName = 'j';
  }
  const written = {
    plain: { max_runs: 1, job_name: 'j' },
    json: { max_runs: 1 },
    msgpack: { max_runs: 1, n: 'j' },
    yaml: { 'max-runs': 1, 'job-name': 'j' },
  };

  test('changes keys and skips for one format', () => {
    expectRoundTrip(Job, new Job(), byFormat({ ...written, other: written.plain }));
    expect(unmarshal(Job, { nm: 'x' }, { format: 'msgpack' }).jobName).toBe('x');
    expect(view(Job, { n: 'x' }, { format: 'msgpack' }).jobName).toBe('x');
  });

  test("a subclass's is merged with its base's", () => {
    @model({ byFormat: { json: { rename: 'PascalCase' }, yaml: {} } })
    class Nightly extends Job {}
    expect([json, yaml].map((codec) => codec.decode(t.unknown, codec.encode(new Nightly())))).toEqual([
      { MaxRuns: 1 },
      written.yaml,
    ]);
  });

  test("a fallback's tag follows the discriminator from one format to another", () => {
    @model({ discriminator: 'kind', byFormat: { yaml: { discriminator: '$type' } } })
    abstract class Shape {}
    @model({ tag: 'dot' })
    class Dot extends Shape {
      @field(t.literal('dot')) kind = 'dot' as const;
    }
    @model({ fallback: true })
    class Unknown extends Shape {}
    expectRoundTrip(Shape, new Dot(), byFormat({ yaml: { $type: 'dot' }, other: { kind: 'dot' } }));
    const read = yaml.decode(Shape, '$type: star\npoints: 5\n');
    expect(read).toBeInstanceOf(Unknown);
    expectWrite(read, byFormat({ yaml: { $type: 'star', points: 5 }, other: { kind: 'star', points: 5 } }));
  });

  test('mistakes are named', () => {
    class Clash {
      @field(String) a = '';
      @field(String, { byFormat: { yaml: { name: 'a' } } }) b = '';
    }
    class Capitals {
      @field(String, { byFormat: { JSON: { name: 'x' } } }) a = '';
    }
    @model({ byFormat: { json: { asAray: true, unknownKeys: 'error' } as never, yaml: { discriminator: 'k' } } })
    class Wrong {
      a = '';
    }
    expect(problemOf(() => marshal(new Clash()))).toContain('a has the key "a" too');
    expect(problemOf(() => json.encode(new Capitals()))).toContain("write the format's name as 'json'");
    expect(problemOf(() => marshal(new Wrong()))).toMatch(
      /did you mean "asArray".*"unknownKeys".*a discriminator belongs/s,
    );
  });
});

describe('asArray', () => {
  @model({ asArray: true })
  class Point {
    @field(t.int) x!: number;
    @field(t.optional(String)) label?: string;
    @field(t.int) weight = 1;
    @field({ skip: true }) cache = 0;
    @field(t.optional(String)) note?: string;
  }
  const point = make(Point, { x: 4 });

  test('writes the fields in order, with null for an inner one that is left out', () => {
    expectRoundTrip(Point, point, [4, null, 1]);
    expectRoundTrip(Point, point, [4], { skipDefaults: true });
  });

  test('reads either form, and missing items are missing keys', () => {
    for (const data of [[4], [4, null, null, null, 'extra'], { x: 4 }]) expectRead(Point, data, point);
    expect(view(Point, [4]).x).toBe(4);
  });

  test('issues have the index', () => {
    expectReadIssues(Point, [], [['missing', 0]]);
    expectReadIssues(
      Point,
      [4, [], 1, 'n', 'extra'],
      [
        ['type', 1],
        ['unknown_key', 4],
      ],
      { unknownKeys: 'error' },
    );
    expectWriteIssues(make(Point, { x: 4, weight: 'w' }), [['type', 2]]);
  });

  test('a nullable field is never left out, because null would read back as itself', () => {
    @model({ asArray: true, skipDefaults: true })
    class Pair {
      @field(t.nullable(t.int)) a: number | null = 5;
      @field(t.int) b = 0;
    }
    expectRoundTrip(Pair, make(Pair, { b: 1 }), [5, 1]);
  });

  test('a tag comes first', () => {
    @model({ discriminator: 'op', byFormat: { msgpack: { asArray: true } } })
    abstract class Command {}
    @model({ tag: 7 })
    class Move extends Command {
      @field(t.int) by = 2;
      @field(t.literal(7)) op = 7 as const;
    }
    expectRoundTrip(Command, new Move(), byFormat({ msgpack: [7, 2], other: { op: 7, by: 2 } }));
    expect(msgpack.safeDecode(Command, msgpack.encode([8]))).toMatchObject({ error: { issues: [{ path: [0] }] } });
  });

  test('a union picks the class that has a place for every item', () => {
    @model({ asArray: true })
    class One {
      @field(t.int) a = 0;
    }
    @model({ asArray: true })
    class Two {
      @field(t.int) a = 0;
      @field(t.int) b = 0;
    }
    expectRoundTrip(t.array(t.union(String, One, Two)), [new Two(), new One()], [[0, 0], [0]]);
  });

  test('a view class takes a list', () => {
    class Size extends viewClass({ width: t.int }, { asArray: true }) {}
    expect(new Size([3]).width).toBe(3);
  });

  test('what would move a field, or has no place, is refused', () => {
    @model({ asArray: true, unknownKeys: 'keep' })
    class Loose {
      unmarked = 1;
      @field(t.int, { groups: ['g'] }) a = 0;
      @field(t.int, { skipIf: () => true }) b = 0;
      @field(t.record(t.int), { flatten: true }) c = {};
    }
    expect(problemOf(() => marshal(new Loose()))).toMatch(/'keep'.*Loose\.unmarked.*groups.*skipIf.*flatten/s);
  });
});
