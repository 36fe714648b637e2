import type { NativeTypes } from '@objmap/core/codec';
import type { Settings } from './options.js';

/** What the running `JSON.stringify` writes in place of each literal, and the literals that it has met. */
let marker = '';
let literalsMet: string[] = [];

/** A number that `JSON.stringify` would refuse or misspell. */
class Literal {
  constructor(readonly text: string) {}

  get [Symbol.toStringTag](): string {
    return 'Literal';
  }

  toJSON(): string {
    literalsMet.push(this.text);
    return marker;
  }
}

export const native: NativeTypes<Settings> = {
  bigint: (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : new Literal(`${value}`)),
  decimal: (digits) => (String(Number(digits)) === digits ? Number(digits) : new Literal(digits)),
  number(value, { nonFinite }) {
    // The fraction and the exponent keep a reader from taking these for integers.
    if (Number.isFinite(value)) return new Literal(Object.is(value, -0) ? '-0.0' : value.toExponential());
    if (nonFinite === 'error') throw new Error(`JSON has no ${value}; see the option nonFinite`);
    return nonFinite === 'null' ? null : new Literal(`${value}`);
  },
  other: (value) => value instanceof Literal,
};

/**
 * One call of `JSON.stringify`, unless the data holds literals: then each marker in its output is replaced. If there
 * are more markers than literals, a string of the data spells the marker, and another one is drawn.
 */
export function stringify(data: unknown, indent?: string | number): string {
  for (marker = 'objmap:literal'; ; marker = `objmap:${Math.random()}`) {
    literalsMet = [];
    const text = JSON.stringify(data, null, indent);
    if (literalsMet.length === 0) return text;
    const literals = literalsMet;
    literalsMet = [];
    const parts = text.split(`"${marker}"`);
    if (parts.length === literals.length + 1) return parts.map((part, at) => part + (literals[at] ?? '')).join('');
  }
}

export function encode(data: unknown, { pretty, spacing }: Settings): string {
  if (!pretty) return stringify(data);
  // `JSON.stringify` indents by 1 to 10 spaces only.
  if (spacing >= 1 && spacing <= 10) return stringify(data, spacing);
  // It escapes the tabs in strings, so every tab left is indentation.
  return stringify(data, '\t').replaceAll('\t', ' '.repeat(spacing));
}
