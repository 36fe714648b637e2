import { getKey, isRecord } from '../data/record.js';
import { isClass } from '../declare/type.js';
import { nameOf } from '../errors/show.js';
import { type Kind, RECORD } from './kind.js';

// Both are made of fields, whose mapping lives in ../build.
const fielded = {
  forms: RECORD,
  reader: (type, scope) => scope.objectReader(type),
  writer: (type, scope) => scope.objectWriter(type),
} satisfies Partial<Kind>;

/** `t.object`. Its arguments are the properties. */
export const object: Kind = {
  ...fielded,
  expected: 'an object',
  holds: (value, { of, args }, refined) =>
    isRecord(value) && of.every((type, at) => type.holds(getKey(value, args[at] as string), refined)),
};

/** A class. Its arguments are the class, and the properties whose types `t.generic` supplies. */
export const instance: Kind = {
  ...fielded,
  expected: (type) => `an object (${nameOf(type.class)})`,
  problem: (type) => !isClass(type.class) && 't.generic takes a class',
  holds: (value, type) => value instanceof (type.class as new () => object),
};
