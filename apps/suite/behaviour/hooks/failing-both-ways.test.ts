// An object that fits neither a hook's `from` nor the type itself gets the issues of the one that it was meant for.
import { field, hook, t } from '@objmap/core';
import { json } from '@objmap/json';
import { xml } from '@objmap/xml';
import { expect, test } from 'vitest';
import { issuesOf, make } from '../support/formats.js';

class Point {
  @field(t.int) x!: number;
  @field(t.int) y!: number;
}
const mixins = [
  hook(Point, { from: String, unmarshal: (text) => make(Point, { x: text.length, y: 0 }) }),
  hook(Point, {
    from: t.object({ lat: t.int, lng: t.int }),
    unmarshal: ({ lat, lng }) => make(Point, { x: lng, y: lat }),
  }),
];

test.for([
  [{ x: 1, y: 'a' }, [['type', 'y']]],
  [{ x: 1 }, [['missing', 'y']]],
  [{ lat: 1, lng: 'a' }, [['type', 'lng']]],
  [{ lat: 1 }, [['missing', 'lng']]],
  [{ lat: 1, x: 1 }, [['missing', 'lng']]],
])('%j', ([data, issues]) => {
  expect(issuesOf(() => json.decode(Point, json.encode(data), { mixins }))).toEqual(issues);
  expect(issuesOf(() => xml.decode(Point, xml.encode(data, { root: 'p' }), { mixins }))).toEqual(issues);
});
