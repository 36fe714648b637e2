import { transform } from 'esbuild';
import type { Model } from '../workloads/workload.js';
import type { ClassOutline, Outline, Shape } from './outline.js';

function printType(shape: Shape): string {
  switch (shape.kind) {
    case 'int':
      return 'number';
    case 'date':
      return 'Date';
    case 'unknown':
      return 'any';
    case 'money':
      return 'Money';
    case 'literal':
      return JSON.stringify(shape.value);
    case 'optional':
      return printType(shape.of);
    case 'nullable':
      return `${printType(shape.of)} | null`;
    case 'array':
      return `(${printType(shape.of)})[]`;
    case 'record':
      return `{ [key: string]: ${printType(shape.of)} }`;
    case 'tuple':
      return `[${shape.items.map(printType).join(', ')}]`;
    case 'class':
      return shape.name;
    case 'family':
      return shape.members.map(({ name }) => name).join(' | ');
    default:
      return shape.kind;
  }
}

function printClass({ name, base, fields }: ClassOutline): string {
  const lines = fields.map(([key, shape]) => `${key}${shape.kind === 'optional' ? '?' : '!'}: ${printType(shape)};`);
  return `class ${name} ${base ? `extends ${base} ` : ''}{ ${lines.join(' ')} }`;
}

interface Compiling {
  /** Changes the TypeScript source before it is compiled. */
  readonly rewrite?: (source: string) => string;
  readonly useDefineForClassFields?: boolean;
}

/**
 * Undecorated copies of the classes, by name. With these a peer pays nothing for objmap's decorators, and leaves no
 * trace in the classes that others are timed on.
 */
export async function plainClasses(outline: Outline, compiling: Compiling = {}): Promise<(name: string) => Model> {
  const { rewrite, useDefineForClassFields = true } = compiling;
  const source = ['class Money { cents!: number; currency!: string; }', ...outline.classes.map(printClass)].join('\n');
  const { code } = await transform(rewrite?.(source) ?? source, {
    loader: 'ts',
    tsconfigRaw: { compilerOptions: { useDefineForClassFields } },
  });
  const classes = new Function(
    `'use strict'; ${code}; return { Money, ${outline.classes.map(({ name }) => name)} };`,
  )();
  return (name) => classes[name];
}
