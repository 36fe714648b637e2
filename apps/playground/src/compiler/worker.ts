// Type-checks and compiles each model that it is sent. It never runs one.
import ts from 'ts6';
import type { Compiled, Problem } from '../messages.js';

/** TypeScript's and objmap's declaration files, by path. site.mjs supplies them. */
declare const DECLARATIONS: Readonly<Record<string, string>>;

const MODEL = '/model.ts';
const files = new Map(Object.entries(DECLARATIONS));
let modelVersion = 0;

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2022.d.ts', 'lib.esnext.decorators.d.ts', 'lib.webworker.d.ts'],
  types: [],
  strict: true,
  sourceMap: true,
  skipLibCheck: true,
};

const service = ts.createLanguageService({
  getCompilationSettings: () => options,
  getScriptFileNames: () => [MODEL],
  getScriptVersion: (path) => String(path === MODEL ? modelVersion : 0),
  getScriptSnapshot(path) {
    const text = files.get(path);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
  getCurrentDirectory: () => '/',
  getDefaultLibFileName: () => '/lib.es2022.d.ts',
  fileExists: (path) => files.has(path),
  readFile: (path) => files.get(path),
});

function problemOf({ file, start, messageText }: ts.Diagnostic): Problem {
  const position = file?.getLineAndCharacterOfPosition(start ?? 0);
  return {
    severity: 'error',
    pane: 'model',
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    ...(position && { line: position.line + 1, column: position.character + 1 }),
  };
}

function compile(source: string): Compiled {
  files.set(MODEL, source);
  modelVersion++;
  // After a syntax error, type errors are mostly its echoes.
  const syntaxErrors = service.getSyntacticDiagnostics(MODEL);
  const errors = syntaxErrors.length > 0 ? syntaxErrors : service.getSemanticDiagnostics(MODEL);
  if (errors.length > 0) return { problems: errors.map(problemOf) };
  const { outputFiles } = service.getEmitOutput(MODEL);
  const textOf = (name: string): string => outputFiles.find((file) => file.name === name)?.text ?? '';
  return { model: { code: textOf('/model.js'), sourceMap: textOf('/model.js.map') }, problems: [] };
}

self.onmessage = (event: MessageEvent<string>): void => self.postMessage(compile(event.data));
