import { readFileSync } from 'node:fs';
import { field, hook, t, view } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import { Search, Status, User } from './samples/twitter.js';
import './support/formats.js';

const folder = process.env.OBJMAP_DATA;
const load = (name) => readFileSync(`${folder}/benchmark/${name}.json`, 'utf8');

describe.skipIf(!folder)('public documents (skipped unless OBJMAP_DATA names their folder)', () => {
  test('twitter.json goes through typed classes and all three formats, and comes back equal', () => {
    const text = load('twitter');
    const strict = { unknownKeys: 'error' };
    const search = json.decode(Search, text, strict);
    expect(search.statuses).toHaveLength(100);
    expect(search.statuses[0]).toBeInstanceOf(Status);
    expect(search.statuses[0].user).toBeInstanceOf(User);
    expect(search.statuses[0].createdAt).toEqual(new Date('2014-08-31T00:29:15Z'));

    const last = [yaml, msgpack].reduce((value, codec) => codec.decode(Search, codec.encode(value), strict), search);
    expect(last).toStrictEqual(search);

    // JSON.parse would round the long ids, so they are compared as text.
    const exactly = (source) => JSON.parse(source.replace(/^(\s*"\w+": )(\d{16,})/gm, '$1"#$2"'));
    expect(exactly(json.encode(last))).toStrictEqual(exactly(text));
  });

  test('a view of citm_catalog.json converts only what lies on the path that is read', () => {
    class Area {
      @field(t.int) areaId!: number;
      @field(t.array(t.int)) blockIds!: number[];
    }
    class SeatCategory {
      @field(t.array(Area)) areas!: Area[];
      @field(t.int) seatCategoryId!: number;
    }
    class Performance {
      @field(t.int) id!: number;
      @field(String) venueCode!: string;
      @field(t.array(SeatCategory)) seatCategories!: SeatCategory[];
    }
    class Catalog {
      @field(t.record(String)) areaNames!: Record<string, string>;
      @field(t.array(Performance)) performances!: Performance[];
    }
    const converted = [];
    const count = (value, ctx) => converted.push(value) && ctx.decline();
    const options = { mixins: [hook(t.int, { unmarshal: count }), hook(String, { unmarshal: count })] };
    const data = JSON.parse(load('citm_catalog'));
    const { areaId } = data.performances[200].seatCategories[1].areas[2];

    // Hooks count the scalars. To count lists and objects too, the data notes each key that is looked up.
    const steps = new Set();
    const watch = (value, path) =>
      value && typeof value === 'object'
        ? new Proxy(value, {
            get(target, key) {
              if (!Object.prototype.propertyIsEnumerable.call(target, key)) return target[key];
              steps.add(`${path}/${String(key)}`);
              return watch(target[key], `${path}/${String(key)}`);
            },
          })
        : value;

    const catalog = view(Catalog, watch(data, ''), options);
    expect(catalog.performances[200].seatCategories[1].areas[2].areaId).toBe(areaId);
    expect(converted).toEqual([areaId]);
    const path = ['performances', 200, 'seatCategories', 1, 'areas', 2, 'areaId'];
    expect([...steps]).toEqual(path.map((_, index) => `/${path.slice(0, index + 1).join('/')}`));

    json.decode(Catalog, load('citm_catalog'), options);
    expect(converted.length).toBeGreaterThan(10_000);
  });
});
