import { type TypeLike, t } from '@objmap/core';
import { xml } from '../codecs.js';
import { type CostlyInput, MIB } from '../input.js';
import { DEPTH, multiplied, writtenBack } from '../multiplied.js';
import { type Maker, numbered, repeated } from '../texts.js';

/** XML's default of `limits.bytes`. */
export const limit: number = 256 * MIB;

const Tree: TypeLike = t.object({ a: t.array(() => Tree) });

function input(type: TypeLike, make: Maker, fromMib: number): CostlyInput {
  return { run: (size) => xml.decode(type, make(size)), from: fromMib * MIB };
}

const differentNames = numbered('<r>', (name) => `<_${name}/>`, '</r>');

/** Half of the document is the first part, and half is the second. */
function halves(first: Maker, second: Maker): Maker {
  return (size) => first(size / 2) + second(size / 2);
}

const longUri = repeated('<r xmlns:p="', 'u', '"');
const namesInLongUri = halves(
  longUri,
  numbered('>', (name) => `<p:_${name}/>`, '</r>'),
);
const attributesInLongUri = halves(
  longUri,
  numbered('', (name) => ` p:_${name}=""`, '/>'),
);
const namesInUsualUri = numbered(`<r xmlns:p="${'u'.repeat(256)}">`, (name) => `<p:_${name}/>`, '</r>');
const manyPrefixes = numbered('<r', (name) => ` xmlns:_${name}="${name}" _${name}:a="_${name}:x"`, '/>');
const prefixes = [...'abcdefghijklmnopqrstuvwxyz'];
const mentionedPrefixes = repeated(
  `<r${prefixes.map((prefix) => ` xmlns:${prefix}="${prefix.repeat(256)}"`).join('')}>`,
  `<a>${prefixes.map((prefix) => ` ${prefix}:`).join('')}</a>`,
  '</r>',
);
const deepAndWide = repeated(`<r>${'<a>'.repeat(DEPTH / 2)}`, '<a/>', `${'</a>'.repeat(DEPTH / 2)}</r>`);
const longEntity = halves(repeated('<!DOCTYPE r [<!ENTITY e "', 'x', '">]>'), repeated('<r>', '&e;', '</r>'));
const shortEntity = repeated(
  '<!DOCTYPE r [<!ENTITY e "&lt;&lt;&lt;&lt;&lt;&lt;&lt;&lt;&lt;&lt;&lt;&lt;&lt;&lt;">]><r>',
  '&e;',
  '</r>',
);

const Nothing = t.object({});
const Rest = t.object({ '*': t.array(t.unknown) });
const Markup = t.object({ '#xml': String });

/** Reads a document and writes it back. */
function roundTrip(type: TypeLike, make: Maker, unknownKeys: 'ignore' | 'warn' | 'keep' = 'ignore'): CostlyInput {
  return multiplied((size) =>
    Buffer.from(xml.encode(xml.decode(type, make(size), { unknownKeys }), { type, root: 'r' })),
  );
}

/** Moves every item, and so copies its text. */
function reversed(size: number): string {
  return xml.edit(Tree, repeated('<r>', '<a/>', '</r>')(size), (root) => (root as { a: unknown[] }).a.reverse());
}

/** Changes every item. */
function filled(size: number): string {
  const fill = (root: { '*': { '#text'?: string }[] }): void => {
    for (const item of root['*']) item['#text'] = 'x';
  };
  return xml.edit(
    t.object({ '*': t.array(t.object({ '#text': t.optional(String) })) }),
    repeated('<r>', '<a/>', '</r>')(size),
    fill,
    { unknownKeys: 'keep' },
  );
}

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
  'a long URI, ignored': roundTrip(Nothing, namesInLongUri),
  'a long URI, with warnings': roundTrip(String, attributesInLongUri, 'warn'),
  'a long URI, kept': roundTrip(Nothing, namesInLongUri, 'keep'),
  'a long URI, in kept attributes': roundTrip(Nothing, attributesInLongUri, 'keep'),
  'a long URI, untyped': roundTrip(t.unknown, namesInLongUri),
  'a long URI, in a record': roundTrip(t.record(String), namesInLongUri),
  'a long URI, in markup': roundTrip(Markup, namesInLongUri),
  ...writtenBack('a long URI, under *', (size) => xml.decode(Rest, namesInLongUri(size))),
  'a URI in every key': roundTrip(Nothing, namesInUsualUri, 'keep'),
  'many prefixes': roundTrip(Nothing, manyPrefixes, 'keep'),
  'prefixes that markup mentions': roundTrip(Markup, mentionedPrefixes),
  'alternating names, kept': roundTrip(
    Tree,
    numbered('<r>', (name) => `<a/><_${name}/>`, '</r>'),
    'keep',
  ),
  'names too long to hash': roundTrip(
    t.unknown,
    numbered('<r>', (name) => `<${name.padStart(16_400, '_')}/>`, '</r>'),
  ),
  'depth by width': roundTrip(Tree, deepAndWide),
  ...writtenBack('depth by width, untyped', (size) => xml.decode(t.unknown, deepAndWide(size))),
  'a long entity': roundTrip(String, longEntity),
  'entities within the budget': roundTrip(String, shortEntity),
  'a long key for each item': multiplied((size) =>
    xml.encode({ ['k'.repeat(size / 2)]: Array(Math.floor(size / 4)).fill(1) }, { root: 'r' }),
  ),
  'an edit of empty objects': multiplied(reversed),
  'an edit of every element': multiplied(filled),
};
