import { settle } from '../data/source-scalar.js';
import { mismatch, refuse } from '../run/fault.js';
import { type Kind, STRING } from './kind.js';

export const url: Kind = {
  expected: 'a URL',
  forms: STRING,
  holds: (value) => value instanceof URL,
  reader: () => (data, run) => {
    const text = settle(data, 'string');
    if (typeof text !== 'string') return mismatch(run, 'a URL', data);
    try {
      return new URL(text);
    } catch {
      return refuse(run, 'an absolute URL', data);
    }
  },
  writer: () => (value, run) => (value instanceof URL ? value.href : mismatch(run, 'a URL object', value)),
};
