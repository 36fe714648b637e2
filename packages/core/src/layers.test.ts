import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { expect, test } from 'vitest';

// A folder imports only from itself and from the rows above it.
const layers = [
  ['kernel/data'],
  ['kernel/errors'],
  ['kernel/declare'],
  ['kernel/step'],
  ['kernel/types'],
  ['kernel/describe'],
  ['kernel/plan'],
  ['kernel/hooks'],
  ['kernel/objects'],
  ['features/flatten', 'features/positional', 'features/secrets'],
  ['features/assembler.ts', 'features/jit'],
  ['operations/call'],
  ['operations/view', 'operations/schema', 'operations/derive'],
  ['operations/codec'],
  ['operations/patch', 'operations/sequence'],
  ['operations/edit'],
  ['operations/facade'],
];
const rankOf = (folder) => layers.findIndex((layer) => layer.includes(folder));
const folderOf = (file) => file.split('/').slice(0, 2).join('/');

const root = new URL('.', import.meta.url);
const sources = readdirSync(root, { recursive: true })
  .map((name) => name.replaceAll(sep, '/'))
  .filter((name) => name.endsWith('.ts') && !/\.test(-d)?\.ts$/.test(name));

/** The files that a file imports or exports from, with or without `type`. */
function importsOf(file) {
  const specifiers = readFileSync(new URL(file, root), 'utf8').matchAll(/\b(?:from|import)\s*\(?'(\.[^']*)\.js'/g);
  return [...specifiers].map(([, specifier]) => posix.join(posix.dirname(file), `${specifier}.ts`));
}

const imports = new Map(sources.map((file) => [file, importsOf(file)]));

// An entry of the package gathers its exports from every layer.
const layered = sources.filter((file) => !/^((codec|jit|schema)\/)?(index|node)\.ts$/.test(file));

test('every folder has a layer', () => {
  expect([...new Set(layered.map(folderOf))].sort()).toEqual(layers.flat().sort());
});

test('folders import one way, type imports included', () => {
  const pairs = layered.flatMap((file) => imports.get(file).map((target) => [file, target]));
  const upwards = pairs.filter((pair) => {
    const [from, to] = pair.map(folderOf);
    return from !== to && !(rankOf(to) >= 0 && rankOf(to) < rankOf(from));
  });
  expect(pairs.length).toBeGreaterThan(sources.length);
  expect(upwards.map((pair) => pair.join(' imports '))).toEqual([]);
});

/** The circles of imports in a graph: the largest groups of files in which each leads to all the others. */
function circlesIn(graph) {
  const reached = new Map([...graph].map(([file, targets]) => [file, new Set(targets)]));
  for (const found of reached.values()) {
    for (const file of found) for (const target of graph.get(file)) found.add(target);
  }
  const circleOf = (file) => [...reached.get(file)].filter((other) => reached.get(other).has(file)).sort();
  return [...graph.keys()].map(circleOf).filter((circle, index) => circle[0] === [...graph.keys()][index]);
}

test('no circle of imports has more than eight files, type imports included', () => {
  const sample = new Map(Object.entries({ a: ['b'], b: ['c', 'd'], c: ['a'], d: [] }));
  expect(circlesIn(sample)).toEqual([['a', 'b', 'c']]);
  expect(circlesIn(imports).filter((circle) => circle.length > 8)).toEqual([]);
});
