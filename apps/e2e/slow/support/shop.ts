import { fixture } from './files.js';

const hex = (text: string): string => Buffer.from(text).toString('hex');
/** A short MessagePack string. */
const str = (text: string): string => (0xa0 + Buffer.byteLength(text)).toString(16) + hex(text);

/** What fixtures/exercise.js must return wherever it runs, apart from the engine. */
export const expected = {
  classes: [true, true, true, true],
  json:
    '{"id":9007199254740993,"created_at":1893553445,"items":[{"kind":"book","price":"12.50","title":"NO"},' +
    '{"kind":"voucher","price":"5.00"}],"copy_count":1,"seal":"AQI=","remark":"for Zoë"}',
  yaml: `id: 9007199254740993
created_at: "2030-01-02T03:04:05.000Z"
items:
  - kind: book
    price: "12.50"
    title: "NO"
  - kind: voucher
    price: "5.00"
copy_count: 1
seal:
  - 1
  - 2
remark: for Zoë
`,
  msgpack: [
    `86${str('id')}cf0020000000000001`,
    `${str('created_at')}d6ff${(1893553445).toString(16)}`,
    `${str('items')}92`,
    `83${['kind', 'book', 'price', '12.50', 'title', 'NO'].map(str).join('')}`,
    `82${['kind', 'voucher', 'price', '5.00'].map(str).join('')}`,
    `${str('copy_count')}01`,
    `${str('seal')}c4020102`,
    `${str('remark')}${str('for Zoë')}`,
  ].join(''),
  error: 'order.yaml:7:13 copy_count: expected a number, got "two"',
};

/** The model, with every type written out. */
export const explicit = fixture('shop.ts');

/** The model without the types that `emitDecoratorMetadata` records, so that it fails unless they are read. */
export const inferred = `import 'reflect-metadata';\n${explicit
  .replace(/@field\((String|Date|Money)\)/g, '@field()')
  .replace(/@(un)?marshalFor\(Date, /g, '@$1marshalFor(')}`;

/** The files of a program that prints the outcome for the model in the given module. */
export function program(module: string): Record<string, string> {
  return {
    'exercise.js': fixture('exercise.js'),
    'main.js': `import * as shop from '${module}';
      import { exercise } from './exercise.js';
      console.log(JSON.stringify(exercise(shop)));`,
  };
}
