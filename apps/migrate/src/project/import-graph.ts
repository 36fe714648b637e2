import type { SourceFile } from 'ts-morph';

function closureOf(files: readonly SourceFile[], next: (file: SourceFile) => SourceFile[]): Set<SourceFile> {
  const reached = new Set(files);
  for (const file of reached) for (const each of next(file)) reached.add(each);
  return reached;
}

/** These files, and those that import them, directly or through others. */
export function withImporters(files: readonly SourceFile[]): Set<SourceFile> {
  return closureOf(files, (file) => file.getReferencingSourceFiles());
}

/** Whether `other` leads back to `file`, so that its exports may be undefined while `file` is loading. */
export function importsBack(other: SourceFile, file: SourceFile): boolean {
  return other !== file && closureOf([other], (each) => each.getReferencedSourceFiles()).has(file);
}
