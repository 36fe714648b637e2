import { exactData } from '@objmap/core/codec';
import { json } from '@objmap/json';
import { expect, test } from 'vitest';
import { skeletonOf } from '../../test/skeleton-of.js';

test.each([
  ['1.123456789012345678', 't.decimal'],
  ['19.90, 5, 0.5, 9007199254740993, null', 't.nullable(t.decimal)'],
  ['19.9, 1.0, 1e3, 0.30000000000000004', 'Number'],
  ['-65.613616999999977', 'Number'],
  ['1.0', 'Number'],
  ['19.90, "free"', 't.union(String, Number)'],
  ['"2031-03-04T05:06:07.000+0000", "2031-03-04 05:06:07+00", "2031-03-04T05:06Z", "20310304T050607Z"', 'Date'],
  ['"Tue, 04 Mar 2031 05:06:07 GMT", "Tue Mar 04 05:06:07 +0000 2031", "2031-03-04 05:06:07 +0000 UTC"', 'Date'],
  ['"2031-03-04"', 't.dateOnly'],
  ['"20310304"', 'String'],
  ['"2031-03-04 05:06:07"', 'String'],
  ['"2031-03-04 05:06:07.123456+00"', 'String'],
  ['"Tue, 04 Mar 2031 05:06:07 CST"', 'String'],
])('[%s] holds %s', (items, type) => {
  expect(skeletonOf([json.decode(exactData, `{"a": [${items}]}`)])).toContain(`@field(t.array(${type})) a`);
});
