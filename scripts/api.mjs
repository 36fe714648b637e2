// Writes the public API of each package into api/, from the built declarations: every export of every entry point, and
// the unexported declarations that they reach. With --check it writes nothing, and fails where a report is out of date.
// Either way it fails for an export that has no doc comment.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
// TypeScript 7 has no stable compiler API.
import ts from 'ts6';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const packages = readdirSync('packages').map((folder) => {
  const { name, exports } = JSON.parse(readFileSync(join('packages', folder, 'package.json'), 'utf8'));
  const entries = Object.entries(exports)
    .filter(([, conditions]) => conditions.types)
    .map(([path, { types }]) => ({
      specifier: name + path.slice(1),
      file: resolve('packages', folder, types.default),
    }));
  return { folder, name, entries };
});

const allEntries = packages.flatMap(({ entries }) => entries);
const program = ts.createProgram(
  allEntries.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const statementsOf = (symbol) => (symbol.declarations ?? []).map(statementOf);
const isPrivate = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private;
const compare = (a, b) => Number(a > b) - Number(a < b);

/** The entry's exports as `[name, symbol]`, sorted. */
function exportsOf({ file }) {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  return symbols.map((symbol) => [symbol.name, original(symbol)]).sort(([a], [b]) => compare(a, b));
}

const exported = new Set(allEntries.flatMap(exportsOf).map(([, symbol]) => symbol));

/** True for a top-level declaration in one of our packages. */
function isOurs(symbol) {
  return statementsOf(symbol).some(
    ({ parent }) => parent && ts.isSourceFile(parent) && !parent.fileName.includes('/node_modules/'),
  );
}

/** The unexported declarations that the given ones name, directly or through each other. */
function reachedFrom(symbols) {
  const reached = new Set();
  function visit(node) {
    const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = named && original(named);
    if (symbol && isOurs(symbol) && !exported.has(symbol) && !reached.has(symbol)) {
      reached.add(symbol);
      statementsOf(symbol).forEach(visit);
    }
    ts.forEachChild(node, visit);
  }
  symbols.flatMap(statementsOf).forEach(visit);
  return [...reached];
}

/** A declaration without what can change unseen by users: comments, private members and the layout of files. */
function print(symbol) {
  const isHidden = (member) => isPrivate(member) && !ts.isConstructorDeclaration(member);
  return statementsOf(symbol)
    .map((node) => {
      const shown = ts.isClassDeclaration(node)
        ? ts.factory.updateClassDeclaration(
            ...[node, node.modifiers, node.name, node.typeParameters, node.heritageClauses],
            node.members.filter((member) => !isHidden(member)),
          )
        : node;
      return printer.printNode(ts.EmitHint.Unspecified, shown, node.getSourceFile());
    })
    .join('\n')
    .replace(/^(export )?(declare )?/gm, '')
    .replace(/import\((["'])\..*?\1\)\./g, '');
}

const section = (title, parts) =>
  `## ${title}\n\n${parts.length ? `\`\`\`ts\n${parts.join('\n\n')}\n\`\`\`` : 'None.'}\n`;

function reportOf({ name, entries }) {
  const sections = entries.map((entry) =>
    section(
      `Exports of ${entry.specifier}`,
      exportsOf(entry).map(([as, symbol]) => (as === symbol.name ? '' : `// as ${as}\n`) + print(symbol)),
    ),
  );
  const reached = reachedFrom(entries.flatMap(exportsOf).map(([, symbol]) => symbol))
    .map((symbol) => [symbol.name, print(symbol)])
    .sort((a, b) => compare(a.join(' '), b.join(' ')))
    .map(([, text]) => text);
  const head = `# The API of ${name}\n\nWritten by \`npm run api\`. A change here is a change for users.\n`;
  return [head, ...sections, section('Reached, but not exported', reached)].join('\n');
}

const problems = allEntries.flatMap((entry) =>
  exportsOf(entry)
    .filter(([, symbol]) => symbol.getDocumentationComment(checker).length === 0)
    .map(([name]) => `${entry.specifier}: the export ${name} has no doc comment`),
);

mkdirSync('api', { recursive: true });
for (const each of packages) {
  const path = `api/${each.folder}.md`;
  const report = reportOf(each);
  if (!process.argv.includes('--check')) writeFileSync(path, report);
  else if (!existsSync(path) || readFileSync(path, 'utf8').replaceAll('\r\n', '\n') !== report) {
    problems.push(`${path} is out of date: run \`npm run api\`, and commit the change if it is meant`);
  }
}

for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exit(1);
console.log(`${exported.size} exports of ${allEntries.length} entry points are documented and as reported in api/.`);
