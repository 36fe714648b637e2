import { describe, expect, test } from 'vitest';

type Change = (data: never, replace: never) => unknown;
type Row = readonly [name: string, before: string, change: Change, after: string];

/** Makes a function that declares a table of edits. Each is tried with LF and with CRLF. */
export function casesOf(apply: (text: string, change: Change) => string) {
  return (title: string, rows: readonly Row[]): void => {
    describe(title, () => {
      for (const [name, before, change, after] of rows) {
        test(name, () => {
          expect(apply(before, change)).toBe(after);
          if (!before.includes('\n')) return;
          expect(apply(before.replaceAll('\n', '\r\n'), change)).toBe(after.replaceAll('\n', '\r\n'));
        });
      }
    });
  };
}

export const set = (values: object) => (data: object) => Object.assign(data, values);
