// The names of properties that are not a package's own to change.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
// TypeScript 7 has no stable compiler API.
import ts from 'ts6';

/** The members of all that some declaration files export, and of the types that those lead to. */
export function publicNames(files) {
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const reached = new Set(files.flatMap(exportsOf));
  const names = new Set();
  function visit(node) {
    if (ts.isClassElement(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) return;
    if (ts.isClassElement(node) || ts.isTypeElement(node)) names.add(node.name?.text);
    if (ts.isStringLiteral(node)) names.add(node.text);
    if (ts.isIdentifier(node)) reached.add(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, visit);
  }
  // The set grows while it is walked.
  for (const symbol of reached) {
    const original = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    original?.declarations?.forEach(visit);
  }
  return names;
}

/** How the names start of the web's interfaces that the core and JSON use, and of those for their options. */
const WEB_INTERFACES = ['Console', 'FormData', 'ReadableStream', 'TextDecode', 'TextEncode', 'URL'];

/** The members of JavaScript's own objects, and of those of the web that are used. */
export function builtInNames() {
  const folder = dirname(createRequire(import.meta.url).resolve('ts6'));
  const textOf = (name) => readFileSync(join(folder, name), 'utf8');
  const ofLanguage = readdirSync(folder).filter((name) => /^lib\.(es|decorators).*\.d\.ts$/.test(name));
  const webInterface = new RegExp(`^interface (?:${WEB_INTERFACES.join('|')})[^]*?^}`, 'gm');
  const member = /^ +(?:readonly |get |set )?(\w+)\??[:(<]/gm;
  return [...ofLanguage.map(textOf), ...textOf('lib.dom.d.ts').match(webInterface)].flatMap((text) =>
    [...text.matchAll(member)].map((match) => match[1]),
  );
}
