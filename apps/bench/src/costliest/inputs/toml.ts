import { t } from '@objmap/core';
import { toml } from '@objmap/toml';
import { type CostlyInput, MIB } from '../input.js';
import { type Maker, numbered, repeated } from '../texts.js';

/** TOML's default of `limits.bytes`. */
export const limit: number = 64 * MIB;

/** The issue needs a line, so the whole syntax tree is built while the data is still held. */
function input(make: Maker, fromMib: number): CostlyInput {
  return { run: (size) => toml.decode(t.object({ missing: String }), make(size)), from: fromMib * MIB };
}

/** The costliest inputs that are known. */
export const inputs: Record<string, CostlyInput> = {
  numbers: input(repeated('a = [', '1,', ']'), 3.5),
  'nested arrays': input(repeated('a = [', `${'['.repeat(200)}${']'.repeat(200)},`, ']'), 3.5),
  pairs: input(
    numbered('', (name) => `${name}=1\n`),
    6.5,
  ),
  'dotted keys': input(
    numbered('', (name) => `${name}${'.a'.repeat(200)}=1\n`),
    3.5,
  ),
  tables: input(repeated('', '[[a]]\n'), 5),
  strings: input(repeated('a = [', `"${'x'.repeat(10_000)}",`, ']'), 64),
};
