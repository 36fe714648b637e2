// A secret stays out of every report.
import { field, hook, marshal, t } from '@objmap/core';
import { json } from '@objmap/json';
import { xml } from '@objmap/xml';
import { expect, test } from 'vitest';
import { issuesOf } from '../support/formats.js';

test("the path ends at a secret field where the format refuses a part of a hook's result", () => {
  class Vault {
    @field(t.record(Number), { secret: true }) keys = { sk_1: Number.NaN };
  }
  const mixins = [hook(Vault, { marshal: (vault, ctx) => ({ vault: ctx.marshal(vault) }) })];
  expect(issuesOf(() => json.encode(new Vault(), { mixins }))).toEqual([['unsupported', 'vault', 'keys']]);
  expect(issuesOf(() => json.update('{}', new Vault(), { mixins }))).toEqual([['unsupported', 'vault', 'keys']]);
});

const untyped = t.record(t.unknown);
const mixed = '<sk_1>a<b/>c</sk_1>';
test.for([
  ['a record', untyped, false, `<keys>${mixed}</keys>`],
  ['a record of strings', t.record(String), false, '<keys><sk_1 sk_2="x">a</sk_1></keys>'],
  ['unknown keys', t.object({}), false, `<keys>${mixed}</keys>`],
  ['a flattened record', t.record(String), true, '<sk_1 sk_2="x">a</sk_1>'],
  ['a flattened object', t.object({ inner: untyped }), true, `<inner>${mixed}</inner>`],
])("XML's warnings name no key inside a secret: %s", ([, type, flatten, content]) => {
  class Vault {
    @field(type, { secret: true, flatten }) keys;
  }
  const warnings = [];
  xml.decode(Vault, `<Vault>${content}</Vault>`, { unknownKeys: 'warn', onWarning: (each) => warnings.push(each) });
  expect(warnings).toHaveLength(1);
  expect(JSON.stringify(warnings)).not.toContain('sk_');
});

test("under structural, what a row's getter throws for a secret field is not shown", () => {
  class Account {
    @field(String, { secret: true }) token!: string;
  }
  const row = {
    get token() {
      throw new Error('cannot decrypt sk_1');
    },
  };
  expect(() => marshal(row, { type: Account, structural: true })).toThrow(/^not valid; more is not shown/);
});
