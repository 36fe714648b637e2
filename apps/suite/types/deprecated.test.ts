// Editors strike out what the language service reports as deprecated, and rank it last among their suggestions.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'ts6';
import { expect, test } from 'vitest';

const file = fileURLToPath(new URL('use.ts', import.meta.url)).replaceAll('\\', '/');
const uses = ['json', 'msgpack', 'toml', 'xml', 'yaml'].map(
  (name) => `import { ${name} } from '@objmap/${name}'; ${name}.with({})./*${name}*/`,
);
const text = uses.join(';\n');

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: () => '1',
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : readFileSync(name, 'utf8')),
});

const FOR_SEQUENCES = ['decodeAll', 'decodeStream', 'editAll', 'encodeAll', 'encodeStream'];

test.each([
  ['json', []],
  ['msgpack', []],
  ['yaml', []],
  ['toml', FOR_SEQUENCES],
  ['xml', FOR_SEQUENCES],
])('the methods of %s that can only throw are deprecated: %j', (name, expected) => {
  const { entries } = service.getCompletionsAtPosition(file, text.indexOf(`/*${name}*/`), {});
  expect(entries.map((entry) => entry.name)).toContain('decode');
  const deprecated = entries.filter(({ kindModifiers }) => kindModifiers.includes('deprecated'));
  expect(deprecated.map((entry) => entry.name).sort()).toEqual(expected);
});
