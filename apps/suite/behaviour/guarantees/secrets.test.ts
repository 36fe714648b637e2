// A secret stays out of every report.
import { field, hook, t } from '@objmap/core';
import { json } from '@objmap/json';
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
