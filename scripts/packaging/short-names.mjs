// Shortens the names of internal properties in the modules that bundlers take. A bundler's own minifier must leave every
// property alone, because it cannot know which are internal. docs/packaging.md has the rules.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import ts from 'ts6';
import { withoutNeedlessDeclarations } from './field-declarations.mjs';
import { builtInNames, publicNames } from './public-names.mjs';
import { filesIn, nodesIn, nodesOf } from './syntax.mjs';

const WORD = /[A-Za-z_$][\w$]*/g;
const NAMED_GROUP = /(?<=\(\?<)\w+/g;
const LETTERS = 'etnroisalcudpfhmgybvwkxjqzETNROISALCUDPFHMGYBVWKXJQZ';

/** The members that classes and interfaces declare. A parameter with a modifier is one too. */
function declaredIn(nodes) {
  const isMember = (node) =>
    ts.isClassElement(node) || ts.isTypeElement(node) || (ts.isParameter(node) && node.modifiers);
  return nodes.filter((node) => isMember(node) && node.name && ts.isIdentifier(node.name)).map(({ name }) => name.text);
}

const keysIn = (nodes) => nodes.filter(ts.isObjectLiteralElementLike).map(({ name }) => name?.text);

/** The properties that are read, written or taken apart. */
function usedIn(nodes) {
  const uses = nodes.filter((node) => ts.isPropertyAccessExpression(node) || ts.isBindingElement(node));
  return [...uses.map((node) => (node.propertyName ?? node.name).text), ...keysIn(nodes)];
}

const isText = (node) => ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node);

/** The strings that code can use. One in a type, as in `Pick<Field, 'type'>`, is none, and nor is an import's path. */
function stringsIn(nodes) {
  const inTypes = nodes.filter(ts.isLiteralTypeNode).map((node) => node.literal);
  const unused = new Set([...inTypes, ...nodes.map((node) => node.moduleSpecifier)]);
  return nodes.filter((node) => isText(node) && !unused.has(node)).map((node) => node.text);
}

/** The names in a source file that something depends on which no renaming reaches. */
function fixedIn({ path, text }, nodes) {
  const strings = stringsIn(nodes);
  const isGenerator = path.includes('/jit/');
  const isReadByOtherCopies = path.includes('/declare/') || text.includes('Symbol.for(');
  const writesJsonSchema = path.includes('/schema/') && !path.includes('/schema/form/');
  const callsLibrary = /from '(?!\.|@objmap\/)/.test(text);
  // `value as { name: string }` describes an object that other code has made.
  const assertedTypes = nodes.filter(ts.isAsExpression).flatMap((node) => nodesIn(node.type));
  return [
    ...(isGenerator ? strings.flatMap((string) => string.match(WORD) ?? []) : strings),
    ...(text.match(NAMED_GROUP) ?? []),
    ...declaredIn(assertedTypes),
    ...(isReadByOtherCopies ? [...declaredIn(nodes), ...nodes.filter(isText).map((node) => node.text)] : []),
    ...(callsLibrary ? usedIn(nodes) : []),
    ...(writesJsonSchema ? keysIn(nodes) : []),
  ];
}

/** `e`, `t`, and so on, and then `ee`, `et`. */
function nameAt(index) {
  const rest = Math.floor(index / LETTERS.length);
  return (rest === 0 ? '' : nameAt(rest - 1)) + LETTERS[index % LETTERS.length];
}

/** From each internal name to its short one. The shortest go to the names that are used most. */
function shortNamesOf(sources, internalModules, declarationFiles) {
  const fixed = new Set([
    ...publicNames(declarationFiles),
    ...builtInNames(),
    ...internalModules.map(nodesOf).flatMap(usedIn),
  ]);
  const declared = new Set();
  const uses = new Map();
  for (const file of sources) {
    const nodes = nodesOf(file);
    for (const name of declaredIn(nodes)) declared.add(name);
    for (const name of fixedIn(file, nodes)) fixed.add(name);
    for (const name of usedIn(nodes)) uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  let index = 0;
  function nextFreeName() {
    const name = nameAt(index++);
    return fixed.has(name) || declared.has(name) || uses.has(name) ? nextFreeName() : name;
  }
  const internal = [...declared].filter((name) => !fixed.has(name));
  internal.sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
  return Object.fromEntries(internal.map((name) => [name, nextFreeName()]));
}

/**
 * Rewrites the modules in `dist`. The bundles in it keep their names, so that Node's stack traces have them.
 * `declarationFiles` are the entries of all packages whose public types this one uses, its own included.
 */
export async function shortenNames(library, dist, declarationFiles) {
  const sources = filesIn(join(library.folder, 'src'), /(?<!\.test(-d)?)\.ts$/);
  const modules = filesIn(dist, /^(?!bundle\/).*\.js$/);
  const internalModules = modules.filter(({ path }) => path.startsWith('internal/'));
  const mangleCache = shortNamesOf(sources, internalModules, declarationFiles);
  const mangleProps = new RegExp(`^(${Object.keys(mangleCache).join('|').replaceAll('$', '\\$')})$`);
  const rewrite = async (file) => {
    const { code } = await transform(withoutNeedlessDeclarations(file), { mangleProps, mangleCache, charset: 'utf8' });
    writeFileSync(join(dist, file.path), code);
  };
  await Promise.all(modules.map(rewrite));
}
