// Frameworks call the old libraries themselves, on the class that the compiler records for a parameter. These are the
// places where no pipe of objmap's would do the same.
import { type Decorator, type SourceFile, SyntaxKind } from 'ts-morph';
import { calleeOf, libraryOf, NEST, OBJMAP, UNRELATED } from '../project/origin.js';
import { literalOf } from '../project/syntax.js';
import { type Catalog, classesHeldBy } from './catalog.js';
import type { Use } from './class-uses.js';

/** These also write whatever a controller returns with class-transformer. */
const TRANSFORM_EVERYTHING = ['routing-controllers', 'socket-controllers'];

/** `ObjmapPipe` takes the text in `@Body('user', SomePipe)` for an id that the later pipe looks up, and lets it pass. */
function looksLikeLookup(decorator: Decorator): boolean {
  const [name, ...pipes] = decorator.getArguments();
  const mayLookUp = pipes.some((pipe) => !/^(new )?(Validation|DefaultValue|Objmap)Pipe\b/.test(pipe.getText()));
  return calleeOf(decorator)?.library === NEST && typeof literalOf(name) === 'string' && mayLookUp;
}

/** Why a parameter's decorator needs the old rules of its class, if it does. */
function reasonOf(decorator: Decorator): string | undefined {
  if (looksLikeLookup(decorator)) return 'ObjmapPipe would leave text in this parameter unchecked, for its own pipe';
  const library = calleeOf(decorator)?.library;
  // Under Nest, a decorator of any package hands its parameter to the pipes.
  const imports = decorator.getSourceFile().getImportDeclarations();
  const isNest = imports.some((each) => each.getModuleSpecifierValue().startsWith('@nestjs/'));
  if (!library || library === OBJMAP || UNRELATED.includes(library) || isNest) return undefined;
  return `@${decorator.getName()} may check this parameter by its old decorators`;
}

export function findFrameworkUses(files: readonly SourceFile[], catalog: Catalog): Use[] {
  for (const node of files.flatMap((file) => file.getImportDeclarations())) {
    const library = libraryOf(node.getModuleSpecifierValue());
    if (!TRANSFORM_EVERYTHING.includes(library)) continue;
    return catalog.models.map((model) => ({ model, node, text: `${library} needs its old decorators` }));
  }

  return files
    .flatMap((file) => file.getDescendantsOfKind(SyntaxKind.Decorator))
    .flatMap((node) => {
      const type = node.getParent().asKind(SyntaxKind.Parameter)?.getTypeNode();
      const text = type && reasonOf(node);
      if (!type || !text) return [];
      return classesHeldBy(type, catalog)
        .filter((model) => model.family.some((each) => each.roles.has('validator')))
        .map((model) => ({ model, node, text }));
    });
}
