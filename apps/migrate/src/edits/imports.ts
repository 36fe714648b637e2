import { addToGroup } from '@objmap/internal/maps';
import { type ImportDeclaration, type Node, Project, type SourceFile, SyntaxKind } from 'ts-morph';
import { isPropertyName } from '../project/syntax.js';
import type { Import, Scope } from './scope.js';
import { applyEdits, type Edit, replace } from './splice.js';

const parser = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });

function namesUsedIn(file: SourceFile): Set<string> {
  const names = file
    .getDescendantsOfKind(SyntaxKind.Identifier)
    .filter((name) => !isPropertyName(name) && !name.getFirstAncestorByKind(SyntaxKind.ImportDeclaration));
  return new Set(names.map((name) => name.getText()));
}

function localNamesOf(declaration: ImportDeclaration): Node[] {
  const named = declaration.getNamedImports().map((each) => each.getAliasNode() ?? each.getNameNode());
  return [declaration.getDefaultImport() ?? [], declaration.getNamespaceImport() ?? [], named].flat();
}

/** Removes some names from between the braces of an import, each with one comma. */
function removeNames(declaration: ImportDeclaration, isUnused: (name: Node) => boolean): Edit[] {
  const text = declaration.getSourceFile().getFullText();
  const specifiers = declaration.getNamedImports();
  const goes = specifiers.map((each) => isUnused(each.getAliasNode() ?? each.getNameNode()));
  const lastKept = specifiers[goes.lastIndexOf(false)];
  const commaAfter = (node: Node | undefined) => node?.getNextSiblingIfKind(SyntaxKind.CommaToken);
  const edits = specifiers
    .filter((_, index) => goes[index])
    .flatMap((specifier) => {
      const before = text.slice(specifier.getFullStart(), specifier.getStart());
      const start = before.trim() === '' ? specifier.getFullStart() : specifier.getStart();
      const comma = commaAfter(specifier);
      const removal = { start, end: specifier.getEnd(), text: '' };
      return comma ? [removal, { start: comma.getStart(), end: comma.getEnd(), text: '' }] : [removal];
    });
  const spareComma = goes.at(-1) && !commaAfter(specifiers.at(-1)) ? commaAfter(lastKept) : undefined;
  return spareComma ? [...edits, { start: spareComma.getStart(), end: spareComma.getEnd(), text: '' }] : edits;
}

function specifierOf({ exported, local }: Import): string {
  return `${exported === 'Type' ? 'type ' : ''}${exported === local ? local : `${exported} as ${local}`}`;
}

/** Imports the names that the edited text needs, and removes the imports that the edits left without a use. */
export function updateImports(editedText: string, scope: Scope): string {
  const file = parser.createSourceFile(scope.file.getBaseName(), editedText, { overwrite: true });
  const [usedBefore, used] = [namesUsedIn(scope.file), namesUsedIn(file)];
  const isUnused = (name: Node) => usedBefore.has(name.getText()) && !used.has(name.getText());
  const declarations = file.getImportDeclarations();
  const isRemoved = (each: ImportDeclaration) => localNamesOf(each).length > 0 && localNamesOf(each).every(isUnused);

  const imported = declarations.flatMap(localNamesOf).map((name) => name.getText());
  const missing = new Map<string, Import[]>();
  for (const each of scope.imports.sort((a, b) => a.exported.localeCompare(b.exported))) {
    if (used.has(each.local) && !imported.includes(each.local)) addToGroup(missing, each.module, each);
  }

  const edits: Edit[] = [];
  const statements: string[] = [];
  for (const [module, names] of [...missing].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const list = names.map(specifierOf).join(', ');
    const existing = declarations.find(
      (each) => each.getModuleSpecifierValue() === module && !each.isTypeOnly() && !isRemoved(each),
    );
    const kept = existing
      ?.getNamedImports()
      .filter((each) => !isUnused(each.getAliasNode() ?? each.getNameNode()))
      .at(-1);
    const isDefault = names[0]?.exported === 'default';
    if (kept && !isDefault) {
      edits.push({ start: kept.getEnd(), end: kept.getEnd(), text: `, ${list}` });
    } else {
      const clause = isDefault ? names[0]?.local : `{ ${list} }`;
      statements.push(`import ${clause} from ${scope.literal(module)}${scope.semicolon}`);
    }
  }

  // The new imports take the place of the first one that goes.
  const added = statements.join(scope.newline);
  const place = declarations.find(isRemoved);
  for (const declaration of declarations) {
    if (isRemoved(declaration)) edits.push(replace([declaration], declaration === place ? added : '', scope.newline));
    else edits.push(...removeNames(declaration, isUnused));
  }
  if (!place && added !== '') edits.push(insertImports(file, added, scope.newline));
  return withPlainTypeName(applyEdits(editedText, edits), used.has('Type') || usedBefore.has('ObjmapType'));
}

/** objmap's `Type` gets its own name back where class-transformer's has gone. */
function withPlainTypeName(text: string, isTaken: boolean): string {
  const renamed = text.replace('type Type as ObjmapType', 'type Type').replaceAll(' as ObjmapType<', ' as Type<');
  const imports = parser.createSourceFile('renamed.ts', renamed, { overwrite: true }).getImportDeclarations();
  const isImportedTwice = imports.flatMap(localNamesOf).filter((name) => name.getText() === 'Type').length > 1;
  return isTaken || isImportedTwice ? text : renamed;
}

function insertImports(file: SourceFile, code: string, newline: string): Edit {
  const last = file.getImportDeclarations().at(-1);
  if (last) {
    const end = last.getTrailingCommentRanges().at(-1)?.getEnd() ?? last.getEnd();
    return { start: end, end, text: newline + code };
  }
  const first = file.getStatements()[0]?.getStart(true) ?? 0;
  return { start: first, end: first, text: code + newline + newline };
}
