import { settle } from '../data/source-scalar.js';
import { mismatch } from '../run/fault.js';
import { BOOLEAN, type Kind, STRING } from './kind.js';
import { widen } from './scalar.js';

function primitive(name: 'string' | 'boolean', forms: number): Kind {
  const expected = `a ${name}`;
  const holds = name === 'string' ? (value: unknown) => typeof value === 'string' : (v: unknown) => v === !!v;
  return {
    expected,
    forms,
    holds,
    reader: (_, scope) => (data, run) => {
      if (holds(data)) return data;
      const given = widen(data, run, scope);
      const value = settle(given, name);
      return holds(value) ? value : mismatch(run, expected, given);
    },
    writer: () => (value, run) => (holds(value) ? value : mismatch(run, expected, value)),
  };
}

export const string = primitive('string', STRING);
export const boolean = primitive('boolean', BOOLEAN);
