// `flatten` together with itself, unions and the schemas of subclasses.
import { defineModel, field, marshal, model, safeUnmarshal, t, unmarshal } from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { issuesOf } from '../support/formats.js';

class Point {
  @field(t.int) x!: number;
  @field(String, { groups: ['staff'] }) note = '';
}

class Place {
  @field(String) city!: string;
  @field(Point, { flatten: true }) point!: Point;
}

test('a part inside a part takes its keys, and hides those of other groups from a record', () => {
  class Visit {
    @field(Place, { flatten: true }) place!: Place;
    @field(t.record(String), { flatten: true }) rest!: Record<string, string>;
  }
  const visit = unmarshal(Visit, { city: 'York', x: 1, note: 'n', mood: 'good' });
  expect(visit).toEqual({ place: { city: 'York', point: { x: 1, note: '' } }, rest: { mood: 'good' } });
  expect(marshal(visit)).toEqual({ city: 'York', x: 1, mood: 'good' });
});

test('a union counts the keys of optional parts and of flattened records', () => {
  class Bare {
    @field(String) name!: string;
  }
  class Located {
    @field(String) name!: string;
    @field(t.optional(Place), { flatten: true }) place?: Place;
  }
  class Open {
    @field(String) name!: string;
    @field(t.record(String), { flatten: true }) rest!: Record<string, string>;
  }
  const classOf = (data) => unmarshal(t.union(Bare, Located, Open), data).constructor;
  expect(classOf({ name: 'a' })).toBe(Bare);
  expect(classOf({ name: 'a', city: 'York', x: 1 })).toBe(Located);
  expect(classOf({ name: 'a', mood: 'good' })).toBe(Open);
});

test.each([
  [{ id: 1, kind: 'circle', radius: 2 }, true],
  [{ id: 1, kind: 'circle' }, false],
  [{ id: 1, kind: 'circle', radius: 'wide' }, false],
  [{ id: 1, kind: 'star', points: 5 }, true],
  [{ id: 1, radius: 2 }, false],
])('the schema of a flattened family agrees with reading %j', (data, isValid) => {
  @model({ discriminator: 'kind' })
  class Shape {}
  @model({ tag: 'circle' })
  class _Circle extends Shape {
    @field(t.int) radius!: number;
  }
  @model({ fallback: true })
  class _Other extends Shape {}
  class Drawing {
    @field(t.int) id!: number;
    @field(Shape, { flatten: true }) shape!: Shape;
  }
  expect(safeUnmarshal(Drawing, data).ok).toBe(isValid);
  expect(new Ajv2020({ strictTypes: false }).validate(toJsonSchema(Drawing), data)).toBe(isValid);
});

describe.each([
  ['before', ['rest', 'shape']],
  ['after', ['shape', 'rest']],
])('a flattened record that is written %s a flattened family', (_, order) => {
  @model({ discriminator: 'kind' })
  class Shape {}
  @model({ tag: 'dot' })
  class Dot extends Shape {}
  @model({ tag: 'circle' })
  class Circle extends Shape {
    @field(t.optional(Number)) radius?: number;
    @field(t.optional(Number), { groups: ['admin'] }) owner?: number;
  }
  class Layer {}
  const types = { rest: t.record(Number), shape: Shape };
  defineModel(Layer, { fields: Object.fromEntries(order.map((name) => [name, { type: types[name], flatten: true }])) });
  const write = (shape, rest) => marshal(Object.assign(new Layer(), { shape, rest }));

  test.each(['radius', 'owner'])("may not have the key %s of the family's class", (key) => {
    expect(issuesOf(() => write(new Circle(), { [key]: 1 }))).toEqual([['duplicate', key]]);
  });

  test('may have the keys of another class', () => {
    expect(write(new Dot(), { radius: 1, owner: 2 })).toEqual({ kind: 'dot', radius: 1, owner: 2 });
  });
});
