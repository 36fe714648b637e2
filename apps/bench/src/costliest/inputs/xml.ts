import { type TypeLike, t } from '@objmap/core';
import { xml } from '../codecs.js';
import { type CostlyInput, MIB } from '../input.js';
import { type Maker, numbered, repeated } from '../texts.js';

/** XML's default of `limits.bytes`. */
export const limit: number = 256 * MIB;

const Tree: TypeLike = t.object({ a: t.array(() => Tree) });

function input(type: TypeLike, make: Maker, fromMib: number): CostlyInput {
  return { run: (size) => xml.decode(type, make(size)), from: fromMib * MIB };
}

const differentNames = numbered('<r>', (name) => `<_${name}/>`, '</r>');

/** The costliest inputs that are known. */
export const inputs: Record<string, CostlyInput> = {
  'empty objects': input(Tree, repeated('<r>', '<a/>', '</r>'), 10),
  'nested objects': input(Tree, repeated('<r>', `${'<a>'.repeat(100)}${'</a>'.repeat(100)}`, '</r>'), 18),
  'a record': input(t.record(String), differentNames, 20),
  'untyped names': input(t.unknown, differentNames, 20),
  attributes: input(
    Tree,
    numbered('<r', (name) => ` _${name}=""`, '/>'),
    42,
  ),
  references: input(String, repeated('<r>', '&lt;', '</r>'), 95),
  'carriage returns': input(String, repeated('<r>', '\r', '</r>'), 30),
};
