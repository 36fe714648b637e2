import { getOrCreate } from '@objmap/internal/maps';
import { type Diagnostic, type Project, type SourceFile, SyntaxKind, ts } from 'ts-morph';
import { createCompiler } from './project/compiler.js';
import type { Sources } from './project/sources.js';

export interface AddedError {
  readonly file: SourceFile;
  readonly message: string;
  /** The name of the class that it is in, if any. */
  readonly className: string | undefined;
}

function errorsIn(compiler: Project, path: string): Diagnostic[] {
  const file = compiler.getSourceFileOrThrow(path);
  const program = compiler.getProgram();
  // Installed packages are not looked at, so every import of one is an error.
  const isAboutModule = (error: Diagnostic) =>
    !!file.getDescendantAtPos(error.getStart() ?? 0)?.getParentIfKind(SyntaxKind.ImportDeclaration);
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return errors.filter((error) => !isAboutModule(error));
}

/** Compares the compiler's errors before and after a rewrite. */
export class TypeErrors {
  readonly #before = new Map<SourceFile, string[]>();

  constructor(readonly sources: Sources) {}

  /** The errors that `files` have with these texts, and did not have before. */
  addedBy(texts: ReadonlyMap<SourceFile, string>, files: Iterable<SourceFile>): AddedError[] {
    const { all, folder, compiler } = this.sources;
    const entries = [...all.values()].map(({ path, file }) => [path, texts.get(file) ?? file.getFullText()] as const);
    const after = createCompiler(folder, new Map(entries));
    return [...files].flatMap((file) => {
      const path = file.getFilePath();
      const old = [...getOrCreate(this.#before, file, () => errorsIn(compiler, path).map(identify))];
      return errorsIn(after, path).flatMap((error) => {
        const index = old.indexOf(identify(error));
        if (index >= 0) {
          old.splice(index, 1);
          return [];
        }
        const node = error.getSourceFile()?.getDescendantAtPos(error.getStart() ?? 0);
        const className = node?.getFirstAncestorByKind(SyntaxKind.ClassDeclaration)?.getName();
        const message = ts.flattenDiagnosticMessageText(error.compilerObject.messageText, '\n').split('\n').slice(0, 2);
        return [{ file, className, message: message.map((line) => line.trim()).join(' ') }];
      });
    });
  }
}

/** An error's code and the code that it marks. Its position and the types in its message may change with the rewrite. */
function identify(error: Diagnostic): string {
  const start = error.getStart() ?? 0;
  return `${error.getCode()} ${error
    .getSourceFile()
    ?.getFullText()
    .slice(start, start + (error.getLength() ?? 0))}`;
}
