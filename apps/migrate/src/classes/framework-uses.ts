// Other frameworks call the old libraries themselves, on the class that the compiler records for a parameter. No pipe
// of objmap's would take their place.
import { type SourceFile, SyntaxKind } from 'ts-morph';
import { calleeOf, libraryOf, OBJMAP, UNRELATED } from '../project/origin.js';
import { type Catalog, classesHeldBy } from './catalog.js';
import type { Use } from './class-uses.js';

/** These also write whatever a controller returns with class-transformer. */
const TRANSFORM_EVERYTHING = ['routing-controllers', 'socket-controllers'];

export function findFrameworkUses(files: readonly SourceFile[], catalog: Catalog): Use[] {
  for (const node of files.flatMap((file) => file.getImportDeclarations())) {
    const library = libraryOf(node.getModuleSpecifierValue());
    if (!TRANSFORM_EVERYTHING.includes(library)) continue;
    return catalog.models.map((model) => ({ model, node, text: `${library} needs its old decorators` }));
  }

  // Under Nest, a decorator of any package hands its parameter to the pipes.
  const parameters = files
    .filter(
      (file) => !file.getImportDeclarations().some((each) => each.getModuleSpecifierValue().startsWith('@nestjs/')),
    )
    .flatMap((file) => file.getDescendantsOfKind(SyntaxKind.Parameter));
  return parameters.flatMap((parameter) => {
    const type = parameter.getTypeNode();
    const node = parameter.getDecorators().find((decorator) => {
      const library = calleeOf(decorator)?.library;
      return library && library !== OBJMAP && !UNRELATED.includes(library);
    });
    if (!type || !node) return [];
    const text = `@${node.getName()} may check this parameter by its old decorators`;
    return classesHeldBy(type, catalog)
      .filter((model) => catalog.candidates.has(model))
      .map((model) => ({ model, node, text }));
  });
}
