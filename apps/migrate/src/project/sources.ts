import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { type Project, type SourceFile, ts } from 'ts-morph';
import type { Remark } from '../obstacle.js';
import { UsageError } from '../usage-error.js';
import { createCompiler } from './compiler.js';
import { nearestFile } from './nearest-file.js';

export interface Source {
  readonly path: string;
  readonly file: SourceFile;
  /** The byte order mark, or nothing. The compiler's text is without it. */
  readonly bom: string;
  /** Whether the file is in the folder that the command was given. */
  readonly isTarget: boolean;
  /** Why the file cannot be edited safely. */
  readonly damage?: Remark & { readonly line: number };
}

export interface Sources {
  readonly folder: string;
  readonly compiler: Project;
  readonly all: ReadonlyMap<SourceFile, Source>;
}

const BOM = '\ufeff';
const NOT_SOURCES = /^(\..*|node_modules|dist)$/;

/** Symbolic links are not followed, so nothing outside the folder is ever written. */
function typeScriptFilesIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return NOT_SOURCES.test(entry.name) ? [] : typeScriptFilesIn(path);
    return entry.isFile() && /(?<!\.d)\.[cm]?tsx?$/.test(entry.name) ? [path] : [];
  });
}

function damageOf(file: SourceFile, bytes: Buffer): Source['damage'] {
  if (!isUtf8(bytes)) return { node: file, line: 1, text: 'the file is not UTF-8' };
  const [first] = file.getProject().getProgram().compilerObject.getSyntacticDiagnostics(file.compilerNode);
  if (!first) return undefined;
  const text = `the file does not parse: ${ts.flattenDiagnosticMessageText(first.messageText, ' ')}`;
  return { node: file, line: file.getLineAndColumnAtPos(first.start).line, text };
}

function decode(bytes: Buffer): string {
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  return bytes.toString(isUtf16 ? 'utf16le' : 'utf8');
}

/** Reads the whole package around `directory`, since code outside it may use or extend the classes inside. */
export function readSources(directory: string): Sources {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`${directory} is not a directory`);
  }
  const folder = realpathSync(directory);
  const manifest = nearestFile(folder, 'package.json') ?? nearestFile(folder, 'tsconfig.json');
  const targets = new Set(typeScriptFilesIn(folder));
  if (targets.size === 0) throw new UsageError(`${directory} has no TypeScript files`);
  const around = manifest ? typeScriptFilesIn(dirname(manifest)).filter((path) => !path.startsWith(folder + sep)) : [];

  const read = [...targets, ...around].map((path) => {
    const bytes = readFileSync(path);
    const text = decode(bytes);
    const bom = text.startsWith(BOM) ? BOM : '';
    return { path, bytes, bom, text: text.slice(bom.length) };
  });
  const compiler = createCompiler(folder, new Map(read.map(({ path, text }) => [path, text])));
  const all = read.map(({ path, bytes, bom }): [SourceFile, Source] => {
    const file = compiler.getSourceFileOrThrow(path);
    return [file, { path, file, bom, isTarget: targets.has(path), damage: damageOf(file, bytes) }];
  });
  return { folder, compiler, all: new Map(all) };
}
