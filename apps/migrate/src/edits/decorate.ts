import type { Decorator, Node } from 'ts-morph';
import type { Scope } from './scope.js';
import { type Edit, indentOf, replace, runsOf } from './splice.js';

/** A decorator to print, as in `@field(String, { minLength: 1 })`. */
export interface NewDecorator {
  readonly name: string;
  readonly type?: string;
  readonly options: ReadonlyMap<string, string>;
}

const LINE_WIDTH = 100;

export function objectCode(entries: Iterable<readonly [string, string]>): string {
  return `{ ${[...entries].map(([key, code]) => `${key}: ${code}`).join(', ')} }`;
}

function print({ name, type, options }: NewDecorator, indent: string, newline: string): string {
  const withOptions = (code: string) => `@${name}(${[type, code].filter(Boolean).join(', ')})`;
  const oneLine = withOptions(options.size > 0 ? objectCode(options) : '');
  if (options.size === 0 || indent.length + oneLine.length <= LINE_WIDTH) return oneLine;
  const inner = indent + (indent.includes('\t') ? '\t' : '  ');
  const lines = [...options].map(([key, code]) => `${inner}${key}: ${code},${newline}`);
  return withOptions(`{${newline}${lines.join('')}${indent}}`);
}

/** Takes the `old` decorators off a class or a member, and puts the new one where the first of them stood. */
export function redecorate(
  target: Node,
  old: readonly Decorator[],
  decorator: NewDecorator | undefined,
  { newline }: Scope,
): Edit[] {
  const indent = indentOf(target);
  const code = decorator ? print(decorator, indent, newline) : '';
  if (old.length > 0) return runsOf(old).map((run, index) => replace(run, index === 0 ? code : '', newline, code));
  if (code === '') return [];
  const start = target.getStart();
  return [{ start, end: start, text: code + (target.isFirstNodeOnLine() ? newline + indent : ' ') }];
}
